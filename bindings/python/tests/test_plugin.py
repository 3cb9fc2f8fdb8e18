import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import BENCH, EXAMPLES, HEEDING, MACHINE, PAIR, eventually, is_off, running, truth

SUITE = """
import pytest

def test_leaves_it_running(ring):
    ring.axis("x").jog(5000)
    ring.axis("y").enable()

def test_finds_it_at_rest(ring):
    assert not any(motor.powered or motor.velocity for motor in ring.call("sim.truth"))

@pytest.fixture
def fixture_of_its_own(ring):
    yield
    assert ring.call("sim.truth")[0].velocity == 0

def test_fails_in_motion(ring, fixture_of_its_own):
    ring.axis("x").jog(5000)
    ring.sleep(0.05)
    assert 1 == 2, "<b>no</b>"

def test_out_of_limits(ring, measure):
    measure("gap", 640, axis=ring.axis("x"), max="50um")
    measure("after", True, equals=True)
    print("ran on")

@pytest.mark.ecat_bench
def test_unawaited_fault(ring):
    ring.axis("x").jog(5000)
    ring.bench.motor("x").driver_fault("overtemperature")
    ring.sleep(0.1)

def test_is_mended(ring):
    ring.axis("x").move_by(100)

def test_refused(ring):
    ring.axis("y").move_to("1m")

def test_without_the_ring():
    pytest.skip("not today")
"""


def run(*words):
    command = [sys.executable, "-m", "pytest", "-p", "no:cacheprovider", *words]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def results():
    return json.loads(Path("r.json").read_text())


@pytest.mark.parametrize("is_served", [False, True])
def test_outcomes_and_the_rest_between_tests(request, machine, is_served):
    if is_served:
        request.getfixturevalue("server")
    Path("test_a.py").write_text(SUITE)
    where = "--ecat-socket=s" if is_served else "--ecat-sim=bench.toml"
    ran = run(where, "--ecat-report=r.html", "--ecat-results=r.json", "--ecat-serial=41")
    assert "3 failed, 4 passed, 1 skipped" in ran.stdout and "1 error" in ran.stdout, ran.stdout
    assert "test_a.py:22: gap is out of its limits\n  expected: at most 50 um" in ran.stdout
    tests = results()["tests"]
    outcomes = "passed passed failed failed error passed error skipped"
    assert " ".join(it["outcome"] for it in tests) == outcomes
    assert [len(it["problems"]) for it in tests] == [0, 0, 1, 1, 1, 0, 1, 1]
    assert (tests[2]["problems"][0]["line"], tests[3]["output"]) == (19, ["ran on"])
    assert [it["readings"] for it in tests[3]["measurements"]] == [[pytest.approx(100)], ["true"]]
    assert (results()["passed"], results()["serial"]) == (False, "41")
    page = Path("r.html").read_text()
    assert "&lt;b&gt;no" in page and "Position (mm)" in page


def test_the_files_are_those_of_the_same_test_in_rhai(machine):
    Path("test_a.py").write_text(
        "def test_it(ring, report):\n"
        "    ring.axis(0).move_to(6400)\n"
        "    report.measure('at', ring.axis(0).encoder, axis=0, min='0.9mm')\n"
        "    report.note('n')\n"
        "    report.table('t', ['a', 'b'], [[1, 'x']])\n"
        "    report.plot('p', [1, 2], [3, 4], x='u')\n"
    )
    Path("a.rhai").write_text(
        """test("test_it", || {
            axis(0).move_to(6400);
            measure("at", axis(0).encoder(), #{ axis: 0, min: "0.9mm" });
            note("n");
            table("t", ["a", "b"], [[1, "x"]]);
            plot("p", [1, 2], [3, 4], #{ x: "u" });
        });"""
    )
    assert run("--ecat-sim=bench.toml", "--ecat-results=r.json").returncode == 0
    ours = results()
    subprocess.check_call("ecatctl --sim=bench.toml test run a.rhai --results r.json", shell=True)
    theirs = results()
    for each in (ours, theirs):
        test = each["tests"][0]
        del each["started"], each["cycle"], test["file"], test["seconds"]
        del test["measurements"][0]["times"]
    assert ours == theirs


def test_ctrl_c_stops_the_axis_and_the_report_says_so(served):
    Path("test_a.py").write_text("def test_it(ring):\n    ring.axis(0).jog(5000, wait=True)\n")
    command = [sys.executable, "-m", "pytest", "--ecat-socket=s", "--ecat-results=r.json"]
    for number in (9, 2):
        with subprocess.Popen([*HEEDING, *command], stdout=subprocess.DEVNULL) as program:
            eventually(lambda: truth(served).velocity == 5000)
            program.send_signal(number)
        eventually(lambda: is_off(served))
        assert not results()["passed"] and results()["error"]
    assert results()["interrupted"] and results()["tests"][0]["outcome"] == "interrupted"


def test_a_real_ring_skips_what_needs_the_bench(folder):
    (folder / "bench.toml").write_text(BENCH)
    (folder / "m.toml").write_text(MACHINE)
    Path("test_a.py").write_text(
        "import pytest\n"
        "def test_real(ring): ring.axis('x').move_to(64)\n"
        "@pytest.mark.ecat_bench\n"
        "def test_virtual(ring): assert False\n"
    )
    with running("unshare", "-rn", "sh", "-c", PAIR) as bench:
        inside = f"nsenter -t {bench.pid} -U -n --preserve-credentials {sys.executable} -m pytest"
        options = "--ecat-iface ecat-master --ecat-config m.toml --ecat-cycle 4ms"
        assert "1 passed, 1 skipped" in subprocess.getoutput(f"{inside} {options}")


def test_warnings_that_are_errors_fail_only_their_test(machine):
    Path("test_a.py").write_text(
        "def test_jam(ring):\n    ring.bench.motor(0).block()\n    ring.axis(0).move_to(9000)\n"
        "def test_next(ring): pass\n"
    )
    ran = run("-W", "error", "--ecat-sim=bench.toml", "--ecat-results=r.json")
    assert "1 failed, 1 passed in" in ran.stdout and "_link.py" not in ran.stdout, ran.stdout
    assert "warning: axis 0 (x) has stepped to" in results()["tests"][0]["output"][0]


def test_without_a_ring():
    Path("test_a.py").write_text("def test_plain(): pass\ndef test_it(ring): pass\n")
    ran = run()
    assert "1 passed, 1 error" in ran.stdout and "give --ecat-iface NAME" in ran.stdout
    assert "2 passed" in run("--ecat-sim", "test_a.py", "--ecat-results=r.json").stdout
    assert results()["passed"]
    assert run("--ecat-sim=none.toml", "--ecat-results=r.json").returncode == 4
    assert not results()["passed"] and "none.toml" in results()["error"]
    assert run("--ecat-sim", "-k", "nothing", "--ecat-results=r.json").returncode == 5
    assert not results()["passed"]


def test_the_examples(monkeypatch):
    printed = subprocess.check_output([sys.executable, EXAMPLES / "stream.py"], text=True)
    assert "at most 0.000" in printed
    monkeypatch.chdir(shutil.copytree(EXAMPLES / "pytest", "suite"))
    ran = run("--ecat-sim=bench.toml", "--ecat-results=r.json")
    assert "4 passed" in ran.stdout, ran.stdout
    assert results()["tests"][1]["measurements"][0]["mean"] == pytest.approx(0.00625, abs=3e-4)
    Path("bench.toml").write_text(Path("bench.toml").read_text().replace("64", "200"))
    assert "play is out of its limits" in run("--ecat-sim=bench.toml").stdout
