//! CoE traffic of other masters with real devices, decoded here and by Wireshark.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

use crate::wire::{
    frame,
    mailbox::{
        Message,
        coe::{Coe, Initiate},
    },
    reader, text,
};

const FIELDS: [&str; 5] = ["sdoidx", "sdosub", "sdodata", "dsoldata", "abortcode"];

fn tshark(capture: &Path, options: &[&str]) -> String {
    let filter = ["-Y", "ecat_mailbox.coe.type == 2 || ecat_mailbox.coe.type == 3"];
    let output = Command::new("tshark").arg("-r").arg(capture).args(filter).args(options).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

/// The values of [`FIELDS`], written as Wireshark writes them.
fn fields(message: Coe<'_>) -> [String; 5] {
    let none = String::new;
    let (object, [short, long], code) = match message {
        Coe::Upload(target) | Coe::DownloadReply(target) => {
            (target.object, [none(), none()], none())
        }
        Coe::Download(Initiate { target, data, .. })
        | Coe::UploadReply(Initiate { target, data, .. }) => {
            let number = format!("0x{:01$x}", reader::unsigned(data), 2 * data.len());
            let data =
                if data.len() <= 4 { [number, none()] } else { [none(), text::to_hex(data)] };
            (target.object, data, none())
        }
        Coe::Abort { code, .. } => {
            return [none(), none(), none(), none(), format!("0x{:08x}", code.0)];
        }
        other => panic!("{other:?}"),
    };
    [format!("0x{:04x}", object.index), format!("0x{:02x}", object.subindex), short, long, code]
}

#[test]
#[ignore = "needs the corpus and tshark"]
fn captured_sdos_decode_to_what_wireshark_shows() {
    let beside = || PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let shared = env::var_os("ECATCTL_SHARED").map_or_else(beside, PathBuf::from);
    let mut compared = 0;
    for entry in fs::read_dir(shared.join("corpus/captures")).unwrap() {
        let capture = entry.unwrap().path();
        if capture.extension().is_none_or(|extension| extension != "pcapng") {
            continue;
        }
        let listing = tshark(&capture, &["-T", "json", "-x", "--no-duplicate-keys"]);
        let packets: Vec<serde_json::Value> = serde_json::from_str(&listing).unwrap();
        let names = FIELDS.map(|field| format!("-eecat_mailbox.coe.{field}"));
        let options: Vec<&str> = names.iter().map(String::as_str).chain(["-Tfields"]).collect();
        let shown = tshark(&capture, &options);
        assert_eq!(packets.len(), shown.lines().count());
        for (packet, shown) in packets.iter().zip(shown.lines()) {
            let hex = packet["_source"]["layers"]["frame_raw"][0].as_str().unwrap();
            let bytes = text::from_hex(hex).unwrap();
            let mailbox = frame::datagrams(&bytes).unwrap().max_by_key(|it| it.data.len()).unwrap();
            let message = Coe::parse(Message::parse(mailbox.data).unwrap().payload).unwrap();
            assert_eq!(fields(message).join("\t"), shown, "{}", capture.display());
            compared += 1;
        }
    }
    assert!(compared > 200, "{compared}");
}
