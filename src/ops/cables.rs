//! The cables of a ring, with what the ports at their ends have counted.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Call, Operation, Session};
use crate::{
    Position, Result,
    link::Request,
    master::{Master, Uplink},
    wire::{
        catalogue::port_kind,
        reader,
        registers::{self, DlStatus},
    },
};

/// Reads the link and the error counters of every cable. It starts nothing and clears nothing, and
/// a cable to a device that has stopped answering is part of the reply.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ListCables {}

/// The reply to [`ListCables`].
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Cables {
    /// In the order of the ports that they start from.
    pub cables: Vec<Cable>,
}

/// What joins two ports, or a port without a partner that has counted errors.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Cable {
    /// The device on the master's side; `None` for the host.
    pub from: Option<Position>,
    /// That device's port.
    pub port: Option<usize>,
    /// The device whose port 0 it leads to.
    pub to: Option<Position>,
    /// Whether it leads to the host's second interface.
    pub is_return: bool,
    /// Whether it is a terminal's backplane.
    pub is_ebus: bool,
    /// Whether frames pass it; `None` if neither of its ends answers.
    pub has_link: Option<bool>,
    /// The frames that it has damaged. Each end counts from power-up, and stops at 255.
    pub damaged: u32,
    /// How often it has lost its link, likewise.
    pub lost_links: u8,
}

/// The port that a cable starts from; `None` is the host's.
type Start = Option<(Position, usize)>;

fn start_of(uplink: Option<Uplink>) -> Start {
    uplink.map(|uplink| (uplink.parent, uplink.port))
}

pub(super) async fn survey(master: &Master) -> Vec<Cable> {
    let devices = master.devices();
    let requests = [
        Request::Read { register: registers::DL_STATUS, len: 2 },
        Request::Read { register: registers::ERROR_COUNTERS, len: 0x14 },
    ];
    let replies = master
        .bus()
        .join_in_slices(devices.iter().map(|device| device.esc.unchecked(requests)))
        .await;
    let mut cables = BTreeMap::<Start, Cable>::new();
    for (device, replies) in devices.iter().zip(replies).filter(|it| !it.0.esc.is_away()) {
        master.bus().give_way().await;
        let uplink = start_of(device.uplink.get());
        let own = cables.entry(uplink).or_default();
        own.to.get_or_insert(device.position);
        own.is_ebus = port_kind(&device.info, 0) == "E-bus";
        let Some([status, counters]) =
            replies.ok().filter(|[status, _]| status.working_counter > 0)
        else {
            own.has_link = own.has_link.or(uplink.is_none().then_some(false));
            continue;
        };
        let (links, counts) = (DlStatus(reader::unsigned(&status.data) as u16), counters.data);
        for port in 0..4 {
            let start = if port == 0 { uplink } else { Some((device.position, port)) };
            let cable = cables.entry(start).or_default();
            cable.has_link.get_or_insert(links.is_open(port));
            // Errors that an earlier port has marked are counted elsewhere, so these are new here.
            cable.damaged += u32::from(counts[2 * port].max(counts[2 * port + 1]));
            cable.lost_links = cable.lost_links.max(counts[0x10 + port]);
        }
    }
    if let Some(port) = master.return_port() {
        cables.entry(start_of(Some(port))).or_default().is_return = true;
    }
    cables.retain(|_, it| it.to.is_some() || it.is_return || it.damaged > 0 || it.lost_links > 0);
    Vec::from_iter(cables.into_iter().map(|(start, cable)| {
        let (from, port) = start.unzip();
        Cable { from, port, ..cable }
    }))
}

impl Operation for ListCables {
    const NAME: &'static str = "ring.cables";
    type Reply = Cables;

    fn run(self, session: &Session, call: &Call) -> Result<Cables> {
        session.on_ring(
            call,
            |ring, _| async move { Ok(Cables { cables: survey(&ring.master).await }) },
        )
    }
}
