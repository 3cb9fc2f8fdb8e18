//! Ethernet frames through mailboxes.

use ecatctl::ops::eoe::{FrameReceiver, FrameSender};

use super::*;

const HOST_MAC: [u8; 6] = [2, 0, 0, 0, 0, 1];

fn addressed(count: usize) -> String {
    (0..count).map(|it| format!("[[device]]\neoe.ip = '10.0.0.{}/24'\n", 10 + it)).collect()
}

fn checksum(bytes: &[u8]) -> [u8; 2] {
    let sum: u32 = bytes.chunks(2).map(|it| u32::from(it[0]) << 8 | u32::from(it[1])).sum();
    (!((sum % 0xFFFF) as u16)).to_be_bytes()
}

/// An ARP request for 10.0.0.`host`, from 10.0.0.1.
fn who_has(host: u8) -> Vec<u8> {
    let head = [8, 6, 0, 1, 8, 0, 6, 4, 0, 1];
    [&[0xFF; 6][..], &HOST_MAC, &head, &HOST_MAC, &[10, 0, 0, 1], &[0; 6], &[10, 0, 0, host]]
        .concat()
}

/// An echo request with an even number of `data` bytes.
pub(super) fn ping(host: u8, data: &[u8]) -> Vec<u8> {
    let mut icmp = [&[8, 0, 0, 0, 0, 1, 0, 1], data].concat();
    let sum = checksum(&icmp);
    icmp[2..4].copy_from_slice(&sum);
    let [high, low] = (20 + icmp.len() as u16).to_be_bytes();
    let mut ip = [0x45, 0, high, low, 0, 0, 0x40, 0, 64, 1, 0, 0, 10, 0, 0, 1, 10, 0, 0, host];
    let sum = checksum(&ip);
    ip[10..12].copy_from_slice(&sum);
    [&[2, 0, 10, 0, 0, host][..], &HOST_MAC, &[8, 0], &ip, &icmp].concat()
}

struct Host<'a>(&'a Site, FrameSender, FrameReceiver);

impl<'a> Host<'a> {
    fn on(site: &'a Site) -> Self {
        let (sender, receiver) = site.session.eoe_tunnel(&Call::default()).unwrap();
        Self(site, sender, receiver)
    }

    /// What comes back for `frame` within a while.
    fn exchange(&mut self, frame: &[u8], time: &str) -> Vec<Vec<u8>> {
        assert!(self.1.send(frame));
        self.0.sleep(time);
        std::iter::from_fn(|| self.2.try_receive()).collect()
    }

    #[track_caller]
    fn pings(&mut self, host: u8, len: usize, time: &str) {
        self.exchange(&who_has(host), time);
        let data = Vec::from_iter((0..len).map(|it| (it % 251) as u8));
        let replies = self.exchange(&ping(host, &data), time);
        assert!(
            matches!(&replies[..], [reply] if reply[29] == host && reply[42..] == data),
            "{replies:?}"
        );
    }
}

#[test]
fn an_address_is_set_read_back_and_checked() {
    let site = Site::new(&format!("{EOE}{EOE}{SERVO}"), "");
    let set =
        |position, ip: &str| site.try_to("eoe.ip", json!({ "device": at(position), "ip": ip })).0;
    assert_eq!(site.ask("eoe.ip", json!({ "device": at(0) }))["ip"], Value::Null);
    let request =
        json!({ "device": at(0), "ip": "10.0.0.10/24", "gateway": "10.0.0.1", "name": "left" });
    let given = site.ask("eoe.ip", request);
    assert_eq!(given["mac"], "02:00:0a:00:00:0a");
    assert_eq!(site.ask("eoe.ip", json!({ "device": at(0) })), given);
    assert_mentions(set(1, "10.0.0.10/24").unwrap_err(), &["device 0", "that address already"]);
    assert_mentions(set(1, "10.0.0.11").unwrap_err(), &["prefix"]);
    assert_mentions(set(2, "10.0.0.12/24").unwrap_err(), &["does not speak EoE"]);
    assert_mentions(site.decoded("-p 1 eoe ip 10.0.0.11/16"), &["EoE is given 10.0.0.11/16"]);
}

