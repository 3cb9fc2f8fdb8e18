// Every function of scripts, with each number and type of arguments, for the bench `mixed`.
// `in_units` is in ../machine/effects.rhai, and one-device.rhai has one more form.

let runs = param("runs", 1);
let given = [runs, param("share", 0.5), param("fast", false), param("label", "")];
let calls = [];
let rates = #{ speed: "4rev/s", acceleration: 2000000, deceleration: 2000000, jerk: 100000000, current: "50%" };
let ramp = #{ acceleration: 2000000 };
let here = #{ method: "here" };

setup(|| calls.push("setup"));
teardown(|| calls.push("teardown"));

test("checks", || {
    assert_eq(given, [3, 0.25, true, "a"]);
    assert(on_bench());
    assert(true, "message");
    assert_eq(1, 1.0, "message");
    assert_near(10, 11, 1);
    assert_near(1.0, 1.1, 0.2, "message");
    measure("plain", 1);
    measure("limited", 2.5, #{ min: 2, max: 3, unit: "mm" });
    print(axis("x").to_string());
    debug(axis(1));
});

test("time", #{ timeout: "10s", bench: true }, || {
    assert_eq(calls, ["setup", "teardown", "setup"]);
    sleep(0);
    sleep(0.01);
    sleep("10ms");
    assert_near(now(), 0.02, 0.005);
    wait_until(|| now() > 0.03);
    wait_until(|| now() > 0.04, "1s");
    assert(now() > 0.04);
});

test("power", || {
    let x = axis("x");
    assert_eq(axes().len(), 4);
    for some in [x, [x, axis(2)]] {
        for switch_off in [|| some.disable(), || some.disable(#{}), || some.stop(), || some.stop(#{})] {
            some.enable();
            some.enable(#{ current: "30%" });
            assert_eq(x.status().state, "operation_enabled");
            switch_off.call();
            assert(x.status().state != "operation_enabled");
        }
        some.reset();
        some.reset(#{});
    }
});

// The same motions for one axis and for a group. `at` gives the value or values for a number.
fn motions(some, at, point, rates, ramp, here) {
    some.enable();
    some.home(here);
    some.move_to(at.call(20));
    some.move_by(at.call(20));
    assert_eq(some.position(), at.call(40));
    some.move_to(at.call(100), rates + #{ straight: true });
    some.move_by(at.call(100), rates);
    assert_eq(some.position(), at.call(200));
    some.start_move_to(at.call(180));
    some.wait();
    some.start_move_by(at.call(-20));
    some.wait(#{ at_most: "5s" });
    assert_eq(some.position(), at.call(160));
    some.start_move_to(at.call(100), rates);
    some.wait();
    some.start_move_by(at.call(-100), rates);
    some.wait();
    some.follow([point.call(0, 0), point.call(0.05, 10)]);
    some.follow([point.call(0, 10), point.call(0.05, 20)], rates);
    some.start_follow([point.call(0, 20), point.call(0.05, 30)]);
    some.wait();
    some.start_follow([point.call(0, 30), point.call(0.05, 40)], rates);
    some.wait();
    assert_eq(some.position(), at.call(40));
    some.jog(at.call(1000));
    wait_until(|| some.velocity() == at.call(1000));
    some.jog(at.call(0));
    some.wait();
    some.jog(at.call(-1000), ramp + #{ duration: "20ms" });
    some.start_home(here);
    some.wait();
    assert_eq(some.position(), at.call(0));
    assert_eq(type_of(some.encoder()), type_of(at.call(0)));
    some.start_home();
    some.stop();
}

test("one axis", || motions(axis("x"), |n| n, |t, n| [t, n], rates, ramp, here));
test("a group", || motions([axis("x"), axis("y")], |n| [n, -n], |t, n| [t, n, -n], rates, ramp, here));

test("homing", || {
    let z = axis("z");
    z.home(#{
        method: 19, speed: 200000, slow_speed: 50000, acceleration: 4000000, offset: 0,
        max_travel: "2rev", timeout: 5, current: 128,
    });
    z.home();
    [z].home();
    assert_near(z.truth().position, 25600, 500);
});

test("path files", || {
    let z = axis("z");
    follow_file("out.csv");
    assert_eq(z.position(), 30);
    follow_file("out.csv", rates);
    start_follow_file("out.csv");
    assert(z.is_busy());
    z.wait();
    start_follow_file("out.csv", rates);
    z.wait();
    assert_eq([z.position(), z.counts("90deg")], [30, 12800]);
    assert_eq(encoder("z"), z.encoder());
});

test("objects and I/O", || {
    sdo_write(0x6081, 1234, #{ axis: "y", type: "uint32" });
    assert_eq(sdo_read("profile velocity", #{ position: 5, axis: "y" }), 1234);
    pdo_write("0x7000:1", true, #{ position: 2 });
    pdo_write("3/0x7000:2", 77);
    io_write("2/out1", true);
    io_write("aout0", -5, #{ position: 3 });
    sleep("10ms");
    assert_eq([pdo_read("3/0x6000:2"), pdo_read("0x6000:1", #{ position: 3 })], [77, -5]);
    assert_eq([io_read("2/out1"), io_read("in0", #{ position: 1 })], [true, true]);
    assert_eq(op("scan").devices.len(), 6);
    assert_eq(op("sdo.read", #{ device: #{ position: 5 }, object: "1018:2" }).value, 3213);
});

test("faults of axes", || {
    let x = axis("x");
    let before = x.truth().position;
    x.slip(1024);
    x.load(0.1);
    x.block();
    x.move_by(100);
    assert_near(x.truth().position, before + 1024, 1);
    x.press("positive");
    sleep("10ms");
    assert(x.status().diagnosis.switches.positive);
    x.release("positive");
    x.driver_fault("overtemperature");
    sleep("10ms");
    let error = expect_fault(|| x.move_by(100));
    assert_eq([error.kind, type_of(error.message), "hint" in error], ["fault", "string", true]);
    expect_fault("", || x.enable());
    x.mend();
    x.reset();
    x.enable();
});

test("faults of the ring", || {
    unplug(5);
    sleep("100ms");
    expect_fault(|| axis("x").enable());
    plug(5);
    power_cycle(5);
    inject(#{ lose_frames: #{ count: 1 } });
});

test("failed", || assert_eq(1, 2));
test("failed by hand", || fail("message"));
test("skipped", || skip("reason"));
test("error", || sdo_read(0x5FFF, #{ position: 5 }));
test("timed out", #{ timeout: 0.01 }, || sleep(1));
