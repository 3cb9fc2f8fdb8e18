//! From a design back to a board file.

use std::collections::BTreeSet;

use super::registers_for;
use crate::devices::tmc8462::{Design, Label, Pin, Register, Regulator, Trigger};

fn section(name: &str, lines: impl IntoIterator<Item = String>) -> String {
    let lines: String = lines.into_iter().map(|line| line + "\n").collect();
    if lines.is_empty() { lines } else { format!("\n[{name}]\n{lines}") }
}

fn pin_list(key: &str, pins: impl Iterator<Item = Pin>) -> Option<String> {
    let pins: Vec<_> = pins.map(|pin| format!("\"{pin}\"")).collect();
    (!pins.is_empty()).then(|| format!("{key} = [{}]", pins.join(", ")))
}

fn regulator(name: &str, regulator: Regulator) -> String {
    let lines = [
        format!("frequency = \"{}kHz\"", regulator.kilohertz()),
        format!("gain = \"{}%\"", regulator.gain()),
        format!("damping = \"{}%\"", regulator.damping()),
        format!("overcurrent_protection = {}", regulator.is_protected()),
        format!("enabled = {}", regulator.is_enabled()),
    ];
    section(&format!("regulator.{name}"), lines)
}

/// A board file that builds `design` again.
pub(crate) fn write(label: &Label, design: &Design) -> String {
    let (config, id) = (&design.config, label.identity);
    let quoted = |text: &str| toml::Value::from(text);
    let mut text = format!(
        "name = {}\nvendor = {}\nvendor_id = 0x{:08X}\nproduct_code = 0x{:08X}\n\
         revision = 0x{:08X}\neeprom_size = {}\n",
        quoted(&label.name),
        quoted(&label.vendor_name),
        id.vendor_id,
        id.product_code,
        id.revision,
        label.eeprom_size,
    );
    text += &section("pins", config.signals().map(|(pin, signal)| format!("{pin} = \"{signal}\"")));
    let options = config.high_voltage;
    let lists = [
        pin_list("slow", Pin::high_voltage_in(options.slow)),
        pin_list("weak_high", Pin::high_voltage_in(options.weak_high)),
        pin_list("weak_low", Pin::high_voltage_in(options.weak_low)),
        pin_list("differential", options.differential_pairs().map(|pair| pair.0)),
    ];
    text += &section("high_voltage", lists.into_iter().flatten());
    text.extend(
        Regulator::NAMES.iter().zip(config.regulators).map(|(name, it)| regulator(name, it)),
    );
    let memory = [
        format!("outputs = 0x{:04X}", config.outputs_start),
        format!("inputs = 0x{:04X}", config.inputs_start),
        format!("category_words = 0x{:02X}", config.words),
    ];
    text += &section("memory", memory);
    let implied: BTreeSet<_> = config.pins.into_iter().flat_map(registers_for).collect();
    let departures = Register::all().filter_map(|register| {
        let trigger = config.mapped.get(&register).copied();
        (trigger != implied.contains(&register).then_some(Trigger::END_OF_FRAME))
            .then(|| format!("{register} = \"{}\"", trigger.map_or("off", Trigger::name)))
    });
    text += &section("registers", departures);
    let chosen = config.block(true).filter_map(|(register, _)| match design.start(register) {
        value if value == design.default_start(register) => None,
        value if i64::try_from(value).is_ok() => Some(format!("{register} = 0x{value:X}")),
        value => Some(format!("{register} = \"0x{value:X}\"")),
    });
    text + section("start", chosen).as_str()
}
