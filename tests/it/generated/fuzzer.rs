//! A mutation fuzzer for stable Rust. An input whose outcome or whose coverage is new is kept and
//! mutated further.
//!
//! `cargo test` runs a few cases of each target, without coverage. `.ci/fuzz` instruments the
//! library, and runs each for `ECATCTL_FUZZ_SECONDS`. `PROPTEST_RNG_SEED` picks other cases.

use std::{
    collections::HashSet,
    env, fs,
    path::Path,
    sync::{Arc, mpsc},
    thread,
    time::{Duration, Instant},
};

use fastrand::Rng;

use super::coverage::Coverage;

/// A case that takes longer has hung.
const PATIENCE: Duration = Duration::from_secs(120);
const EDGE_BYTES: [u8; 8] = [0, 1, 2, 0x0F, 0x7F, 0x80, 0xFE, 0xFF];
const EDGE_WORDS: [&str; 12] =
    ["", "0", "1", "-1", "7", "255", "256", "#xFFFF", "65536", "#xFFFFFFFF", "true", "µ"];

#[derive(Clone, Copy)]
pub enum Format {
    Binary,
    /// Mutations keep most inputs well-formed, so that they get past the XML parser.
    Xml,
    /// JSON or YAML, in which most mutations change a number.
    Text,
}

/// Runs `target` on mutations of `seeds`. It returns its outcome in words, and must not panic.
pub fn fuzz(
    format: Format,
    seeds: Vec<Vec<u8>>,
    quick_cases: usize,
    target: impl Fn(&[u8]) -> String + Send + Sync + 'static,
) {
    let number = |name| env::var(name).ok().map(|text| text.parse::<u64>().expect(name));
    let mut random = Rng::with_seed(number("PROPTEST_RNG_SEED").unwrap_or(1));
    let end = number("ECATCTL_FUZZ_SECONDS").map(|it| Instant::now() + Duration::from_secs(it));
    let (target, name) = (Arc::new(target), thread::current().name().unwrap().replace(':', "_"));
    let (mut kept, mut outcomes, mut cases) = (seeds, HashSet::new(), 0);
    let (seed_count, mut coverage) = (kept.len(), Coverage::default());
    Coverage::default().has_grown();
    while end.map_or(cases < quick_cases, |end| Instant::now() < end) {
        // Damage adds up, so half of the cases start afresh.
        let among = if random.bool() { seed_count } else { kept.len() };
        let mut input = kept[random.usize(..among)].clone();
        for _ in 0..=random.usize(..4) {
            match format {
                Format::Xml if random.u8(..16) > 0 => mutate_xml(&mut input, &mut random),
                Format::Text if random.u8(..8) > 0 => mutate_number(&mut input, &mut random),
                _ => mutate_bytes(&mut input, &mut random),
            }
        }
        let (sender, receiver) = mpsc::channel();
        let (target, case) = (target.clone(), input.clone());
        thread::spawn(move || sender.send(target(&case)));
        let outcome = receiver.recv_timeout(PATIENCE).unwrap_or_else(|cause| {
            let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(&name);
            fs::write(&path, &input).unwrap();
            panic!("case {cases} panicked or hung ({cause}); its input is in {}", path.display())
        });
        let is_new = outcomes.insert(outcome.replace(|c: char| c.is_ascii_hexdigit(), ""));
        if coverage.has_grown() || is_new {
            kept.push(input);
        }
        cases += 1;
    }
    let (edges, kinds) = (coverage.edges(), outcomes.len());
    println!("{name}: {cases} cases, {} kept, {edges} edges, {kinds} kinds of outcome", kept.len());
    assert!(outcomes.len() > 1, "the mutations had no effect: {outcomes:?}");
}

fn mutate_bytes(input: &mut Vec<u8>, random: &mut Rng) {
    if input.is_empty() {
        return input.push(random.u8(..));
    }
    let at = random.usize(..input.len());
    let span = at..input.len().min(at + (1 << random.u8(..4)));
    match random.u8(..16) {
        0 => input.truncate(at),
        1 => drop(input.drain(span)),
        2 => drop(input.splice(at..at, input[span].to_vec())),
        3..7 => input[span].fill(EDGE_BYTES[random.usize(..EDGE_BYTES.len())]),
        7..10 => input[at] = EDGE_BYTES[random.usize(..EDGE_BYTES.len())],
        10..13 => input[at] ^= 1 << random.u8(..8),
        _ => input[at] = random.u8(..),
    }
}

fn mutate_number(input: &mut Vec<u8>, random: &mut Rng) {
    let from = random.usize(..=input.len());
    let Some(start) = (from..input.len()).find(|&at| input[at].is_ascii_digit()) else { return };
    let length = input[start..].iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
    let edges = ["0", "1", "-1", "7", "255", "256", "65535", "4294967295", "1e300"];
    input.splice(start..start + length, edges[random.usize(..edges.len())].bytes());
}

/// Replaces a value by an extreme one or by another of the file's, or drops or doubles a line.
fn mutate_xml(input: &mut Vec<u8>, random: &mut Rng) {
    let mut text = String::from_utf8_lossy(input).into_owned();
    let marks: Vec<(usize, &str)> = text.match_indices(['<', '>', '"']).collect();
    let values: Vec<_> = marks
        .windows(2)
        .filter(|pair| matches!((pair[0].1, pair[1].1), (">", "<") | ("\"", "\"")))
        .map(|pair| pair[0].0 + 1..pair[1].0)
        .filter(|value| text[value.clone()].starts_with(|c: char| !c.is_whitespace()))
        .collect();
    let Some(value) = random.choice(&values).cloned() else { return };
    let line_start = text[..value.start].rfind('\n').unwrap_or(0);
    let line_end = text[value.end..].find('\n').map_or(text.len(), |more| value.end + more);
    let (place, new) = match random.u8(..10) {
        0 => (line_start..line_end, String::new()),
        1 => (line_start..line_start, text[line_start..line_end].to_owned()),
        2..5 => (value, text[values[random.usize(..values.len())].clone()].to_owned()),
        _ => (value, EDGE_WORDS[random.usize(..EDGE_WORDS.len())].to_owned()),
    };
    text.replace_range(place, &new);
    *input = text.into_bytes();
}
