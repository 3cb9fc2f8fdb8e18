//! Single steps of the EtherCAT state machine.

use std::time::Duration;

use super::Device;
use crate::{
    Error, ErrorKind, Result,
    link::Request,
    wire::{
        AlState, AlStatusCode,
        al::{AlStatus, ERROR_BIT},
        registers,
        text::format_duration,
    },
};

const ACKNOWLEDGE_LIMIT: Duration = Duration::from_secs(1);
const NO_FIRMWARE: &str = "its firmware may not be running; power-cycle it";

impl Device {
    pub async fn status(&self) -> Result<AlStatus> {
        self.esc.read(registers::AL_STATUS).await
    }

    /// AL control takes a value only once the firmware has read the one before.
    pub(super) async fn write_control(&self, value: u16) -> Result<()> {
        let request =
            Request::Write { register: registers::AL_CONTROL, data: &value.to_le_bytes() };
        // Firmware that is on its way to OP may not look until it has given up on that.
        let mut poller = self.esc.poller(self.transition_limit(AlState::SafeOp, AlState::Op).0);
        while self.esc.unchecked([request]).await?[0].working_counter == 0 {
            // Fails if the device is gone.
            let state = self.status().await?.state();
            if !poller.again().await {
                let what = format!("stays in {state}: it has not read an earlier state request");
                return Err(self.error(ErrorKind::Timeout, what).hint(NO_FIRMWARE));
            }
        }
        Ok(())
    }

    /// Asks for INIT, acknowledging any error. Some firmware takes a change of its sync managers
    /// for a state request, and fails if it has never had one.
    pub(in crate::master) async fn confirm_init(&self) -> Result<()> {
        let acknowledge = if self.emulated { 0 } else { ERROR_BIT };
        self.write_control(AlState::Init as u16 | acknowledge).await
    }

    /// As [`acknowledge`](Self::acknowledge), but through INIT if nothing else clears the error.
    pub(in crate::master) async fn clear_error(&self) -> Result<AlState> {
        match self.acknowledge().await {
            Err(error) if error.al_status_code.is_some() => {
                self.close_mailbox().await;
                self.confirm_init().await?;
                let limit = self.transition_limit(AlState::PreOp, AlState::Init).0;
                let mut poller = self.esc.poller(limit);
                while poller.again().await {
                    let status = self.status().await?;
                    if status.state() == AlState::Init && !status.has_error() {
                        return Ok(AlState::Init);
                    }
                }
                Err(error)
            }
            outcome => outcome,
        }
    }

    /// Clears an error that the device shows, and returns its state.
    pub(in crate::master) async fn acknowledge(&self) -> Result<AlState> {
        let mut status = self.status().await?;
        if status.has_error() {
            // Without firmware the status mirrors the control register, this bit too.
            let acknowledge = if self.emulated { 0 } else { ERROR_BIT };
            self.write_control(status.state() as u16 | acknowledge).await?;
            let mut poller = self.esc.poller(ACKNOWLEDGE_LIMIT);
            while status.has_error() && poller.again().await {
                status = self.status().await?;
            }
        }
        if status.has_error() {
            return Err(self.state_error(
                format_args!("stays in {} with an error", status.state()),
                status.code(),
            ));
        }
        Ok(status.state())
    }

    /// Asks a device that is in `from`, with no error, for `to` and waits until it is there.
    pub(in crate::master) async fn request(&self, from: AlState, to: AlState) -> Result<()> {
        if to == AlState::Init {
            self.close_mailbox().await;
        }
        self.write_control(to as u16).await?;
        let (limit, source) = self.transition_limit(from, to);
        let mut poller = self.esc.poller(limit);
        loop {
            let status = self.status().await?;
            if status.has_error() {
                let what = format!("refused {to}");
                return Err(self
                    .state_error(what, status.code())
                    .detail(format_args!("it is in {}", status.state())));
            } else if status.state() == to {
                return Ok(());
            } else if !poller.again().await {
                let (state, limit) = (status.state(), format_duration(limit));
                if to as u8 > from as u8 {
                    // Taken back, so that the device does not get there when nobody expects it.
                    let data = &(from as u16).to_le_bytes();
                    let request = Request::Write { register: registers::AL_CONTROL, data };
                    self.esc.unchecked([request]).await?;
                }
                let what = format!(
                    "neither reached nor refused {to} within {limit} ({source}); it is still in {state}"
                );
                return Err(self.error(ErrorKind::Timeout, what).hint(NO_FIRMWARE));
            }
        }
    }

