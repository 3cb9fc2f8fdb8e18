"""Every operation, and every key of its request, is reached by a method of its own."""

import inspect
import json
import shutil
import subprocess
from collections import defaultdict
from pathlib import Path

import pytest
from conftest import BENCH, EXAMPLES, MACHINE

import ecatctl
from ecatctl._hints import in_python
from ecatctl._link import Link

FIRMWARE = ":060000003412CDAB01003B\n:020FFE00EFBE44\n:00000001FF\n"
#: Another form of what `path` gives.
OTHER_FORMS = {"param.diff": {"text", "file_name"}}


def use_objects_and_io():
    with ecatctl.open(sim="mixed", pcap="frames.pcap") as ring:
        assert [it.name for it in ring.devices()] == [it.name for it in ring.scan()]
        servo, module = ring.device(4), ring.device(5)
        assert "[axis.0]" in ring.describe("new.toml") == Path("new.toml").read_text()
        assert not [it for it in ring.doctor() if it.severity == "error"]
        servo.sdo_write(0x6081, 1234)
        servo.sdo_write((0x6083, 0), b"\x01\x02\x00\x00")
        assert servo.sdo_read_several("profile velocity", 0x6083) == [1234, 0x201]
        assert servo.sdo_read(0x6083, type="octet_string") == b"\x01\x02\x00\x00"
        ring.axis("y").sdo_write(0x6081, 77)
        assert module.sdo_read(0x6881) == ring.axis("y").sdo_read(0x6081) == 77
        assert ring.sdo_read_all("0x1018:1")[5] == module.vendor_id
        assert [it.value for it in servo.sdo_list("0x6081")] == [1234]
        assert servo.sdo_describe("profile velocity").index == 0x6081
        assert servo.pdo_list()[0].output_bits == 96
        ring.pdo_write("2/Output 1", True)
        ring.io_write({"2/out1": 1})
        assert [it.value for it in ring.device(2).io_values()] == [True, True, False, False]
        assert ring.pdo_read("2/Output 2") is True
        with pytest.raises(ecatctl.UsageError, match="fits 2"):
            ring.io_read("in0")
        servo.set_register("watchdog-time", 900)
        assert servo.register(0x420, 2).value == 900 and servo.registers().controller.fmmus
        assert ring.clocks().cycle.period_ns == ring.latency(0.05).cycle_ns == 1_000_000
        assert ring.look(process_data=2).process_data[0].value is True
        assert [it.to for it in ring.cables()] == [0, 1, 4, 2, 3, 5]
        assert ring.device(2).io_values("out1", only_look=True)[0].value is True
    assert len(ecatctl.decode_capture("frames.pcap").devices) == 6
    assert all(it.name for it in ecatctl.interfaces())


def use_handover():
    with ecatctl.open(sim="mixed") as ring:
        assert ring.snapshot("ring.zip").axes == 4
    with ecatctl.open(sim="ring.zip") as twin:
        assert twin.export("eni", "ring.xml").confirmed
    ecatctl.import_config("ring.xml", "theirs.toml", bench="theirs.bench.toml", force=True)
    with ecatctl.open(sim="theirs.bench.toml") as made:
        assert made.device(4).pdo_list()[0].output_bits == 96


def use_other_protocols():
    devices = ["'soe-drive'", "'eoe-terminal'\nquirks.diagnosis_history = 4"]
    Path("b.toml").write_text(
        "version = 1" + "".join(f"\n[[device]]\nkind = {it}" for it in devices)
    )
    with ecatctl.open(sim="b.toml", redundant="second") as ring:
        ring.soe.write("S-0-0100", 250, drive=1)
        assert [ring.soe.read(100, drive=it) for it in (0, 1)] == [100, 250]
        for value in ([1, 2], bytes.fromhex("0400040001000200")):
            ring.soe.write("P-0-0001", value)
            assert ring.soe.read("P-0-0001") == [1, 2]
        assert [it.name for it in ring.soe.list("S-0-0100")] == [ring.soe.describe(100).name]
        ring.soe.command("S-0-0099", timeout=1)
        ring.eoe_ip("10.0.0.2/24", name="left")
        ring.bench.inject("diagnosis", device=1, kind=2, text_id=7)
        ring.bench.unplug(1)
        ring.sleep("100ms")
        assert ring.device(1).eoe_ip().name == "left"
        assert [it.text_id for it in ring.diag(acknowledge=True)] == [7]


