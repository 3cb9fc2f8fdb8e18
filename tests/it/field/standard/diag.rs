//! The diagnosis history.

use super::*;

const TEXTS: &str = "</Dictionary><DiagMessages>\
    <DiagMessage><TextId>#x8105</TextId><MessageText LcId='1031'>Kanal %u</MessageText>\
    <MessageText LcId='1033'>Channel %u is at %d%% (0x%X)</MessageText></DiagMessage></DiagMessages>";

fn logging(keys: &str) -> Site {
    let esi = edited(BOX, "</Dictionary>", TEXTS);
    let known = without(&esi, "<Dictionary>", "</Dictionary>");
    Site::of(&esi, &format!("quirks.diagnosis_history = 4\n{keys}")).knowing(&known)
}

fn log(site: &Site, kind: u8, channel: u32) {
    site.inject(Fault::Diagnosis {
        device: 0,
        kind,
        text_id: 0x8105,
        parameters: vec![channel, 40, 255],
    });
}

fn texts(messages: &Value) -> Vec<&str> {
    messages.as_array().unwrap().iter().map(|it| it["text"].as_str().unwrap()).collect()
}

#[test]
fn messages_have_the_esis_texts_and_come_in_order_however_full_the_history_is() {
    let site = logging("").held();
    for count in 0..10u32 {
        let (reply, warnings) = site.told("diag", json!({}));
        let wanted =
            (count.saturating_sub(4)..count).map(|it| format!("Channel {it} is at 40% (0xFF)"));
        assert_eq!(texts(&reply["messages"]), Vec::from_iter(wanted));
        assert_eq!(warnings.contains("more messages than"), count > 4);
        log(&site, 1, count);
    }
    let message = site.ask("diag", json!({}))["messages"][0].take();
    assert_eq!(
        json!(["position", "type", "text_id"].map(|key| &message[key])),
        json!([0, "warning", 0x8105])
    );
    assert!(message["time"].as_f64().unwrap() > 0.0);
}

#[test]
fn without_an_esi_the_numbers_are_shown() {
    let site = Site::new(&format!("{SERVO}quirks.diagnosis_history = 8\n{SERVO}{SOE}"), "").held();
    log(&site, 2, 3);
    assert_eq!(texts(&site.ask("diag", json!({}))["messages"]), ["text 0x8105: 3, 40, 255"]);
    assert_mentions(
        site.fails("diag", json!({ "device": at(1) })),
        &["keeps no diagnosis history"],
    );
    assert_eq!(
        Workspace::new().run("--sim diag").exits(0).stdout,
        "no device keeps a diagnosis history\n"
    );
}

#[test]
fn doctor_and_the_monitor_show_what_is_not_acknowledged() {
    let site = logging("").held();
    log(&site, 2, 7);
    assert_mentions(site.findings(), &["has logged this error: Channel 7", "--acknowledge"]);
    assert_eq!(texts(&site.look()["devices"][0]["messages"]), ["Channel 7 is at 40% (0xFF)"]);

    site.ask("diag", json!({ "acknowledge": true }));
    log(&site, 1, 8);
    site.sleep("1s");
    assert!(!site.findings().contains("Channel 7"));
    assert_eq!(texts(&site.look()["devices"][0]["messages"]), ["Channel 8 is at 40% (0xFF)"]);
    let all = site.ask("diag", json!({}))["messages"].take();
    assert_eq!([&all[0]["is_new"], &all[1]["is_new"]], [false, true]);
}

#[test]
fn a_refused_state_comes_with_the_devices_own_words() {
    let site = logging("quirks.max_cycle_us = 500");
    assert_mentions(
        site.refuses_op(),
        &["0x0036", "its diagnosis history says: error 0x0036 in state"],
    );
    assert_mentions(site.decoded("state op"), &["the diagnosis message \"error 0x0036"]);
}
