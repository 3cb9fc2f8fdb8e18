//! The shipped header is what the source gives.

use std::{env, fs, path::Path};

#[test]
fn the_header_is_current() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(folder.join("cbindgen.toml")).unwrap();
    let builder = cbindgen::Builder::new().with_config(config).with_src(folder.join("src/lib.rs"));
    let mut current = Vec::new();
    builder.generate().unwrap().write(&mut current);
    // cbindgen can put only the type's whole name before its values.
    let current = String::from_utf8(current).unwrap().replace("ECATCTL_STATUS_", "ECATCTL_");
    let shipped = folder.join("include/ecatctl.h");
    if env::var_os("ECATCTL_GENERATE").is_some() {
        fs::write(&shipped, &current).unwrap();
    }
    assert!(
        fs::read_to_string(shipped).is_ok_and(|shipped| shipped == current),
        "run: ECATCTL_GENERATE=1 cargo test -p ecatctl-c"
    );
}
