// Every axis switches on, moves out and back, and its encoder agrees.

let distance = param("distance", 12800);
let tolerance = param("tolerance", 64);

test("every axis follows a short move", || {
    for x in axes() {
        x.enable();
        let start = x.encoder();
        x.move_by(distance);
        assert_near(x.encoder() - start, distance, tolerance, `axis ${x} did not follow`);
        x.move_by(-distance);
        assert_near(x.encoder(), start, tolerance, `axis ${x} did not come back`);
        x.disable();
    }
});
