// All axes shuttle back and forth, and after every stroke their encoders must agree with their steps.
// For an hour: --set minutes=60

let minutes = param("minutes", 0.5);
let stroke = param("stroke", 102400);
let tolerance = param("tolerance", 64);

test("all axes endure", #{ timeout: `${minutes + 5}min` }, || {
    let all = axes();
    all.enable();
    let offsets = all.map(|x| x.position() - x.encoder());
    let strokes = 0;
    while now() < minutes * 60 || strokes % 2 == 1 {
        let distance = if strokes % 2 == 0 { stroke } else { -stroke };
        all.move_by(all.map(|x| distance));
        strokes += 1;
        for (x, i) in all {
            let drift = x.position() - x.encoder() - offsets[i];
            measure(`drift of ${x}`, drift, #{ unit: "counts" });
            assert_near(drift, 0, tolerance, `axis ${x} has lost steps in stroke ${strokes}`);
        }
    }
    measure("strokes", strokes);
});
