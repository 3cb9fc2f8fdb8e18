//! A master that knows a ring by its ENI alone. It shares no code with the product, not even the
//! XML parser, and reaches the bench by frames.

use std::collections::HashMap;

use ecatctl::sim::Bench;
use roxmltree::{Document, Node};

const APRD: u8 = 1;
const APWR: u8 = 2;
const FPRD: u8 = 4;
const FPWR: u8 = 5;
const BWR: u8 = 8;
const START_TIME: u32 = 0x0990;

type Outcome<T = ()> = Result<T, String>;

/// The elements at the end of a path such as `Info/Name`.
pub fn all<'a>(node: Node<'a, 'a>, path: &str) -> Vec<Node<'a, 'a>> {
    path.split('/').fold(vec![node], |nodes, name| {
        nodes.iter().flat_map(Node::children).filter(|it| it.has_tag_name(name)).collect()
    })
}

pub fn text<'a>(node: Node<'a, 'a>, path: &str) -> Option<&'a str> {
    Some(all(node, path).first()?.text().unwrap_or_default().trim())
}

pub fn number(node: Node, path: &str) -> Option<u32> {
    let digits = text(node, path)?;
    Some(match digits.strip_prefix("#x") {
        Some(hex) => u32::from_str_radix(hex, 16).unwrap(),
        None => digits.parse::<i64>().unwrap() as u32,
    })
}

fn bytes(node: Node, path: &str) -> Option<Vec<u8>> {
    let hex = text(node, path)?;
    let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
    Some((0..hex.len()).step_by(2).map(byte).collect())
}

fn lists(node: Node, tag: &str, value: &str) -> bool {
    all(node, tag).iter().any(|it| it.text() == Some(value))
}

/// A command's code, address and data.
fn datagram_of(command: Node) -> (u8, u32, Vec<u8>) {
    let field = |name| number(command, name).unwrap();
    let address =
        number(command, "Addr").unwrap_or_else(|| field("Adp") & 0xFFFF | field("Ado") << 16);
    let data = bytes(command, "Data").unwrap_or_else(|| vec![0; field("DataLength") as usize]);
    (field("Cmd") as u8, address, data)
}

pub struct Player<'a> {
    config: Node<'a, 'a>,
    bench: Bench,
    cycle_ns: u64,
    /// Which cyclic commands are sent.
    state: &'static str,
    mail_counters: HashMap<u32, u8>,
    /// The input and the output image.
    images: [Vec<u8>; 2],
}

/// The address and the length of the area `Send` or `Recv`.
fn mailbox(slave: Node, area: &str) -> (u32, usize) {
    let field = |key: &str| number(slave, &format!("Mailbox/{area}/{key}")).unwrap();
    (number(slave, "Info/PhysAddr").unwrap() | field("Start") << 16, field("Length") as usize)
}

impl<'a> Player<'a> {
    pub fn new(eni: &'a Document<'a>, bench: &Bench) -> Self {
        let config = all(eni.root_element(), "Config")[0];
        let image = |path| vec![0; number(config, path).unwrap() as usize];
        Self {
            config,
            bench: bench.clone(),
            cycle_ns: 1000 * u64::from(number(config, "Cyclic/CycleTime").unwrap_or(1000)),
            state: "INIT",
            mail_counters: HashMap::new(),
            images: ["ProcessImage/Inputs/ByteSize", "ProcessImage/Outputs/ByteSize"].map(image),
        }
    }

    /// The data that came back, and the working counter.
    fn send(&self, code: u8, address: u32, data: &[u8]) -> (Vec<u8>, u32) {
        let length = data.len() as u16;
        let mut frame = [[0xFF; 6], [0; 6]].concat();
        frame.extend([0x88, 0xA4]);
        frame.extend((0x1000 | (length + 12)).to_le_bytes());
        frame.extend([code, 0].into_iter().chain(address.to_le_bytes()));
        frame.extend(length.to_le_bytes().into_iter().chain([0, 0]).chain(data.iter().copied()));
        let end = frame.len();
        frame.resize(60.max(end + 2), 0);
        let back = self.bench.exchange(&mut frame, self.bench.now_ns()).unwrap();
        self.bench.advance_to(back);
        (frame[26..end].to_vec(), u16::from_le_bytes([frame[end], frame[end + 1]]).into())
    }

