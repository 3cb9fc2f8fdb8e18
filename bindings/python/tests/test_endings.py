"""However a program ends, its axis stops: long before the watchdog of 5 s would see to that."""

import signal
import subprocess
import sys
import textwrap
from contextlib import chdir

import pytest
from conftest import HEEDING, PAIR, eventually, is_off, running, truth

import ecatctl


class Site:
    """Runs programs against a bench that outlasts them, and that tells the truth."""

    def __init__(self, prefix, opening, bench):
        self.prefix, self.opening, self.bench = prefix, opening, bench
        self.programs = []

    def start(self, body, move="x.jog(5000)"):
        head = f"import ecatctl, os, sys, time\nring = {self.opening}\nx = ring.axis('x')\n{move}\n"
        program = subprocess.Popen(
            [*HEEDING, *self.prefix, sys.executable, "-u", "-c", head + textwrap.dedent(body)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            # A group without a parent in the session could not be suspended.
            process_group=0,
        )
        self.programs.append(program)
        eventually(lambda: program.poll() is not None or truth(self.bench).velocity == 5000)
        assert program.poll() is None, program.stderr.read()
        return program


@pytest.fixture
def veth(machine):
    """A bench on a pair in a network namespace of its own, and the way into that."""
    with running("unshare", "-rn", "sh", "-c", PAIR) as bench:
        yield ["nsenter", "-t", str(bench.pid), "-U", "-n", "--preserve-credentials"]


@pytest.fixture(params=["own", "served"])
def site(request, folder):
    if request.param == "own":
        way = request.getfixturevalue("veth"), "ecatctl.open('ecat-master', cycle='4ms')"
    else:
        request.getfixturevalue("server")
        way = [], "ecatctl.open(socket='s')"
    # In a folder without the machine file, which a bench does not have.
    with chdir("/"):
        bench = ecatctl.open(socket=folder / "s")
    with bench:
        site = Site(*way, bench)
        yield site
        for program in site.programs:
            program.kill()
            program.communicate()


@pytest.mark.parametrize(
    ("ending", "code"), [("pass", 0), ("sys.exit(3)", 3), ("1 / 0", 1), ("del ring, x", 0)]
)
def test_the_end_of_the_program(site, ending, code):
    program = site.start(f"input()\n{ending}")
    errors = program.communicate("\n")[1]
    assert program.returncode == code and is_off(site.bench), errors


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
@pytest.mark.parametrize("body", ["input()", "x.wait()"])
def test_a_signal(site, number, body):
    program = site.start(body)
    program.send_signal(number)
    assert program.wait() == -number and is_off(site.bench), program.stderr.read()


def test_ctrl_c_in_a_call_raises_once_the_axis_stands_and_the_ring_goes_on(site):
    body = """
    try:
        x.jog(5000, wait=True)
    except KeyboardInterrupt:
        print(x.status().state)
        x.move_to(-100)
    """
    program = site.start(body, move="")
    program.send_signal(signal.SIGINT)
    assert program.communicate()[0] == "switch_on_disabled\n"
    assert truth(site.bench).position == -100


def test_ctrl_c_needs_no_python_and_survives_another_handler(site):
    # This sum keeps the GIL, and looks at no signal.
    body = "print()\nwhile True: sum(range(10**12))"
    before = "import signal\nsignal.signal(signal.SIGINT, lambda *_: None)\nx.jog(5000)"
    program = site.start(body, move=before)
    program.stdout.readline()
    program.send_signal(signal.SIGINT)
    eventually(lambda: is_off(site.bench))
    assert program.poll() is None


def test_an_exception_that_ends_a_thread(site):
    body = "import threading\ninput()\nthreading.Thread(target=lambda: 1 / 0).start()\ninput()"
    program = site.start(body)
    print(file=program.stdin, flush=True)
    eventually(lambda: is_off(site.bench))
    assert program.poll() is None


def test_ctrl_z(site):
    program = site.start("input()")
    program.send_signal(signal.SIGTSTP)
    eventually(lambda: ") T " in open(f"/proc/{program.pid}/stat").read())  # noqa: SIM115
    assert is_off(site.bench)


def test_a_forked_child_leaves_the_ring_alone(site):
    body = """
    if os.fork() == 0:
        try:
            x.stop()
        except ecatctl.UsageError as error:
            sys.exit(print(error))
    print(os.wait()[1])
    input()
    """
    program = site.start(body)
    assert "another process" in program.stdout.readline()
    assert program.stdout.readline() == "0\n" and truth(site.bench).velocity == 5000


@pytest.mark.parametrize(
    "move",
    [
        "x.jog(5000)",
        # The child keeps the connection open.
        "x.jog(1); os.fork() or sys.exit(sys.stdin.read()); x.jog(5000)",
        "s = x.stream('velocity'); s.push([5000] * 100_000)",
        "s = x.stream('target', speed=5000); s.push(1e6)",
    ],
)
@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGSTOP])
def test_a_server_stops_for_a_client_that_can_do_nothing(served, move, number):
    site = Site([], "ecatctl.open(socket='s')", served)
    with site.start("input()", move) as program:
        program.send_signal(number)
        try:
            eventually(lambda: is_off(served))
        finally:
            program.kill()


def test_without_the_capability_the_hint_is_to_serve_and_that_works(veth):
    bare = [*veth, "setpriv", "--bounding-set=-all", sys.executable, "-c"]
    move = (
        "import ecatctl; r = ecatctl.open('ecat-master'); r.axis(0).move_to(64); print(r.is_served)"
    )
    refused = subprocess.run([*bare, move], capture_output=True, text=True, check=False).stderr
    assert "NoPermissionError" in refused and "`ecatctl serve`" in refused
    assert "sudo setcap" not in refused
    with running(*veth, "ecatctl", "-i", "ecat-master", "--cycle", "4ms", "serve", "--json"):
        assert subprocess.check_output([*bare, move], text=True) == "True\n"
