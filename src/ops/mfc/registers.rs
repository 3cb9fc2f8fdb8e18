//! Reading and writing MFC registers by name.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{on_board, outputs::Lease};
use crate::{
    Error, Result,
    devices::tmc8462::{Board, Register},
    ops::{Call, DeviceSelector, Operation, Session},
    wire::{reader, text::parse_integer},
};

/// Reads mapped registers. For one that the master writes, it gives what is being written.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Read {
    /// The board.
    pub device: DeviceSelector,
    /// Names or numbers; none means all that are mapped.
    pub registers: Vec<String>,
}

/// Writes a mapped register in every frame from now on. The start bit of SPI_CONF and the
/// commands of I2C_CONTROL go out in one frame only.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Write {
    /// The board.
    #[serde(default)]
    pub device: DeviceSelector,
    /// Its name or number.
    pub register: String,
    /// The value, in any form of number.
    #[serde(deserialize_with = "crate::ops::text_or_number")]
    #[schemars(with = "crate::Value")]
    pub value: String,
    /// The time after which the register returns to its start value.
    #[serde(default, with = "crate::machine::units::OptionalTime")]
    pub duration: Option<Duration>,
}

/// The reply to [`Read`] and [`Write`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct RegisterValues {
    /// In the order of the request.
    pub registers: Vec<RegisterValue>,
}

/// One register's content.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct RegisterValue {
    /// Its number in the datasheet.
    pub number: u8,
    /// Its name.
    pub name: String,
    /// Whether the master writes it.
    pub output: bool,
    /// Its value, signed if the register is.
    pub value: serde_json::Number,
    /// Its bits in hex, the highest first.
    pub hex: String,
}

fn values(board: &Board, registers: &[Register]) -> Result<RegisterValues> {
    let value = |&register: &Register| {
        let (bits, bytes) = (board.get(register)?, register.bytes());
        Ok(RegisterValue {
            number: register.number(),
            name: register.name().into(),
            output: register.is_output(),
            value: if register.is_signed() {
                reader::sign_extend(bits, 8 * bytes).into()
            } else {
                bits.into()
            },
            hex: format!("{bits:00$x}", 2 * bytes),
        })
    };
    Ok(RegisterValues { registers: registers.iter().map(value).collect::<Result<_>>()? })
}

impl Operation for Read {
    const NAME: &'static str = "mfc.read";
    type Reply = RegisterValues;

    fn run(self, session: &Session, call: &Call) -> Result<RegisterValues> {
        let mut registers =
            self.registers.iter().map(|name| name.parse()).collect::<Result<Vec<_>>>()?;
        on_board((session, call), self.device, async move |board, _| {
            if registers.is_empty() {
                registers.extend(board.design.config.mapped.keys());
            }
            values(board, &registers)
        })
    }
}

impl Operation for Write {
    const NAME: &'static str = "mfc.write";
    type Reply = RegisterValues;

    fn run(self, session: &Session, call: &Call) -> Result<RegisterValues> {
        let register = match self.register.parse()? {
            Register::X_ENC => Register::X_ENC_WRITE,
            register if register.is_output() => register,
            register => return Err(Error::usage(format!("{register} can only be read"))),
        };
        let value = register.fit(parse_integer(&self.value)?).map_err(Error::usage)?;
        let lease = Lease::new(session, self.duration);
        on_board((session, call), self.device, async move |board, call| {
            if register == Register::X_ENC_WRITE {
                board.set_encoder_count(value).await?;
                return values(board, &[register]);
            }
            board.write(register, value).await?;
            lease
                .keep(
                    board,
                    call,
                    || values(board, &[register]),
                    || board.restore(register, u64::MAX),
                )
                .await
        })
    }
}
