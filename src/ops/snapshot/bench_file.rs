//! The bench file of a snapshot. No device tells its mechanics, so those are made to suit the
//! machine file.

use super::device::Survey;
use crate::{
    ErrorKind, Result,
    devices::family::AXIS_SPACING,
    machine::{
        axis::{LimitSwitches, Switch},
        units::Distance,
    },
    motion::Axis,
    wire::{ObjectId, text::printable},
};

/// The bench's unit of position, in one turn of a motor.
const TURN: f64 = 51_200.0;
/// Where the limit switches are if nothing says how far an axis goes, in turns.
const USUAL_REACH: f64 = 100.0;
/// The increments of an encoder about which nothing is known.
const USUAL_COUNTS: f64 = 4096.0;
/// Its increments, and the turns that they stand for.
const ENCODER_RESOLUTION: u16 = 0x608F;

/// The keys of one `[[device.drive.axis]]` table.
#[derive(Default)]
pub(super) struct Motor {
    keys: Vec<String>,
    velocity_unit: Option<f64>,
}

impl Motor {
    pub async fn of(axis: &Axis) -> Result<Self> {
        let (drive, config) = (&axis.drive, axis.config.as_wired());
        // Without settings, a drive has the bench's own.
        let settings = match axis.settings_in_file().await {
            Err(error) if error.kind == ErrorKind::NoRing => return Err(error),
            settings => settings.unwrap_or_default(),
        };
        let given = |key: &str| settings.iter().find(|it| it.0 == key).and_then(|it| it.2);
        let resolution = async |subindex| {
            let id = ObjectId::new(
                ENCODER_RESOLUTION + AXIS_SPACING * u16::from(drive.channel),
                subindex,
            );
            let value = drive.device.read_optional::<u32>(id).await.ok().flatten();
            value.filter(|&it| it > 0).map(f64::from)
        };
        let (scale, turns) = (drive.scale.get(), resolution(2).await.unwrap_or(1.0));
        let increments = (given("encoder_resolution").map(|counts| counts as f64))
            .or(resolution(1).await.map(|increments| increments / turns))
            .or(scale.counts_per_rev.filter(|_| !drive.is_open_loop()))
            .unwrap_or(USUAL_COUNTS);
        let mut keys = vec![format!("encoder_counts = {}", (increments as u32).max(1))];
        keys.extend(
            given("encoder_reversed")
                .filter(|&it| it != 0)
                .map(|_| "encoder_reversed = true".into()),
        );

        let in_turns = |distance: Option<Distance>| {
            Some(scale.counts(distance?).ok()? / scale.counts_per_rev.unwrap_or(increments))
        };
        let reach = in_turns(config.homing.max_travel)
            .map_or(USUAL_REACH, |it| (0.9 * it).min(USUAL_REACH));
        let mut ends = [
            in_turns(config.min_position).map_or(-reach, |min| min.min(0.0) - 1.0),
            in_turns(config.max_position).map_or(reach, |max| max.max(0.0) + 1.0),
        ];
        if config.reversed {
            ends = [-ends[1], -ends[0]];
        }
        let [low, high] = ends.map(|turns| (turns * TURN) as i32);
        // The bench's switches close when they are pressed. An open input stands in for one that opens.
        let is_plain = |switch| config.inverted_switches.iter().flatten().all(|it| *it != switch);
        let wired = config.limit_switches.unwrap_or(LimitSwitches::Both);
        for (name, switch, side, at) in [
            ("negative", Switch::Negative, LimitSwitches::Negative, low),
            ("positive", Switch::Positive, LimitSwitches::Positive, high),
        ] {
            if is_plain(switch)
                && [LimitSwitches::Both, side].contains(&wired)
                && config.modulo.is_none()
            {
                keys.push(format!("{name}_switch = {at}"));
            }
        }
        let home = [((TURN / 2.0) as i32).min(high / 2), high.saturating_add(2 * TURN as i32)];
        keys.extend(is_plain(Switch::Home).then(|| format!("home_switch = {home:?}")));
        let velocity_unit =
            config.velocity_unit.and(drive.unit(1).ok()).filter(|_| !drive.is_open_loop());
        Ok(Self { keys, velocity_unit })
    }
}

/// The names of a device's record and of its EEPROM's content.
pub(super) fn members_of(position: usize) -> [String; 2] {
    ["json", "bin"].map(|end| format!("devices/{position}.{end}"))
}

pub(super) fn text(surveys: &[Survey], machine: Option<&str>) -> String {
    let mut lines = vec![
        "# The twin of a ring. Its motors and switches are made up, to suit its machine file."
            .to_owned(),
        "version = 1".into(),
    ];
    lines.extend(machine.map(|name| format!("machine = \"{name}\"")));
    for (position, survey) in surveys.iter().enumerate() {
        let [record, eeprom] = members_of(position);
        lines.push(format!("\n[[device]] # {}", printable(&survey.name)));
        lines.push(format!("recorded = \"{record}\"\neeprom.image = \"{eeprom}\""));
        lines.extend(survey.eeprom.is_empty().then(|| "eeprom.fault = \"absent\"".into()));
        lines.extend(
            survey
                .board
                .map(|it| format!("kind = \"{}\"", if it { "tamagawa" } else { "tmc8462" })),
        );
        lines.extend(survey.id.map(|id| format!("id = {id}")));
        // The converter's firmware is not in the snapshot.
        lines.extend((survey.board == Some(true)).then(|| "board.tmc8100.running = true".into()));
        lines.extend(survey.uplink.map(|it| {
            format!(
                "cable = {{ from_device = {}, from_port = {}, ebus = {} }}",
                it.parent, it.port, survey.is_on_ebus
            )
        }));
        lines.extend(
            survey
                .inputs
                .iter()
                .any(|&it| it != 0)
                .then(|| format!("inputs = {:?}", survey.inputs)),
        );
        let unit = survey.motors.iter().find_map(|motor| motor.velocity_unit);
        lines
            .extend(unit.map(|it| format!("drive.velocity_unit = {}", (it.round() as u32).max(1))));
        for motor in &survey.motors {
            lines.push("\n[[device.drive.axis]]".into());
            lines.extend(motor.keys.iter().cloned());
        }
    }
    lines.join("\n") + "\n"
}
