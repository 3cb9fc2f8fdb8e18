// The play between motor and load: the encoder on the load shows two positions for one step count,
// depending on the side from which it was approached.

let x = axis(param("axis", "0"));
let approach = param("approach", 6400);
let limit = param("limit", 30);

test("backlash is small", || {
    x.enable();
    let place = x.position();
    for run in 0..5 {
        x.move_to(place - approach);
        x.move_to(place);
        let from_below = x.encoder();
        x.move_to(place + approach);
        x.move_to(place);
        measure("backlash", abs(x.encoder() - from_below), #{ max: limit, unit: "counts" });
    }
});
