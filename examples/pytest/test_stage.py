"""A stage against an interferometer. In this folder:

pytest --ecat-sim=bench.toml --ecat-report report.html
"""

import numpy as np
import pytest
from conftest import MockInterferometer

import ecatctl


def test_x_goes_where_the_laser_says(
    ring: ecatctl.Ring, laser: MockInterferometer, report: ecatctl.Report
) -> None:
    x = ring.axis("x")
    x.enable()
    # Every target is reached from below, so that play does not count.
    x.move_to("-1mm")
    x.move_to(0)
    laser.zero()
    targets, errors = np.arange(1.0, 6.0), []
    for target in targets:
        x.move_to(f"{target}mm")
        errors.append((laser.read_mm() - target) * 1000)
        report.measure("error", errors[-1], unit="um", min=-2, max=2)
    report.plot("Error along the travel", targets, errors, x="position [mm]", y="error [um]")


def test_the_play_is_small(
    ring: ecatctl.Ring, laser: MockInterferometer, report: ecatctl.Report
) -> None:
    readings = []
    with ring.axis("x").enabled() as x:
        for side in ("1mm", "3mm"):
            x.move_to(side)
            x.move_to("2mm")
            readings.append(laser.read_mm())
    report.measure("play", abs(readings[1] - readings[0]), unit="mm", max="10um")


def test_the_encoder_keeps_up(ring: ecatctl.Ring, report: ecatctl.Report) -> None:
    with ring.record("x.following_error") as move:
        ring.axis("x").move_by("-2mm")
    report.measure("lag", np.nanmax(np.abs(move["x.following_error"])), unit="mm", max="0.1mm")


@pytest.mark.ecat_bench
def test_a_hot_driver_stops_the_axis(ring: ecatctl.Ring) -> None:
    x, motor = ring.axis("x"), ring.bench.motor("x")
    x.jog("5mm/s")
    ring.sleep("200ms")
    motor.driver_fault("overtemperature")
    with pytest.raises(ecatctl.FaultError, match="temperature"):
        x.wait()
    assert motor.truth().velocity == 0
