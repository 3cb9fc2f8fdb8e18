"""Runs SOEM 2's EoE against a served bench and prints what it saw as JSON.

Usage: soem2_master.py IFACE
"""

import json
import sys

import soemx

Report = dict[str, object]

PATIENCE_US = 2_000_000
HOST_MAC = bytes.fromhex("020000000001")


def eoe(master: soemx.Master) -> Report:
    port = master.slave(1).eoe()
    port.set_ip(bytes([10, 0, 0, 10]), bytes([255, 255, 255, 0]), bytes([10, 0, 0, 1]), PATIENCE_US)
    announcement = bytes(port.receive(1600, PATIENCE_US))
    who_has = bytes.fromhex(f"08060001080006040001{HOST_MAC.hex()}0a000001{'00' * 6}0a00000a")
    # Padded, so that it takes two fragments.
    port.send((b"\xff" * 6 + HOST_MAC + who_has).ljust(1400, b"\0"), PATIENCE_US)
    reply = bytes(port.receive(1600, PATIENCE_US))
    return {
        "announced": list(announcement[28:32]),
        "is_reply_to_host": reply[:6] == HOST_MAC and reply[21] == 2,
    }


def main() -> None:
    iface = sys.argv[1]
    master = soemx.Master()
    master.open(iface)
    try:
        if master.config_init() <= 0:
            raise RuntimeError("no device answers")
        master.state_check(2, 1, PATIENCE_US)
        print(json.dumps(eoe(master)))
    finally:
        master.close()


if __name__ == "__main__":
    main()
