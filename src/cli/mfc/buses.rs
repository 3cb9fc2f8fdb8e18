//! `ecatctl mfc spi` and `i2c`.

use crate::{
    Result,
    cli::Context,
    ops::mfc::{I2c, Spi},
    wire::text::parse_integer,
};

/// Make one SPI transfer, and print what comes back
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim=tmc8462 mfc spi 9f 00 00 00
  ecatctl -i eth1 mfc spi ef010 --bits 20 --cs 1 --mode 3")]
pub(in crate::cli) struct SpiArgs {
    /// The bytes to send, in hex
    #[arg(value_name = "HEX", required = true)]
    data: Vec<String>,
    /// The chip select, 0 to 3
    #[arg(long, value_name = "N", default_value_t = 0)]
    cs: u8,
    /// Send the digits as one number of this many bits, 1 to 64
    #[arg(long, value_name = "N")]
    bits: Option<u8>,
    /// The mode, 0 to 3 [default: the board's]
    #[arg(long, value_name = "N")]
    mode: Option<u8>,
    /// The clock, such as 2MHz [default: the board's]
    #[arg(long, value_name = "FREQUENCY")]
    clock: Option<String>,
}

/// Write to and read from an I2C device, or see whether it answers
#[derive(clap::Args)]
#[command(after_help = "Examples:
  ecatctl --sim=tmc8462 mfc i2c 0x50 10 ab cd
  ecatctl --sim=tmc8462 mfc i2c 0x50 10 --read 2")]
pub(in crate::cli) struct I2cArgs {
    /// The 7-bit address
    #[arg(value_parser = parse_integer::<u8>)]
    address: u8,
    /// The bytes to write first, in hex
    #[arg(value_name = "HEX")]
    write: Vec<String>,
    /// How many bytes to read
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = parse_integer::<usize>)]
    read: usize,
}

impl SpiArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { data, cs: chip_select, bits, mode, clock } = self;
        let request =
            Spi { device: context.device, data: data.join(" "), chip_select, bits, mode, clock };
        context.show(&context.run(request)?, |reply| reply.hex.clone())
    }
}

impl I2cArgs {
    pub(super) fn run(self, context: &Context) -> Result<()> {
        let Self { address, write, read } = self;
        let reply =
            context.run(I2c { device: context.device, address, write: write.join(" "), read })?;
        context.show(&reply, |reply| match read {
            0 => format!("0x{address:02X} acknowledged"),
            _ => reply.hex.clone(),
        })
    }
}
