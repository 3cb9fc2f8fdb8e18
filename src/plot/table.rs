//! Reads a recording's CSV row by row, also after a spreadsheet has saved it.

use std::{
    fs::File,
    io::{BufReader, Chain, Cursor, Read, Take},
    path::{Path, PathBuf},
};

use csv::{ByteRecord, ReaderBuilder};
use encoding_rs::WINDOWS_1252;
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use super::Series;
use crate::{Error, Result, files, wire::text::printable};

const MOST_COLUMNS: usize = 4096;
const MOST_CELLS: usize = 200_000_000;
/// The header is among so many first rows.
const MOST_TITLES: usize = 100;
const LONGEST_LINE: u64 = 1 << 20;

type Text = BufReader<DecodeReaderBytes<File, Vec<u8>>>;

pub(crate) struct Table {
    path: PathBuf,
    reader: csv::Reader<Take<Chain<Cursor<Vec<u8>>, Text>>>,
    record: ByteRecord,
    /// The time, and then the signals.
    pub columns: Vec<Series>,
    /// Which of the file's columns is the time.
    time_column: usize,
    delimiter: u8,
    /// The decimal mark, once a cell has had one.
    mark: Option<u8>,
    /// By the file's columns, once each has had a value: whether that was text, as in one of remarks.
    is_text: Vec<Option<bool>>,
    cells: usize,
    last_time: f64,
    /// The line of a last row that was cut short, as by a kill.
    cut_line: Option<u64>,
}

/// `x.position [mm]` as its name and its unit.
fn heading(cell: &[u8]) -> Series {
    let text = printable(files::decode(cell.into(), WINDOWS_1252).trim());
    let text = text.trim_matches('"');
    match text.strip_suffix(']').and_then(|rest| rest.rsplit_once('[')) {
        Some((name, unit)) => Series::new(name.trim(), unit.trim()),
        None => Series::new(text, ""),
    }
}

fn is_time(cell: &[u8]) -> bool {
    heading(cell).name.eq_ignore_ascii_case("time")
}

