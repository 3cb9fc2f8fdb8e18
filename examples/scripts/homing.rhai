// How exactly homing finds the same place again.
//
// Homing zeroes the encoder, so the encoder cannot compare two homes by itself. Its index pulse
// can: that stays where it is on the shaft, and its distance from home shows how home has shifted.

let x = axis(param("axis", "0"));
let runs = param("runs", 8);
let tolerance = param("tolerance", 30);

test("homing repeats", || {
    let distances = [];
    x.enable();
    for run in 0..runs {
        x.home();
        let index = op("encoder.latch", #{ axis: x, distance: "-1.1rev" }).position;
        measure("index pulse from home", index, #{ unit: "counts" });
        distances.push(index);
    }
    distances.sort();
    measure("spread", distances[-1] - distances[0], #{ max: tolerance, unit: "counts" });
});
