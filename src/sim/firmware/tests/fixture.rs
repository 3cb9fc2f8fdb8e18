//! One device on a bench, and the least of a master to talk to it.

use ethercrab_wire::{EtherCrabWireRead, EtherCrabWireWriteSized};

use crate::{
    esi::{self, Object, ObjectKind, States},
    sii::Sii,
    sim::{
        Bench,
        controller::Model,
        firmware::{Application, Blueprint, Board, Context, Handle, Quirks, Stack},
    },
    wire::{
        AbortCode, AlState, DataType, Emergency, ObjectId,
        al::AlStatus,
        frame::{Address, Command},
        mailbox::{
            Message, Protocol,
            coe::{Coe, Initiate, SdoAddress},
        },
        reader,
        registers::{self as reg, SyncManager},
    },
};

pub const US: u64 = 1_000;
pub const MS: u64 = 1_000_000;
pub const MAILBOX_LEN: usize = 128;
/// Start, length and control of the four sync managers.
pub const SYNC_MANAGERS: [(u16, u16, u8); 4] =
    [(0x1000, 128, 0x26), (0x1080, 128, 0x22), (0x1100, 30, 0x64), (0x1400, 30, 0x20)];

pub const TARGET: ObjectId = ObjectId::new(0x607A, 0);
pub const POSITION: ObjectId = ObjectId::new(0x6064, 0);
/// Refuses 13, and raises an emergency for 99.
pub const CURRENT: ObjectId = ObjectId::new(0x2003, 0);
/// Up to 1,000 bytes that can be written.
pub const NOTES: ObjectId = ObjectId::new(0x5000, 0);
/// Counts how often it has been read.
pub const READS: ObjectId = ObjectId::new(0x5001, 0);
/// Can only be written, and only in PRE-OP.
pub const SECRET: ObjectId = ObjectId::new(0x5002, 0);
pub const ALARM: Emergency = Emergency { code: 0x2310, register: 2, data: [1, 2, 3, 4, 5] };

/// An axis that is at its target at once.
struct Follower;

impl Application for Follower {
    fn outputs_latched(&mut self, Context { objects, .. }: &mut Context) {
        objects.set(objects.find(POSITION).unwrap(), objects.number(TARGET).unwrap());
    }

    fn check_write(
        &mut self,
        device: &Context,
        entry: Handle,
        value: i64,
    ) -> Result<(), AbortCode> {
        let is_refused = (device.objects.id(entry), value) == (CURRENT, 13);
        if is_refused { Err(AbortCode::OUT_OF_RANGE) } else { Ok(()) }
    }

    fn written(&mut self, device: &mut Context, entry: Handle) {
        if (device.objects.id(entry), device.objects.get(entry)) == (CURRENT, 99) {
            device.send_emergency(ALARM);
        }
    }

    fn before_read(&mut self, Context { objects, .. }: &mut Context, entry: Handle) {
        if objects.id(entry) == READS {
            objects.set(entry, objects.get(entry) + 1);
        }
    }
}

/// The TMCM-3213's description, with three more objects.
pub fn description() -> esi::Device {
    let mut device = esi::Device::clone(&esi::tmcm_3213());
    for (id, data_type, bits, read, write) in [
        (NOTES, DataType::OctetString, 8000, States::ALL, States::ALL),
        (READS, DataType::Uint(32), 32, States::ALL, States::NONE),
        (SECRET, DataType::Uint(8), 8, States::NONE, States::PRE_OP),
    ] {
        let mut entry = crate::esi::Entry::read_only(0, "Test", data_type, bits);
        entry.access = esi::Access { read, write };
        let (name, kind) = (entry.name.clone(), ObjectKind::Variable);
        device.dictionary.objects.push(Object {
            index: id.index,
            name,
            kind,
            entries: vec![entry],
        });
    }
    device.dictionary.objects.sort_by_key(|object| object.index);
    device
}

pub struct Fixture {
    pub bench: Bench,
}

impl Fixture {
    /// A device in INIT whose blueprint `change` has altered, with its sync managers set up.
    pub fn with(change: impl FnOnce(&mut Blueprint, &Sii)) -> Self {
        let device = description();
        let eeprom = device.to_sii().unwrap();
        let sii = Sii::parse(&eeprom);
        let mut plan = Blueprint::from_esi(&device, &sii);
        change(&mut plan, &sii);
        let firmware = Box::new(Stack::new(plan, Box::new(Follower)));
        let board = Board { controller: Model::ET1100, eeprom, firmware: Some(firmware) };
        Self::on(Bench::of_boards(vec![board]))
    }

    pub fn on(bench: Bench) -> Self {
        let mut fixture = Self { bench };
        fixture.wait(50 * MS);
        (0..).zip(SYNC_MANAGERS).for_each(|(number, settings)| fixture.set_up(number, settings));
        fixture
    }

