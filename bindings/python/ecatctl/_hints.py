"""The library's hints name flags and commands. Here they become arguments and methods."""

import re

#: Any other long flag is the argument of the same name.
_ARGUMENTS = {
    "-c": "config=",
    "-i": "interface=",
    "--iface": "interface=",
    "-t": "type=",
    "--device": "type=",
    "--product": "product_code=",
    "--vendor": "vendor_id=",
    "--vel": "speed=",
    "--acc": "acceleration=",
    "--dec": "deceleration=",
    "--max-acc": "max_acceleration=",
    "--for": "duration=",
    "--from": "from_hz=",
    "--move": "distance=",
    "--set": "parameters=",
    "--force": "force=True",
    "--boot": "boot=True",
    "--sync": "straight=True",
    "--relative": "move_by()",
}

#: The command line cannot have the ring while a program does.
_COMMANDS = [
    (r"(scan|doctor|latency)", r"ring.\1()"),
    (r"axis (home|reset|stop) (\d+)", r"ring.axis(\2).\1()"),
    (r"axis (home|reset|stop) (\S+)", r'ring.axis("\2").\1()'),
    (r"axis (status|enable|disable)", r"ring.axes().\1()"),
    (r"axis", r"ring.axis()"),
    (r"encoder (check|read) (\S+)", r'ring.encoder("\2").\1()'),
    (r"encoder read", r"ring.encoders()"),
    (r"(sdo|pdo) (list|read|write)", r"device.\1_\2()"),
    (r"soe (list|read|write|command)", r"device.soe.\1()"),
    (r"soe command (\S+)", r'device.soe.command("\1")'),
    (r"eoe ip", r"device.eoe_ip()"),
    (r"diag", r"ring.diag()"),
    (r"io read", r"ring.io_values()"),
    (r"dc status", r"ring.clocks()"),
    (r"init(?: -o -)?", r"ring.describe()"),
    (r"snapshot", r"ring.snapshot()"),
    (r"import (.+)", r'ecatctl.import_config("\1")'),
    (r"state (\w+)", r'ring.set_state("\1")'),
    (r"state (\w+) -p (\d+)", r'ring.device(\2).set_state("\1")'),
    (r"sii (show|write|restore)", r"device.sii.\1()"),
    (r"sii write -p (\d+) ESI", r"ring.device(\1).sii.write(ESI)"),
    (r"sii alias -p (\d+) (\w+)", r"ring.device(\1).sii.set_alias(\2)"),
    (r"firmware update", r"device.firmware.update()"),
    (r"param (load|diff)", r"device.parameters.\1()"),
    (r"mfc (show|write|gpio)", r"device.mfc.\1()"),
    (r"mfc build", r"ecatctl.build_board()"),
    (r"esi list", r"ecatctl.esi.devices()"),
    (r"reg dump(?: -v)?", r"device.registers()"),
    (r"mfc emergency --reset", r"device.mfc.emergency(reset=True)"),
]


def _quoted(text: str) -> str:
    for pattern, call in _COMMANDS:
        if found := re.fullmatch(f"ecatctl {pattern}", text):
            return found.expand(call)
    if text.startswith("--"):
        return re.sub(r"= (\w+)$", r'="\1"', in_python(text))
    if text == "axis.tune.plan":
        return "dry_run=True"
    # An option of Rhai's.
    return re.sub(r"^(\w+): ", r"\1=", text)


def _translated(found: re.Match[str]) -> str:
    quoted, flag, value = found.groups()
    if quoted is not None:
        return f"`{_quoted(quoted)}`"
    if flag in ("-p", "-a"):
        return "ring.device(POSITION)" if flag == "-p" else "ring.device(alias=ALIAS)"
    if flag not in _ARGUMENTS and not flag.startswith("--"):
        return found[0]
    argument = _ARGUMENTS.get(flag, flag[2:].replace("-", "_") + "=")
    return argument + (value.lstrip() if value else "")


def in_python(hint: str) -> str:
    """The same advice for a program."""
    return re.sub(
        r"`([^`]*)`|(?<![\w-])(--[a-z][a-z-]*|-[a-z]\b)( [A-Z]{3,}\b)?", _translated, hint
    )
