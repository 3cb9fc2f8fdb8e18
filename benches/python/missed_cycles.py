"""How many 1 ms cycles ecatctl and pysoem miss beside a busy Python thread.

python benches/python/missed_cycles.py [RUNS]

It needs both installed. docs/performance.md describes the method.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

MASTER, BENCH = "ecat-master", "ecat-bench"
SECONDS = 5
PYTHON = [sys.executable, str(Path(__file__).resolve().with_name("contestant.py")), MASTER]
CONTESTANTS = {
    "the bare `ecatctl serve`": ["ecatctl", "-i", MASTER, "serve", "--json"],
    "ecatctl, Python idle": [*PYTHON, "ecatctl"],
    "ecatctl, Python busy": [*PYTHON, "ecatctl", "busy"],
    "ecatctl, Python busy and streaming": [*PYTHON, "ecatctl", "busy", "streaming"],
    "pysoem, Python idle": [*PYTHON, "pysoem"],
    "pysoem, Python busy": [*PYTHON, "pysoem", "busy"],
    "the same with `always_release_gil`": [*PYTHON, "pysoem", "busy", "releasing"],
}
# A missed cycle is to be counted, and not to end the run.
MACHINE = """watchdog = "5s"
fault_time = "5s"
[axis.0]
speed = 51200
acceleration = 512000
current = 100
limit_switches = "none"
"""


@contextmanager
def running(cpu: int, command: list[str]) -> Iterator[subprocess.Popen[bytes]]:
    """A process on one CPU, once it has printed that it is ready."""
    with subprocess.Popen(["taskset", "-c", str(cpu), *command], stdout=subprocess.PIPE) as process:
        try:
            if not (process.stdout and process.stdout.readline()):
                sys.exit(f"{command} did not start")
            yield process
        finally:
            process.kill()


def frames_sent() -> int:
    rows = Path("/proc/self/net/dev").read_text().splitlines()
    return next(int(row.split()[10]) for row in rows if row.strip().startswith(MASTER))


def missed_by(command: list[str]) -> int:
    """The cycles in which no frame has left. At the edges of the time, one can go unseen."""
    serve = ["ecatctl", "sim", "serve", "-i", BENCH]
    with running(0, serve), running(1, command) as master:
        time.sleep(1)
        start, before = time.monotonic(), frames_sent()
        time.sleep(SECONDS)
        cycles, frames = (time.monotonic() - start) * 1000, frames_sent() - before
        if master.poll() is not None:
            sys.exit(f"{command} ended early")
    return max(0, int(cycles) - frames)


def compare(runs: int) -> None:
    subprocess.run(["ip", "link", "add", MASTER, "type", "veth", "peer", BENCH], check=True)
    for interface in (MASTER, BENCH):
        # Without an IPv6 address the kernel sends nothing of its own.
        subprocess.run(["ip", "link", "set", interface, "addrgenmode", "none"], check=True)
        subprocess.run(["ip", "link", "set", interface, "up"], check=True)
    Path("machine.toml").write_text(MACHINE)
    results: dict[str, list[int]] = {name: [] for name in CONTESTANTS}
    for _ in range(runs):
        for name, command in CONTESTANTS.items():
            results[name].append(missed_by(command))
    print(f"| master | missed of {SECONDS * 1000}: median | worst run | all {runs} runs |")
    print("|---|--:|--:|--:|")
    for name, counts in results.items():
        print(f"| {name} | {statistics.median(counts):g} | {max(counts)} | {sum(counts)} |")


if __name__ == "__main__":
    if sys.argv[1:2] == ["isolated"]:
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            os.environ.update(XDG_RUNTIME_DIR=folder, XDG_STATE_HOME=folder)
            compare(int(sys.argv[2]) if sys.argv[2:] else 10)
    else:
        # In a user namespace, even root could not have real-time priority.
        namespaces = "-n" if os.geteuid() == 0 else "-rn"
        os.execvp(
            "unshare", ["unshare", namespaces, sys.executable, __file__, "isolated", *sys.argv[1:]]
        )
