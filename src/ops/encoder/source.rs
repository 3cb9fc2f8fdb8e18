//! Encoders on TMC8462 boards and on terminals: which one a name means, and reading it.

use std::rc::Rc;

use super::{Absolute, Reading, terminal};
use crate::{
    Error, ErrorKind, Position, Result,
    call::RingCall,
    devices::{
        tmc8100::{self, Firmware, MfcPort, Wiring},
        tmc8462::{self, Board, Signal, SpiSettings},
    },
    files,
    machine::{
        Machine,
        encoder::{EncoderConfig, EncoderType},
        scale::Scale,
    },
    master::Device,
    motion::{Axis, AxisRef},
    ops::{Call, DeviceSelector, Session, mfc},
    ring::Ring,
    wire::{reader::sign_extend, text::printable},
};

/// One encoder on a board or a terminal.
#[derive(Debug, Clone)]
pub(in crate::ops) struct BoardEncoder {
    /// As the request has it: the encoder's name, or its axis's.
    pub name: String,
    /// The axis whose own it is.
    pub axis: Option<usize>,
    pub position: Position,
    pub config: EncoderConfig,
    /// The text of the machine file's firmware. A failure counts only when it is needed.
    firmware: Option<Result<String>>,
}

fn has_abn(device: &Device) -> bool {
    let a = Signal::Encoder { line: 0, inverted: false };
    tmc8462::design_of(device).is_ok_and(|design| design.config.has(a))
}

fn has_spi(device: &Device) -> bool {
    tmc8462::design_of(device).is_ok_and(|design| design.config.has(Signal::SpiClock))
}

/// Where the machine file has encoders, a name that is no axis's was probably meant for one.
fn refuse_unknown(machine: &Machine, name: &AxisRef) -> Result<()> {
    match name {
        AxisRef::Name(name)
            if !machine.encoders.is_empty()
                && machine.axis_named(name).is_none()
                && name.parse::<usize>().is_err() =>
        {
            let axes = machine.axes.values().filter_map(|axis| axis.name.as_ref());
            let known: Vec<&str> =
                machine.encoders.keys().chain(axes).map(String::as_str).collect();
            Err(Error::usage(format!("there is no encoder or axis `{}`", printable(name)))
                .hint(format!("the machine file has {}", known.join(", "))))
        }
        _ => Ok(()),
    }
}

/// What the machine file or the name itself says of an encoder, before the ring is looked at.
struct Wish {
    name: String,
    axis: Option<usize>,
    config: EncoderConfig,
}

impl Wish {
    /// `None` if `typed` means an axis with its drive's own encoder, or nothing.
    fn of(machine: &Machine, typed: &AxisRef) -> Option<Self> {
        let name = typed.to_string();
        let axis = machine.axis_number(&name);
        let own_name = match axis {
            Some(number) => machine.axes.get(&number)?.encoder.as_deref()?,
            None => &name,
        };
        if let Some((key, config)) = machine.encoder_named(own_name) {
            return Some(Self {
                name,
                axis: axis.or(machine.axis_with_encoder(key)),
                config: config.clone(),
            });
        }
        if let Some(config) = terminal::config_of(&name) {
            return Some(Self { name, axis: None, config });
        }
        let (kind, position) = match name.split_once('@') {
            Some((kind, position)) => (kind, Some(position.parse().ok()?)),
            None => (&*name, None),
        };
        let kinds = [EncoderType::Abn, EncoderType::Tamagawa];
        let kind = kinds.into_iter().find(|it| it.name().eq_ignore_ascii_case(kind));
        let config = EncoderConfig { kind: Some(kind?), position, ..EncoderConfig::default() };
        Some(Self { name, axis: None, config })
    }

    fn locate(self, ring: &Ring, device: DeviceSelector) -> Result<BoardEncoder> {
        let Self { name, axis, config } = self;
        let selector = (config.position.map(|it| DeviceSelector::Position(Position(it))))
            .or(config.alias.map(DeviceSelector::Alias))
            .unwrap_or(device);
        let device = match config.is_absolute() {
            true => mfc::select(ring, selector),
            false if config.is_on_terminal() => terminal::select(ring, selector),
            false => selector.one(&ring.devices(), "an ABN encoder", has_abn),
        };
        let position = device
            .map_err(|error| error.detail(format_args!("wanted for encoder `{name}`")))?
            .position;
        Ok(BoardEncoder { name, axis, position, config, firmware: None })
    }
}

impl BoardEncoder {
    /// Whether `typed` means an encoder on a board.
    pub fn is_meant(machine: &Machine, typed: &AxisRef) -> bool {
        Wish::of(machine, typed).is_some()
    }

