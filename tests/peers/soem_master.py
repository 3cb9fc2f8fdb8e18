"""Runs SOEM against a served bench and prints what it saw as JSON.

Usage: soem_master.py IFACE[,SECOND] SCENARIO
"""

import contextlib
import ctypes
import json
import select
import struct
import sys
import time
from collections.abc import Callable

import pysoem

Report = dict[str, object]

PATIENCE_S = 20
PATIENCE_US = 2_000_000
CYCLE_NS = 20_000_000
TARGET = 500_000

# Per axis: control word, target position and velocity; or status word, position and velocity.
AXIS = struct.Struct("<Hii")
STATE_BITS = 0x6F
TARGET_REACHED = 1 << 10
SET_POINT_ACKNOWLEDGE = 1 << 12


def check_state(master: pysoem.Master, state: int) -> None:
    if master.state_check(state, PATIENCE_US) != state:
        master.read_state()
        found = [(device.state, hex(device.al_status)) for device in master.slaves]
        raise RuntimeError(f"wanted state {state}, found {found}")


def states(master: pysoem.Master) -> list[int]:
    master.read_state()
    return [device.state for device in master.slaves]


def cycle_until(master: pysoem.Master, is_done: Callable[[], bool]) -> int:
    """Exchanges process data until `is_done`, and returns the last working counter."""
    deadline = time.monotonic() + PATIENCE_S
    while time.monotonic() < deadline:
        master.send_processdata()
        working_counter: int = master.receive_processdata(PATIENCE_US)
        sent_at = time.monotonic()
        pause_ns = CYCLE_NS - (master.dc_time - CYCLE_NS // 4) % CYCLE_NS
        if is_done():
            return working_counter
        time.sleep(max(0, sent_at + pause_ns / 1e9 - time.monotonic()))
    raise TimeoutError(f"states {states(master)}, inputs {master.slaves[0].input.hex()}")


def go_to_op(master: pysoem.Master, sync0: bool) -> int:
    master.manual_state_change = True
    master.config_map()
    master.config_dc()
    for device in master.slaves:
        device.set_watchdog("processdata", 5000)
        device.dc_sync(sync0, CYCLE_NS)
    master.state = pysoem.SAFEOP_STATE
    master.write_state()
    check_state(master, pysoem.SAFEOP_STATE)
    cycle_until(master, lambda: True)
    master.state = pysoem.OP_STATE
    master.write_state()
    return cycle_until(master, lambda: set(states(master)) == {pysoem.OP_STATE})


def move(master: pysoem.Master) -> Report:
    """The profile position example of the TMCM-3213's manual, section 6.2."""
    drive = master.slaves[0]
    drive.sdo_write(0x2005, 0, struct.pack("<I", 3))
    drive.sdo_write(0x6060, 0, struct.pack("<b", 1))
    # The example leaves out that speed and ramps are zero on a fresh module.
    for index in (0x6081, 0x6083, 0x6084):
        drive.sdo_write(index, 0, struct.pack("<I", 500_000))
    working_counter = go_to_op(master, sync0=False)

    def command(control: int, target: int, mask: int, wanted: int) -> None:
        drive.output = AXIS.pack(control, target, 0) + bytes(2 * AXIS.size)
        cycle_until(master, lambda: AXIS.unpack_from(drive.input)[0] & mask == wanted)

    command(6, 0, STATE_BITS, 0x21)
    command(7, 0, STATE_BITS, 0x23)
    command(15, 0, STATE_BITS, 0x27)
    command(31, TARGET, SET_POINT_ACKNOWLEDGE, SET_POINT_ACKNOWLEDGE)
    command(15, TARGET, SET_POINT_ACKNOWLEDGE | TARGET_REACHED, TARGET_REACHED)
    return {
        "names": [device.name for device in master.slaves],
        "states": states(master),
        "working_counter": working_counter,
        "positions": [[axis[1] for axis in AXIS.iter_unpack(it.input)] for it in master.slaves],
        "position_by_sdo": struct.unpack("<i", drive.sdo_read(0x6064, 0))[0],
    }


def clocks(master: pysoem.Master) -> Report:
    working_counter = go_to_op(master, sync0=True)
    return {"states": states(master), "working_counter": working_counter}


def cable_break(master: pysoem.Master) -> Report:
    """Says when it is in OP, and takes a line on standard input for a cable that has been pulled."""
    print(go_to_op(master, sync0=False), flush=True)
    cycle_until(master, lambda: bool(select.select([sys.stdin], [], [], 0)[0]))
    return {
        "working_counters": sorted({cycle_until(master, lambda: True) for _ in range(20)}),
        "states": states(master),
        "vendors": [device.sdo_read(0x1018, 1).hex() for device in master.slaves],
    }


def soe(master: pysoem.Master) -> Report:
    """pysoem has SOEM's SoE but no method for it. SOEM 2.0 has one, which reads through null."""
    soem = ctypes.CDLL(pysoem.pysoem.__file__)
    # The object holds SOEM's list of devices from its fourth word on, and SOEM's context, whose
    # second word points at that list.
    word = ctypes.sizeof(ctypes.c_size_t)
    words = list((ctypes.c_size_t * (master.__sizeof__() // word)).from_address(id(master)))
    context = ctypes.c_void_p(id(master) + (words.index(id(master) + 3 * word) - 1) * word)
    name, value, table_idn = 0x02, 0x40, 0x8001

    def read(idn: int, drive: int, elements: int) -> bytes:
        buffer, size = ctypes.create_string_buffer(1024), ctypes.c_int(1024)
        soem.ecx_SoEread(context, 1, drive, elements, idn, ctypes.byref(size), buffer, PATIENCE_US)
        return buffer.raw[: size.value]

    def write(idn: int, drive: int, data: bytes) -> None:
        soem.ecx_SoEwrite(context, 1, drive, value, idn, len(data), data, PATIENCE_US)

    table = bytes.fromhex("c800c800") + bytes(range(200))
    write(table_idn, 1, table)
    for drive in (0, 1):
        write(15, drive, b"\x07\x00")
        write(16, drive, bytes.fromhex("0400040033005400"))
        write(24, drive, bytes.fromhex("020002002f00"))
    master.manual_state_change = True
    # SOEM asks all eight drives, and pysoem makes an error of those that are not there.
    with contextlib.suppress(pysoem.ConfigMapError):
        master.config_map()
    return {
        "name": read(100, 0, name)[4:].decode(),
        "gain": read(100, 1, value).hex(),
        "table_is_whole": read(table_idn, 1, value)[4:] == table[4:],
        "bits": [8 * len(master.slaves[0].output), 8 * len(master.slaves[0].input)],
    }


def sample_text(length: int) -> str:
    return "".join(f"{number:04}," for number in range(length // 5))


def segments(master: pysoem.Master) -> Report:
    text = sample_text(200)
    master.slaves[0].sdo_write(0x2000, 0, text.encode())
    return {"written": text, "read": master.slaves[0].sdo_read(0x2000, 0).decode()}


def dictionary(master: pysoem.Master) -> Report:
    return {
        f"0x{entry.index:04X}": {
            "name": entry.name.decode(),
            "bits": [part.bit_length for part in entry.entries or [entry]],
        }
        for entry in master.slaves[0].od
    }


def file(master: pysoem.Master) -> Report:
    text = sample_text(1000)
    master.slaves[0].foe_write("note", 0, text.encode(), PATIENCE_US)
    return {
        "written": text,
        "read": master.slaves[0].foe_read("note", 0, 2000, PATIENCE_US).decode(),
    }


def run(iface: str, scenario: Callable[[pysoem.Master], Report]) -> Report:
    master = pysoem.Master()
    master.open(*iface.split(","))
    try:
        master.sdo_read_timeout = master.sdo_write_timeout = PATIENCE_US
        if master.config_init() <= 0:
            raise RuntimeError("no device answers")
        check_state(master, pysoem.PREOP_STATE)
        for device in master.slaves:
            device.add_emergency_callback(lambda emergency: print(emergency, file=sys.stderr))
        return scenario(master)
    finally:
        master.close()


def main() -> None:
    iface, name = sys.argv[1:]
    scenarios = (move, clocks, cable_break, soe, segments, dictionary, file)
    scenario = {it.__name__: it for it in scenarios}[name]
    # The default of 2 ms for a frame does not outlast a busy host.
    for timeout in ("ret", "safe", "eeprom", "tx_mailbox", "rx_mailbox"):
        setattr(pysoem.settings.timeouts, timeout, PATIENCE_US)
    print(json.dumps(run(iface, scenario)))


if __name__ == "__main__":
    main()