#[test]
fn frames_of_any_size_reach_each_device_through_any_mailbox() {
    let small = edited(BOX, "<FoE/>", "<FoE/><EoE/>");
    let site =
        Site::described(&small, &format!("{EOE}[[device]]\nesi = 'truth.xml'"), &addressed(2))
            .held();
    let mut host = Host::on(&site);
    for len in [0, 54, 76, 972, 1472] {
        host.pings(10, len, "20ms");
        host.pings(11, len, "40ms");
    }
    site.ask("sim.noise", json!({ "loss": 0.02 }));
    (0..5).for_each(|_| host.pings(11, 1472, "600ms"));
}

#[test]
fn the_switch_passes_frames_from_one_device_to_another() {
    let site = Site::new(&format!("{EOE}{EOE}"), &addressed(2)).held();
    let mut host = Host::on(&site);
    host.pings(10, 8, "20ms");
    host.pings(11, 8, "20ms");
    // Device 0 asks for the sender of this, and device 1 answers it without the host seeing that.
    let mut forged = ping(10, &[]);
    forged[29] = 11;
    forged[24..26].fill(0);
    let sum = checksum(&forged[14..34]);
    forged[24..26].copy_from_slice(&sum);
    site.sleep("1100ms");
    let asks = host.exchange(&forged, "20ms");
    assert!(matches!(&asks[..], [ask] if ask[..6] == [0xFF; 6] && ask[41] == 11), "{asks:?}");
    // Having learnt it, device 0 has no need to ask again.
    site.sleep("1100ms");
    assert_eq!(host.exchange(&forged, "20ms"), [[0; 0]; 0]);
}

#[test]
fn a_flood_delays_neither_sdos_nor_the_cycle() {
    let site = Site::new(EOE, &addressed(1)).held();
    let mut host = Host::on(&site);
    host.pings(10, 8, "20ms");
    let slowest_read = |host: &mut Host, flood: usize| {
        let times = (0..50).map(|_| {
            (0..flood).for_each(|_| _ = host.1.send(&ping(10, &[7; 1400])));
            site.sleep("2ms");
            let start = site.bench.now_ns();
            site.ask("sdo.read", json!({ "object": "0x1018:1", "type": "uint32" }));
            site.bench.now_ns() - start
        });
        times.max().unwrap()
    };
    let (quiet, flooded) = (slowest_read(&mut host, 0), slowest_read(&mut host, 4));
    assert!(std::iter::from_fn(|| host.2.try_receive()).count() > 20);
    // A fragment may be in each mailbox, and is dealt with first.
    assert!(flooded < quiet + 1_500_000, "{flooded} ns against {quiet} ns");
    let cycle = site.look()["cycle"].take();
    assert_eq!(
        [&cycle["lost"], &cycle["skipped"], &cycle["worst_lateness_ns"]],
        [0, 0, 0],
        "{cycle}"
    );
}

#[test]
fn a_device_that_returns_or_docks_has_its_address_again() {
    let machine = format!(
        "[[device]]\nproduct_code = 0x100\n{}product_code = 0x104\noptional = true",
        addressed(1)
    );
    let site =
        Site::new(&format!("[[device]]\nkind = 'coupler'\n{EOE}cable.unplugged = true"), &machine)
            .held();
    let mut host = Host::on(&site);
    for fault in [Fault::Plug { device: 1 }, Fault::PowerCycle { device: 1 }] {
        site.inject(fault);
        site.sleep("600ms");
        host.pings(10, 100, "20ms");
    }
}

#[test]
fn a_tunnel_needs_a_device_and_doctor_misses_its_address() {
    let error = Site::new(SERVO, "").session.eoe_tunnel(&Call::default()).unwrap_err();
    assert_mentions(error, &["no device on the ring has EoE"]);
    let site = Site::new(EOE, "").held();
    let _host = Host::on(&site);
    assert_mentions(site.findings(), &["has been given no address"]);
}
