// Three axes draw a tilted circle, and their encoders show how far they stray from it.

let names = ["0", "1", "2"];
let radius = param("radius", 12800.0);
let seconds = param("seconds", 6.0);
let limit = param("limit", 40);

// The circle passes through the start, and its plane is tilted by 30 degrees about the first axis.
let tilt = PI() / 6.0;

test("three axes keep to a circle", || {
    let group = names.map(|name| axis(name));
    group.enable();
    let steps = group.position();
    let zero = group.encoder();

    let points = [];
    for i in 0..=120 {
        let phase = i / 120.0;
        let angle = 2.0 * PI() * phase - sin(2.0 * PI() * phase); // starts and ends at rest
        let across = radius * sin(angle);
        points.push([
            seconds * phase,
            steps[0] + radius * (cos(angle) - 1.0),
            steps[1] + across * cos(tilt),
            steps[2] + across * sin(tilt),
        ]);
    }
    group.start_follow(points);

    let widest = 0.0;
    while group[0].is_busy() {
        let at = group.encoder();
        let x = at[0] - zero[0] + radius;
        let y = at[1] - zero[1];
        let z = at[2] - zero[2];
        let off_radius = hypot(x, y * cos(tilt) + z * sin(tilt)) - radius;
        let off_plane = z * cos(tilt) - y * sin(tilt);
        measure("path error", hypot(off_radius, off_plane), #{ max: limit, unit: "counts" });
        widest = max(widest, radius - x);
    }
    group.wait();
    assert_near(widest, 2.0 * radius, limit, "the circle was not drawn in full");
});
