//! Configurations in and out, twins, and signals by name, on a plant of made-up devices.

mod corpus;
mod exports;
mod imports;
mod player;
mod signals;
mod twins;

use std::fs;

use ecatctl::{
    ops::{Call, Options, Session, Target},
    sim::Bench,
};
use roxmltree::Document;
use serde_json::{Value, json};

use self::player::{Player, all, number, text};
use crate::{
    generated::fuzzer::{Format, fuzz},
    support::{Workspace, assert_mentions},
};

/// A PDO with entries such as `6000:1/16 INT Value`, or `/4` for a gap.
fn pdo(index: u16, name: &str, entries: &[&str]) -> String {
    let (tag, sm) = if index < 0x1A00 { ("RxPdo", 2) } else { ("TxPdo", 3) };
    let entry = |entry: &&str| match Vec::from_iter(entry.splitn(5, [':', '/', ' ']))[..] {
        [object, subindex, bits, kind, name] => format!(
            "<Entry><Index>#x{object}</Index><SubIndex>{subindex}</SubIndex><BitLen>{bits}</BitLen>\
             <Name>{name}</Name><DataType>{kind}</DataType></Entry>"
        ),
        _ => format!("<Entry><Index>0</Index><BitLen>{}</BitLen></Entry>", &entry[1..]),
    };
    let entries = String::from_iter(entries.iter().map(entry));
    format!("<{tag} Sm='{sm}'><Index>#x{index:X}</Index><Name>{name}</Name>{entries}</{tag}>")
}

/// A device with CoE that draws this much current from the E-bus.
fn device(product: u32, name: &str, milliamps: i32, content: &[String]) -> String {
    format!(
        "<Device Physics='YY'><Type ProductCode='{product}' RevisionNo='1'>{name}</Type>
        <Info><Electrical><EBusCurrent>{milliamps}</EBusCurrent></Electrical></Info>
        <Fmmu>Outputs</Fmmu><Fmmu>Inputs</Fmmu>
        <Sm DefaultSize='128' StartAddress='#x1000' ControlByte='#x26' Enable='1'>MBoxOut</Sm>
        <Sm DefaultSize='128' StartAddress='#x1080' ControlByte='#x22' Enable='1'>MBoxIn</Sm>
        <Sm StartAddress='#x1200' ControlByte='#x64' Enable='1'>Outputs</Sm>
        <Sm StartAddress='#x1400' ControlByte='#x20' Enable='1'>Inputs</Sm>
        <Mailbox DataLinkLayer='true'><CoE SdoInfo='1' PdoAssign='1' PdoConfig='1'/></Mailbox>{}
        <Eeprom><ByteSize>2048</ByteSize><ConfigData>050E</ConfigData></Eeprom></Device>",
        content.concat()
    )
}

/// Text that would end a comment, a string, an element or a line in one of the formats.
const ODD_NAME: &str = r#"a */ "b" --> ]]> #c: <d>&\"#;

