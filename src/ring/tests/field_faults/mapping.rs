use std::time::Duration;

use super::{Scene, assert_mentions, holds_op};
use crate::{AlState, ObjectId, ring::tests::on_bench, wire::registers};

const SLOTS: &str = r#"<Slots SlotPdoIncrement="1" SlotIndexIncrement="16" DownloadModuleIdentList="1">
    <Slot MinInstances="0" MaxInstances="8"><ModuleIdent>#x100</ModuleIdent></Slot></Slots><Eeprom>"#;

fn coupler() -> Scene {
    Scene::of(&["modules = ['In32', 'Out8', 'Out8']"]).edit("<Eeprom>", SLOTS)
}

#[test]
fn recovers_where_fitted_modules_decide_the_sizes() {
    coupler()
        .run(async |ring, bench| {
            let cycle = holds_op(&ring, &bench, Duration::ZERO).await?;
            let last = ObjectId::new(0x7120, 1);
            let roster = cycle.roster();
            let relays = roster.config.plan[0]
                .variables()
                .find(|mapped| mapped.entry.object == last)
                .unwrap();
            assert_eq!(relays.entry.name, "Relays");
            assert_eq!(
                cycle.roster().config.plan[0].channels[0].0.pdos.last().unwrap().index,
                0x1612
            );
            let placement = &cycle.roster().config.plan[0].clone();
            assert_eq!((placement.outputs.len(), placement.inputs.len()), (4, 8));
            Ok(())
        })
        .unwrap();
}

#[test]
fn a_modules_start_up_commands_go_to_its_own_slot() {
    let read = coupler().run(async |ring, _| {
        ring.master.scan().await?;
        ring.master.set_state(&ring.master.devices(), AlState::SafeOp).await?;
        ring.master.devices()[0].read::<u8>(ObjectId::new(0x7120, 1)).await
    });
    assert_eq!(read, Ok(42));
}

#[test]
fn refuses_a_coupler_that_wants_a_module_list_which_only_its_esi_asks_for() {
    coupler().without_esi().refuses(&["fitted modules", "0x0070", "--esi"]);
}

#[test]
fn recovers_from_a_mapping_without_its_gaps_where_a_description_has_them() {
    let scene = Scene::of(&["quirks.hides_gaps = true"]);
    for scene in [scene.clone(), scene.without_esi()] {
        assert_mentions(scene.recovers(), &["0x1A00", "18 bits", "32 bits"]);
    }
}

#[test]
fn refuses_a_mapping_without_its_gaps_where_nothing_describes_them() {
    let scene = Scene::of(&["quirks.hides_gaps = true"]).without_esi();
    let no_pdos = |image: &mut Vec<u8>| super::eeprom::rename_category(image, 50, 0x0800);
    scene.edit_image(no_pdos).refuses(&["0x001E", "0x6000:2 starts at bit 2", "3 bytes"]);
}

