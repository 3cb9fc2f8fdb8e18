//! Real drives' files, and a real master's frames.

use std::{fs, path::Path};

use super::*;
use crate::formats::corpus::corpus;

fn ax5206(machine: &str) -> Site {
    let esi = corpus("esi/beckhoff/Beckhoff AX5xxx.xml");
    let site = Site::new(&format!("[[device]]\nesi = {esi:?}\ntype = 'AX5206-0000-0210'"), machine);
    fs::copy(esi, site.folder.path("known.xml")).unwrap();
    site.next_run(machine)
}

fn bits(site: &Site) -> Value {
    let device = site.ask("pdo.list", json!({}))["devices"][0].take();
    json!([device["output_bits"], device["input_bits"]])
}

#[test]
#[ignore = "needs the corpus"]
fn the_ax5206_starts_by_its_esi_alone() {
    let site = ax5206("").held();
    assert_eq!((site.states(), bits(&site)), (vec![AlState::Op], json!([96, 160])));
    assert_eq!([site.idn("S-0-0002"), site.idn("S-0-0032@1")], [1000, 11]);
}

#[test]
#[ignore = "needs the corpus"]
fn the_ax5206_starts_with_its_real_start_up_lists() {
    for (list, inputs) in [("pos", 160), ("am8032", 128)] {
        let (file, folder) = (corpus(&format!("startup/soe-ax5206-{list}.xml")), Workspace::new());
        let reply =
            crate::support::Run::from(folder.command("--json import").arg(&file).output().unwrap());
        assert_eq!(reply.exits(0).json()["skipped"], json!([]));
        let site = ax5206(&fs::read_to_string(folder.path("machine.toml")).unwrap()).held();
        assert_eq!((site.states(), bits(&site)), (vec![AlState::Op], json!([96, inputs])));

        let text = fs::read_to_string(file).unwrap();
        let list = roxmltree::Document::parse(&text).unwrap();
        for command in list.descendants().filter(|it| it.has_tag_name("InitCmd")) {
            let field =
                |name| command.children().find(|it| it.has_tag_name(name)).unwrap().text().unwrap();
            let idn = format!("{}@{}", field("IDN"), field("DriveNo"));
            let held = site.ask("soe.read", json!({ "idn": idn }));
            // A list has the drive's own greatest length.
            let from = if held["value"].is_array() { 8 } else { 0 };
            assert_eq!(held["hex"].as_str().unwrap()[from..], field("Data")[from..], "{idn}");
        }
    }
}

/// The first mailbox message in `packets` that sets an IP address.
fn set_ip_request(capture: &Path, skipped: usize) -> Vec<u8> {
    let capture = fs::read(capture).unwrap();
    let packets = crate::generated::packets(&capture);
    let is_it = |it: &&[u8]| it[..2] == [62, 0] && it[5] & 0x0F == 2 && it[6] == 2;
    packets[skipped..].iter().find_map(|packet| packet.windows(68).find(is_it)).unwrap()[6..]
        .to_vec()
}

#[test]
#[ignore = "needs the corpus"]
fn the_request_that_sets_an_address_is_twincats() {
    let theirs = set_ip_request(&corpus("eoe/twincat-akd-preop-eoe.pcap"), 206);
    let address = |at: usize| [3, 2, 1, 0].map(|byte| theirs[at + byte].to_string()).join(".");
    assert_eq!([address(14), address(22)], ["192.168.0.0", "192.168.0.139"]);
    let mac = Vec::from_iter(theirs[8..14].iter().map(|byte| format!("{byte:02x}"))).join(":");
    let name = str::from_utf8(&theirs[30..]).unwrap().trim_end_matches('\0');
    let prefix = theirs[18..22].iter().map(|byte| byte.count_ones()).sum::<u32>();

    let folder = Site::new(EOE, "").folder;
    let (gateway, dns) = (address(22), address(26));
    let line = format!(
        "eoe ip 192.168.0.0/{prefix} --mac {mac} --gateway {gateway} --dns {dns} --name={name}"
    );
    folder.run(&format!("--sim=bench.toml --pcap run.pcap {line}")).exits(0);
    assert_eq!(set_ip_request(&folder.path("run.pcap"), 0), theirs);
}

#[test]
#[ignore = "needs the corpus"]
fn the_addresses_in_real_eni_files_are_imported() {
    for (file, key) in [
        ("elmo-studio-eoe-ip", "eoe = { ip = \"192.168.1.4/24\", gateway = \"192.168.1.10\""),
        ("twincat-sv660n-eoe", "sets no address"),
    ] {
        let folder = Workspace::new();
        let file = corpus(&format!("eni/{file}.xml"));
        let said = folder.command("--json import").arg(file).output().unwrap().stdout;
        let machine = fs::read_to_string(folder.path("machine.toml")).unwrap();
        assert_mentions(machine + str::from_utf8(&said).unwrap(), &[key]);
    }
}
