import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import numpy as np
import pytest
from conftest import eventually, is_off, running, truth

import ecatctl


def test_the_first_move():
    with ecatctl.open(sim="tmcm3213", cycle="1ms") as ring:
        x = ring.axis("x")
        x.enable()
        x.move_to(51200, speed=25600, acceleration=51200)
        assert (x.position, ring.device(0).sdo_read("0x1018:2")) == (51200, 0xC8D)
        motor = ring.bench.motor(x).truth()
        assert (motor.position, motor.fastest, motor.powered) == (51200, 25600, True)


def test_values_take_units_and_numpy(either):
    x = either.axis("x")
    for target, counts in [("2mm", 12800), (np.int64(-640), -640), (np.float64(99.7), 100)]:
        x.move_to(target, speed="30mm/s")
        assert (x.position, truth(either).position) == (counts, counts)
    either.axes(x, "y").move_by(np.array([100, -50]), straight=True)
    assert either.axes("x", 1).positions == [200, -50]
    assert (x.counts("1rev"), x.in_units(6400), x.name, either.axis(0).name) == (51200, 1, "x", "x")


@pytest.mark.parametrize("bad", [True, None, float("nan"), [1, 2], np.zeros(2), b"1", "1 parsec"])
def test_what_is_no_position_moves_nothing(own, bad):
    with pytest.raises(ecatctl.UsageError):
        own.axis("x").move_to(bad)
    assert truth(own).fastest == 0


def test_mistakes_name_their_cause(own):
    for mistake, words in [
        (lambda: own.axis("w"), "no axis `w`"),
        (lambda: own.axis("x").move_to(1, sped=3), "unknown field `sped`"),
        (lambda: own.axes("x", "y").move_to([1]), "2 axes need 2 values"),
        (lambda: own.axes("x", "y").move_to("12"), "2 axes need 2 values"),
        (lambda: own.axes()[9:], "a group needs an axis"),
        (lambda: own.axis("x").jog(1, record="a.csv"), "with ring.record()"),
        (lambda: own.axis(-1), "no axis `-1`"),
        (lambda: own.axis("x").follow([0, 1], [1, 2, 3]), "at each of its times"),
        (lambda: own.axes("x", "y").follow([0, 1], [1, 2]), "for each axis"),
        (lambda: own.device(0).sdo_read(1.5), "1.5 is no object"),
        (lambda: own.io_write("out0"), "value to write is missing"),
        (lambda: own.device(7), "no device at position 7"),
        (lambda: own.sleep(-1), "a time with its unit"),
        (lambda: own.call("scan", device=object()), "cannot be part of a request"),
        (lambda: ecatctl.open("eth9", sim="mixed"), "sim= and interface= both name the ring"),
    ]:
        with pytest.raises(ecatctl.UsageError) as raised:
            mistake()
        assert words in str(raised.value)


def test_an_error_has_its_class_its_code_and_a_hint_for_python(either):
    with pytest.raises(ecatctl.AbortError) as raised:
        either.device(1).sdo_read(0x1234)
    assert (raised.value.position, raised.value.abort_code) == (1, 0x06020000)
    with pytest.raises(ecatctl.RefusedError) as raised:
        either.device(1).pdo_write(0x6040, 15)
    assert raised.value.hint == "use `ring.axis()`, or add force=True"


def test_a_jog_outlasts_its_call_and_obeys_any_thread(either):
    x = either.axis("x")
    x.jog(20000)
    either.sleep(0.1)
    assert truth(either).velocity == 20000
    with ThreadPoolExecutor() as pool:
        pool.submit(x.jog, -10000).result()
    assert not x.wait(at_most=timedelta(milliseconds=200))
    assert truth(either).velocity == -10000
    x.jog(0, wait=True)
    assert x.wait() and is_off(either)


def test_an_exception_ends_an_enabled_block(either):
    with pytest.raises(KeyError), either.axis("x").enabled() as x:
        x.move_to("1m", wait=False)
        raise KeyError
    assert is_off(either) and truth(either).position < 6_400_000


