use super::{Scene, assert_mentions, first_device, warnings};
use crate::{
    AlState, ObjectId,
    master::{Patience, RemoteFile},
    ring::tests::on_bench,
    sim::Fault,
    wire::mailbox::{Message, Protocol, coe::Coe, foe::Foe},
};

const GAIN: ObjectId = ObjectId::new(0x8000, 2);
const FILE: RemoteFile<'_> = RemoteFile { name: "app", password: 0 };
/// The data in a full FoE packet, in the usual mailbox and in the bootstrap one.
const PACKET: usize = 36;
const BOOT_PACKET: usize = 244;

#[test]
fn recovers_where_other_messages_come_before_the_reply() {
    Scene::of(&["quirks = { emergencies_before_reply = 3, eoe_before_reply = 2 }"])
        .run(async |ring, _| {
            let device = first_device(&ring).await?;
            let before = device.emergency_count();
            assert_eq!(device.upload(ObjectId::new(0x1008, 0)).await?, b"Probe");
            assert_eq!(device.emergency_count() - before, 3);
            assert_eq!(device.emergencies()[0].message.code, 0x3220);
            ring.master.start().await.map(drop)
        })
        .unwrap();
}

#[test]
fn recovers_from_any_counter_and_any_reply_that_an_earlier_run_left() {
    Scene::of(&[""])
        .run(async |ring, _| {
            for counter in 1..=7u8 {
                let device = first_device(&ring).await?;
                let payload = &Coe::Upload(GAIN.into()).emit();
                let mut stale =
                    Message { address: 0, protocol: Protocol::COE, counter, payload }.emit();
                stale.resize(48, 0);
                device.esc.write(0x1000, &stale).await?;
                ring.master.rescan().await?;
                let device = first_device(&ring).await?;
                device.write(GAIN, u32::from(counter)).await?;
                assert_eq!(device.read::<u32>(GAIN).await?, u32::from(counter));
            }
            Ok(())
        })
        .unwrap();
}

#[test]
fn recovers_where_a_device_takes_no_request_until_its_own_messages_are_read() {
    Scene::of(&["quirks.emergencies_before_reply = 3"])
        .run(async |ring, _| {
            let device = first_device(&ring).await?;
            let mut mailbox =
                device.open_mailbox(Protocol::COE, "a test".into(), Patience::Full).await?;
            let request = Coe::Upload(GAIN.into()).emit();
            // The replies to the first pile up, so the second stays in the device's mailbox.
            for _ in 0..3 {
                mailbox.send(&request).await?;
            }
            drop(mailbox);
            device.write(GAIN, 77u32).await?;
            assert_eq!(device.read::<u32>(GAIN).await?, 77);
            Ok(())
        })
        .unwrap();
}

#[test]
fn a_transfer_leaves_the_messages_of_another_protocol_in_their_queue() {
    on_bench("[[device]]\nkind = 'tmcm3213'", async |ring, _| {
        let device = first_device(&ring).await?;
        let open = |protocol| device.open_mailbox(protocol, "a test".into(), Patience::Full);
        open(Protocol::FOE).await?.send(&Foe::Read { password: 0, name: b"none" }.emit()).await?;
        // This fetches the answer to that, on the way to its own.
        assert_eq!(device.read::<u32>(ObjectId::new(0x1018, 1)).await?, 0x286);
        let is_refusal =
            |payload: &[u8]| Some(matches!(Foe::parse(payload), Ok(Foe::Error { .. })));
        assert!(open(Protocol::FOE).await?.receive(is_refusal).await?);
        Ok(())
    })
    .unwrap();
}

#[test]
fn refuses_a_silent_mailbox_and_names_the_counter() {
    let read = Scene::of(&["quirks.reply_us = 60_000_000"])
        .run(async |ring, _| first_device(&ring).await?.upload(GAIN).await);
    assert_mentions(read.unwrap_err(), &["0x8000:2", "counter 0", "still in its mailbox"]);
}

