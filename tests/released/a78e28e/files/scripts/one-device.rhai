// The forms that need a ring of one device: param/bench.toml.
let gain = param("gain", 9);

test("objects", || {
    sdo_write(0x2000, gain);
    measure("gain", sdo_read("gain"));
    print("done");
});
test("other", || fail("not asked for"));
