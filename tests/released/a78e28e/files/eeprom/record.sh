#!/usr/bin/env bash
# Made the backups and chip images here with the release's `ecatctl`, on its bench over a veth pair:
#   unshare -rn ./record.sh
set -euo pipefail
ip link add veth0 type veth peer name veth1
ip link set veth0 up
ip link set veth1 up

serve() { # EEPROM keys, count
    printf 'version = 1\n[[device]]\nesi = "../bench/device.xml"\neeprom = %s\ncount = %s\n' "$@" > ring.toml
    coproc ecatctl sim serve -i veth1 ring.toml
    read -r _ <&"${COPROC[0]}"
}
stop() { kill "$COPROC_PID" && wait && rm ring.toml; }
inject() { ecatctl -i veth1 sim inject "$@"; }
write() { ecatctl -i veth0 sii write -y --backup-dir backups "$@"; }
save() { ecatctl -i veth0 -p "$1" sii read --eeprom-size 512 -o "$2"; }
cut() { # device, words, arguments of the write
    inject json "{\"eeprom\":{\"device\":$1,\"fault\":{\"fails_after_words\":$2}}}"
    if write "${@:3}"; then exit 1; fi
    inject eeprom "$1" none
    inject power-cycle "$1"
    sleep 1
}
# What the release makes of a cut write, without changing the backups that are kept.
finish() { cp -r backups kept && write "$@" && rm -r backups && mv kept backups; }

ecatctl sii build ../bench/device.xml -o mark1.bin
ecatctl sii build ../bench/device.xml -o mark1.hex
for mark in 2 3; do
    sed "s/#x00010001/#x000${mark}0001/; s/Device, mark 1/Mark $mark of the device/" ../bench/device.xml > next.xml
    ecatctl sii build next.xml -o "mark$mark.bin"
done
rm next.xml

# Of two blank boards, the second is cut.
serve '{ erased = true, bytes = 512 }' 2
cut 1 60 mark1.bin --all --serial 1000
save 0 batch-0.bin
save 1 batch-1.bin
finish mark1.bin --all --serial 1000
save 1 batch-1-finished.bin
stop

# A board in use is cut on its way to mark 2, and again on its way from there to mark 3.
serve '{ alias = 7, serial = 70000 }' 1
save 0 update-before.bin
cut 0 10 mark2.bin
cut 0 10 mark3.bin
save 0 update.bin
finish mark3.bin
save 0 update-finished.bin
stop
