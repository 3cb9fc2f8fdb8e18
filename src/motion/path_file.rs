//! Reads a path from CSV as spreadsheets save it. What could mean two things is refused.

use std::iter::repeat;

use super::AxisRef;
use crate::{
    Error, Result,
    machine::units::Distance,
    wire::text::{self, printable},
};

const HEADER_HINT: &str = "the header names the axes and, if the points are timed, the time: \
    `time [s], x [mm], axis 1`";

pub(crate) struct PathFile {
    pub name: String,
    /// The line of each point.
    pub lines: Vec<usize>,
    /// Each point's time in seconds, rising.
    pub times: Option<Vec<f64>>,
    pub columns: Vec<Column>,
}

pub(crate) struct Column {
    pub axis: AxisRef,
    pub points: Vec<Distance>,
}

enum Heading {
    /// With the seconds in its unit.
    Time(f64),
    /// With its unit, which may be empty.
    Axis(AxisRef, String),
    /// Text for people.
    Comment,
    /// A column without a heading, which must be empty.
    Gap,
}

/// Splits `x [mm]` or `x (mm)`.
fn heading(cell: &str) -> Result<Heading, String> {
    let (name, unit) = cell.split_once(['[', '(']).unwrap_or((cell, ""));
    let (name, unit) = (name.trim(), unit.trim_end_matches([']', ')']).trim().to_lowercase());
    let plain = name.to_lowercase();
    if plain == "time" || plain == "t" {
        let second =
            text::parse_duration(&format!("1{}", if unit.is_empty() { "s" } else { &unit }));
        let second = second.map_err(|_| format!("`{unit}` is not a unit of time"))?;
        return Ok(Heading::Time(second.as_secs_f64()));
    } else if name.is_empty() {
        return Ok(Heading::Gap);
    } else if ["comment", "note", "remark"].contains(&plain.trim_end_matches('s')) {
        return Ok(Heading::Comment);
    } else if !matches!(&*unit, "" | "counts") && format!("1{unit}").parse::<Distance>().is_err() {
        return Err(format!("`{unit}` is not counts, um, mm, cm, m, in, deg or rev"));
    }
    let number =
        plain.strip_prefix("axis").and_then(|n| n.trim_start_matches([' ', '_']).parse().ok());
    Ok(Heading::Axis(number.map_or_else(|| name.into(), AxisRef::Number), unit))
}

/// A line that starts with `#`, unless that is a spreadsheet's error such as `#DIV/0!` or `#N/A`:
/// leaving its point out would cut a corner.
fn is_comment(line: &str) -> bool {
    let Some(rest) = line.trim_start().strip_prefix('#') else { return false };
    let cell = rest.split([',', ';', '\t']).next().unwrap_or_default().trim_end();
    let is_error = cell.contains(char::is_uppercase)
        && !cell.contains(|c: char| c.is_lowercase() || c.is_whitespace());
    !is_error
}

fn starts_with_number(line: &str) -> bool {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || "\"+-−.,;".contains(c));
    line.starts_with(|c: char| c.is_ascii_digit())
}

/// Whether `mark` in `cell` could as well group thousands, as in `51.200`.
fn could_group(cell: &str, mark: char) -> bool {
    let digits = |part: &str| part.chars().take_while(char::is_ascii_digit).count();
    cell.trim_start_matches(['+', '-']).split_once(mark).is_some_and(|(whole, rest)| {
        (1..=3).contains(&whole.len()) && !whole.starts_with('0') && digits(rest) == 3
    })
}

/// Finds out whether the marks in a file's numbers are decimal marks.
#[derive(Default)]
struct Marks {
    /// The first cell with a mark: its line, the mark and the cell.
    first: Option<(usize, char, String)>,
    is_proven: bool,
}

impl Marks {
    fn note(&mut self, line: usize, cell: &str) -> Result<(), String> {
        for mark in ['.', ','].into_iter().filter(|&mark| cell.contains(mark)) {
            let (_, known, other) = self.first.get_or_insert_with(|| (line, mark, cell.into()));
            if *known != mark {
                return Err(format!("`{cell}` has a `{mark}`, but `{other}` has a `{known}`"));
            }
            self.is_proven |= !could_group(cell, mark);
        }
        Ok(())
    }