/// The ESI of the plant's devices.
fn descriptions() -> String {
    let analog = |index, object| {
        let bits = ["1/1 BOOL Underrange", "2/1 BOOL Overrange", "7/1 BOOL Error"];
        let [under, over, error] = bits.map(|it| format!("{object}:{it}"));
        pdo(index, "AI", &[&under, &over, "/4", &error, "/9", &format!("{object}:17/16 INT Value")])
    };
    let module = |ident, name: &str, bits| {
        let entries =
            [&format!("7000:1/{bits} {} Level", if bits == 8 { "USINT" } else { "UINT" })[..]];
        let pdo = pdo(0x1600, name, &entries).replace("<Index>", "<Index DependOnSlot='1'>");
        format!("<Module><Type ModuleIdent='{ident}' ModuleClass='Io'>{name}</Type>{pdo}</Module>")
    };
    let slots = "<Slots SlotPdoIncrement='1' SlotIndexIncrement='16' DownloadModuleIdentList='1'>\
        <Slot MinInstances='0' MaxInstances='4'><ModuleClass><Class>Io</Class></ModuleClass></Slot></Slots>";
    let odd = ODD_NAME.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let devices = [
        device(1, "SUPPLY", -500, &[]),
        device(2, "AI", 200, &[analog(0x1A00, 6000), analog(0x1A01, 6010)]),
        device(
            3,
            "COUNTER",
            200,
            &[
                pdo(0x1A00, "ENC Status", &["6000:17/16 UINT Counter value"]),
                pdo(
                    0x1A01,
                    "SSI Inputs",
                    &["6010:1/1 BOOL Data error", "/15", "6010:17/32 UDINT Counter value"],
                ),
            ],
        ),
        device(
            4,
            "STEPPER",
            200,
            &[
                pdo(
                    0x1600,
                    "STM Control",
                    &["7010:1/1 BOOL Enable", "7010:12/1 BOOL Digital output 1", "/14"],
                ),
                pdo(0x1601, "STM Velocity", &["7010:33/16 INT Velocity"]),
            ],
        ),
        device(
            5,
            "RACK",
            0,
            &[pdo(0x16FF, "Control", &["F200:1/1 BOOL Reset", "/7"]), slots.into()],
        ),
        device(
            6,
            "SAFE",
            0,
            &[pdo(
                0x1600,
                "Out",
                &[
                    "7000:1/8 USINT FSoE Command",
                    "7001:1/1 BOOL Channel 1",
                    "/7",
                    "7000:2/16 UINT FSoE CRC",
                ],
            )],
        ),
        device(7, "ODD", 0, &[pdo(0x1A00, &odd, &[&format!("6000:1/16 INT {odd}")])]),
        device(
            8,
            "DRIVE",
            0,
            &[
                pdo(
                    0x1600,
                    "Out",
                    &[
                        "6040:0/16 UINT Controlword",
                        "607A:0/32 DINT Target position",
                        "6060:0/8 SINT Modes of operation",
                    ],
                ),
                pdo(0x1601, "More", &["60FE:1/32 UDINT Physical outputs"]),
                pdo(
                    0x1A00,
                    "In",
                    &["6041:0/16 UINT Statusword", "6064:0/32 DINT Position actual value"],
                ),
                pdo(0x1A01, "More", &["60FD:0/32 UDINT Digital inputs"]),
            ],
        ),
    ];
    format!(
        "<EtherCATInfo><Vendor><Id>#xE0000004</Id></Vendor><Descriptions><Devices>{}</Devices>
        <Modules>{}{}</Modules></Descriptions></EtherCATInfo>",
        devices.concat(),
        module(1, "DO-8", 8),
        module(2, "DO-16", 16)
    )
}

/// A folder with `plant.xml`, and with `bench.toml` of these devices: each a type of that file or a
/// `kind`, and further keys after a line break.
fn plant(devices: &[&str], machine: &str) -> Workspace {
    let table = |device: &&str| {
        let (name, keys) = device.split_once('\n').unwrap_or((device, ""));
        match name.starts_with(char::is_uppercase) {
            true => format!("[[device]]\nesi = 'plant.xml'\ntype = '{name}'\n{keys}\n"),
            false => format!("[[device]]\nkind = '{name}'\n{keys}\n"),
        }
    };
    let folder = Workspace::new();
    folder.write("plant.xml", descriptions()).write("machine.toml", machine);
    folder.write(
        "bench.toml",
        format!("version = 1\n{}", String::from_iter(devices.iter().map(table))),
    );
    folder
}

/// The flags that choose the plant.
const PLANT: &str = "--sim=bench.toml --esi plant.xml";
const SERVO: &str = "servo\ndrive.axis = [{ encoder_counts = 51200 }]";
const RACK: &str = "RACK\nmodules = ['DO-8', 'DO-16']";

fn read(folder: &Workspace, name: &str) -> String {
    fs::read_to_string(folder.path(name)).unwrap()
}

fn open_bench(folder: &Workspace, name: &str) -> Bench {
    Bench::open(folder.path(name).to_str().unwrap()).unwrap()
}

/// The value of `key` in each item of `list`.
fn column(list: &Value, key: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[key].clone()).collect()
}

/// The plant in OP, and a way to run operations on it, each a few cycles after the last.
fn held(folder: &Workspace) -> (Bench, impl Fn(&str, Value) -> Value + use<>) {
    let bench = open_bench(folder, "bench.toml");
    let mut options = Options::from(Target::Bench(bench.clone()));
    options.machine_file = Some(folder.path("machine.toml"));
    options.esi.push(folder.path("plant.xml"));
    let session = Session::open(options).unwrap();
    session.hold(&Call::default()).unwrap();
    (bench, move |name: &str, request| {
        session.run_json("ring.sleep", json!({ "duration": "5ms" }), &Call::default()).unwrap();
        session.run_json(name, request, &Call::default()).unwrap()
    })
}
