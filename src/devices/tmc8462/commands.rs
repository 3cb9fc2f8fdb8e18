//! Giving the SPI or the I²C master a command exactly once, through a memory bridge of unknown delay.
//!
//! A command acts each time that its register is written, which is at every frame on the wire. One
//! that lasts a single frame, however, may never get through the bridge. So it is held in the image
//! while the register's trigger is off, and the trigger is turned on for one frame. That frame's
//! start gives the command, and its end takes the status, however the host spaces its frames.

use std::time::Duration;

use futures::future::join;

use super::{Board, Register, Trigger, board::LONGEST_DELAY};
use crate::{
    Error, ErrorKind, Result,
    link::{Time, join_all},
    wire::frame::{self, Address, Command, Datagram},
};

/// How long a sign that a command has begun may take to come back.
const PATIENCE: Duration = LONGEST_DELAY.saturating_mul(2);
/// The least for which a command is held if nothing will show that it has begun.
const UNSEEN_HOLD: Duration = Duration::from_millis(1);

/// One of the two bus masters.
pub(super) struct Unit {
    /// What it makes, for messages.
    transfer: &'static str,
    /// All its registers, whose numbers are consecutive.
    pub registers: [Register; 6],
    command: Register,
    status: Register,
    reply: Register,
    /// Whether its status shows a command only while that runs.
    has_fleeting_status: bool,
    /// What to try when a command never begins.
    advice: &'static str,
}

pub(super) const SPI: Unit = Unit {
    transfer: "SPI transfer",
    registers: [
        Register::SPI_RX_DATA,
        Register::SPI_TX_DATA,
        Register::SPI_CONF,
        Register::SPI_STATUS,
        Register::SPI_LENGTH,
        Register::SPI_TIME,
    ],
    command: Register::SPI_CONF,
    status: Register::SPI_STATUS,
    reply: Register::SPI_RX_DATA,
    has_fleeting_status: true,
    advice: "check `ecatctl mfc show`, and that the board is in OP",
};

pub(super) const I2C: Unit = Unit {
    transfer: "I2C transfer",
    registers: [
        Register::I2C_TIMEBASE,
        Register::I2C_CONTROL,
        Register::I2C_STATUS,
        Register::I2C_ADDRESS,
        Register::I2C_DATA_R,
        Register::I2C_DATA_W,
    ],
    command: Register::I2C_CONTROL,
    status: Register::I2C_STATUS,
    reply: Register::I2C_DATA_R,
    has_fleeting_status: false,
    advice: "check SCL, SDA and their pull-ups",
};

/// How it is known that a command has begun.
#[derive(Clone, Copy)]
pub(super) enum Proof {
    /// The status or the reply differs from `before`, at most `within` after the command.
    Change { before: [u64; 2], within: Duration },
    /// Nothing need change, so the command is held for this long before it is given.
    Hold(Duration),
}

impl Board {
    /// The proof for a command that may change nothing, just after one that was seen to begin.
    pub(super) fn measured_hold(&self) -> Proof {
        Proof::Hold(self.bridge_time().max(UNSEEN_HOLD))
    }

    /// The unit's status and reply, as they now are in the board's memory.
    pub(super) async fn look_at(&self, unit: &Unit) -> Result<[u64; 2]> {
        self.peek([unit.status, unit.reply]).await
    }

    /// Keeps frames from giving the unit commands, and lets each take its status.
    pub(super) async fn disconnect(&self, unit: &Unit) -> Result<()> {
        let (address, bytes) = self.triggers(unit, Phase::Waiting);
        self.device.esc.write(address, &bytes).await
    }

    /// Gives a [disconnected](Self::disconnect) unit the command `bits` once, and connects it again.
    /// False if a lost frame leaves open whether the chip got it.
    ///
    /// With [`Proof::Change`], a status that is read afterwards is newer than the command.
    pub(super) async fn give(&self, unit: &Unit, bits: u64, proof: Proof) -> Result<bool> {
        self.set_bits(unit.command, bits, bits)?;
        let given = self.hold(unit, proof).await;
        self.set_bits(unit.command, bits, 0)?;
        let hold = match (&given, proof) {
            (Ok(true), Proof::Change { .. }) => self.bridge_time(),
            (Ok(true), Proof::Hold(hold)) => hold,
            _ => PATIENCE,
        };
        let released = async {
            let (waiting, sent) =
                join(self.disconnect(unit), self.send_outputs(unit.command)).await;
            waiting.and(sent)?;
            // The command must have left the bridge before frames write its register again.
            self.clock().sleep(hold).await;
            let (address, bytes) = self.triggers(unit, Phase::Idle);
            self.device.esc.write(address, &bytes).await
        };
        let released = released.await;
        given.and_then(|given| released.map(|()| given))
    }

