use super::*;

fn read(text: &str) -> Result<String> {
    let file = PathFile::parse(text, "p.csv", |_| false)?;
    let column = |column: &Column| {
        let points: Vec<_> = column.points.iter().map(Distance::to_string).collect();
        format!("{}={}", column.axis, points.join("/"))
    };
    Ok(format!("{:?} {:?}", file.times, file.columns.iter().map(column).collect::<Vec<_>>()))
}

#[test]
fn every_way_to_save_a_path_gives_the_same_points() {
    for text in [
        "time,x [mm],axis 1\n0,0,0\n0.5,-12.5,800",
        "2024 test, ring B\n\nTime (s);x (MM);Axis1;\n;;;\n0;0;0;\n0,5;-12,5;800,0;\n",
        "# a circle\nt [ms]\tx\t1\n0\t0mm\t0\n500\t−12,5 mm\t800",
        "sep=,\n\"time\", \"x [mm]\", \"axis_1 [counts]\"\n\"0\",\"0\",\"0\"\n\"0,5\",\"-12,5\",\"799,9\"",
        "time,x,,axis 1,Notes\ns,mm,,counts\n0,0,,0\n0.5,-12.5,,800,\"at 1,5 bar.\"",
        "time [s],x [mm],axis 1\n-,,[-]\n0,0,0\n0.5,-12.5,800",
        "note,time,x [mm],1\n,s,,\nstart,0,0,0\n\"a;\n1,2,3\",0.5,-12.5,800",
        "Comment;time;x [mm];1\n;0;0;0\nthe end;0,5;-12,5;800",
        "time,x [mm],1,comment\n0,0,0,\"wait at\n0.2,20,30\"\n#####\n#0.3,1,1\n0.5,-12.5,800,7",
        ",time,x [mm],1\n,0,0,0\n,5e-1,-12.5,+800",
    ] {
        assert_eq!(
            read(text).unwrap(),
            r#"Some([0.0, 0.5]) ["x=0mm/-12.5mm", "1=0/800"]"#,
            "{text}"
        );
    }
}

