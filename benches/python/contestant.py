"""Takes the ring to OP, prints a line, and cycles until it is killed.

contestant.py IFACE ecatctl|pysoem [busy] [streaming] [releasing]
"""

import gc
import os
import sys
import threading
import time
import warnings
from contextlib import suppress

import numpy as np
import pysoem

import ecatctl

PERIOD = 0.001


def be_busy() -> None:
    """Makes garbage that only the collector can free, beside half a million live objects."""
    live = [[number] for number in range(500_000)]
    while live:
        for _ in range(200_000):
            circle: list[object] = []
            circle.append(circle)
        gc.collect()


def begin() -> None:
    if "busy" in sys.argv:
        threading.Thread(target=be_busy).start()
    print("cycling", flush=True)


def run_ecatctl(interface: str) -> None:
    ring = ecatctl.open(interface, cycle=PERIOD)
    ring.set_state("op")
    if "streaming" not in sys.argv:
        begin()
        threading.Event().wait()
    warnings.filterwarnings("ignore", ".*without sync signals")
    with ring.axis(0).stream() as stream:
        swing = stream.start + 1000 * (1 - np.cos(np.linspace(0, 2 * np.pi, 500, endpoint=False)))
        begin()
        while True:
            stream.push(swing)
            stream.wait(queued=500)
            stream.read()


def run_pysoem(interface: str) -> None:
    """As its examples do, but at real-time priority and on a fixed grid."""
    master = pysoem.Master()
    master.always_release_gil = "releasing" in sys.argv
    master.open(interface)
    master.config_init()
    master.slaves[0].set_watchdog("processdata", 5000)
    master.config_map()
    master.state_check(pysoem.SAFEOP_STATE, 2_000_000)

    def cycle() -> None:
        with suppress(PermissionError):
            os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(49))
        while True:
            master.send_processdata()
            master.receive_processdata(2000)
            time.sleep(PERIOD - time.monotonic() % PERIOD)

    threading.Thread(target=cycle, daemon=True).start()
    time.sleep(0.1)
    master.state = pysoem.OP_STATE
    master.write_state()
    if master.state_check(pysoem.OP_STATE, 2_000_000) != pysoem.OP_STATE:
        sys.exit("the device does not reach OP")
    begin()
    threading.Event().wait()


if __name__ == "__main__":
    {"ecatctl": run_ecatctl, "pysoem": run_pysoem}[sys.argv[2]](sys.argv[1])
