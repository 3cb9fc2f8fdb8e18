// What mechanics.toml makes of its drives and its board.

test("drive", || {
    let stepper = #{ position: 0 };
    assert_eq(sdo_read("1018:3", stepper), 0x10008);
    assert_eq([io_read("in0", stepper), io_read("in1", stepper), io_read("ain2", stepper)], [false, true, 33]);
    io_write("out3", true, stepper + #{ force: true });
    sleep("10ms");
    assert(io_read("in3", stepper));
    assert_eq(sdo_read(0x6502, #{ position: 1 }), 0x185);
});

test("axes", || {
    let x = axis(0);
    x.move_to(5120);
    assert_near(x.encoder(), 5120, 400);
    x.move_to(2560);
    assert_near(x.truth().position, 2560 + 400, 20);
    axis(1).move_to(-500);
    assert_eq(axis(1).truth().position, 0);
    assert(axis(2).truth().braked);
    axis(2).move_to(2000);
    assert_near(axis(2).truth().highest, 700, 1);
});

test("board", || {
    let pins = op("mfc.gpio", #{ set: #{ out0: true } }).pins;
    assert_eq(pins.filter(|it| it.high).map(|it| it.signal), ["in0", "in1", "out0"]);
    assert_eq(op("mfc.spi", #{ data: "a55a" }).hex, "a55a");
    assert_eq(op("mfc.i2c", #{ address: 0x51, write: "0001", read: 2 }).hex, "0203");
    op("mfc.step", #{ channel: 1, count: 10, rate: 5000.0 });
    assert_eq(encoder("abn"), 30);
});
