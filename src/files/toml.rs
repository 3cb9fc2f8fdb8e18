//! The one loader of all TOML formats.

use std::{fmt::Display, ops::RangeInclusive};

use serde::de::DeserializeOwned;
use toml::{
    Spanned,
    de::{DeTable, Deserializer},
};

use super::respell::{mend_syntax, path_to, plain, respell};

use crate::{Error, Result, wire::text::printable};

const MOST_RESPELLED: usize = 200;
/// Each takes hundreds of bytes once it is parsed. They are counted by the marks that they need.
const MOST_ITEMS: usize = 300_000;
/// Words, marks and lines, each of which the parser keeps.
const MOST_TOKENS: usize = 2_000_000;

/// Parses TOML. Errors name `file_name` and the line, and the nearest right key or value.
///
/// Unknown keys are noticed in structs marked `#[serde(deny_unknown_fields)]`. There, keys may be
/// written in any letter case and with `-` for `_`; so may the words of an enum.
pub(crate) fn parse_toml<T: DeserializeOwned>(text: &str, file_name: &str) -> Result<T> {
    parse_part(text, file_name, |_| Ok(()))
}

/// As [`parse_toml`], for what is left once `take_out` has had the document.
pub(crate) fn parse_part<T: DeserializeOwned>(
    text: &str,
    file_name: &str,
    take_out: impl FnOnce(&mut DeTable<'_>) -> Result<()>,
) -> Result<T> {
    check_size(text, file_name)?;
    let mended;
    let document = match DeTable::parse(text) {
        Err(_) => {
            mended = mend_syntax(text);
            DeTable::parse(&mended)
        }
        sound => sound,
    };
    let explain = |cause| explain(text, file_name, &cause);
    let mut document = document.map_err(explain)?;
    take_out(document.get_mut())?;
    deserialize(document).map_err(explain)
}

fn check_size(text: &str, file_name: &str) -> Result<()> {
    let (mut items, mut tokens) = (0, 0);
    for line in text.lines() {
        // Three quotes may end a string, of which the `#` was a part.
        let is_comment = line.trim_start().starts_with('#')
            && !["'''", "\"\"\""].iter().any(|quotes| line.contains(quotes));
        let line = if is_comment { "#" } else { line };
        items += line.matches(['=', ',', '[', '{', '.']).count();
        tokens += 1 + line.split_whitespace().count();
        tokens += line.bytes().filter(u8::is_ascii_punctuation).count();
    }
    let excess = match (items, tokens) {
        (..=MOST_ITEMS, ..=MOST_TOKENS) => return Ok(()),
        (..=MOST_ITEMS, _) => format!("{MOST_TOKENS} words, marks and lines"),
        _ => format!("{MOST_ITEMS} keys and values"),
    };
    Err(Error::file(format!("{file_name} has more than {excess}")))
}

/// Parses a format whose keys and words have one spelling only, and which must give its `version`.
pub(crate) fn parse_exact<T: DeserializeOwned>(
    text: &str,
    file_name: &str,
    version: u32,
) -> Result<T> {
    let explain = |cause| explain(text, file_name, &cause);
    let Some(given) = toml::from_str::<Header>(text).map_err(explain)?.version else {
        let error = Error::file(format!("{file_name} does not give its format's version"));
        return Err(error.hint(format!("start it with `version = {version}`")));
    };
    check_version(given, file_name, version)?;
    toml::from_str(text).map_err(explain)
}

fn explain(text: &str, file_name: &str, cause: &toml::de::Error) -> Error {
    let (message, hint) = reword(cause.message().trim());
    let error = match cause.span().filter(|span| span.end > 0) {
        Some(span) => mistake_at(text, file_name, span.start, &message),
        None => Error::file(format!("{file_name}: {}", printable(&message))),
    };
    Error { hint, ..error }
}

/// An error that names and shows the line of byte `offset`.
pub(crate) fn mistake_at(text: &str, file_name: &str, offset: usize, message: &str) -> Error {
    let line = line_at(text, offset);
    let source = text.lines().nth(line - 1).unwrap_or_default().trim();
    let source: String = source.replace('\t', " ").chars().take(100).collect();
    let error = Error::file(format!("{file_name}:{line}: {}", printable(message)));
    if source.is_empty() { error } else { error.detail(printable(&source)) }
}

fn deserialize<T: DeserializeOwned>(
    mut document: Spanned<DeTable<'_>>,
) -> Result<T, toml::de::Error> {
    // Every format has this key, and it is read before unknown keys are looked for.
    respell(document.get_mut(), &["version".to_owned()], "version");
    // Each round mends one key or word of the format in all places, so there are few.
    for _ in 0..MOST_RESPELLED {
        let error = match T::deserialize(Deserializer::from(document.clone())) {
            Ok(value) => return Ok(value),
            Err(error) => error,
        };
        let mend = Unknown::of(error.message()).zip(error.span()).and_then(|(unknown, span)| {
            Some((path_to(document.get_ref(), span.start)?, unknown.same_name()?))
        });
        if !mend.is_some_and(|(path, right)| respell(document.get_mut(), &path, right)) {
            return Err(error);
        }
    }
    T::deserialize(Deserializer::from(document))
}

/// A key or a word that a format does not have.
pub(crate) struct Unknown<'a> {
    /// `key` or `value`.
    pub what: &'static str,
    pub typed: &'a str,
    pub known: Vec<&'a str>,
}

