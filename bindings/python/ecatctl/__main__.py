"""The `ecatctl` command."""

import signal
import sys

from . import _native


def main() -> int:
    """Run the command line, which sees to signals itself."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.main(["ecatctl", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