    /// The source for each name, where it has one.
    pub fn find(
        session: &Session,
        call: &Call,
        names: &[AxisRef],
        device: DeviceSelector,
    ) -> Result<Vec<Option<Self>>> {
        let machine = session.machine_for(call)?;
        let wishes: Vec<_> = names.iter().map(|name| Wish::of(&machine, name)).collect();
        let mut strangers = names.iter().zip(&wishes).filter(|(_, wish)| wish.is_none());
        strangers.try_for_each(|(name, _)| refuse_unknown(&machine, name))?;
        if wishes.iter().all(Option::is_none) {
            return Ok(vec![None; names.len()]);
        }
        let mut sources: Vec<_> = session.on_ring(call, move |ring, _| async move {
            if wishes.iter().flatten().any(|wish| wish.config.is_on_terminal()) {
                terminal::find_modules(&ring).await?;
            }
            let locate =
                |wish: Option<Wish>| wish.map(|wish| wish.locate(&ring, device)).transpose();
            wishes.into_iter().map(locate).collect()
        })?;
        // Here, since the ring thread must not wait for a disk.
        for source in sources.iter_mut().flatten() {
            source.firmware = source.config.firmware.as_deref().map(files::read_text);
        }
        Ok(sources)
    }

    /// The names of all encoders on boards: those of the machine file, by their axes if they have
    /// one, every other ABN decoder that has pins, and those of terminals.
    pub fn all_names(ring: &Ring, device: DeviceSelector) -> Result<Vec<AxisRef>> {
        let machine = &ring.machine;
        let mut names: Vec<AxisRef> = (machine.encoders.keys())
            .map(|key| match machine.axis_with_encoder(key) {
                Some(number) => {
                    machine.axes[&number].name.as_deref().map_or(number.into(), Into::into)
                }
                None => key.as_str().into(),
            })
            .collect();
        let described = names
            .iter()
            .filter_map(|name| Wish::of(machine, name)?.locate(ring, DeviceSelector::Any).ok());
        let described = Vec::from_iter(described);
        let taken: Vec<_> =
            described.iter().filter(|it| !it.config.is_absolute()).map(|it| it.position).collect();
        let boards: Vec<_> = ring.devices().into_iter().filter(|device| has_abn(device)).collect();
        names.extend(boards.iter().filter(|board| !taken.contains(&board.position)).map(|board| {
            match boards.len() {
                1 => "abn".into(),
                _ => AxisRef::Name(format!("abn@{}", board.position)),
            }
        }));
        names.extend(terminal::names_beside(ring, &described));
        let chosen = device.all(&ring.devices())?;
        names.retain(|name| {
            let source = Wish::of(machine, name).and_then(|wish| wish.locate(ring, device).ok());
            source.is_none_or(|source| chosen.iter().any(|it| it.position == source.position))
        });
        Ok(names)
    }

    /// The absolute encoders on the boards that `device` means.
    pub fn all_absolute(ring: &Ring, device: DeviceSelector) -> Result<Vec<Self>> {
        let machine = &ring.machine;
        let named = machine.encoders.iter().filter(|(_, config)| config.is_absolute());
        let mut names = Vec::from_iter(named.map(|(name, _)| AxisRef::from(name.as_str())));
        if names.is_empty() {
            names.push(EncoderType::Tamagawa.name().into());
        }
        let boards = device.several(&ring.devices(), "a TMC8462 with an SPI master", has_spi)?;
        let mut found = Vec::<Self>::new();
        for (name, board) in names.iter().flat_map(|name| boards.iter().map(move |it| (name, it))) {
            let Some(wish) = Wish::of(machine, name) else { continue };
            let source = wish.locate(ring, DeviceSelector::Position(board.position))?;
            let chip = |it: &Self| (it.position, it.config.chip_select.unwrap_or(0));
            let is_new = found.iter().all(|other| chip(other) != chip(&source));
            found.extend(Some(source).filter(|it| is_new && it.position == board.position));
        }
        if found.is_empty() {
            return Err(Error::usage("the machine file has no absolute encoder on that board"));
        }
        Ok(found)
    }

    /// Runs `task` on a Tamagawa encoder. The ring must be in OP.
    pub async fn with_absolute<T>(
        &self,
        ring: &Ring,
        call: &RingCall,
        task: impl AsyncFnOnce(&tmc8100::Encoder<MfcPort>) -> Result<T>,
    ) -> Result<T> {
        self.with_absolute_on(&*mfc::attach(ring, self.position).await?, ring, call, task).await
    }

    /// The same on its `board`, which unlike a new command leaves a fault latched.
    pub async fn with_absolute_on<T>(
        &self,
        board: &Board,
        ring: &Ring,
        call: &RingCall,
        task: impl AsyncFnOnce(&tmc8100::Encoder<MfcPort>) -> Result<T>,
    ) -> Result<T> {
        let config = &self.config;
        let chip_select = config.chip_select.unwrap_or(0);
        let spi = SpiSettings { chip_select, mode: config.spi_mode, hertz: None };
        let wiring =
            Wiring { spi, reply_ready: config.reply_ready.unwrap_or(0), reset: config.reset };
        let port = MfcPort::open(board, wiring, &self.name).await?;
        let running = ring.boards.chip_is_running(board, chip_select);
        let file = config.firmware.as_ref().zip(self.firmware.as_ref());
        let supply = file.map(|(path, text)| {
            move || Firmware::parse(&text.clone()?, &path.display().to_string())
        });
        let label = format!("device {}", self.position);
        let progress = |done: usize, total: usize| {
            call.progress(&label, done as u64, total as u64, "TMC8100 firmware");
            call.check()
        };
        let supply = supply.as_ref().map(|supply| supply as &dyn Fn() -> _);
        task(&tmc8100::Encoder::new(port, &running, supply, &progress)).await
    }

