//! `ecatctl sim inject`.

use serde::de::DeserializeOwned;
use serde_json::json;

use crate::{
    Error, Result,
    cli::Context,
    ops::inject::{Inject, Restore},
    serve::{Client, Place},
    sim::{AxisFault, BoardFault, DriverFault, EepromFault, Fault, Switch},
    wire::text::{from_hex, parse_integer},
};

/// Cause a fault on a bench that `serve --sim` or `sim serve` runs
///
/// Devices and axes are numbered from 0, in the order of the bench file. If several benches run,
/// name one as it was started: with --sim=BENCH or -i NAME.
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  ecatctl sim inject unplug 2
  ecatctl --sim sim inject press 0 negative")]
pub(in crate::cli) enum Command {
    /// Pull the cable that leads to a device; the number after the last is a redundant ring's end
    #[command(after_help = "Example:\n  ecatctl sim inject unplug 2")]
    Unplug { device: usize },
    /// Plug that cable in again
    #[command(after_help = "Example:\n  ecatctl sim inject plug 2")]
    Plug { device: usize },
    /// Cut a device's supply
    #[command(after_help = "Example:\n  ecatctl sim inject power-off 1")]
    PowerOff { device: usize },
    /// Bring its supply back
    #[command(after_help = "Example:\n  ecatctl sim inject power-on 1")]
    PowerOn { device: usize },
    /// Cut its supply for a moment
    #[command(after_help = "Example:\n  ecatctl sim inject power-cycle 1")]
    PowerCycle { device: usize },
    /// Lose the next frames before they reach any device
    #[command(after_help = "Example:\n  ecatctl sim inject lose-frames 200")]
    LoseFrames { count: u32 },
    /// Lose the next frames on their way back
    #[command(after_help = "Example:\n  ecatctl sim inject lose-replies 5")]
    LoseReplies { count: u32 },
    /// Have the cable that leads to a device damage one frame in EVERY; 0 mends it
    #[command(after_help = "Example:\n  ecatctl sim inject bad-cable 2 100")]
    BadCable { device: usize, every: u32 },
    /// Make a device's EEPROM write-protected, absent or stuck; none mends it
    #[command(after_help = "Example:\n  ecatctl sim inject eeprom 0 write-protected")]
    Eeprom {
        device: usize,
        #[arg(value_parser = word::<EepromFault>)]
        fault: EepromFault,
    },
    /// Swap the cables in a device's IN and OUT ports
    #[command(after_help = "Example:\n  ecatctl sim inject swap-ports 1")]
    SwapPorts { device: usize },
    /// Erase a device's EEPROM
    #[command(after_help = "Example:\n  ecatctl sim inject erase-eeprom 1")]
    EraseEeprom { device: usize },
    /// Spoil the checksum of its EEPROM's header
    #[command(after_help = "Example:\n  ecatctl sim inject corrupt-eeprom 1")]
    CorruptEeprom { device: usize },
    /// Set one word of its EEPROM, and keep the checksum right
    #[command(after_help = "Example:\n  ecatctl sim inject patch-eeprom 1 0x19 64")]
    PatchEeprom {
        device: usize,
        #[arg(value_parser = parse_integer::<u16>)]
        word: u16,
        #[arg(value_parser = parse_integer::<u16>)]
        value: u16,
    },
    /// Give it a station alias
    #[command(after_help = "Example:\n  ecatctl sim inject alias 1 1001")]
    Alias {
        device: usize,
        #[arg(id = "station_alias", value_name = "ALIAS", value_parser = parse_integer::<u16>)]
        alias: u16,
    },
    /// Undo swapped ports and changes to its EEPROM and alias
    #[command(after_help = "Example:\n  ecatctl sim inject mend 1")]
    Mend { device: usize },
    /// Have its firmware leave OP with an AL status code
    #[command(after_help = "Example:\n  ecatctl sim inject drop-to-safe-op 1 0x001A")]
    DropToSafeOp {
        device: usize,
        #[arg(value_parser = parse_integer::<u16>)]
        code: u16,
    },
    /// Move its clock by some nanoseconds
    #[command(after_help = "Example:\n  ecatctl sim inject clock-jump 1 200000")]
    ClockJump { device: usize, ns: i64 },
    /// Set the input pins of a terminal, as pairs of hex digits
    #[command(after_help = "Example:\n  ecatctl sim inject inputs 1 0f")]
    Inputs { device: usize, bytes: String },
    /// Turn a device's ID switch
    #[command(after_help = "Example:\n  ecatctl sim inject id-switch 1 7")]
    IdSwitch { device: usize, id: u16 },
    /// Put an error in a device's diagnosis history, with the parameters for its text
    #[command(after_help = "Example:\n  ecatctl sim inject diagnosis 1 0x8105 2 40")]
    Diagnosis {
        device: usize,
        #[arg(value_parser = parse_integer::<u16>)]
        text_id: u16,
        parameters: Vec<u32>,
    },
    /// Shut an SoE drive down, until S-0-0099 resets it
    #[command(after_help = "Example:\n  ecatctl sim inject soe-error 1 0 overtemperature")]
    SoeError { device: usize, drive: u8, message: String },
    /// Turn the incremental encoder of a TMC8462 board
    #[command(after_help = "Example:\n  ecatctl sim inject turn-encoder 0 -4096")]
    TurnEncoder { device: usize, counts: i32 },
    /// Press the emergency switch of such a board
    #[command(after_help = "Example:\n  ecatctl sim inject emergency 0")]
    Emergency {
        device: usize,
        /// Release it instead
        #[arg(long)]
        release: bool,
    },
    /// Keep a motor from turning
    #[command(after_help = "Example:\n  ecatctl sim inject block 0")]
    Block { axis: usize },
    /// Turn a motor's shaft by force, by 1/51200 turns
    #[command(after_help = "Example:\n  ecatctl sim inject slip 0 -1024")]
    Slip { axis: usize, distance: i32 },
    /// Put a load on a motor, as a share of its greatest torque
    #[command(after_help = "Example:\n  ecatctl sim inject load 0 0.8")]
    Load { axis: usize, load: f64 },
    /// Press an axis's negative, positive or home switch
    #[command(after_help = "Example:\n  ecatctl sim inject press 0 positive")]
    Press {
        axis: usize,
        #[arg(value_parser = word::<Switch>)]
        switch: Switch,
    },
    /// Let go of that switch
    #[command(after_help = "Example:\n  ecatctl sim inject release 0 positive")]
    Release {
        axis: usize,
        #[arg(value_parser = word::<Switch>)]
        switch: Switch,
    },
    /// Give a motor's driver a fault, such as overtemperature, undervoltage or shutdown
    #[command(after_help = "Example:\n  ecatctl sim inject driver 0 overtemperature")]
    Driver {
        axis: usize,
        #[arg(value_parser = word::<DriverFault>)]
        fault: DriverFault,
    },
    /// Undo what was done to an axis
    #[command(after_help = "Example:\n  ecatctl sim inject clear 0")]
    Clear { axis: usize },
    /// Undo all faults on a bench that `serve --sim` runs
    #[command(after_help = "Example:\n  ecatctl sim inject restore")]
    Restore,
    /// Any fault, as the socket's sim.inject takes it
    #[command(after_help = r#"Example:
  ecatctl sim inject json {"eeprom":{"device":0,"fault":{"fails_after_words":3}}}"#)]
    Json {
        #[arg(value_parser = |text: &str| serde_json::from_str::<Fault>(text))]
        fault: Fault,
    },
}