def use_eeproms_and_files():
    with ecatctl.open(sim="tmcm3213") as ring:
        device = ring.device(0)
        device.export_esi("d.xml")
        assert ecatctl.esi.devices("d.xml")[0].product_code == device.product_code
        assert ecatctl.esi.show("d.xml", product_code=device.product_code)[0].rx_pdos
        assert not [it for it in ecatctl.esi.check("d.xml") if it.severity == "error"]
        device.sii.save("old.bin")
        ecatctl.sii.build("old.bin", "old.hex")
        assert ecatctl.sii.diff("old.bin", "old.hex").equal
        assert ecatctl.sii.decode("old.hex").name == device.sii.show().name
        assert not device.sii.write("old.bin", serial=7, dry_run=True).written
        assert device.sii.show().serial == 0
        device.sii.write("old.bin", serial=7)
        device.sii.set_alias(9)
        assert (device.sii.show().serial, device.sii.show().alias) == (7, 9)
        device.sii.restore()
        assert device.sii.show().alias == 0
        assert device.sii.verify("old.bin").equal and ring.sii.verify_all("old.bin")[0].equal

        device.parameters.dump("p.toml")
        ring.parameters.dump_all("all")
        for diff, load in [
            (lambda: device.parameters.diff("p.toml"), lambda: device.parameters.load("p.toml")),
            (lambda: ring.parameters.diff_all("all")[0], lambda: ring.parameters.load_all("all")),
        ]:
            device.sdo_write(0x6081, 5)
            assert [it.device for it in diff().differences] == [5]
            load()
            assert device.sdo_read(0x6081) == 0

        ring.set_state("op")
        Path("new.bin").write_bytes(b"TMCM-3213 V1.08" + b"\xaa" * 500)
        assert device.firmware.plan("new.bin").bytes == 515
        assert device.firmware.update("new.bin").after.revision == 0x1_0008
        assert len(ring.firmware.update_all("new.bin")) == 1
        assert device.firmware.write_file("new.bin", boot=True).bytes == 515
        with pytest.raises(ecatctl.RefusedError, match="log"):
            device.firmware.read_file("log", name="log", password=0, boot=True)


