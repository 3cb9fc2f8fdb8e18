//! What a design must not be, and how it reads in words.

use super::{
    Design, Pin, Register, Regulator, Signal,
    config::RAM,
    registers::{pwm_cfg, spi_conf, wd_cfg},
};

/// The registers without which the watchdog cannot hold a pin, or the master not tell that it does.
pub(super) const WATCHDOG: [Register; 5] = [
    Register::WD_TIME,
    Register::WD_CFG,
    Register::WD_OUT_MASK_POL,
    Register::WD_OE_POL,
    Register::WD_MAX,
];

/// A sync manager keeps three copies of its block.
pub(super) const BUFFERS: usize = 3;

impl Design {
    /// Everything for which a board would not work, or not be safe.
    pub fn problems(&self) -> Vec<String> {
        let mut found = Vec::new();
        self.check_pins(&mut found);
        self.check_memory(&mut found);
        self.check_registers(&mut found);
        let risky: Vec<_> = self.config.signals().filter(|it| it.1.needs_watchdog()).collect();
        let unguarded = risky.iter().find(|(pin, _)| !self.guards(*pin, |it| self.start(it)));
        found.extend(unguarded.map(|(pin, signal)| {
            format!(
                "{signal} on {pin} has no watchdog, so it would run on without the master; \
                 add [watchdog] with time = \"100ms\""
            )
        }));
        found
    }

    /// Whether the watchdog stops `pin` when frames stop, while registers hold what `value` says.
    pub(super) fn guards(&self, pin: Pin, value: impl Fn(Register) -> u64) -> bool {
        WATCHDOG.iter().all(|it| self.config.mapped.get(it).is_some_and(|it| it.is_regular()))
            && value(Register::WD_TIME) > 0
            && value(Register::WD_CFG) & wd_cfg::FED_BY_FRAMES != 0
            && value(Register::WD_OUT_MASK_POL) >> (32 + pin.index()) & 1 != 0
    }

    fn check_pins(&self, found: &mut Vec<String>) {
        let config = &self.config;
        for (pin, signal) in config.signals() {
            let earlier = config.signals().find(|it| it.0 < pin && it.1 == signal);
            if let Some((earlier, _)) = earlier.filter(|_| signal.is_input()) {
                found.push(format!("the input {signal} is on both {earlier} and {pin}"));
            }
            let needed: &[Signal] = match signal {
                Signal::Encoder { .. } => {
                    &[0, 1].map(|line| Signal::Encoder { line, inverted: false })
                }
                Signal::SpiIn | Signal::SpiOut | Signal::ChipSelect(_) => &[Signal::SpiClock],
                Signal::I2cClock => &[Signal::I2cData],
                Signal::I2cData => &[Signal::I2cClock],
                _ => &[],
            };
            if let Some(missing) = needed.iter().find(|it| !config.has(**it)) {
                found.push(format!("{signal} on {pin} is of no use without a pin for {missing}"));
            }
            match signal {
                Signal::Unknown(_) => found.push(format!("{pin} has the {signal}")),
                Signal::Dac if pin.high_voltage_bit() != 0 => found.push(format!(
                    "{pin} is too slow for the DAC's pulses; use one of io0 to io15"
                )),
                _ => {}
            }
        }
        for (first, second) in config.high_voltage.differential_pairs() {
            let pair = format!("{first} and {second} are one differential input");
            let [signal, ignored] = [first, second].map(|pin| config.pins[pin.index()]);
            let [a, b] =
                [first, second].map(|pin| config.high_voltage.slow & pin.high_voltage_bit());
            if signal.is_output() {
                found.push(format!("{pair}, so {first} cannot carry the output {signal}"));
            }
            if ignored != Signal::Unused {
                found.push(format!("{pair}, so {second} cannot carry {ignored}"));
            }
            if (a == 0) != (b == 0) {
                found.push(format!("{pair}, so both or neither must be slow"));
            }
        }
    }