/// The master's ESI assigns the other output PDO.
fn reassigned(keys: &str) -> Scene {
    let scene = Scene::of(&[keys]).edit_esi(r#"Fixed="1" Sm="2""#, "");
    scene.edit_esi(r#"Fixed="true""#, r#"Fixed="1" Sm="2""#)
}

#[test]
fn recovers_where_a_list_takes_entries_only_while_its_count_is_zero() {
    let assigned = reassigned("").run(async |ring, bench| {
        holds_op(&ring, &bench, Duration::ZERO).await?.roster().devices[0].read_list(0x1C12).await
    });
    assert_eq!(assigned, Ok(Some(vec![0x1601])));
}

#[test]
fn recovers_with_the_devices_own_mapping_and_names_the_first_abort() {
    let warnings = reassigned("quirks.fixed_mapping = true").recovers();
    assert_mentions(warnings, &["0x1C12:0", "0x06010002", "the mapping that it shows"]);
}

#[test]
fn recovers_where_a_mapping_needs_time_or_an_explicit_assignment() {
    for keys in ["quirks.cold_start_ms = 1200", "quirks.needs_assignment = true"] {
        assert_mentions(Scene::of(&[keys]).recovers(), &["second try"]);
    }
}

#[test]
fn refuses_a_mapping_that_time_does_not_mend() {
    let words = ["0x0024", "input mapping", "0x1A00: 0x6000:1/2", "not a length"];
    Scene::of(&["quirks.cold_start_ms = 60_000"]).refuses(&words);
}

#[test]
fn recovers_where_lrw_fails_whether_or_not_that_is_declared() {
    assert_eq!(Scene::of(&["", "controller.no_lrw = true", ""]).recovers(), "");
    let warnings = Scene::of(&["", "controller.ignores_lrw = true", ""]).recovers();
    assert_mentions(warnings, &["device 1", "counts 0 under LRW where 3 is due"]);
}

#[test]
fn recovers_where_lrw_needs_inputs_and_outputs_overlapped() {
    assert_eq!(Scene::of(&["controller.lrw_needs_overlap = true\ncount = 3"]).recovers(), "");
}

#[test]
fn a_device_that_an_earlier_run_left_mapped_takes_nobody_elses_outputs() {
    on_bench("[[device]]\nkind = 'digital-out'\ncount = 2", async |ring, bench| {
        ring.master.scan().await?;
        let devices = ring.master.devices();
        ring.master.set_state(&devices[..1], AlState::Op).await?;
        // The first is left as a killed master leaves it: in OP, and mapped to logical bit 0.
        let (esc, registers) = (&devices[0].esc, [registers::fmmu(0), registers::sync_manager(0)]);
        let left =
            [esc.read_bytes(registers[0], 16).await?, esc.read_bytes(registers[1], 8).await?];
        ring.master.stop().await?;
        for (register, bytes) in registers.into_iter().zip(left) {
            esc.write(register, &bytes).await?;
        }
        esc.write(registers::AL_CONTROL, &[AlState::Op as u8, 0]).await?;

        ring.master.set_state(&devices[1..], AlState::Op).await?;
        let cycle = ring.master.cycle().unwrap();
        let lamp = cycle.roster().config.plan[0].variables().next().unwrap().variable;
        assert_eq!(lamp.bit_offset, 0);
        cycle.set(lamp, 1);
        ring.master.clock().sleep(Duration::from_millis(3)).await;
        assert_eq!(Vec::from_iter(bench.devices().iter().map(|it| it.digital_outputs)), [0, 1]);
        Ok(())
    })
    .unwrap();
}

#[test]
fn a_clock_mode_brings_its_own_pdos_once_for_each_sample() {
    let mode = r#"<Sm No="2"><Pdo>#x1601</Pdo><Pdo OSFac="3">#x1610</Pdo></Sm></OpMode>"#;
    let sampled = r#"<RxPdo OSIndexInc="16"><Index>#x1610</Index>
        <Entry><Index>#x7100</Index><SubIndex>1</SubIndex><BitLen>8</BitLen></Entry></RxPdo><TxPdo"#;
    let scene = Scene::of(&[""]).edit("</OpMode>", mode).edit("<TxPdo", sampled);
    let mapped = scene.run(async |ring, bench| {
        let cycle = holds_op(&ring, &bench, Duration::ZERO).await?;
        let roster = cycle.roster();
        let outputs = roster.config.plan[0].channels.iter().filter(|(it, _)| it.is_output());
        let pdos = outputs.flat_map(|(channel, _)| &channel.pdos);
        Ok(Vec::from_iter(pdos.flat_map(|pdo| {
            pdo.entries.iter().filter(|it| !it.is_gap()).map(|it| (pdo.index, it.object.index))
        })))
    });
    assert_eq!(
        mapped.unwrap(),
        [(0x1601, 0x7000), (0x1610, 0x7100), (0x1611, 0x7110), (0x1612, 0x7120)]
    );
}

#[test]
fn terminals_that_share_a_byte_are_switched_apart() {
    on_bench("[[device]]\nkind = 'digital-out'\ncount = 2", async |ring, bench| {
        let cycle = holds_op(&ring, &bench, Duration::ZERO).await?;
        let first =
            |device: usize| cycle.roster().config.plan[device].variables().next().unwrap().variable;
        assert_eq!([first(0).bit_offset, first(1).bit_offset], [0, 4]);
        cycle.set(first(1), u64::MAX);
        ring.master.clock().sleep(Duration::from_millis(3)).await;
        assert_eq!(Vec::from_iter(bench.devices().iter().map(|it| it.digital_outputs)), [0, 1]);
        Ok(())
    })
    .unwrap();
}

#[test]
fn a_start_up_command_for_a_whole_object_lands_with_or_without_complete_access() {
    let command = |index, data| {
        format!(
            r#"<InitCmd CompleteAccess="1"><Transition>PS</Transition><Index>{index}</Index>
               <SubIndex>0</SubIndex><Data>{data}</Data></InitCmd>"#
        )
    };
    let commands =
        [command("#x8000", "0200020078563412"), command("#x1C12", "020001160016")].concat();
    for keys in ["", "quirks.no_complete_access = true"] {
        let scene = Scene::of(&[keys]).edit("</CoE>", &format!("{commands}</CoE>"));
        let seen = scene.run(async |ring, bench| {
            let device = &holds_op(&ring, &bench, Duration::ZERO).await?.roster().devices[0];
            let invert: u8 = device.read(ObjectId::new(0x8000, 1)).await?;
            let gain: u32 = device.read(ObjectId::new(0x8000, 2)).await?;
            Ok((invert, gain, device.read_list(0x1C12).await?))
        });
        assert_eq!(seen, Ok((1, 0x1234_5678, Some(vec![0x1601, 0x1600]))), "{keys}");
    }
}