fn word<T: DeserializeOwned>(typed: &str) -> serde_json::Result<T> {
    serde_json::from_value(typed.trim().to_lowercase().replace('-', "_").into())
}

impl Command {
    /// `None` to undo all faults.
    fn fault(self) -> Result<Option<Fault>> {
        let on = |axis, fault| Fault::Axis { axis, fault };
        Ok(Some(match self {
            Self::Unplug { device } => Fault::Unplug { device },
            Self::Plug { device } => Fault::Plug { device },
            Self::PowerOff { device } => Fault::PowerOff { device },
            Self::PowerOn { device } => Fault::PowerOn { device },
            Self::PowerCycle { device } => Fault::PowerCycle { device },
            Self::LoseFrames { count } => Fault::LoseFrames { count },
            Self::LoseReplies { count } => Fault::LoseReplies { count },
            Self::BadCable { device, every } => Fault::BadCable { device, every },
            Self::Eeprom { device, fault } => Fault::Eeprom { device, fault },
            Self::SwapPorts { device } => Fault::SwapPorts { device },
            Self::EraseEeprom { device } => Fault::EraseEeprom { device },
            Self::CorruptEeprom { device } => Fault::CorruptEeprom { device },
            Self::PatchEeprom { device, word, value } => Fault::PatchEeprom { device, word, value },
            Self::Alias { device, alias } => Fault::Alias { device, alias },
            Self::Mend { device } => Fault::Mend { device },
            Self::DropToSafeOp { device, code } => Fault::DropToSafeOp { device, code },
            Self::ClockJump { device, ns } => Fault::ClockJump { device, ns },
            Self::Inputs { device, bytes } => Fault::Inputs { device, bytes: from_hex(&bytes)? },
            Self::IdSwitch { device, id } => Fault::IdSwitch { device, id },
            Self::Diagnosis { device, text_id, parameters } => {
                Fault::Diagnosis { device, kind: 2, text_id, parameters }
            }
            Self::SoeError { device, drive, message } => Fault::SoeError { device, drive, message },
            Self::TurnEncoder { device, counts } => {
                Fault::Board { device, fault: BoardFault::TurnEncoder(counts) }
            }
            Self::Emergency { device, release } => {
                Fault::Board { device, fault: BoardFault::Emergency(!release) }
            }
            Self::Block { axis } => on(axis, AxisFault::Block),
            Self::Slip { axis, distance } => on(axis, AxisFault::Slip(distance)),
            Self::Load { axis, load } => on(axis, AxisFault::Load(load)),
            Self::Press { axis, switch } => on(axis, AxisFault::Press(switch)),
            Self::Release { axis, switch } => on(axis, AxisFault::Release(switch)),
            Self::Driver { axis, fault } => on(axis, AxisFault::Driver(fault)),
            Self::Clear { axis } => on(axis, AxisFault::Clear),
            Self::Json { fault } => fault,
            Self::Restore => return Ok(None),
        }))
    }

    pub(super) fn run(self, context: &Context) -> Result<()> {
        let (fault, globals) = (self.fault()?, &context.globals);
        let named = || globals.ring().named_socket().map(|socket| vec![socket]);
        let sockets = match (globals.socket.clone(), &globals.sim, &globals.iface) {
            (Some(socket), ..) => vec![socket],
            (None, _, Some(interface)) => Place::BenchOn(interface).sockets(),
            (None, Some(bench), None) => named().unwrap_or(Place::Sim(bench).sockets()),
            (None, None, None) => named().unwrap_or_else(Place::all_benches),
        };
        let bench = context.with_call(|call| {
            let client = Client::find(&sockets, call)?.ok_or_else(|| {
                Error::new(crate::ErrorKind::NoRing, "no such bench is running")
                    .hint("start one with `ecatctl --sim serve` or `ecatctl sim serve -i NAME`")
            })?;
            match fault.clone() {
                Some(fault) => client.run(&Inject(fault), call)?,
                None => _ = client.run(&Restore {}, call)?,
            }
            Ok::<_, Error>(client.info.ring)
        })?;
        context.show(&json!({ "bench": bench, "fault": fault }), |_| format!("done on {bench}"))
    }
}
