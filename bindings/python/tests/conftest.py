import json
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

import ecatctl

pytest_plugins = ["pytester"]

EXAMPLES = next(it / "examples" for it in Path(__file__).parents if (it / "examples").is_dir())

BENCH = """version = 1
[[device]]
kind = "tmcm3213"
[[device]]
kind = "servo"
drive.axis = [{ encoder_counts = 51200 }]
"""
STEPPER = 'current = 200\nlimit_switches = "none"\nencoder_resolution = 4000\n'
BRISK = 'travel_per_rev = "8mm"\nspeed = 256000\nacceleration = 2560000\n'
# Slack for a served ring on a busy host.
MACHINE = f"""watchdog = "5s"
fault_time = "2s"
fault_cycles = 1000
[[device]]
dc_mode = "on"
[[device]]
rx_pdo."0x1600" = ["0x6040:0/16", "0x6060:0/8", "0x607A:0/32", "0x6071:0/16"]
[axis.0]
name = "x"
{BRISK}{STEPPER}
[axis.1]
name = "y"
max_position = "20mm"
{BRISK}{STEPPER}
[axis.3]
name = "spindle"
counts_per_rev = 51200
{BRISK}
"""
# Before a command: it gets even those signals that this process ignores.
HEEDING = ["env", "--default-signal=INT,HUP,TERM,TSTP"]
# In a network namespace of its own, this serves the bench on a veth pair.
PAIR = (
    "ip link add ecat-master type veth peer name ecat-bench"
    " && ip link set ecat-master up && ip link set ecat-bench up"
    " && exec ecatctl sim serve -i ecat-bench --socket s --json bench.toml"
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """An empty working folder, and none of the user's own settings."""
    for name in ("XDG_RUNTIME_DIR", "XDG_STATE_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, str(tmp_path))
    for name in ("ECATCTL_IFACE", "ECATCTL_SOCKET", "ECATCTL_ESI"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def machine(folder):
    (folder / "bench.toml").write_text(BENCH)
    (folder / "machine.toml").write_text(MACHINE)


@contextmanager
def running(*command):
    """A server, once it has said that it is ready."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            process.ready = json.loads(process.stdout.readline())
            yield process
        finally:
            process.terminate()


@pytest.fixture
def server(machine):
    with running("ecatctl", "--sim=bench.toml", "serve", "--socket", "s", "--json") as process:
        yield process


@pytest.fixture
def own(machine):
    with ecatctl.open(sim="bench.toml") as ring:
        yield ring


@pytest.fixture
def served(server):
    with ecatctl.open(socket="s") as ring:
        yield ring


@pytest.fixture(params=["own", "served"])
def either(request):
    """The same test for a ring in this process, and for one behind `serve`."""
    return request.getfixturevalue(request.param)


def truth(ring, axis=0):
    return ring.call("sim.truth")[axis]


def is_off(ring, axis=0):
    motor = truth(ring, axis)
    return motor.velocity == 0 and not motor.powered


def eventually(condition):
    deadline = time.monotonic() + 20
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)