impl<'a> Unknown<'a> {
    fn of(message: &'a str) -> Option<Self> {
        let starts = [("unknown field `", "key"), ("unknown variant `", "value")];
        let (rest, what) =
            starts.iter().find_map(|it| Some((message.strip_prefix(it.0)?, it.1)))?;
        let (typed, expected) = rest.rsplit_once("`, expected ").or(rest.rsplit_once("`, there"))?;
        Some(Self { what, typed, known: expected.split('`').skip(1).step_by(2).collect() })
    }

    /// The message, and a hint.
    pub fn explain(&self) -> (String, Option<String>) {
        let Self { what, typed, known } = self;
        let hint = match (self.same_name(), nearest(typed, known.iter().copied())) {
            (Some(name), _) if *what == "key" => Some(format!("write `{name}`, and only once")),
            (_, Some(name)) => Some(format!("did you mean `{name}`?")),
            _ if known.is_empty() => None,
            _ => Some(format!("the {what}s here are {}", known.join(", "))),
        };
        let typed: String = typed.chars().take(100).collect();
        (format!("unknown {what} `{typed}`"), hint)
    }

    /// The known name that it is another spelling of.
    pub fn same_name(&self) -> Option<&'a str> {
        self.known.iter().copied().find(|known| plain(known) == plain(self.typed))
    }
}

/// As [`parse_toml`], for a format of which this program reads `version`. A file of another
/// version is refused for that, and not for its new keys.
pub(crate) fn parse_versioned<T: DeserializeOwned>(
    text: &str,
    file_name: &str,
    version: u32,
) -> Result<T> {
    require_version(text, file_name, version)?;
    parse_toml(text, file_name)
}

#[derive(serde::Deserialize)]
struct Header {
    version: Option<u32>,
}

/// A file that gives no version is taken to have this one.
pub(crate) fn require_version(text: &str, file_name: &str, version: u32) -> Result<()> {
    let given = parse_toml::<Header>(text, file_name)?.version;
    check_version(given.unwrap_or(version), file_name, version)
}

pub(super) fn check_version(given: u32, file_name: &str, version: u32) -> Result<()> {
    if given == version {
        return Ok(());
    }
    let message = format!("{file_name} has format version {given}; this program reads {version}");
    Err(Error::file(message).hint("use the ecatctl that wrote it, or a newer one"))
}

/// The `value` of `key`, if it lies in `range`.
pub(crate) fn within<T: PartialOrd + Display>(
    key: &str,
    value: T,
    range: RangeInclusive<T>,
) -> Result<T> {
    if range.contains(&value) {
        return Ok(value);
    }
    let (least, most) = range.into_inner();
    Err(Error::file(format!("`{key}` is {value}, but must be from {least} to {most}")))
}