def use_axes():
    Path("bench.toml").write_text(BENCH)
    Path("m.toml").write_text(MACHINE)
    Path("path.csv").write_text("x,y\n100,200\n")
    with ecatctl.open(sim="bench.toml", config="m.toml") as ring:
        x, spindle, motor = ring.axis("x"), ring.axis("spindle"), ring.bench.motor("x")
        with ring.watch_axes(x) as samples, ring.watch_signals("x.encoder") as signals:
            x.home(method=35)
            x.move_to("1mm", record="move.csv", signals=["x.encoder"])
            assert max(it.encoder or 0 for it in samples.take()) == 6400
            assert max(it["x.encoder"] or 0 for it in signals.take()) == 1
        assert x.is_homed and not x.is_busy and ecatctl.plot("move.csv", "move.html").rows > 50
        assert ecatctl.read_recording("move.csv").columns[1].name == "x.encoder"
        x.teach("park")
        assert [it.name for it in ring.named_positions()] == ["park"]
        x.move_by(-64)
        assert x.position == 6336
        x.follow([0, 0.3, 0.6], [1, 2, 0.5], unit="mm")
        assert (motor.truth().position, x.velocity, x.deviation("0.5mm")) == (3200, 0, 0)
        ring.follow_file("path.csv")
        assert ring.axes("x", "y").positions == [100, 200]
        ring.go_to("park")
        assert x.encoder == ring.encoder("x").position == ring.encoders()[0].position == 6400
        assert ring.encoder("x").check("2rev").measured_resolution == pytest.approx(4000, abs=20)
        assert ring.encoder("x").latch("2rev").position == 12800
        x.jog(1000, duration=10, wait=False)
        x.renew_jog(0.05)
        assert x.is_busy and x.wait()
        spindle.apply_torque("10%", duration="100ms", speed="1rev/s")
        assert ring.bench.motor(spindle).truth().strongest > 0 == spindle.torque
        travel = spindle.tune("step", dry_run=True).travel
        assert spindle.tune("step", travel=travel, amplitude="1deg").findings
        with x.stream("target", outputs=["1/0x6071"], force=True) as stream:
            stream.set("1/0x6071", 0)
            stream.push(0)
            stream.wait()
        assert stream.read().set_point[-1] == 0
        x.stream().stop()
        with ring.record("x") as during:
            assert len(ring.record_for(0.1, "x.encoder").time) == 101
        assert len(during.time) > 100

        with ring.watch_emergencies() as emergencies, ring.bench as bench, x.enabled():
            motor.driver_fault("overtemperature")
            assert "temperature" in next(emergencies).message
        x.reset()
        x.stop()
        assert x.status().state == "switch_on_disabled"
        with ring.watch_log() as log:
            bench.noise(loss=0.001)
            bench.stall("5ms")
            bench.unplug(1)
            assert "device 1" in next(log)


def use_boards():
    board = EXAMPLES / "tmc8462.board.toml"
    ecatctl.build_board(board, image="board.bin")
    with ecatctl.open(sim="tmc8462") as ring:
        mfc = ring.device(0).mfc
        assert mfc.show().hex == ecatctl.decode_board("board.bin").hex
        assert mfc.spi(b"\xa5\x01") == b"\xa5\x01"
        mfc.i2c(0x50, write=b"\x10\xab\xcd")
        ring.sleep("10ms")
        assert mfc.i2c(0x50, write=b"\x11", read=1) == b"\xcd"
        assert mfc.step(0, rate=1000, count=20)[0].position == 20
        assert mfc.pwm(0, 0.25).duty == 0.25 and mfc.dac(0.5).value > 0
        assert mfc.gpio(hv4=True)["out0"]
        mfc.write("DAC_VAL", 5)
        assert mfc.read("DAC_VAL") == {"DAC_VAL": 5}
        assert mfc.watchdog().time_ns and not mfc.emergency().stopped
        assert not mfc.high_voltage().faults
    with ecatctl.open(sim="tamagawa") as ring:
        encoder = ring.encoder(ring.encoders()[0].name)
        encoder.write_eeprom(126, b"\x12\x34")
        assert encoder.read_eeprom(126) == b"\x12\x34"
        assert encoder.reset("multi_turn").multi_turn == 0
        Path("f.hex").write_text(FIRMWARE)
        assert encoder.load("f.hex").words == ring.mfc.load_encoders("f.hex")[0].words == 4


def use_tests_and_lines(pytester):
    Path("t.rhai").write_text('let n = param("n", 1); test("t", || measure("m", ask("?") * n));')
    with ecatctl.open(sim="tmcm3213") as ring:
        every = dict.fromkeys(ecatctl.ring.ScriptOptions.__annotations__)
        options = {**every, "results": "r.json"}
        run = ring.run_scripts("t.rhai", parameters={"n": 3}, ask=lambda _: "2.5", **options)
        assert run.tests[0].measurements[0].readings == [7.5]
    assert "m" in [it.name for it in ecatctl.compare_results("r.json", "r.json").rows]

    shutil.copytree(EXAMPLES, "examples")
    with ecatctl.open(sim="examples/line/bench.toml") as ring:
        assert len(ring.produce("examples/line/recipe.toml").boards) == 4

    pytester.makepyfile(
        """
        def test_it(ring, report):
            report.note("n")
        """
    )
    pytester.runpytest_inprocess("--ecat-sim", "--ignore=examples").assert_outcomes(passed=1)


