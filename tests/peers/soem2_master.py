"""Runs SOEM 2's SoE and EoE against a served bench and prints what it saw as JSON.

Usage: soem2_master.py IFACE SCENARIO
"""

import json
import sys

import soemx

Report = dict[str, object]

PATIENCE_US = 2_000_000
NAME = 0x02
VALUE = 0x40
TABLE = 0x8001
HOST_MAC = bytes.fromhex("020000000001")


def soe(master: soemx.Master) -> Report:
    drive = master.slave(1)

    def read(idn: int, number: int, elements: int) -> bytes:
        return bytes(drive.soe_read(idn, number, elements, 1024, PATIENCE_US))

    def write(idn: int, number: int, data: bytes) -> None:
        drive.soe_write(idn, data, number, VALUE, PATIENCE_US)

    table = bytes.fromhex("c800c800") + bytes(range(200))
    write(TABLE, 1, table)
    for number in (0, 1):
        write(15, number, b"\x07\x00")
        write(16, number, bytes.fromhex("0400040033005400"))
    write(24, 0, bytes.fromhex("020002002f00"))
    return {
        "name": read(100, 0, NAME)[4:].decode(),
        "gain": read(100, 1, VALUE).hex(),
        "table_is_whole": read(TABLE, 1, VALUE)[4:] == table[4:],
        "bits": list(drive.soe_idn_map()),
    }


def eoe(master: soemx.Master) -> Report:
    port = master.slave(1).eoe()
    port.set_ip("10.0.0.10", "255.255.255.0", "10.0.0.1")
    announcement = bytes(port.receive())
    who_has = bytes.fromhex(f"08060001080006040001{HOST_MAC.hex()}0a000001{'00' * 6}0a00000a")
    # Padded, so that it takes two fragments.
    port.send((b"\xff" * 6 + HOST_MAC + who_has).ljust(1400, b"\0"))
    reply = bytes(port.receive())
    return {
        "announced": list(announcement[28:32]),
        "is_reply_to_host": reply[:6] == HOST_MAC and reply[21] == 2,
    }


def main() -> None:
    iface, name = sys.argv[1:]
    master = soemx.Master()
    master.open(iface)
    try:
        if master.config_init() <= 0:
            raise RuntimeError("no device answers")
        master.state_check(2, PATIENCE_US)
        print(json.dumps({"soe": soe, "eoe": eoe}[name](master)))
    finally:
        master.close()


if __name__ == "__main__":
    main()