    /// A reply as a position, unless it does not fit the encoder's bit counts.
    pub fn absolute(&self, device: &Device, reply: tmc8100::Reply) -> Result<(i64, Absolute)> {
        let (single_bits, multi_bits) =
            (self.config.single_turn_bits(), self.config.multi_turn_bits());
        let multi_turn = if multi_bits == 0 { 0 } else { reply.multi_turn };
        for (key, count, bits) in [
            ("single_turn_bits", reply.single_turn, single_bits),
            ("multi_turn_bits", multi_turn, multi_bits),
        ] {
            if count >> bits != 0 {
                let what = format_args!(
                    "encoder `{}`: it counts {count}, which has more than {bits} bits",
                    self.name
                );
                return Err(device
                    .error(ErrorKind::Difference, what)
                    .hint(format!("set `{key}` in the machine file")));
            }
        }
        let multi_turn = sign_extend(multi_turn.into(), multi_bits.max(1).into());
        let absolute = Absolute {
            single_turn: reply.single_turn,
            multi_turn: multi_turn as i32,
            angle: 360.0 * f64::from(reply.single_turn) / f64::from(1 << single_bits),
            id: reply.id,
            status: reply.status,
            alarms: reply.complaints().into_iter().map(String::from).collect(),
        };
        Ok(((multi_turn << single_bits) + i64::from(reply.single_turn), absolute))
    }

    pub fn directed(&self, count: i64) -> i64 {
        if self.config.reversed { -count } else { count }
    }

    /// The ring must be in OP.
    pub async fn read(&self, ring: &Rc<Ring>, call: &RingCall) -> Result<Reading> {
        let mut reading = match self.config.is_on_terminal() {
            true => self.read_terminal(ring).await?,
            false => self.read_board(ring, call).await?,
        };
        (reading.name, reading.axis) = (self.name.clone(), self.axis);
        if let Some(number) = self.axis {
            self.compare_with_axis(ring, number, &mut reading).await?;
        }
        Ok(reading)
    }

    async fn read_board(&self, ring: &Rc<Ring>, call: &RingCall) -> Result<Reading> {
        let board = mfc::attach(ring, self.position).await?;
        let (count, absolute, via) = if self.config.is_absolute() {
            let reply =
                self.with_absolute(ring, call, async |encoder| encoder.read().await).await?;
            let (count, absolute) = self.absolute(&board.device, reply)?;
            (
                count,
                Some(absolute),
                format!("TMC8100 on CS{}", self.config.chip_select.unwrap_or(0)),
            )
        } else {
            (board.encoder_count()?.into(), None, "ABN".into())
        };
        Ok(Reading {
            source: format!("{} {via}", board.device),
            position: self.directed(count),
            absolute,
            ..Reading::default()
        })
    }

    /// Its scale on the motor of `axis`, and the axis's counts for one of its own.
    pub fn scale_on(&self, axis: &Axis) -> (Scale, Option<f64>) {
        let own = axis.drive.scale.get();
        let counts_per_rev = self.config.counts_in_a_turn().map(f64::from);
        let ratio = own.counts_per_rev.zip(counts_per_rev).map(|(own, other)| own / other);
        (Scale { counts_per_rev, ..own }, ratio)
    }

    /// What it counts at the zero of `axis`.
    pub fn zero_on(&self, axis: &Axis) -> i64 {
        let counts = |offset| self.scale_on(axis).0.counts(offset).ok();
        axis.config.zero_offset.and_then(counts).unwrap_or(0.0).round() as i64
    }

    /// Adds what the axis knows, for an encoder on its motor's shaft.
    async fn compare_with_axis(
        &self,
        ring: &Rc<Ring>,
        number: usize,
        reading: &mut Reading,
    ) -> Result<()> {
        let axis = ring.axes.select(&[number.into()]).await?.remove(0);
        axis.set_up_measuring().await?;
        let (scale, ratio) = self.scale_on(&axis);
        let from_zero = reading.position - self.zero_on(&axis);
        (reading.scaled_position, reading.unit) = scale
            .in_units(scale.wrapped(from_zero))
            .map(|(value, unit)| (value, unit.to_owned()))
            .unzip();
        if axis.drive.is_open_loop() {
            let steps = axis.drive.position().await?;
            let in_steps = ratio.map(|ratio| (from_zero as f64 * ratio).round() as i64);
            reading.steps = Some(axis.wrapped(steps).round() as i64 as i32);
            reading.difference = in_steps.map(|it| steps.wrapping_sub(it) as i32);
        }
        Ok(())
    }
}
