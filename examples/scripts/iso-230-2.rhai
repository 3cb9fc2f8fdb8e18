// Accuracy, repeatability and reversal of positioning, with the figures of ISO 230-2.
// The axis goes to each target five times from each side. It needs `length` of free travel upwards.
//
//   --set source=encoder   by the axis's own encoder
//   --set source=gauge     by an outside instrument, whose readings are typed or come from --answers
//   --set source=bench     by the virtual bench's true position

title("Positioning test to ISO 230-2");

let x = axis(param("axis", "0"));
let source = param("source", "encoder");
let instrument = if source == "gauge" { param("instrument", "a dial gauge") };
let length = param("length", "2rev");
let count = param("targets", 5);
let runs = param("runs", 5);
let dwell = param("dwell", "100ms");
// Limits such as "20um"; an empty one is not checked.
let limits = #{
    accuracy: param("accuracy", ""),
    repeatability: param("repeatability", ""),
    reversal: param("reversal", ""),
};

test("positioning to ISO 230-2", #{ timeout: "4h" }, || {
    assert(count >= 2 && runs >= 2, "it takes two targets and two runs, or more");
    assert(source in ["encoder", "gauge", "bench"], "`source` is encoder, gauge or bench");
    x.enable();
    let unit = x.status().unit ?? "counts";
    let size = if unit == "counts" { 1.0 } else { x.in_units(1) };
    // Millimetres are too coarse for deviations.
    let fine = if unit == "mm" { ["um", 1000.0] } else { [unit, 1.0] };

    // The targets are unevenly spaced, so that an error which repeats with each turn shows.
    let start = x.position();
    let span = x.counts(length);
    let targets = [];
    for i in 0..count {
        let offset = (i * 0.618) % 1.0 * 0.4 - 0.2;
        targets.push(start + (span * (i + 1 + offset) / (count + 1)).to_int());
    }

    let bench_size = 0.0;
    if source == "bench" {
        let turn = op("axis.probe", #{ axes: [x], what: "turn" })[0];
        let before = x.truth().position;
        x.move_to(targets[0]);
        bench_size = size * turn / 51200.0 * sign(x.truth().position - before);
        x.move_to(start);
    }

    let up = targets.map(|| []);
    let down = targets.map(|| []);
    let zero = ();
    for run in 0..runs {
        for step in 0..2 * count {
            if step == count { x.move_to(start + span); }
            let i = if step < count { step } else { 2 * count - 1 - step };
            x.move_to(targets[i]);
            sleep(dwell);
            let reading = switch source {
                "encoder" => x.encoder() * size,
                "bench" => x.truth().position * bench_size,
                _ => ask(`Reading at target ${i + 1}, run ${run + 1}?`, #{ unit: unit }),
            };
            // An outside instrument has a zero of its own, which changes no figure.
            let deviation = reading - targets[i] * size;
            zero = zero ?? (if source == "encoder" { 0.0 } else { deviation });
            if step < count {
                up[i].push((deviation - zero) * fine[1]);
            } else {
                down[i].push((deviation - zero) * fine[1]);
            }
        }
        x.move_to(start);
    }

    let how = switch source {
        "encoder" => "the motor's encoder",
        "bench" => "the virtual bench's true position",
        _ => `an outside instrument: ${instrument}`,
    };
    measure("measured by", how);
    note(`Measured by ${how}, at ${count} targets in ${runs} runs from each side.`);
    if source == "encoder" {
        note("An encoder on the motor sees neither backlash nor the errors of a screw or a belt. " +
            "These figures hold for the load only if the encoder is on the load.");
    }
    let places = targets.map(|target| target * size);
    let figures = iso_230_2(places, up, down, #{ unit: unit, deviation_unit: fine[0] });
    for name in ["accuracy", "repeatability", "reversal"] {
        let options = #{ unit: fine[0] };
        if limits[name] != "" {
            options.max = limits[name];
            if unit == "counts" { options.axis = x; }
        }
        measure(name, figures[name], options);
    }
});
