# `make` builds the library. `make install` copies it, its header and its pkg-config file, and needs
# no Rust, so that it can run under sudo.

PREFIX ?= /usr/local
PROFILE ?= release
CARGO_TARGET_DIR ?= ../../target

library = $(CARGO_TARGET_DIR)/$(patsubst dev,debug,$(PROFILE))/libecatctl_c.so
version = $(shell sed -n 's/^version = "\(.*\)"/\1/p' ../../Cargo.toml)
root = $(DESTDIR)$(PREFIX)

.PHONY: all install

all:
	cargo build --locked --profile $(PROFILE) $(CARGOFLAGS)

install:
	@test -f "$(library)" || { echo "Run make first." >&2; exit 1; }
	install -D -m 755 "$(library)" "$(root)/lib/libecatctl.so.0"
	ln -sf libecatctl.so.0 "$(root)/lib/libecatctl.so"
	install -D -m 644 include/ecatctl.h "$(root)/include/ecatctl.h"
	install -d "$(root)/lib/pkgconfig"
	sed 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(version)|' ecatctl.pc.in > "$(root)/lib/pkgconfig/ecatctl.pc"