impl Table {
    pub fn open(path: &Path) -> Result<Self> {
        let failed = |cause| Error::io("read", path, &cause);
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder.utf8_passthru(true).strip_bom(true);
        let mut text = BufReader::new(decoder.build(File::open(path).map_err(failed)?));
        let mut first = Vec::new();
        text.by_ref().take(LONGEST_LINE).read_to_end(&mut first).map_err(failed)?;
        let lines = first.split(|it| b"\r\n".contains(it)).filter(|line| !line.is_empty());
        let parting = |line: &[u8]| {
            let is_header = |mark: &u8| {
                line.contains(mark) && line.split(|it| it == mark).take(MOST_COLUMNS).any(is_time)
            };
            b"\t;,".iter().copied().find(is_header)
        };
        let delimiter = lines.take(MOST_TITLES).find_map(parting).unwrap_or(b',');
        let mut table = Self {
            path: path.into(),
            reader: (ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true))
                .from_reader(Cursor::new(first).chain(text).take(0)),
            record: ByteRecord::new(),
            columns: Vec::new(),
            time_column: 0,
            delimiter,
            mark: None,
            is_text: Vec::new(),
            cells: 0,
            last_time: f64::NEG_INFINITY,
            cut_line: None,
        };
        table.read_header().map(|()| table)
    }

    fn read_header(&mut self) -> Result<()> {
        let is_header =
            |record: &ByteRecord| record.len() > 1 && record.iter().take(MOST_COLUMNS).any(is_time);
        for _ in 0..MOST_TITLES {
            if !self.next_record()? || is_header(&self.record) {
                break;
            }
        }
        let mut columns = Vec::from_iter(self.record.iter().take(MOST_COLUMNS + 1).map(heading));
        while columns.pop_if(|it| it.name.is_empty()).is_some() {}
        let time = columns.iter().position(|it| it.name.eq_ignore_ascii_case("time"));
        let name = self.path.display();
        let Some(time) = time.filter(|_| columns.len() > 1) else {
            return Err(Error::file(format!("{name} is no recording"))
                .hint("a line must name the columns, as in `time [s],x.position [mm]`"));
        };
        if columns.len() > MOST_COLUMNS {
            return Err(self.mistake(format!("a plot may have {MOST_COLUMNS} columns")));
        } else if self.record.iter().take(3).eq([&b"time"[..], b"test", b"axis"]) {
            return Err(Error::file(format!("{name} is a trace, with a row for each axis"))
                .hint("a plot takes what `--record` writes"));
        }
        self.is_text = vec![None; columns.len()];
        columns[..=time].rotate_right(1);
        if columns[0].unit.is_empty() {
            columns[0].unit = "s".into();
        }
        (self.columns, self.time_column) = (columns, time);
        Ok(())
    }

    fn line(&self) -> u64 {
        self.record.position().map_or(1, csv::Position::line)
    }

    fn mistake(&self, what: String) -> Error {
        Error::file(format!("{}:{}: {what}", self.path.display(), self.line()))
    }

    /// Reads the next row that is not empty.
    fn next_record(&mut self) -> Result<bool> {
        loop {
            self.reader.get_mut().set_limit(LONGEST_LINE);
            let is_row = (self.reader.read_byte_record(&mut self.record))
                .map_err(|cause| Error::io("read", &self.path, &cause.into()))?;
            if self.reader.get_ref().limit() == 0 {
                return Err(self.mistake("a row may have 1 MiB".into()));
            } else if !is_row || self.record.iter().any(|it| !it.trim_ascii().is_empty()) {
                return Ok(is_row);
            }
        }
    }

    /// Fills `row` in the order of [`columns`](Self::columns), with NaN for an empty cell.
    pub fn next(&mut self, row: &mut [f64]) -> Result<bool> {
        if self.cut_line.is_some() || !self.next_record()? {
            return Ok(false);
        }
        let (count, wanted, line) = (self.record.len(), row.len(), self.line());
        if count < wanted || self.record.iter().skip(wanted).any(|it| !it.trim_ascii().is_empty()) {
            let error = self.mistake(format!("the row has {count} cells, and the header {wanted}"));
            self.cut_line = Some(line);
            return if count > wanted || self.next_record()? { Err(error) } else { Ok(false) };
        }
        self.cells += wanted;
        if self.cells > MOST_CELLS {
            return Err(self.mistake("a plot may have 200 million cells".into()));
        }
        for (column, value) in row.iter_mut().enumerate() {
            let may_be_text = column != self.time_column && self.is_text[column] != Some(false);
            *value = match self.is_text[column] {
                Some(true) => f64::NAN,
                _ => match self.number(column) {
                    Err(_) if may_be_text && self.starts_with_letter(column) => {
                        self.is_text[column] = Some(true);
                        f64::NAN
                    }
                    number => number?,
                },
            };
            if !value.is_nan() {
                self.is_text[column] = Some(false);
            }
        }
        row[..=self.time_column].rotate_right(1);
        if row[0].is_nan() || row[0] < std::mem::replace(&mut self.last_time, row[0]) {
            return Err(self.mistake("its time is missing, or before that of the row above".into()));
        }
        Ok(true)
    }

    fn starts_with_letter(&self, column: usize) -> bool {
        String::from_utf8_lossy(self.record[column].trim_ascii()).starts_with(char::is_alphabetic)
    }

    /// What has been left out of the rows so far, as warnings.
    pub fn omissions(&self) -> impl Iterator<Item = String> {
        let cut = self.cut_line.map(|line| {
            format!("{}:{line}: the last row is cut short, and is left out", self.path.display())
        });
        let others = self.is_text.iter().enumerate().filter(|it| it.0 != self.time_column);
        let named =
            others.zip(&self.columns[1..]).filter(|((_, is_text), _)| **is_text == Some(true));
        let text = |name| format!("the column `{name}` holds text, and so has no curve");
        cut.into_iter().chain(named.map(move |(_, series)| text(&series.name)))
    }

    fn number(&mut self, column: usize) -> Result<f64> {
        let cell = self.record[column].trim_ascii();
        let shown = || printable(&String::from_utf8_lossy(&cell[..cell.len().min(40)]));
        let is_numeric = !cell.first().is_some_and(u8::is_ascii_alphabetic);
        let mark = cell.iter().copied().find(|it| is_numeric && b".,".contains(it));
        if mark.is_some_and(|mark| mark == self.delimiter || *self.mark.get_or_insert(mark) != mark)
        {
            let what = format!("`{}` may have decimals or thousands", shown());
            return Err(self.mistake(what).hint("save the file without thousands separators"));
        }
        let text = str::from_utf8(cell).unwrap_or("?");
        let number = match mark {
            _ if text.is_empty() || text.eq_ignore_ascii_case("nan") => return Ok(f64::NAN),
            Some(b',') => text.replace(',', ".").parse().ok(),
            _ => text.parse().ok(),
        };
        let truth = || text.to_lowercase().parse::<bool>().ok().map(f64::from);
        number.filter(|it: &f64| it.is_finite()).or_else(truth).ok_or_else(|| {
            self.mistake(format!("`{}` in column {} is no number", shown(), column + 1))
                .hint("a plot takes the files that `record` and `--record` write")
        })
    }
}
