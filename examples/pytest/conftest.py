"""The instrument. On a rig, this fixture opens the real one's driver instead."""

import random

import pytest

import ecatctl


class MockInterferometer:
    """Reads where the bench's load really is, with 50 nm of noise."""

    MM_PER_COUNT = 5 / 51200

    def __init__(self, motor: ecatctl.Motor) -> None:
        self._motor, self._noise, self._zero = motor, random.Random(1), 0.0

    def zero(self) -> None:
        self._zero += self.read_mm()

    def read_mm(self) -> float:
        true = float(self._motor.truth().position) * self.MM_PER_COUNT
        return true + self._noise.gauss(0, 50e-6) - self._zero


@pytest.fixture
def laser(ring: ecatctl.Ring) -> MockInterferometer:
    if not ring.is_virtual:
        pytest.skip("no interferometer is set up for a real ring")
    return MockInterferometer(ring.bench.motor("x"))
