import numpy as np
import pytest
from conftest import eventually, is_off, truth

import ecatctl


def hill(height, cycles):
    return height / 2 * (1 - np.cos(np.linspace(0, 2 * np.pi, cycles + 1)[1:]))


def test_an_array_goes_out_point_by_point(either):
    points = np.column_stack([hill(4, 600), hill(-2, 600)])
    with either.axes("x", "y").stream(unit="mm", inputs=["1/0x6041"]) as stream:
        assert stream.push(stream.start + points) <= 600
    assert (truth(either, 0).highest, truth(either, 1).lowest) == (25600, -12800)
    assert is_off(either)
    cycles = stream.read()
    first = np.flatnonzero(cycles.set_point[:, 0])[0]
    np.testing.assert_allclose(cycles.set_point[first : first + 600], points, atol=1e-9)
    assert cycles.actual.shape == (len(cycles), 2) and cycles["1/0x6041"].all()
    assert cycles.actual[:, 0].max() == pytest.approx(4, abs=0.01)


def test_a_loop_closed_in_python(own):
    with own.axis("spindle").stream("velocity", lead=0) as stream:
        for count, cycle in enumerate(stream):
            assert cycle.time == pytest.approx(count * stream.period, abs=1e-4)
            if count == 500:
                break
            stream.push(20 * (5000 - cycle.actual))
    assert truth(own, 3).position == pytest.approx(5000, abs=5)


def test_single_points_need_only_their_lead(either):
    with either.axis("x").stream(lead="5s") as stream:
        for point in hill(3000, 200):
            stream.push(point)
    assert (truth(either).highest, truth(either).position) == (3000, 0)


def test_a_target_can_change_on_the_way(either):
    with either.axis("x").stream("target", unit="mm") as stream:
        stream.push(1000)
        either.sleep(0.2)
        assert stream.latest().actual > 1
        stream.push(-1)
        stream.wait()
        assert stream.latest().set_point == -1
    assert truth(either).position == -6400


def test_a_torque_keeps_below_its_speed(either):
    with either.axis("spindle").stream("torque", speed="1rev/s") as stream:
        stream.push(np.append(np.full(400, 20.0), 0))
    motor = truth(either, 3)
    assert 10_000 < motor.fastest < 1.2 * 51200 and is_off(either, 3)


def test_a_dry_stream_brakes_and_says_so(either):
    with pytest.raises(ecatctl.FaultError, match="ran dry"), either.axis("x").stream() as stream:
        stream.push(hill(20000, 400)[:100])
        either.sleep(0.5)
        assert is_off(either)
    assert 9000 < truth(either).highest < 20000
    assert stream.read().set_point.max() == pytest.approx(10000)


def test_an_exception_stops_what_is_queued(either):
    with pytest.raises(KeyError), either.axis("x").stream("velocity") as stream:
        stream.push(np.full(60_000, 10_000))
        either.sleep(0.1)
        raise KeyError
    assert is_off(either) and 500 < truth(either).position < 300_000


def test_a_forgotten_stream_stops(either):
    either.axis("x").stream("velocity").push(np.full(60_000, 10_000))
    eventually(lambda: is_off(either))
    assert truth(either).position < 300_000


def test_bad_set_points_are_refused_and_nothing_moves(either):
    with either.axes("x", "y").stream(unit="mm") as stream:
        for bad, error, words in [
            ([1, 2, 3], ecatctl.UsageError, "for each of 2 axes"),
            ([[0, 0], [np.nan, 0]], ecatctl.UsageError, "set-point 1 is not a finite"),
            (["1mm", 0], ecatctl.UsageError, "unit="),
            ([[0, 0], [0, 21]], ecatctl.RefusedError, "1 of axis y is 21, beyond its soft limit"),
        ]:
            with pytest.raises(error, match=words):
                stream.push(bad)
    assert truth(either, 1).fastest == 0


def test_a_long_array_takes_several_requests(machine):
    with ecatctl.open(sim="bench.toml") as ring, ring.axis("y").stream() as stream:
        with pytest.raises(ecatctl.RefusedError, match="set-point 7 ") as raised:
            stream.push(np.append(np.zeros(100_007), 1e6))
        assert "from set-point 100000" in raised.value.__notes__[0]
        stream.stop()


def test_inputs_and_outputs_alone():
    with ecatctl.open(sim="mixed") as ring:
        with ring.stream(inputs=["1/in0"], outputs=["2/Output 1"]) as stream:
            ring.bench.set_inputs(1, b"\x01")
            ring.sleep()
            stream.set("2/Output 1", stream.latest()["1/in0"])
            ring.sleep()
            assert ring.io_read("2/out0") is True
        assert ring.io_read("2/out0") is False