    fn check_memory(&self, found: &mut Vec<String>) {
        let [outputs, inputs] = [true, false].map(|outputs| {
            let block = self.config.memory(outputs);
            block.start..block.start + BUFFERS * block.len()
        });
        let span =
            |it: &std::ops::Range<usize>| format!("0x{:04X} to 0x{:04X}", it.start, it.end - 1);
        for (name, block) in [("outputs", &outputs), ("inputs", &inputs)] {
            if !block.is_empty() && (block.start < RAM.start || block.end > RAM.end) {
                let (block, ram) = (span(block), span(&RAM));
                found.push(format!("the {name} take {block}, outside the RAM from {ram}"));
            }
        }
        if outputs.start.max(inputs.start) < outputs.end.min(inputs.end) {
            found.push(format!(
                "the blocks overlap: in their three buffers the outputs take {} and the inputs {}",
                span(&outputs),
                span(&inputs)
            ));
        }
    }

    fn check_registers(&self, found: &mut Vec<String>) {
        let config = &self.config;
        let is_live = |register| config.mapped.get(&register).is_some_and(|it| it.is_regular());
        if config.words < config.words_needed() {
            let (words, needed) = (config.words, config.words_needed());
            found.push(format!("the mapped registers need {needed} category words, not {words}"));
        }
        if is_live(Register::X_ENC_WRITE) {
            found.push(
                "X_ENC_WRITE with this trigger would pin the encoder's count; give it \"never\""
                    .into(),
            );
        }
        let trigger = self.start(Register::SPI_CONF) & (spi_conf::SINGLE_TRIGGER | spi_conf::START);
        let is_tamed = is_live(Register::SPI_CONF) && (1..spi_conf::START).contains(&trigger);
        if is_live(Register::SPI_TX_DATA) && !is_tamed {
            found.push("SPI_TX_DATA would be sent again with every frame; map SPI_CONF too, and leave its start value".into());
        }
        let is_bridge = |n| config.has(Signal::PwmHigh(n)) && config.has(Signal::PwmLow(n));
        let dead_times = (self.start(Register::PWM_CFG) / (1 << 48)) as u16;
        if (0..4).any(is_bridge) && dead_times.to_le_bytes().contains(&0) {
            found.push("a PWM half bridge without dead time would short its supply".into());
        }
        let chosen = self.chosen.keys().filter(|it| !config.mapped.contains_key(it));
        found.extend(chosen.map(|it| format!("{it} has a start value, but is not mapped")));
        let moves = |channel: u8| {
            let rate = self.start(Register::SD_CH0_STEPRATE.of_channel(channel.min(2)));
            rate != 0 || self.start(Register::PWM_CFG) >> pwm_cfg::mode_shift(channel) & 7 != 0
        };
        if (0..4).any(moves) {
            found.push(
                "a step or PWM output would start by itself, and restart after a fault".into(),
            );
        }
    }

    /// Why programming this can destroy a board, if it can.
    pub fn hazard(&self) -> Option<String> {
        let mut regulators = Regulator::NAMES.iter().zip(self.config.regulators);
        let (name, _) = regulators.find(|(_, regulator)| !regulator.is_protected())?;
        Some(format!("the {name} regulator's overcurrent protection is turned off"))
    }

    /// What a pin's options do to it, in words.
    pub fn pin_options(&self, pin: Pin) -> Vec<String> {
        let options = self.config.high_voltage;
        let flags = [
            ("slow", options.slow),
            ("weak high", options.weak_high),
            ("weak low", options.weak_low),
        ];
        let set = flags.into_iter().filter(|(_, mask)| mask & pin.high_voltage_bit() != 0);
        let partner = options.differential_pairs().find_map(|(first, second)| {
            [(first, second), (second, first)].into_iter().find(|it| it.0 == pin)
        });
        let partner = partner.map(|(_, other)| format!("differential with {other}"));
        set.map(|(name, _)| name.to_owned()).chain(partner).collect()
    }

    /// The pins and regulators in words, a line each: what to read before programming a board.
    pub fn in_words(&self) -> Vec<String> {
        let pins = self.config.signals().map(|(pin, signal)| {
            let role = if signal.is_output() { "drives" } else { "is" };
            let options: String =
                self.pin_options(pin).iter().map(|it| format!(", {it}")).collect();
            format!("pin {pin} {role} {signal}{options}")
        });
        let regulators = Regulator::NAMES.iter().zip(self.config.regulators).map(|(name, it)| {
            format!(
                "the {name} regulator is {}: {} kHz, gain {}%, damping {}%, overcurrent protection {}",
                if it.is_enabled() { "on" } else { "off" },
                it.kilohertz(),
                it.gain(),
                it.damping(),
                if it.is_protected() { "on" } else { "OFF" },
            )
        });
        pins.chain(regulators).collect()
    }
}