#[test]
fn recovers_whichever_frame_of_a_transfer_is_lost() {
    Scene::of(&[""])
        .run(async |ring, bench| {
            let (device, clock) = (first_device(&ring).await?, ring.master.clock());
            let faults = [Fault::LoseFrames { count: 1 }, Fault::LoseReplies { count: 1 }];
            for value in 0..200u32 {
                let lose = async {
                    clock.sleep(std::time::Duration::from_micros((value / 2 * 5).into())).await;
                    bench.inject(faults[value as usize % 2].clone())
                };
                let (written, lost) = futures::join!(device.write(GAIN, value), lose);
                written.and(lost)?;
                assert_eq!(device.read::<u32>(GAIN).await?, value);
            }
            assert_eq!(ring.master.bus().statistics().lost, 200);
            Ok(())
        })
        .unwrap();
}

#[test]
fn does_without_a_dictionary_that_a_device_does_not_offer() {
    let list = |scene: Scene| {
        scene.run(async |ring, _| first_device(&ring).await?.online_indexes().await).unwrap()
    };
    assert!(list(Scene::of(&[""])).is_some_and(|indexes| indexes.contains(&0x1008)));
    assert_eq!(list(Scene::of(&[""]).edit(r#"SdoInfo="1""#, "")), None);
    assert_eq!(list(Scene::of(&["quirks.no_sdo_info = true"])), None);
}

/// Writes a file of each length and reads it back. Returns the warnings.
fn round_trips(keys: &str, state: AlState, lengths: &'static [usize]) -> String {
    let outcome = Scene::of(&[keys]).run(async move |ring, _| {
        let device = first_device(&ring).await?;
        device.enter(state).await?;
        for &len in lengths {
            let content: Vec<u8> = (0..len).map(|at| (at % 251) as u8).collect();
            device.write_file(FILE, &content, &|_, _| Ok(())).await?;
            assert_eq!(device.read_file(FILE, &|_, _| Ok(())).await?, content);
        }
        device.leave_boot().await?;
        device.ensure_mailbox().await?;
        device.upload(GAIN).await.map(|_| warnings(&ring))
    });
    outcome.unwrap()
}

#[test]
fn recovers_where_a_file_meets_busy_replies() {
    round_trips("quirks.foe_busy_replies = 5", AlState::PreOp, &[100]);
}

#[test]
fn refuses_a_device_that_stays_busy_and_names_the_packet() {
    let written = Scene::of(&["quirks.foe_busy_replies = 60_000"]).run(async |ring, _| {
        first_device(&ring).await?.write_file(FILE, &[0; 100], &|_, _| Ok(())).await
    });
    assert_mentions(written.unwrap_err(), &["`app`", "busy for 120s", "packet 1"]);
}

#[test]
fn recovers_where_boot_has_a_mailbox_of_its_own() {
    round_trips("", AlState::Boot, &[BOOT_PACKET - 1, BOOT_PACKET, BOOT_PACKET + 1]);
}

#[test]
fn recovers_with_empty_and_exactly_full_files_and_past_packet_255() {
    assert_eq!(round_trips("", AlState::PreOp, &[0, PACKET, 2 * PACKET, 300 * PACKET]), "");
    let warnings =
        round_trips("quirks.foe_8_bit_packet_numbers = true", AlState::PreOp, &[300 * PACKET]);
    assert_mentions(warnings, &["packet numbers"]);
}

#[test]
fn refuses_a_file_for_its_password_or_state() {
    for (keys, code) in [("foe_password = 7", "0x8002"), ("foe_only_in_boot = true", "0x8008")] {
        let written = Scene::of(&[&format!("quirks.{keys}")]).run(async |ring, _| {
            first_device(&ring).await?.write_file(FILE, &[], &|_, _| Ok(())).await
        });
        assert_mentions(written.unwrap_err(), &["`app`", code, "PRE-OP"]);
    }
}
