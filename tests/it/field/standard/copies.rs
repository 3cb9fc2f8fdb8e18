//! Inputs that become another device's outputs.

use super::*;

const TWO: &str = "[[device]]\nkind = 'analog'\ncount = 2\n";

fn copy(from: &str, to: &str, keys: &str) -> String {
    format!("[[copy]]\nfrom = '{from}'\nto = '{to}'\n{keys}\n")
}

#[test]
fn an_entry_a_pdo_and_single_bits_arrive() {
    for (table, wanted) in [
        (copy("0/0x6000:1", "1/0x7000:2", ""), [0, 0x1234]),
        (copy("0/0x1A00", "1/0x1600", ""), [0x1234, 0x0567]),
        (copy("0/inputs", "1/outputs", "from_bit = 4\nto_bit = 16\nbits = 8"), [0, 0x23]),
    ] {
        let site = Site::new(TWO, &table).held();
        site.put("0/0x7000:1", 0x1234).and(site.put("0/0x7000:2", 0x0567)).unwrap();
        site.sleep("5ms");
        assert_eq!([site.entry("1/0x6000:1"), site.entry("1/0x6000:2")], wanted, "{table}");
        assert_mentions(site.put("1/0x7000:2", 1).unwrap_err(), &["[[copy]]"]);
    }
}

#[test]
fn nothing_is_copied_while_a_fault_is_latched() {
    let bench = "[[device]]\nkind = 'digital-in'\ninputs = [5]\n[[device]]\nkind = 'digital-out'\n[[device]]\nkind = 'analog'";
    let site = Site::new(bench, &copy("0/inputs", "1/outputs", "")).held();
    site.sleep("5ms");
    assert_eq!(site.bench.devices()[1].digital_outputs, 5);
    site.inject(Fault::Unplug { device: 2 });
    site.sleep("500ms");
    assert_eq!(site.bench.devices()[1].digital_outputs, 0);
}

#[test]
fn a_wrong_copy_names_its_line() {
    for (table, words) in [
        (copy("0/0x6000:1", "1/0x1600", ""), "16 bits, and `to` has 32"),
        (copy("0/0x7000:1", "1/0x7000:1", ""), "not among the inputs"),
        (copy("0/inputs", "9/outputs", ""), "no device 9"),
        (copy("0/0x6000:1", "2/0x6040", ""), "commands a drive"),
    ] {
        let error = Site::new(&format!("{TWO}{SERVO}"), &table).refuses_op();
        assert_mentions(error, &["machine.toml:1", words]);
    }
}

#[test]
fn an_eni_brings_its_copies_and_its_hot_connect_groups() {
    let slave = |address: u16, data: &str, more: &str| {
        format!(
            "<Slave><Info><PhysAddr>{address}</PhysAddr><VendorId>#x0EC47C71</VendorId>\
             <ProductCode>#x103</ProductCode></Info>{more}<ProcessData><Send>{data}</Send><Recv>{data}</Recv></ProcessData></Slave>"
        )
    };
    let area = |start: u32| format!("<BitStart>{start}</BitStart><BitLength>32</BitLength>");
    let group = "<HotConnect><GroupMemberCnt>1</GroupMemberCnt><IdentifyCmd><Ado>308</Ado>\
                 <Validate><Data>0900</Data></Validate></IdentifyCmd></HotConnect>";
    let eni = format!(
        "<EtherCATConfig><Config>{}{}<Cyclic><Frame><Cmd><CopyInfos><CopyInfo><SrcBitOffs>224</SrcBitOffs>\
         <DstBitOffs>240</DstBitOffs><BitSize>16</BitSize></CopyInfo></CopyInfos></Cmd></Frame></Cyclic></Config></EtherCATConfig>",
        slave(1001, &area(208), ""),
        slave(1002, &area(240), group)
    );
    let folder = Workspace::new();
    assert_eq!(folder.write("eni.xml", eni).json("import eni.xml")["skipped"], json!([]));
    let machine = std::fs::read_to_string(folder.path("machine.toml")).unwrap();
    assert_mentions(&machine, &["optional = true", "id = { request = 9 }"]);

    let bench =
        "[[device]]\nkind = 'analog'\n[[device]]\nkind = 'analog'\nid = 9\ncable.unplugged = true";
    let site = Site::new(bench, &machine).held();
    site.put("0/0x7000:2", 77).unwrap();
    site.inject(Fault::Plug { device: 1 });
    site.await_entries(&["1/0x6000:1"]);
    site.sleep("5ms");
    assert_eq!(site.entry("1/0x6000:1"), 77);
}
