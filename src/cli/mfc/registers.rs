//! `ecatctl mfc read` and `write`.

use super::outputs::Span;
use crate::{
    Result,
    cli::{Context, Table},
    ops::mfc::{Read, RegisterValues, Write},
};

/// Read mapped registers
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl --sim=tmc8462 mfc read X_ENC GPI")]
pub(in crate::cli) struct ReadArgs {
    /// Names or numbers [default: all]
    #[arg(value_name = "REGISTER")]
    registers: Vec<String>,
}

/// Write a mapped register
#[derive(clap::Args)]
#[command(after_help = "Example:
  ecatctl --sim=tmc8462 mfc write DAC_VAL 0x8000 --for 1s")]
pub(in crate::cli) struct WriteArgs {
    /// Its name or number
    register: String,
    /// The number to write
    value: String,
    #[command(flatten)]
    span: Span,
}

impl ReadArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        context
            .show(&context.run(Read { device: context.device, registers: self.registers })?, table)
    }
}

impl WriteArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { register, value, span: Span { duration } } = self;
        context
            .show(&context.run(Write { device: context.device, register, value, duration })?, table)
    }
}

fn table(reply: &RegisterValues) -> Table {
    let mut table = Table::new([">no", "register", "access", ">value", ">hex"]);
    for it in &reply.registers {
        let access = if it.output { "write" } else { "read" };
        let hex = format!("0x{}", it.hex.to_uppercase());
        table.row([
            it.number.to_string(),
            it.name.clone(),
            access.into(),
            it.value.to_string(),
            hex,
        ]);
    }
    table
}