    /// Runs the next cycle, and tells whether all working counters were the file's.
    pub fn cycle(&mut self) -> bool {
        self.bench.advance_to((self.bench.now_ns() + 1).next_multiple_of(self.cycle_ns));
        let mut is_sound = true;
        for command in all(self.config, "Cyclic/Frame/Cmd") {
            if lists(command, "State", self.state) {
                let (code, address, data) = datagram_of(command);
                let [inputs, outputs] = ["InputOffs", "OutputOffs"]
                    .map(|name| number(command, name).unwrap() as usize)
                    .map(|start| start..start + data.len());
                let (reply, count) = self.send(code, address, &self.images[1][outputs]);
                self.images[0][inputs].copy_from_slice(&reply);
                is_sound &= number(command, "Cnt").is_none_or(|due| due == count);
            }
        }
        is_sound
    }

    fn run_command(&mut self, command: Node) -> Outcome {
        let (code, address, mut data) = datagram_of(command);
        if code == FPWR && address >> 16 == START_TIME {
            // The file has only the shift. Edges are to come half-way between two frames.
            let start = (self.bench.now_ns() + 20_000_000).next_multiple_of(self.cycle_ns);
            let shift = i32::from_le_bytes(data[..4].try_into().unwrap());
            let start = (start + self.cycle_ns / 2).wrapping_add_signed(shift.into());
            data = start.to_le_bytes()[..data.len()].to_vec();
        }
        let due = bytes(command, "Validate/Data").unwrap_or_default();
        let mask = bytes(command, "Validate/DataMask").unwrap_or(vec![0xFF; due.len()]);
        let patience = u64::from(number(command, "Validate/Timeout").unwrap_or(0)) * 1_000_000;
        let (end, mut retries) =
            (self.bench.now_ns() + patience, number(command, "Retries").unwrap_or(0));
        loop {
            self.cycle();
            let (reply, count) = self.send(code, address, &data);
            let is_counted = number(command, "Cnt").is_none_or(|due| due == count);
            let mut bits = reply.iter().zip(&mask).zip(&due);
            if is_counted && bits.all(|((byte, mask), due)| byte & mask == *due) {
                return Ok(());
            } else if !is_counted && retries > 0 {
                retries -= 1;
            } else if !is_counted || self.bench.now_ns() > end {
                let what = text(command, "Comment").unwrap_or_default();
                return Err(format!("{what}: {reply:02X?}, counted {count}"));
            }
        }
    }

    fn download(&mut self, slave: Node, command: Node) -> Outcome {
        let field = |name| number(command, name).unwrap();
        let (index, data) = (field("Index") as u16, bytes(command, "Data").unwrap());
        let is_whole = matches!(command.attribute("CompleteAccess"), Some("true" | "1"));
        let (size, payload) = match data.len() {
            short @ ..=4 => (2 | (4 - short as u8) << 2, [data, vec![0; 4 - short]].concat()),
            long => (0, [(long as u32).to_le_bytes().to_vec(), data].concat()),
        };
        let mut mail = vec![0, 0x20, 0x21 | size | u8::from(is_whole) << 4];
        mail.extend(
            index.to_le_bytes().into_iter().chain([field("SubIndex") as u8]).chain(payload),
        );
        self.post(slave, 3, &mail);
        match self.collect(slave)? {
            reply if reply[8] & 0xE0 == 0x60 => Ok(()),
            reply => Err(format!("0x{index:04X}: abort {:02X?}", &reply[12..16])),
        }
    }

    fn write_idn(&mut self, slave: Node, command: Node) -> Outcome {
        let [drive, idn] = ["DriveNo", "IDN"].map(|name| number(command, name).unwrap());
        let data = bytes(command, "Data").unwrap();
        let parts = data.chunks(mailbox(slave, "Send").1 - 10);
        for (left, part) in (0..parts.len() as u32).rev().zip(parts) {
            let (flags, word) = if left > 0 { (0x0B, left) } else { (0x03, idn) };
            let head = [flags | (drive as u8) << 5, 0x40, word as u8, (word >> 8) as u8];
            self.post(slave, 5, &[&head, part].concat());
        }
        match self.collect(slave)? {
            reply if reply[6] & 0x1F == 4 => Ok(()),
            reply => Err(format!("IDN {idn}: error {:02X?}", &reply[10..12])),
        }
    }

