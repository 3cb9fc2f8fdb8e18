// It runs once for each board, and sees that board as the whole ring.
test("the board exchanges process data", || {
    let board = op("scan").devices[0];
    assert_eq(board.state, "OP");
    assert(board.serial >= 1000);
});

test("its encoder input is quiet", || {
    let before = encoder("abn");
    sleep("100ms");
    measure("drift", encoder("abn") - before, #{ min: 0, max: 0, unit: "counts" });
});
