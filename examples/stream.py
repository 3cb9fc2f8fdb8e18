"""Stream a circle to two axes, a piece at a time, and then chase a target that jumps.

python3 stream.py            # on the virtual bench
python3 stream.py eth1       # on hardware, or through the server that holds eth1
"""

import sys

import numpy as np

import ecatctl

RADIUS = 0.25  # turns
SECONDS = 4.0


def draw_circle(ring: ecatctl.Ring) -> None:
    with ring.axes(0, 1).stream("position", unit="rev") as stream:
        share = np.linspace(0, 1, round(SECONDS / stream.period))
        # The angle starts and ends at rest.
        angle = 2 * np.pi * share - np.sin(2 * np.pi * share)
        points = stream.start + RADIUS * np.column_stack([np.cos(angle) - 1, np.sin(angle)])
        for piece in np.array_split(points, 40):
            stream.push(piece)
            # Python may now be away for 200 cycles, and the axes will not notice.
            stream.wait(queued=200)
    cycles = stream.read()
    radii = np.linalg.norm(cycles.actual - stream.start + [RADIUS, 0], axis=1)
    print(f"{len(cycles)} cycles, at most {np.abs(radii - RADIUS).max():.4f} turns off the circle")


def chase(ring: ecatctl.Ring) -> None:
    with ring.axis(0).stream("target", unit="rev") as stream:
        for offset in (0.5, -0.2, 0.3, 0.0):
            stream.push(stream.start + offset)
            ring.sleep("300ms")
            print(f"on the way to {offset:+.1f}, at {stream.latest().actual - stream.start:+.3f}")


if __name__ == "__main__":
    with ecatctl.open(sys.argv[1]) if sys.argv[1:] else ecatctl.open(sim="tmcm3213") as ring:
        draw_circle(ring)
        chase(ring)