    /// A cell that reads a thousand times larger in another country.
    fn doubt(&self, delimiter: Option<u8>) -> Option<(usize, &str)> {
        let (line, mark, cell) = self.first.as_ref().filter(|_| !self.is_proven)?;
        let is_usual = matches!((delimiter, mark), (Some(b',' | b'\t'), '.') | (Some(b';'), ','));
        (!is_usual).then_some((*line, cell))
    }
}

fn position(cell: &str, unit: &str) -> Result<Distance, String> {
    let number = cell.parse::<f64>().ok().filter(|number| number.is_finite());
    match (number, unit) {
        (Some(counts), "counts") => Ok((counts.round() as i64).into()),
        (Some(counts), "") if counts.fract() == 0.0 => Ok((counts as i64).into()),
        (Some(_), "") => Err(format!(
            "`{cell}` is no whole number of counts; give the column a unit, as in `x [mm]` or `x [counts]`"
        )),
        (Some(_), _) => {
            format!("{cell}{unit}").parse().map_err(|e: text::ParseError| e.to_string())
        }
        (None, _) => cell.parse().map_err(|error: text::ParseError| error.to_string()),
    }
}

impl PathFile {
    pub fn parse(text: &str, name: &str) -> Result<Self> {
        let at =
            |line: usize, what: &str| Error::file(format!("{name}:{line}: {}", printable(what)));
        let is_blank = |line: &str| line.chars().all(|c| c.is_whitespace() || ",;\"".contains(c));
        let lines: Vec<(usize, &str)> = (1..)
            .zip(text.lines())
            .filter(|(_, line)| !is_blank(line) && !is_comment(line))
            .collect();
        // The header is the last line before the numbers; what is above it is a title.
        let header = lines
            .windows(2)
            .position(|pair| !starts_with_number(pair[0].1) && starts_with_number(pair[1].1));
        let Some(mut header) = header else {
            let message = format!("{name} has no header with points below it");
            return Err(Error::file(message).hint(HEADER_HINT));
        };
        let delimiter =
            *b"\t;".iter().find(|&&c| lines[header].1.contains(char::from(c))).unwrap_or(&b',');
        let count = |line: &str| {
            let cells = line.split(char::from(delimiter)).filter(|cell| !cell.trim().is_empty());
            cells.fold((0, 0), |(all, numbers), cell| {
                (all + 1, numbers + usize::from(starts_with_number(cell)))
            })
        };
        // A first point that starts with a bad cell is no header, if a line of words is above it.
        if let Some(above) = header.checked_sub(1)
            && let (cells, 1..) = count(lines[header].1)
            && count(lines[above].1) == (cells, 0)
        {
            header = above;
        }
        if let Some((line, _)) = lines[..header].iter().find(|line| is_point(line.1, delimiter)) {
            return Err(at(*line, "there are numbers above the header").hint(HEADER_HINT));
        }
        let mut splitter = Splitter::new(delimiter);
        let mut headings = splitter.cells(lines[header].1);
        if header > 0 && headings.iter().all(|cell| is_unit(cell)) {
            let names = splitter.cells(lines[header - 1].1).into_iter();
            let units = headings.iter().map(|cell| bare_unit(cell)).chain(repeat(""));
            headings = names
                .zip(units)
                .map(|(name, unit)| if unit.is_empty() { name } else { format!("{name} [{unit}]") })
                .collect();
        }
        let headings = headings.iter().map(|cell| heading(cell)).collect::<Result<Vec<_>, _>>();
        let headings = headings.map_err(|what| at(lines[header].0, &what).hint(HEADER_HINT))?;
        let mut file = Self::empty(name, &headings).map_err(|what| at(lines[header].0, what))?;
        let mut marks = Marks::default();
        for &(line, row) in &lines[header + 1..] {
            let cells = splitter.cells(row);
            let numbers = cells.iter().zip(&headings);
            let mut numbers = numbers.filter(|(_, it)| !matches!(it, Heading::Comment));
            let noted = numbers.try_for_each(|(cell, _)| marks.note(line, cell));
            noted
                .and_then(|()| file.add(line, &headings, &cells))
                .map_err(|what| at(line, &what))?;
        }
        // One column shows no delimiter, and whole counts have no use for decimals.
        let is_bare_list = matches!(&headings[..], [Heading::Axis(_, unit)] if unit.is_empty());
        match marks.doubt((!is_bare_list).then_some(delimiter)) {
            Some((line, cell)) => {
                Err(at(line, &format!("`{cell}` may have decimals or thousands")).hint(
                    "save the file with commas between the cells and no thousands separators",
                ))
            }
            None => Ok(file),
        }
    }

