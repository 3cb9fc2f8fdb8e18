//! Configurations made without a ring.

use std::rc::Rc;

use ethercrab_wire::EtherCrabWireRead;

use super::{commands::Destination, *};
use crate::{
    esi,
    sii::Sii,
    wire::{AlState, ObjectId},
};

/// The slot of a device that is just as its ESI file says.
fn slot(number: u16, wishes: Wishes) -> Result<SlotConfig> {
    let text = include_str!("../ring/tests/field_faults/device.xml");
    let esi = esi::File::parse(text, "device.xml")?.devices.remove(0);
    let sii = Sii::parse(&esi.to_sii()?);
    // Eight FMMUs and sync managers, and a distributed clock.
    let controller =
        ControllerInfo::unpack_from_slice(&[0x11, 0, 0, 0, 8, 8, 8, 0x0F, 0x0C, 0]).unwrap();
    let (own_layout, wishes) = (&sii.layout, Rc::new(wishes));
    let sources =
        Sources { sii: &sii, own_layout, esi: Some(&esi), wishes, controller, emulated: false };
    let channel = |(number, sm): (u8, SyncManager)| {
        let asked = sources.asked_for(number, sm.kind, true);
        sources.channel(number, sm, asked.unwrap_or_else(|| sources.declared(number)), true)
    };
    let channels = sources.process_data_sync_managers().map(channel).collect::<Result<_>>()?;
    let mailbox = sources.mailbox_candidates(AlState::PreOp)?.first().map(|found| found.0);
    let sync = sources.sync_signals(Duration::from_millis(2), |warning| panic!("{warning}"))?;
    SlotConfig::new(Slot(number), &sources, Report { mailbox, channels }, sync)
}

#[test]
fn wishes_have_the_last_word() {
    let object = ObjectId::new(0x8000, 2);
    let writes = vec![StartupWrite {
        target: object.into(),
        in_safe_op: false,
        data: vec![7],
        origin: "m.toml:3".into(),
    }];
    let wishes = Wishes {
        writes,
        rx_pdos: Some(Vec::new()),
        sync: SyncChoice::On,
        sync_shift: Some(-5),
        ..Wishes::default()
    };
    let (plain, wished) = (slot(0, Wishes::default()).unwrap(), slot(0, wishes).unwrap());
    let numbers = |config: &SlotConfig| Vec::from_iter(config.used_channels().map(|it| it.number));
    assert_eq!((numbers(&plain), numbers(&wished)), (vec![2, 3], vec![3]));
    assert_eq!(wished.unused_sync_managers[0].0, 2);
    assert_eq!(wished.sync.map(|it| (it.sync0_cycle, it.shift)), Some((2_000_000, -5)));
    assert_eq!(
        wished.init_commands.last().unwrap().destination,
        Destination::Object(object.into())
    );
    assert_eq!(wished.first_data_sync_manager(), 2);
}

#[test]
fn a_slot_keeps_its_number_while_others_are_absent() {
    let slots = [1, 4].map(|number| slot(number, Wishes::default()).unwrap());
    let ring = RingConfig::new(Timing::default(), slots.to_vec()).unwrap();
    let bytes = |number| ring.get(Slot(number)).map(|(_, placement)| placement.bytes());
    let len = ring.image_len() / 2;
    assert_eq!([0, 1, 2, 4].map(bytes), [None, Some(0..len), None, Some(len..2 * len)]);
}

#[test]
fn a_wish_that_cannot_be_met_is_an_error_before_anything_is_sent() {
    let wishes = Wishes { sync: SyncChoice::Named("Fast".into()), ..Wishes::default() };
    assert_eq!(slot(0, wishes).unwrap_err().message, "has no clock mode `Fast`");
}