    /// How long a step may take, and who says so.
    fn transition_limit(&self, from: AlState, to: AlState) -> (Duration, &'static str) {
        let timeouts = self.timeouts();
        let (given, default_seconds) = match (from, to) {
            (AlState::Init, _) => (timeouts.pre_op, 3),
            (AlState::SafeOp, AlState::Op) => (timeouts.safe_op_op, 10),
            // A master that died may have left it on its way to OP, where it does not listen.
            (AlState::SafeOp, _) => (timeouts.safe_op_op.map(|it| it + ACKNOWLEDGE_LIMIT), 11),
            (_, AlState::Init | AlState::PreOp) => (timeouts.back_to_init, 5),
            (AlState::Op, _) => (timeouts.back_to_safe_op, 1),
            _ => (timeouts.safe_op_op, 10),
        };
        let given = given.filter(|limit| !limit.is_zero()).map(|limit| (limit, "its ESI's limit"));
        given.unwrap_or((Duration::from_secs(default_seconds), "the default limit"))
    }

    /// An error that carries an AL status code, with what usually helps against it.
    pub fn state_error(&self, what: impl std::fmt::Display, code: AlStatusCode) -> Error {
        let mut error = self.error(ErrorKind::Refused, format_args!("{what}: {code}"));
        error.al_status_code = Some(code);
        error.hint = remedy(code).map(str::to_owned);
        error
    }
}

fn remedy(code: AlStatusCode) -> Option<&'static str> {
    Some(match code {
        AlStatusCode::INVALID_MAILBOX | AlStatusCode::INVALID_BOOT_MAILBOX => {
            "its EEPROM may not match its firmware; give the vendor's file with --esi"
        }
        AlStatusCode::INVALID_SYNC_MANAGER
        | AlStatusCode::INVALID_OUTPUT_CONFIG
        | AlStatusCode::INVALID_INPUT_CONFIG => {
            "give the vendor's file for this revision with --esi, and check any PDO mapping or [device.sm] in the machine file"
        }
        AlStatusCode::INVALID_INPUT_MAPPING | AlStatusCode::INVALID_OUTPUT_MAPPING => {
            "this concerns the list of PDOs and their entries, not a length; check it against the device's manual"
        }
        AlStatusCode::WATCHDOG | AlStatusCode::NO_VALID_OUTPUTS => {
            "outputs did not reach it in time; check cables and the host's load"
        }
        AlStatusCode::SYNC_ERROR
        | AlStatusCode::NO_SYNC
        | AlStatusCode::FATAL_SYNC_ERROR
        | AlStatusCode::PLL_ERROR => {
            "frames are not steady enough for its clock: try a longer --cycle or real-time \
             scheduling, or in the machine file give it dc_mode = \"off\" or a higher sync error \
             limit (0x10F1:2)"
        }
        AlStatusCode(0x002E | 0x0035..=0x0037) => "try another --cycle",
        AlStatusCode::INVALID_DC_CONFIG
        | AlStatusCode::SYNC_NOT_SUPPORTED
        | AlStatusCode(0x0027) => {
            "choose another clock mode for it, with `dc_mode` in the machine file"
        }
        AlStatusCode(0x0070) => {
            "it may want to be told its modules; give the vendor's file with --esi"
        }
        _ => return None,
    })
}
