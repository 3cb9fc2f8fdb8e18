// What every-key.toml does to the ring. Axis x has 51200 counts to 5 mm.

fn holds(position, objects) {
    for object in objects.keys() {
        assert_eq(sdo_read(object, #{ position: position }), objects[object], object);
    }
}

test("start-up", || {
    holds(0, #{ "2204:0": 17, "2289:0": 101 });
    holds(1, #{ "6065:0": 77777, "1A00:0": 4, "1A01:0": 1, "1C12:0": 2 });
    let register = |position, name| op("reg.read", #{ device: #{ position: position }, register: name }).value;
    assert_eq((register.call(0, "watchdog-divider") + 2) * 40 * register.call(0, "watchdog-time"), 150000000);
    let clocks = op("dc.status").devices;
    assert_eq([clocks[0].clock.sync0_cycle_ns, clocks[1].clock.sync0_cycle_ns], [2000000, 2000000]);
});

test("stepper", || {
    let x = axis("x");
    x.move_to("1mm");
    assert_eq([x.position(), x.in_units(10240)], [10240, 1.0]);
    holds(0, #{
        "2002:1": 30, "2002:2": 20, "2003:0": 102, "2004:0": 24,
        "2005:0": 32, "200A:0": 10, "200B:2": 1, "200B:3": 1, "200C:1": 3, "200C:2": 255,
        "2010:0": 100, "2011:0": 2000000, "2012:0": 51200, "2013:0": 1500000, "2015:0": 10,
        "2089:0": 25, "2098:0": 1, "2099:0": 3, "209A:0": 5, "209B:0": 2, "209C:0": 4,
        "209D:0": 1, "209E:0": -7, "20A4:0": 900000, "20A5:0": 30000, "20B0:0": 20000,
        "20B1:0": 6, "20B2:0": 200, "20B3:0": 800000, "20B4:0": 300, "20B5:0": 9,
        "6065:0": 10240, "607D:1": -260096, "607D:2": 409600, "6081:0": 204800, "6082:0": 200,
        "6083:0": 1024000, "6084:0": 1536000, "6085:0": 5120000, "608F:1": 4000,
    });
    expect_fault(|| x.move_to("41mm"));
    axis("z").enable();
    holds(0, #{ "2400:0": 7, "2401:0": 400, "2405:0": 3 });
});

test("homing", || {
    let y = axis("y");
    assert_eq(y.counts("36deg"), 51200);
    y.home();
    holds(0, #{
        "2203:0": 100, "2205:0": 2, "6898:0": 17, "6899:1": 100000, "6899:2": 20000,
        "689A:0": 1000000, "687C:0": 500,
    });
    assert_eq(axis("servo").counts("1rev"), 51200);
    expect_fault(|| axis("servo").home());
    assert(now() < 5, "the time-out ends the search");
});

test("encoders", || {
    inject(#{ board: #{ device: 2, fault: #{ turn_encoder: 300 } } });
    sleep("20ms");
    assert_eq([encoder("wheel"), axis("z").encoder()], [-300, -300]);
    assert_eq(encoder("table"), 500000 - (1 << 20));
});

test("a short run of bad cycles is no fault", || {
    axis("servo").enable();
    inject(#{ lose_frames: #{ count: 15 } });
    sleep("100ms");
    assert_eq(axis("servo").status().state, "operation_enabled");
});
