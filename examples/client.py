"""Move an axis through `ecatctl serve`.

ecatctl --sim serve --socket ring.sock &
python3 client.py ring.sock
"""

import json
import socket
import sys
from typing import Any


class RingError(Exception):
    """A failed request; its argument has `kind`, `message` and `hint`."""


class Ring:
    """One connection. If it closes during a move, the server stops the axes."""

    def __init__(self, path: str) -> None:
        connection = socket.socket(socket.AF_UNIX)
        connection.connect(path)
        self._lines = connection.makefile("rw", encoding="utf-8")

    def call(self, op: str, **request: Any) -> Any:
        """Run one operation and return its reply."""
        print(json.dumps({"op": op, "request": request}), file=self._lines, flush=True)
        for line in self._lines:
            answer = json.loads(line)
            if "reply" in answer:
                return answer["reply"]
            if "error" in answer:
                raise RingError(answer["error"])
            # Other events, such as a test's news, may be ignored.
            if answer["event"]["event"] == "warning":
                print("warning:", answer["event"]["message"], file=sys.stderr)
        raise ConnectionError("the server has ended")


def main(path: str) -> None:
    ring = Ring(path)
    print("firmware", ring.call("sdo.read", object="0x100A", axis=0)["value"])
    ring.call("axis.enable", axes=[0])
    for target in (5120, 0):
        reply = ring.call("axis.move", targets=[{"axis": 0, "position": target}])
        print("axis 0 is at", reply["axes"][0]["position"])
    ring.call("axis.disable", axes=[0])


if __name__ == "__main__":
    main(sys.argv[1])
