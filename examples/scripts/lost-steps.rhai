// Ever faster moves, until the motor loses steps or the speed that the machine needs is reached.

let x = axis(param("axis", "0"));
let needed = param("needed", 8); // turns a second
let tolerance = param("tolerance", 64);

test("no steps are lost up to the speed needed", || {
    x.enable();
    let reached = 0;
    for speed in 1..=needed {
        // Half a second's worth, of which the ramps take a fifth.
        let rates = #{ speed: `${speed}rev/s`, acceleration: `${10 * speed}rev/s2` };
        let lost = 0;
        // Each way by itself: the steps lost going out would cancel those lost coming back.
        for direction in [1, -1] {
            let before = x.position() - x.encoder();
            x.move_by(`${direction * speed / 2.0}rev`, rates);
            lost = max(lost, abs(x.position() - x.encoder() - before));
        }
        measure(`lost at ${speed} rev/s`, lost, #{ unit: "counts" });
        if lost > tolerance {
            break;
        }
        reached = speed;
    }
    measure("fastest without loss", reached, #{ min: needed, unit: "rev/s" });
});
