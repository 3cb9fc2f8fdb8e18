// Each limit switch stops the axis within its travel, and lets it drive off again.
// This drives into the switches: on a real machine, set a speed from which it can stop dead.

let x = axis(param("axis", "0"));
let rates = #{ speed: param("speed", "10rev/s"), acceleration: param("acceleration", "20rev/s2") };
let travel = param("travel", "105rev"); // no switch is further than this from the start

for end in [#{ name: "positive", sign: 1 }, #{ name: "negative", sign: -1 }] {
    let end = end; // each test keeps its own
    test(`the ${end.name} limit switch stops the axis`, || {
        let start = x.position();
        expect_fault("limit", || x.move_by(end.sign * x.counts(travel), rates));
        assert(x.status().diagnosis.switches[end.name], `the ${end.name} switch is not the one pressed`);
        measure("switch position", x.position(), #{ unit: "counts" });
        x.reset();
        x.move_to(start, rates);
        assert(!x.status().diagnosis.switches[end.name], "the switch has stuck");
    });
}
