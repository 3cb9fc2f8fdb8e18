//! Mailbox transfers over a link that loses frames.

use std::collections::HashMap;

use super::{
    field_faults::{Scene, first_device},
    modules, on_bench,
};
use crate::{
    AbortCode, DataType, ObjectId,
    esi::{ObjectKind, States},
    link::noise::Noise,
    master::RemoteFile,
};

const NOTE: ObjectId = ObjectId::new(0x2000, 0);
const GAIN: ObjectId = ObjectId::new(0x8000, 2);
const TRANSFERS: ObjectId = ObjectId::new(0x2001, 0);
const COUNTING: &str = "quirks.transfer_counter = 0x2001";
const LOSSY: Noise = Noise { loss: 0.05, late: 0.0, duplicate: 0.0, echo: 0.0, garbage: 0.0 };

/// Runs reads and writes of all lengths, some of them refused, and compares the device's own count
/// of the transfers that it has carried out.
fn mixed_transfers(scene: Scene, count: u64) {
    let outcome = scene.run(async move |ring, _| {
        let device = first_device(&ring).await?;
        let before = device.read::<u64>(TRANSFERS).await?;
        ring.noise.set(LOSSY);
        let mut random = fastrand::Rng::with_seed(1);
        let mut values = HashMap::from([(NOTE, vec![0; 200]), (GAIN, vec![0; 4])]);
        for _ in 0..count {
            let (object, len) =
                if random.bool() { (GAIN, 4) } else { (NOTE, random.usize(1..=200)) };
            match random.u8(..9) {
                0 => {
                    let refusal = device.download(ObjectId::new(0x1000, 0), &[0; 4]).await;
                    assert_eq!(refusal.unwrap_err().abort_code, Some(AbortCode::READ_ONLY));
                }
                1..5 => assert_eq!(device.upload(object).await?, values[&object]),
                _ => {
                    values.insert(object, (0..len).map(|_| random.u8(..)).collect());
                    device.download(object, &values[&object]).await?;
                }
            }
        }
        assert!(ring.master.bus().statistics().lost > count / 5);
        Ok(device.read::<u64>(TRANSFERS).await? - before - 1)
    });
    assert_eq!(outcome, Ok(count));
}

#[test]
fn ten_thousand_transfers_land_exactly_once() {
    mixed_transfers(Scene::of(&[COUNTING]), 10_000);
}

#[test]
fn transfers_land_exactly_once_among_emergencies_and_without_a_declared_repeat() {
    mixed_transfers(Scene::of(&[&format!("{COUNTING}\nquirks.emergencies_before_reply = 1")]), 500);
    mixed_transfers(Scene::of(&[COUNTING]).edit(r#"DataLinkLayer="true""#, ""), 200);
}

#[test]
fn files_and_descriptions_cross_whole() {
    Scene::of(&["quirks.foe_busy_replies = 1"])
        .edit(">Settings<", ">Settings, with a name that is too long for one message<")
        .run(async |ring, _| {
            let device = first_device(&ring).await?;
            ring.noise.set(LOSSY);
            let (file, content) = (RemoteFile { name: "app", password: 0 }, [7; 3000]);
            device.write_file(file, &content, &|_, _| Ok(())).await?;
            assert_eq!(device.read_file(file, &|_, _| Ok(())).await?, content);
            for _ in 0..20 {
                assert_eq!(device.online_indexes().await?.unwrap().last(), Some(&0x8000));
                let object = device.online_object(0x8000, &mut Vec::new()).await?.unwrap();
                assert!(object.name.ends_with("one message") && object.kind == ObjectKind::Record);
                let entries = object.entries.iter().map(|it| (it.data_type, it.access.write));
                let expected = [(DataType::Bool, States::ALL), (DataType::Uint(32), States::ALL)];
                assert_eq!(Vec::from_iter(entries.skip(1)), expected);
            }
            let shortest = device.online_entry(ObjectId::new(0x1C32, 5)).await?.unwrap();
            assert_eq!(shortest.default, Some(250_000u32.to_le_bytes().into()));
            assert_eq!(device.online_object(0x5FFF, &mut Vec::new()).await?, None);
            Ok(())
        })
        .unwrap();
}

#[test]
fn several_tasks_may_each_raise_one_device_for_their_transfers() {
    on_bench(&modules(&[0]), async |ring, _| {
        ring.master.scan().await?;
        let (device, clock) = (ring.master.devices().remove(0), ring.master.clock());
        let read = async |delay: u64| {
            clock.sleep(std::time::Duration::from_micros(211 * delay)).await;
            device.ensure_mailbox().await?;
            device.read::<u32>(ObjectId::new(0x1018, 1)).await
        };
        assert_eq!(crate::link::together((0..100).map(read)).await?, [0x286; 100]);
        Ok(())
    })
    .unwrap();
}