    pub fn with_quirks(quirks: Quirks) -> Self {
        Self::with(|plan, _| plan.add_quirks(quirks))
    }

    pub fn at(state: AlState) -> Self {
        Self::with(|_, _| {}).raised_to(state)
    }

    pub fn raised_to(mut self, state: AlState) -> Self {
        for step in [AlState::PreOp, AlState::SafeOp, AlState::Op] {
            if step as u16 <= state as u16 {
                self.exchange(0);
                assert_eq!(self.request(step as u16), (step as u16, 0));
            }
        }
        self
    }

    pub fn wait(&mut self, ns: u64) {
        self.bench.wait(ns);
    }

    /// Returns the working counter.
    pub fn write(&mut self, address: u16, data: &[u8]) -> u16 {
        self.bench.datagram(Command::Apwr, Address::physical(0, address), &mut data.to_vec())
    }

    /// `None` if the device does not let it be read.
    pub fn read(&mut self, address: u16, len: usize) -> Option<Vec<u8>> {
        let mut data = vec![0; len];
        let count = self.bench.datagram(Command::Aprd, Address::physical(0, address), &mut data);
        (count == 1).then_some(data)
    }

    pub fn set_up(&mut self, number: u8, (start, length, control): (u16, u16, u8)) {
        self.write(reg::sync_manager(number), &[0; 8]);
        if length > 0 {
            self.write(reg::sync_manager(number), &SyncManager::new(start, length, control).pack());
        }
    }

    /// AL status and its code.
    pub fn status(&mut self) -> (u16, u16) {
        let status = AlStatus::unpack_from_slice(&self.read(reg::AL_STATUS, 6).unwrap()).unwrap();
        (status.register, status.raw_code)
    }

    /// Writes AL control, and gives the status 10 ms later.
    pub fn request(&mut self, control: u16) -> (u16, u16) {
        self.write(reg::AL_CONTROL, &control.to_le_bytes());
        self.wait(10 * MS);
        self.status()
    }

    /// Writes axis 0's target and reads its position, if the device takes both.
    pub fn exchange(&mut self, target: i32) -> Option<i32> {
        let mut outputs = [0; 30];
        outputs[2..6].copy_from_slice(&target.to_le_bytes());
        let inputs = self.read(SYNC_MANAGERS[3].0, 30);
        let count = self.write(SYNC_MANAGERS[2].0, &outputs);
        inputs.filter(|_| count == 1).map(|inputs| reader::unsigned(&inputs[2..6]) as i32)
    }

    /// Returns whether the mailbox took it.
    pub fn post(&mut self, protocol: Protocol, counter: u8, payload: &[u8]) -> bool {
        let mut message = Message { address: 0, protocol, counter, payload }.emit();
        message.resize(MAILBOX_LEN, 0);
        self.write(SYNC_MANAGERS[0].0, &message) == 1
    }

    /// The protocol, counter and payload of what is in the mailbox 1 ms from now.
    pub fn fetch(&mut self) -> Option<(Protocol, u8, Vec<u8>)> {
        self.wait(MS);
        let content = self.read(SYNC_MANAGERS[1].0, MAILBOX_LEN)?;
        let message = Message::parse(&content).unwrap();
        Some((message.protocol, message.counter, message.payload.to_vec()))
    }

    /// The reply to `request`, unless that is an abort.
    pub fn ask(&mut self, request: Coe<'_>) -> Result<Vec<u8>, AbortCode> {
        assert!(self.post(Protocol::COE, 0, &request.emit()));
        let (protocol, _, reply) = self.fetch().unwrap();
        assert_eq!(protocol, Protocol::COE);
        match Coe::parse(&reply).unwrap() {
            Coe::Abort { code, .. } => Err(code),
            _ => Ok(reply),
        }
    }

    /// A value that fits one message.
    pub fn upload(&mut self, target: impl Into<SdoAddress>) -> Result<Vec<u8>, AbortCode> {
        match Coe::parse(&self.ask(Coe::Upload(target.into()))?).unwrap() {
            Coe::UploadReply(Initiate { size, data, .. }) if data.len() == size as usize => {
                Ok(data.to_vec())
            }
            other => panic!("{other:?}"),
        }
    }

    pub fn download(
        &mut self,
        target: impl Into<SdoAddress>,
        data: &[u8],
    ) -> Result<(), AbortCode> {
        let target = target.into();
        let reply = self.ask(download(target, data))?;
        assert_eq!(Coe::parse(&reply), Ok(Coe::DownloadReply(target)));
        Ok(())
    }
}

pub fn download(target: impl Into<SdoAddress>, data: &[u8]) -> Coe<'_> {
    Coe::Download(Initiate { target: target.into(), size: data.len() as u32, data })
}