    fn post(&mut self, slave: Node, protocol: u8, payload: &[u8]) {
        let (address, len) = mailbox(slave, "Send");
        let counter = self.mail_counters.entry(address).or_default();
        *counter = *counter % 7 + 1;
        let mut mail = (payload.len() as u16).to_le_bytes().to_vec();
        mail.extend([0, 0, 0, protocol | *counter << 4].iter().chain(payload));
        assert!(mail.len() <= len, "it needs segments");
        mail.resize(len, 0);
        assert_eq!(self.send(FPWR, address, &mail).1, 1);
        self.cycle();
        self.cycle();
    }

    fn collect(&mut self, slave: Node) -> Result<Vec<u8>, String> {
        let (address, len) = mailbox(slave, "Recv");
        let mut look = || {
            self.cycle();
            Some(self.send(FPRD, address, &vec![0; len])).filter(|reply| reply.1 == 1)
        };
        (0..1000).find_map(|_| look()).map(|reply| reply.0).ok_or("no reply".into())
    }

    /// Makes every system time the bench's. The cables' delays are too short to matter here.
    fn set_clocks(&self, count: u16) {
        let now = self.bench.now_ns();
        self.send(BWR, 0x0900 << 16, &[0; 4]);
        for device in (0..count).map(|position| u32::from(position.wrapping_neg())) {
            let local = self.send(APRD, device | 0x0918 << 16, &[0; 8]).0;
            let offset = now.wrapping_sub(u64::from_le_bytes(local.try_into().unwrap()));
            self.send(APWR, device | 0x0920 << 16, &offset.to_le_bytes());
        }
    }

    /// Takes all devices through transitions such as `IP PS SO`.
    pub fn go(&mut self, transitions: &str) -> Outcome {
        let mut slaves = all(self.config, "Slave");
        slaves.retain(|&slave| number(slave, "Info/PhysAddr").is_some());
        for step in transitions.split(' ') {
            let due = |node, path| {
                Vec::from_iter(
                    all(node, path).into_iter().filter(|&it| lists(it, "Transition", step)),
                )
            };
            let next =
                ["INIT", "PREOP", "SAFEOP", "OP"].into_iter().find(|it| it[..1] == step[1..]);
            if step == "PS" {
                self.set_clocks(slaves.len() as u16);
                self.state = "SAFEOP";
            }
            for command in due(self.config, "Master/InitCmds/InitCmd") {
                self.run_command(command)?;
            }
            for &slave in &slaves {
                let blame = |why| format!("{} at {step}: {why}", text(slave, "Info/Name").unwrap());
                let mail = ["Mailbox/CoE/InitCmds/InitCmd", "Mailbox/SoE/InitCmds/InitCmd"];
                let mut work =
                    [mail.map(|path| due(slave, path)).concat(), due(slave, "InitCmds/InitCmd")];
                // There is no mailbox before PRE-OP.
                work.rotate_left(usize::from(step == "IP"));
                for command in work.concat() {
                    match text(command, "Ccs") {
                        Some(_) => self.download(slave, command),
                        None if text(command, "IDN").is_some() => self.write_idn(slave, command),
                        None => self.run_command(command),
                    }
                    .map_err(blame)?;
                }
            }
            self.state = next.unwrap();
        }
        Ok(())
    }

    /// The bits of the one variable whose name has all of `words`.
    #[track_caller]
    fn variable(&self, side: &str, words: &[&str]) -> std::ops::Range<usize> {
        let mut found = all(self.config, &format!("ProcessImage/{side}/Variable"));
        found.retain(|&it| words.iter().all(|word| text(it, "Name").unwrap().contains(word)));
        assert_eq!(found.len(), 1, "{words:?}");
        let [start, bits] = ["BitOffs", "BitSize"].map(|it| number(found[0], it).unwrap() as usize);
        start..start + bits
    }

    #[track_caller]
    pub fn get(&self, words: &[&str]) -> u64 {
        let bit = |at: usize| u64::from(self.images[0][at / 8] >> (at % 8) & 1);
        self.variable("Inputs", words).rev().fold(0, |value, at| value << 1 | bit(at))
    }

    #[track_caller]
    pub fn set(&mut self, words: &[&str], value: u64) {
        for (rank, at) in self.variable("Outputs", words).enumerate() {
            let byte = &mut self.images[1][at / 8];
            *byte = *byte & !(1 << (at % 8)) | ((value >> rank & 1) as u8) << (at % 8);
        }
    }
}