    async fn hold(&self, unit: &Unit, proof: Proof) -> Result<bool> {
        self.send_outputs(unit.command).await?;
        let (before, within) = match proof {
            Proof::Change { before, within } => (before, within),
            Proof::Hold(hold) => {
                self.clock().sleep(hold).await;
                let (_, [armed, given, _]) = self.trigger_once(unit).await?;
                return Ok(armed && given);
            }
        };
        self.clock().sleep(self.bridge_time()).await;
        // If the first trigger came too early, the wait for its proof has outlasted any bridge.
        for _ in 0..2 {
            let (sent, [armed, given, kept]) = self.trigger_once(unit).await?;
            if !(given && kept) {
                return Ok(false);
            }
            let mut poller = self.device.esc.poller(within + PATIENCE);
            loop {
                if self.look_at(unit).await? != before {
                    if armed {
                        self.lag.set((self.clock().now() - sent).min(LONGEST_DELAY));
                    }
                    return Ok(true);
                } else if !poller.again().await {
                    break;
                }
            }
            if !armed {
                return Ok(false);
            }
        }
        let what = format_args!("was never seen to begin the {}", unit.transfer);
        Err(self.device.error(ErrorKind::Timeout, what).hint(unit.advice))
    }

    /// Sends three frames with nothing between them, of which the second gives the command.
    /// Returns when they left, and which of them are known to have arrived.
    async fn trigger_once(&self, unit: &Unit) -> Result<(Time, [bool; 3])> {
        let phases = [Phase::Armed, Phase::Waiting, Phase::Given];
        let burst: Duration = 3 * frame::wire_time(frame::MIN_FRAME);
        let (now, due) = (self.clock().now(), self.cycle.latest().at + self.cycle.period());
        if now <= due && due < now + burst {
            self.cycle.next().await?;
        }
        self.cycle.check().await?;
        let sent = self.clock().now();
        let tickets = phases.map(|phase| {
            let (register, bytes) = self.triggers(unit, phase);
            let address = Address::physical(self.device.esc.address().0, register);
            let mut frame = self.bus.frame();
            frame
                .push(&Datagram::request(Command::Fpwr, address, &bytes))
                .then(|| self.bus.launch(&frame))?
        });
        let deadline = self.bus.reply_deadline();
        let counter = |reply: &[u8], _| Some(frame::datagrams(reply).ok()?.next()?.working_counter);
        let land =
            async |ticket: Option<_>| self.bus.land(ticket?, deadline, counter).await.ok()?;
        let counters = join_all(tickets.map(land)).await;
        Ok((sent, [0, 1, 2].map(|at| counters[at] == Some(1))))
    }

    /// The address and the bytes that give the unit's registers their triggers for `phase`.
    fn triggers(&self, unit: &Unit, phase: Phase) -> (u16, [u8; 6]) {
        let bytes = unit.registers.map(|register| {
            let Some(&usual) = self.design.config.mapped.get(&register) else { return 0 };
            let trigger = match phase {
                Phase::Idle => usual,
                // Its data goes with the command, in case both have only just arrived.
                Phase::Armed if register.is_output() => Trigger::START_OF_FRAME,
                _ if register == unit.command => Trigger::NEVER,
                Phase::Given if register == unit.status && unit.has_fleeting_status => {
                    Trigger::NEVER
                }
                _ if register.is_output() => usual,
                _ => Trigger::END_OF_FRAME,
            };
            trigger.in_parameter_ram(register).1
        });
        (Trigger::NEVER.in_parameter_ram(unit.registers[0]).0, bytes)
    }

    /// The error for a command that may or may not have been [given](Self::give).
    pub(super) fn uncertain(&self, unit: &Unit) -> Error {
        let what = format_args!("may or may not have made the {}: a frame was lost", unit.transfer);
        self.device
            .error(ErrorKind::Timeout, what)
            .hint("it is not repeated, as it would then happen twice")
    }
}

/// The settings that a unit's triggers go through.
#[derive(Clone, Copy)]
enum Phase {
    /// As the design has them.
    Idle,
    /// No frame writes the command register.
    Waiting,
    /// The start of the next frame does.
    Armed,
    /// As `Waiting`, and a fleeting status stays as the last frame took it.
    Given,
}
