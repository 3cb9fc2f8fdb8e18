//! Reading and writing users' files: text in any common encoding, atomic writes, TOML and XML.

mod folders;
pub(crate) mod hex;
mod json;
mod respell;
mod toml;
pub(crate) mod xml;
pub(crate) mod zip;

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    os::unix::fs::FileExt,
    path::Path,
    thread,
    time::SystemTime,
};

use atomic_write_file::AtomicWriteFile;
use chrono::{DateTime, SecondsFormat, Utc};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub(crate) use self::json::{json_text, parse_json, read_json, write_json};
pub(crate) use self::respell::mend_syntax;
pub(crate) use self::toml::{
    Unknown, line_at, line_finder, mistake_at, nearest, parse_exact, parse_part, parse_toml,
    parse_versioned, quoted, require_version, within,
};
use crate::{Error, Result};
pub(crate) use folders::{cache_folder, data_folder, state_folder};

/// The most that a file typed by hand may hold.
pub(crate) const TEXT_LIMIT: u64 = 16 << 20;

/// The bytes of a file that holds no more than `limit`.
pub(crate) fn read_bytes(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let read = || {
        let file = File::open(path)?;
        let len = file.metadata()?.len();
        read_limited(file, len, limit)
    };
    read().map_err(|cause| Error::io("read", path, &cause))
}

/// All of `reader`. `len` is what it claims to hold, which for a pipe or a device is 0.
fn read_limited(reader: impl Read, len: u64, limit: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(if len > limit { 0 } else { len as usize + 1 });
    if len > limit || reader.take(limit + 1).read_to_end(&mut bytes)? as u64 > limit {
        let size = if limit < 1 << 20 {
            format!("{} KiB", limit >> 10)
        } else {
            format!("{} MiB", limit >> 20)
        };
        return Err(io::Error::other(format!("it is larger than {size}")));
    }
    Ok(bytes)
}

/// The text of a file in UTF-8, UTF-16 or Latin-1, with every line ending as `\n`.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    read_bytes(path, TEXT_LIMIT).map(text_of)
}

/// The same for a file's bytes.
pub(crate) fn text_of(bytes: Vec<u8>) -> String {
    lines_of(bytes).0
}

/// As [`text_of`], with the ending that its lines had.
fn lines_of(bytes: Vec<u8>) -> (String, &'static str) {
    let text = decode(bytes, WINDOWS_1252);
    let ending = if text.contains("\r\n") { "\r\n" } else { "\n" };
    (text.replace("\r\n", "\n").replace('\r', "\n"), ending)
}

/// Replaces a file's text by what `edit` makes of it, in UTF-8 and with the same line endings.
pub(crate) fn edit_text(path: &Path, edit: impl FnOnce(&str) -> Result<String>) -> Result<()> {
    let (text, ending) = lines_of(read_bytes(path, TEXT_LIMIT)?);
    write_atomic(path, edit(&text)?.replace('\n', ending).as_bytes())
}

/// Decodes UTF-16 and UTF-8, with or without a byte order mark, and all else as `fallback`.
pub(crate) fn decode(bytes: Vec<u8>, fallback: &'static Encoding) -> String {
    let encoding = match (Encoding::for_bom(&bytes), bytes.as_slice()) {
        (Some((encoding, _)), _) => encoding,
        (None, [1..=0x7F, 0, _, 0, ..]) => UTF_16LE,
        (None, [0, 1..=0x7F, 0, _, ..]) => UTF_16BE,
        _ => {
            return String::from_utf8(bytes)
                .unwrap_or_else(|error| fallback.decode(error.as_bytes()).0.into_owned());
        }
    };
    encoding.decode(&bytes).0.into_owned()
}

/// Writes `bytes` so that `path` holds its old content or the new, whenever the program is stopped.
pub(crate) fn write_atomic(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes).map_err(|cause| Error::io("write", path, &cause))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A pipe or a terminal must not be renamed over.
        return fs::write(path, bytes);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
    }
    // A link stays a link, and its target is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let mut file = AtomicWriteFile::open(target)?;
    file.write_all(bytes)?;
    file.commit()
}

/// Makes a folder in one that exists, unless it is there.
pub(crate) fn make_folder(path: &Path) -> Result<()> {
    match path.is_dir() {
        true => Ok(()),
        false => fs::create_dir(path).map_err(|cause| Error::io("make the folder", path, &cause)),
    }
}

/// Fails for a text that [`read_text`] would not take back. Messages call it `name`.
pub(crate) fn require_text_size(text: &str, name: &str) -> Result<()> {
    let too_large = || Error::file(format!("{name} is larger than {} MiB", TEXT_LIMIT >> 20));
    (text.len() as u64 <= TEXT_LIMIT).then_some(()).ok_or_else(too_large)
}

/// `None` for an empty file.
pub(crate) fn last_byte(path: &Path) -> io::Result<Option<u8>> {
    let (file, mut byte) = (File::open(path)?, [0]);
    let Some(last) = file.metadata()?.len().checked_sub(1) else { return Ok(None) };
    file.read_exact_at(&mut byte, last).map(|()| Some(byte[0]))
}

/// Runs `save` on all `items` at once, so that they share their waits for the disk.
pub(crate) fn save_each<T: Sync>(
    items: &[T],
    save: impl Fn(&T) -> Result<()> + Sync,
) -> Vec<Result<()>> {
    const MOST_THREADS: usize = 32;
    let mut outcomes = Vec::new();
    for chunk in items.chunks(MOST_THREADS) {
        thread::scope(|scope| {
            let save = &save;
            let start = |item| thread::Builder::new().spawn_scoped(scope, move || save(item));
            let threads = Vec::from_iter(chunk.iter().map(start));
            let ends = threads.into_iter().map(|thread| thread.ok()?.join().ok());
            outcomes.extend(ends.zip(chunk).map(|(end, item)| end.unwrap_or_else(|| save(item))));
        });
    }
    outcomes
}

/// The present time in UTC, as logs and records have it.
pub(crate) fn time_stamp(precision: SecondsFormat) -> String {
    DateTime::<Utc>::from(SystemTime::now()).to_rfc3339_opts(precision, true)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.toml");
        let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let forms: [Vec<u8>; 5] = [
            "a = \"µ\"\n".into(),
            "\u{FEFF}a = \"µ\"\r\n".into(),
            b"a = \"\xB5\"\r".into(),
            utf16("\u{FEFF}a = \"µ\"\r\n"),
            utf16("a = \"µ\"\n"),
        ];
        for bytes in forms {
            write_atomic(&path, &bytes).unwrap();
            assert_eq!(read_text(&path).unwrap(), "a = \"µ\"\n");
        }
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_write_keeps_links_and_a_read_keeps_its_limit() {
        let folder = tempfile::tempdir().unwrap();
        let (file, link) = (folder.path().join("file"), folder.path().join("link"));
        fs::write(&file, "old").unwrap();
        std::os::unix::fs::symlink(&file, &link).unwrap();
        write_atomic(&link, &[0; 1025]).unwrap();
        assert!(link.is_symlink());
        assert_eq!(read_bytes(&file, 1025).unwrap().len(), 1025);
        assert!(read_bytes(&file, 1024).unwrap_err().message.ends_with("larger than 1 KiB"));
    }
}