#[test]
fn what_is_wrong_or_doubtful_is_refused_with_its_line() {
    for (text, start) in [
        ("0,1\n5,5", "p.csv has no header"),
        ("1,2\nx,y\n3,4", "p.csv:1: there are numbers above"),
        ("x\n12.5", "p.csv:2: `12.5` is no whole number"),
        ("x [mm]\n12,5", "p.csv:2: the row has 2 cells, the header 1"),
        ("x,y,z\n1,,2", "p.csv:2: `` is not a position"),
        ("x,y\n1,2\ntotal,2", "p.csv:3: `total` is not a position"),
        ("x,y\n1,2\n#DIV/0!,5\n3,4", "p.csv:3: `#DIV/0!` is not a position"),
        ("x;y\n#WERT!;5\n3;4", "p.csv:2: `#WERT!` is not a position"),
        ("x\n1\n#N/A\n3", "p.csv:3: `#N/A` is not a position"),
        ("x\n12.000\n25.000", "p.csv:2: `12.000` may have decimals or thousands"),
        ("x [ft]\n1", "p.csv:1: `ft` is not counts"),
        ("x;y\n0;51.000", "p.csv:2: `51.000` may have decimals or thousands"),
        ("x [um],y\n\"1,250\",0", "p.csv:2: `1,250` may have"),
        ("x [mm];y [mm]\n1,5;1.250", "p.csv:2: `1.250` has a `.`"),
        ("t,x\n1,0\n1,5", "p.csv:3: the time 1 is not after"),
        ("t,x\n0,0\nnan,5", "p.csv:3: `nan` is not a time"),
        ("t,x\nnan,0\n1,5", "p.csv:2: `nan` is not a time"),
        ("x,,y\n1,2,3", "p.csv:2: `2` is in a column without"),
        ("x\ty\n0\t0\n12.000\t1.000", "p.csv:3: `12.000` may have decimals or thousands"),
        ("x [um]\ty\n0\t0\n−12.500\t1", "p.csv:3: `−12.500` may have"),
        ("x;y\n12,000;1,000", "p.csv:2: `12,000` may have"),
        ("x,y,comment\n0,0\n\n\n12,5,7", "p.csv:5: `7` may be a comment"),
        ("x,y,comment\n0,0,start\n12,5,-7mm", "p.csv:3: `-7mm` may be a comment"),
        ("x,y\n0,0\n#####,5\n1,1", "p.csv:3: `#####` is not a position"),
        ("x,y\n#,5\n1,1", "p.csv:2: `#` is not a position"),
        ("x\n0\n###\n1", "p.csv:3: `###` is not a position"),
        ("x,y\n0,0\n#名前?,5", "p.csv:3: `#名前?` is not a position"),
        ("comment,x\n#1,0\n#2,5", "p.csv:2: `#1` may name a point"),
        ("note,x\na,1\nb,5\nTotal:,6", "p.csv:4: `Total:` may name a point"),
        (&format!("x,y\n0,0\n{}5", ",".repeat(2000)), "p.csv:3: a row may have 1024 cells"),
        (&format!("x,y{}z\n0,0", ",".repeat(2000)), "p.csv:1: a row may have 1024 cells"),
        (&format!("x\n0\n{}", ",".repeat(2 << 20)), "p.csv:3: a line may have 1048576"),
        ("x,y,note\n0,0,\"wait\n5,5\n9,9", "p.csv:2: a quote is not closed"),
        ("x,y,note\n0,0,\"wait\n5,5,\"go\n9,9", "p.csv:2: a quote is not closed"),
        ("x,y\n0,0\n# a,\"b\n5,5\n9,9", "p.csv:3: a quote is not closed"),
        ("x,y,note\n0,0, \"wait at\n20,30\"", "p.csv:3: `30\"` is not a position"),
        ("1mm,2mm\nx,y\n3,4", "p.csv:1: there are numbers above"),
        ("time\n1", "p.csv:1: the header names no axis"),
    ] {
        let error = read(text).unwrap_err().message;
        assert!(error.starts_with(start), "{text}: {error}");
    }
}

#[test]
fn what_is_probably_as_it_reads_is_warned_of() {
    for (text, warning) in [
        ("x,y,comment\n0,0,1\n12,5,2", None),
        ("x,y,comment\n1,5,7\n12,5,7", Some("p.csv:2: `7` may be a comment")),
        ("x [mm]\ty [mm]\n12.500\t1.250", Some("p.csv:2: `12.500` may have decimals")),
        ("x [mm]\ty [mm]\n12.500\t0.250", None),
    ] {
        let warnings = PathFile::parse(text, "p.csv", |_| false).unwrap().warnings;
        assert_eq!(warnings.len(), warning.iter().len(), "{text}");
        assert!(warnings.iter().zip(warning).all(|(it, start)| it.starts_with(start)), "{text}");
    }
}

#[test]
fn an_axis_that_is_named_as_another_column_is_never_taken_for_it() {
    let axes = |header: &str| {
        let is_axis = |name: &str| ["t", "note", "axis7"].contains(&name);
        let file = PathFile::parse(&format!("{header}\n0,0\n1,2"), "p.csv", is_axis)?;
        Ok(Vec::from_iter(file.columns.iter().map(|it| it.axis.to_string())).join(" "))
    };
    for (header, expected) in [
        ("time,t", "t"),
        ("t [s],t", "t"),
        ("t [s],x", "x"),
        ("x,t [counts]", "x t"),
        ("axis7,note [deg]", "axis7 note"),
        ("x,note [text]", "x"),
    ] {
        assert_eq!(axes(header), Result::<_>::Ok(expected.to_owned()));
    }
    for header in ["x,t", "x,note"] {
        assert!(axes(header).unwrap_err().message.contains("or the axis of that name"));
    }
}