@pytest.mark.filterwarnings("ignore::ecatctl.RingWarning")
def test_every_operation_is_reachable(monkeypatch, pytester):
    used, start = defaultdict(set), Link.start

    def noting(link, op, request):
        used[op] |= set(request)
        return start(link, op, request)

    declared = ecatctl.open(sim="mixed").call("serve.schema")
    monkeypatch.setattr(Link, "start", noting)
    monkeypatch.setattr(ecatctl.Ring, "call", None)
    use_objects_and_io()
    use_handover()
    use_other_protocols()
    use_eeproms_and_files()
    use_axes()
    use_boards()
    use_tests_and_lines(pytester)
    assert sorted(used) == sorted(it.name for it in declared)

    transfer = set(ecatctl.firmware.Transfer.__annotations__)
    homing = set(ecatctl._motion.Homing.__annotations__)
    for op, passed_on in [("axis.home", homing), *((op, transfer) for op in used if is_foe(op))]:
        used[op] |= passed_on
    unreached = {
        it.name: keys
        for it in declared
        if (keys := set(it.request.get("properties", ())) - used[it.name])
    }
    assert unreached == OTHER_FORMS


def is_foe(op):
    return op.startswith("foe.") or op == "firmware.update"


def test_every_kind_of_error_has_its_class():
    declared = json.dumps(ecatctl.open(sim="mixed").call("serve.schema"))
    schemas = (it["reply"].get("$defs", {}) for it in json.loads(declared))
    kinds = next(it["ErrorKind"] for it in schemas if "ErrorKind" in it)["oneOf"]
    classes = {it.kind: it for it in ecatctl.Error.__subclasses__()}
    assert set(classes) == {it["const"] for it in kinds}
    for kind in classes.values():
        assert str(getattr(ecatctl, kind.__name__)("a\nb", "c")) == "a\n  b\n  hint: c"


def test_all_that_is_public_has_a_docstring():
    for name in ecatctl.__all__:
        thing = getattr(ecatctl, name)
        assert thing.__doc__, name
        for key, member in inspect.getmembers(thing):
            function = member.fget if isinstance(member, property) else member
            if not key.startswith("_") and inspect.isfunction(function):
                assert function.__doc__ or "ecatctl" not in function.__module__, f"{name}.{key}"


@pytest.mark.parametrize(
    ("hint", "expected"),
    [
        ("give --vel and --acc, or set `speed`", "give speed= and acceleration=, or set `speed`"),
        ("home it with `ecatctl axis home x`", 'home it with `ring.axis("x").home()`'),
        ("`ecatctl sdo list` shows them", "`device.sdo_list()` shows them"),
        ("`--method here`, or by `--relative`", '`method="here"`, or by `move_by()`'),
        ("give --eeprom-size BYTES", "give eeprom_size=BYTES"),
        ("choose one with -p POSITION", "choose one with ring.device(POSITION)"),
        ("say whose counts with `axis: x`", "say whose counts with `axis=x`"),
        ("run `sudo ethtool -C eth1 rx-usecs 0`, or a-b -5", None),
    ],
)
def test_hints_speak_python(hint, expected):
    assert in_python(hint) == (expected or hint)


def test_the_command_comes_with_the_package():
    moved = subprocess.check_output(["ecatctl", "--sim", "axis", "move", "0=512", "--json"])
    assert json.loads(moved)["axes"][0]["position"] == 512
    wrong = subprocess.run(["ecatctl", "--sim", "nothing"], capture_output=True, check=False)
    assert wrong.returncode == 2
    assert ecatctl.__version__ in subprocess.check_output(["ecatctl", "--version"], text=True)