def test_a_waiting_call_lets_other_threads_run_and_be_interrupted(either):
    x = either.axis("x")
    with ThreadPoolExecutor() as pool:
        endless = pool.submit(x.jog, 1000, wait=True)
        eventually(lambda: truth(either).velocity == 1000)
        either.axis("y").jog(1000)
        either.interrupt()
        assert isinstance(endless.exception(), ecatctl.Interrupted)
    assert is_off(either, 0) and is_off(either, 1)
    # Nothing of that is left to fail a later command.
    either.axes("x", "y").move_to([5, 5])


def test_an_exception_within_a_call_stops_every_motion(either):
    def fail(progress):
        raise ZeroDivisionError(progress.label)

    either.axis("y").jog(-1000)
    either.on_progress(fail)
    with pytest.raises(ZeroDivisionError, match="axis"):
        either.axis("x").jog(1000, wait=True)
    either.on_progress(None)
    assert is_off(either, 0) and is_off(either, 1)


def test_time_on_the_bench_is_virtual(machine):
    ends = []
    for pause in (0, 0.2):
        with ecatctl.open(sim="bench.toml") as ring:
            ring.axis("x").jog(10000)
            time.sleep(pause)
            ring.sleep("10s")
            ends.append(truth(ring).position)
    assert ends[0] == ends[1] == pytest.approx(100_000, abs=500)


def test_op_is_left_for_a_state_but_not_under_an_enabled_axis(own):
    device = own.device(0)
    assert device.state == "INIT"
    with own.axis("x").enabled():
        with pytest.raises(ecatctl.RefusedError, match="in use in OP"):
            device.set_state("preop")
        assert truth(own).powered
    own.set_state("PRE-OP")
    assert device.state == "PRE-OP"
    own.set_state("op")
    assert device.state == "OP"


def test_closing_waits_for_no_reader_and_ends_the_ring(either):
    x, samples = either.axis("x"), either.watch_axes()
    either.sleep(1)
    either.close()
    either.close()
    with pytest.raises(ecatctl.UsageError, match="closed"):
        x.enable()
    assert 900 < len(list(samples)) < 5000


def test_a_server_that_ends_is_no_ring(served, server):
    served.axis("x").enable()
    server.terminate()
    server.wait()
    with pytest.raises(ecatctl.NoRingError):
        served.axis("x")


def test_without_a_name_it_finds_the_only_server(machine):
    with running("ecatctl", "--sim=bench.toml", "serve", "--json"):
        with ecatctl.open() as ring:
            assert ring.is_served and ring.is_virtual
        with ecatctl.open(sim="bench.toml") as ring:
            assert not ring.is_served
        with pytest.raises(ecatctl.UsageError, match="not that of cycle="):
            ecatctl.open(cycle="2ms")


def test_a_recording_is_arrays_even_of_a_failed_move(either):
    x = either.axis("x")
    with either.record("x.encoder", "spindle.position", file="kept.csv") as move:
        x.move_to("4mm")
    assert move.units == {"time": "s", "x.encoder": "mm", "spindle.position": "mm"}
    assert np.nanmax(move["x.encoder"]) == pytest.approx(4, abs=0.01)
    assert np.median(np.diff(move.time)) == pytest.approx(0.001, rel=0.01)
    assert len(move.time) == move.info.rows == len(ecatctl.load_recording("kept.csv").time)
    with pytest.raises(ecatctl.FaultError), either.record("x.encoder") as failed:
        x.jog("20mm/s")
        either.sleep(0.1)
        either.bench.motor(x).driver_fault("overtemperature")
        x.wait()
    assert np.nanmax(failed["x.encoder"]) > 5


def test_a_recording_that_a_spreadsheet_has_saved(folder):
    (folder / "r.csv").write_bytes(
        "\ufeffx [µm];Time [ms];remark\r\n1,5;0;ok\r\n;100;\r\n".encode()
    )
    with pytest.warns(ecatctl.RingWarning, match="`remark` holds text") as warned:
        table = ecatctl.load_recording("r.csv")
    assert warned[0].filename == __file__
    np.testing.assert_equal((table.time, table["x"]), ([0, 0.1], [1.5, np.nan]))
    with pytest.raises(ecatctl.FileError, match="none.csv"):
        ecatctl.load_recording("none.csv")