    fn empty(name: &str, headings: &[Heading]) -> Result<Self, &'static str> {
        let column = |heading: &Heading| match heading {
            Heading::Axis(axis, _) => Some(Column { axis: axis.clone(), points: Vec::new() }),
            _ => None,
        };
        let columns: Vec<Column> = headings.iter().filter_map(column).collect();
        let times = match headings.iter().filter(|it| matches!(it, Heading::Time(_))).count() {
            _ if columns.is_empty() => return Err("the header names no axis"),
            0 => None,
            1 => Some(Vec::new()),
            _ => return Err("the header has two columns of times"),
        };
        Ok(Self { name: name.into(), lines: Vec::new(), times, columns })
    }

    fn add(&mut self, line: usize, headings: &[Heading], cells: &[String]) -> Result<(), String> {
        let needed = headings.iter().rposition(|it| !matches!(it, Heading::Comment));
        if !(needed.map_or(0, |last| last + 1)..=headings.len()).contains(&cells.len()) {
            return Err(format!(
                "the row has {} cells, the header {}",
                cells.len(),
                headings.len()
            ));
        }
        let mut columns = self.columns.iter_mut();
        for (heading, cell) in headings.iter().zip(cells) {
            let cell = cell.replace(',', ".").replace('−', "-");
            match (heading, &mut self.times) {
                (Heading::Time(unit), Some(times)) => {
                    let time = cell.parse::<f64>().map(|time| time * unit).ok();
                    let time =
                        time.or_else(|| Some(text::parse_duration(&cell).ok()?.as_secs_f64()));
                    let time = time.filter(|time| time.abs() < 1e10);
                    let time = time.ok_or_else(|| format!("`{cell}` is not a time"))?;
                    if times.last().is_some_and(|last| time < last + 1e-6) {
                        return Err(format!("the time {cell} is not after the one before"));
                    }
                    times.push(time);
                }
                (Heading::Axis(_, unit), _) => {
                    let point = position(&cell, unit)?;
                    if let Some(column) = columns.next() {
                        column.points.push(point);
                    }
                }
                (Heading::Gap, _) if !cell.is_empty() => {
                    return Err(format!("`{cell}` is in a column without a heading"));
                }
                _ => {}
            }
        }
        self.lines.push(line);
        Ok(())
    }
}

/// A cell in a row of units, where a dash stands for none.
fn bare_unit(cell: &str) -> &str {
    cell.trim_matches(['[', ']', '(', ')', '-', '–'])
}

/// Whether `cell` belongs to a row of units below the header.
fn is_unit(cell: &str) -> bool {
    let unit = bare_unit(cell);
    let one = format!("1{unit}");
    unit == "counts"
        || one.parse::<Distance>().is_ok_and(|it| it.has_unit() || unit.is_empty())
        || text::parse_duration(&one).is_ok()
}

fn is_point(line: &str, delimiter: u8) -> bool {
    let mut cells = line.split(char::from(delimiter));
    cells.all(|cell| cell.trim().replace(',', ".").parse::<f64>().is_ok())
}

/// Splits lines into trimmed cells, without the empty ones at either end.
struct Splitter {
    reader: csv_core::Reader,
    buffer: Vec<u8>,
    /// The empty cells that the first line starts with.
    indent: Option<usize>,
}

impl Splitter {
    fn new(delimiter: u8) -> Self {
        let reader = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
        Self { reader, buffer: Vec::new(), indent: None }
    }

    fn cells(&mut self, line: &str) -> Vec<String> {
        self.reader.reset();
        self.buffer.resize(line.len() + 1, 0);
        let line = format!("{line}\n");
        let (mut rest, mut cells) = (line.as_bytes(), Vec::new());
        while !rest.is_empty() {
            let (_, read, written) = self.reader.read_field(rest, &mut self.buffer);
            let cell = String::from_utf8_lossy(&self.buffer[..written]);
            cells.push(cell.trim().trim_matches('"').trim().to_owned());
            rest = &rest[read..];
        }
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        let empty = cells.iter().take_while(|cell| cell.is_empty()).count();
        cells.split_off(empty.min(*self.indent.get_or_insert(empty)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<String> {
        let file = PathFile::parse(text, "p.csv")?;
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
            ("time\n1", "p.csv:1: the header names no axis"),
        ] {
            let error = read(text).unwrap_err().message;
            assert!(error.starts_with(start), "{text}: {error}");
        }
    }
}