/// Serde's message in the words of TOML, and a hint.
fn reword(message: &str) -> (String, Option<String>) {
    let Some(unknown) = Unknown::of(message) else {
        let quoted =
            message.strip_prefix("invalid type: string \"").and_then(|it| it.split_once('"'));
        let is_literal = |text: &str| text.parse::<f64>().is_ok() || text.parse::<bool>().is_ok();
        let hint = quoted.filter(|it| is_literal(it.0)).map(|_| "write it without quotes".into());
        return (message.replace("missing field", "missing key"), hint);
    };
    unknown.explain()
}

/// The one of `known` that `typed` is most likely a slip for, if any is near.
pub(crate) fn nearest<'a>(
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let typed: String = plain(typed).chars().take(100).collect();
    known
        .into_iter()
        .map(|name| (strsim::jaro_winkler(&typed, &plain(name)), name))
        .filter(|(likeness, _)| *likeness > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, name)| name)
}

/// The line, from 1, on which byte `offset` of `text` stands.
pub(crate) fn line_at(text: &str, offset: usize) -> usize {
    1 + text.as_bytes()[..offset.min(text.len())].iter().filter(|&&byte| byte == b'\n').count()
}

/// As [`line_at`], for many offsets in one text.
pub(crate) fn line_finder(text: &str) -> impl Fn(usize) -> usize + use<> {
    let ends: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
    move |offset| 1 + ends.partition_point(|&end| end < offset)
}

/// A TOML string on one line, whatever a device has put in it.
pub(crate) fn quoted(text: &str) -> String {
    toml::Value::from(crate::wire::text::printable(text)).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Axis {
        velocity: u32,
        acceleration: Option<u32>,
    }

    fn error(text: &str) -> String {
        parse_toml::<Axis>(text, "m.toml").unwrap_err().to_string()
    }

    #[derive(Debug, PartialEq, serde::Deserialize)]
    #[serde(deny_unknown_fields, rename_all = "snake_case")]
    enum Mode {
        PreOp,
    }

    #[derive(Debug, PartialEq, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Device {
        first_mode: Mode,
        on: bool,
        names: std::collections::BTreeMap<String, String>,
    }

    #[test]
    fn letter_case_and_odd_spaces_change_nothing_but_in_the_users_own_names() {
        type File = std::collections::BTreeMap<String, Vec<Device>>;
        let table = "[[device]]\nfirst_mode = 'pre_op'\non = true\nnames.ON = 'PRE-OP\u{A0}True'\n";
        let read = |text: String| parse_toml::<File>(&text, "m.toml").map_err(|e| e.to_string());
        let expected = read(table.repeat(300)).unwrap();
        for (from, to) in [
            ("first_mode = 'pre_op'", "First-Mode = 'PRE-OP '"),
            ("on = true", "ON = True"),
            ("on = true", "\u{A0}on\u{A0}=\u{A0}true\u{200B} # it's\u{A0}on"),
        ] {
            assert_eq!(read(table.replace(from, to).repeat(300)).as_ref(), Ok(&expected), "{to}");
        }
        assert!(read(format!("{table}On = false")).unwrap_err().ends_with("`on`, and only once"));
    }

    #[test]
    fn errors_name_the_line_and_the_nearest_key() {
        let axis: Axis = parse_toml("velocity = 1", "m.toml").unwrap();
        assert_eq!((axis.velocity, axis.acceleration), (1, None));
        assert_eq!(
            error("velocity = 1\naccel = 2"),
            "m.toml:2: unknown key `accel`\n  accel = 2\n  hint: did you mean `acceleration`?"
        );
        assert!(error("zzz = 2").ends_with("the keys here are velocity, acceleration"));
        assert!(error("\n\nvelocity = \"fast\"").starts_with("m.toml:3: invalid type"));
        assert!(error("velocity = \"5\"").ends_with("write it without quotes"));
        assert_eq!(parse_toml::<Axis>("velocity = 0X1F", "m.toml").unwrap().velocity, 31);
        assert_eq!(error(""), "m.toml: missing key `velocity`");
    }
}
