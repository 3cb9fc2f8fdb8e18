"""An EtherCAT master whose cycle Python cannot stall.

    with ecatctl.open(sim="tmcm3213") as ring:      # or interface="eth1", or socket=...
        x = ring.axis("x")
        x.move_to(51200, speed=25600, acceleration=51200)
        print(x.position)

A distance, speed or acceleration is a number of counts, or text with a unit such as "12.5mm".
A time is seconds, a timedelta, or text such as "250ms". Readings are counts.
"""

from . import _native, esi, sii
from ._values import Reply
from .axis import Axes, Axis
from .bench import Bench, Motor
from .device import Device
from .eeprom import Eeprom
from .encoder import Encoder
from .errors import (
    AbortError,
    DifferenceError,
    Error,
    FaultError,
    FileError,
    Interrupted,
    NoPermissionError,
    NoRingError,
    ProtocolError,
    RefusedError,
    RingWarning,
    TimedOutError,
    UsageError,
)
from .files import (
    build_board,
    compare_results,
    decode_board,
    decode_capture,
    import_config,
    interfaces,
    plot,
    read_recording,
)
from .firmware import Firmware
from .mfc import Mfc
from .parameters import Parameters
from .recording import Recording, load_recording
from .report import Report
from .ring import Ring, open
from .soe import Soe
from .stream import Cycles, Stream
from .subscription import Subscription

__version__ = _native.VERSION

__all__ = [
    "AbortError",
    "Axes",
    "Axis",
    "Bench",
    "Cycles",
    "Device",
    "DifferenceError",
    "Eeprom",
    "Encoder",
    "Error",
    "FaultError",
    "FileError",
    "Firmware",
    "Interrupted",
    "Mfc",
    "Motor",
    "NoPermissionError",
    "NoRingError",
    "Parameters",
    "ProtocolError",
    "Recording",
    "RefusedError",
    "Reply",
    "Report",
    "Ring",
    "RingWarning",
    "Soe",
    "Stream",
    "Subscription",
    "TimedOutError",
    "UsageError",
    "build_board",
    "compare_results",
    "decode_board",
    "decode_capture",
    "esi",
    "import_config",
    "interfaces",
    "load_recording",
    "open",
    "plot",
    "read_recording",
    "sii",
]
