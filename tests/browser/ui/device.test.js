// The device's view: identity, dictionary, process data, registers and EEPROM.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { eventually } from "../tab.js";
import { open } from "./open.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const object = (index, name, type, bits, info) => {
  return `<Object><Index>#x${index}</Index><Name>${name}</Name><Type>${type}</Type><BitSize>${bits}</BitSize>
    <Info>${info}</Info><Flags><Access>rw</Access></Flags></Object>`;
};
const ESI = `<EtherCATInfo><Vendor><Id>#x1234</Id></Vendor><Descriptions><Devices><Device Physics="YY">
  <Type ProductCode="#x42" RevisionNo="#x1"><![CDATA[${MARKUP}]]></Type><Name><![CDATA[${MARKUP}]]></Name>
  <Profile><Dictionary><Objects>
    ${object(2000, "Coil current", "UINT", 16, "<MinValue>10</MinValue><MaxValue>500</MaxValue><DefaultValue>100</DefaultValue><Unit>#xfd040000</Unit>")}
    ${object(2001, `<![CDATA[${MARKUP}]]>`, "ULINT", 64, "<DefaultData>fdffffffffffffff</DefaultData>")}
    ${object(2002, "Tag", "STRING(40)", 320, "<DefaultString>none</DefaultString>")}
  </Objects></Dictionary></Profile>
  <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
  <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
  <Mailbox><CoE SdoInfo="1"/></Mailbox><Eeprom><ByteSize>2048</ByteSize><ConfigData>0500</ConfigData></Eeprom>
  </Device></Devices></Descriptions></EtherCATInfo>`;

const entry = (tab, text) => tab.page.getByRole("listbox").getByRole("option").filter({ hasText: text });

test("a dictionary is searched, edited within its range and held against a backup, and its text stays text", async (t) => {
  const files = { "d.xml": ESI, "b.toml": "version = 1\n[[device]]\nesi = 'd.xml'" };
  const { tab, program, ask } = await open(t, "b.toml", { files, esi: "d.xml" });
  const read = async (object) => (await ask("sdo.read", { object })).value;
  await tab.takeControl();
  await tab.page.getByRole("link", { name: MARKUP }).click();
  await tab.sees("0x00001234");
  await tab.pane("Dictionary");
  await tab.sees("18446744073709551613", entry(tab, MARKUP));
  await tab.button("Save a backup").click();
  await tab.sees("the parameters are saved");
  program.shell(await tab.command());

  await tab.field("Search").fill("coil cur");
  await tab.sees(/^1 of \d+ entries/);
  await tab.sees("mA", entry(tab, "Coil current"));
  await tab.page.getByRole("listbox").press("ArrowDown");
  await tab.sees("from 10 up to 500");
  await tab.enter("New value", "501");
  await tab.sees("above its most, 500", tab.outcomes);
  assert.equal(await read("0x2000"), 100);
  await tab.enter("New value", "250");
  await tab.sees("250", entry(tab, "Coil current"));
  assert.equal(await tab.command(), "ecatctl --sim=b.toml -p 0 sdo write 0x2000:0 250");
  program.shell("ecatctl sdo write 0x2000 260");
  await tab.sees("260", entry(tab, "Coil current"));

  await tab.field("Search").fill("");
  await entry(tab, "Tag").click();
  const odd = "--it's $(id) <b>";
  await tab.enter("New value", odd);
  await tab.sees(odd, entry(tab, "Tag"));
  program.shell(`ecatctl sdo write 0x2002 other && ${await tab.command()}`);
  assert.equal(await read("0x2002"), odd);

  await tab.button("Compare").click();
  await tab.sees(/^2 of \d+ differ/);
  assert.deepEqual(await tab.page.locator(".differs > :nth-child(5)").allTextContents(), ["100", "none"]);
  await tab.pane("EEPROM");
  await tab.sees(MARKUP, tab.page.locator(".pane table"));
  assert.equal(await tab.page.locator("img, b").count(), 0);
});

test("process data is live and can be set, registers are decoded, and each names its command", async (t) => {
  const { tab, program, ask } = await open(t, "mixed");
  await tab.takeControl();
  await tab.page.getByRole("link", { name: /AIO-2/ }).click();
  await tab.pane("Process data");
  await tab.enter("New value of Analogue output 1", "1234");
  await tab.sees("1234", tab.page.getByRole("row", { name: /Analogue input 1/ }));
  assert.equal((await ask("io.read", { channels: ["3/aout0"] })).channels[0].value, 1234);
  program.shell(await tab.command());
  await tab.pane("Registers");
  await tab.field("Search").fill("0x0130");
  await tab.sees("state: OP");
  await tab.pane("Dictionary");
  await tab.sees("sdo list");
  await tab.pane("EEPROM");
  await tab.pane("Identity");
  const captions = new Set(await tab.page.locator("code.caption").allTextContents());
  assert.equal(captions.size, 8);
  for (const caption of captions) program.shell(caption);
  await tab.page.getByRole("link", { name: /DO-4/ }).click();
  await tab.pane("Dictionary");
  await tab.sees("neither CoE nor SoE");
});

test("an SoE drive's IDNs are listed and written, though those of the drive before come late", async (t) => {
  const { context, newTab, program, ask } = await open(t, "bench.toml", { example: "cell" });
  let held = null;
  await context.routeWebSocket(/socket$/, (page) => {
    const server = page.connectToServer();
    page.onMessage((text) => {
      const { type, op, request } = JSON.parse(text);
      if (op === "soe.list" && request.drive === 0) held = text;
      else server.send(type === "cancel" ? held : text);
    });
  });
  const tab = await newTab();
  await tab.takeControl();
  await tab.page.getByRole("link", { name: /spindle/ }).click();
  await tab.pane("Dictionary");
  await eventually(() => held);
  await tab.field("SoE drive").selectOption("1");
  await tab.field("Search").fill("S-0-0100");
  await entry(tab, "S-0-0100@1").click();
  await tab.enter("New value", "375");
  await tab.sees("375", entry(tab, "S-0-0100@1"));
  const read = async (drive) => (await ask("soe.read", { idn: 100, drive })).value;
  assert.deepEqual([await read(0), await read(1)], [100, 375]);
  program.shell(await tab.command());
});

const BLANK = { "b.toml": "version = 1\n[[device]]\nkind = 'tmc8462'\neeprom.erased = true" };

test("an EEPROM write outlasts its tab", async (t) => {
  const { tab, program } = await open(t, "b.toml", { files: { ...BLANK, "d.xml": readFileSync("esi/tmc8462.xml") } });
  await tab.takeControl();
  await tab.view("Device");
  await tab.pane("EEPROM");
  await tab.enter("ESI or image", "d.xml");
  await tab.button("Write the EEPROM").waitFor();
  const dryRun = await tab.command();
  await tab.button("Write the EEPROM").click();
  await tab.page.locator("progress[value]").or(tab.page.getByText("Written and verified")).first().waitFor();
  await tab.page.close();
  await eventually(() => /already/.test(program.shell(`${dryRun} || true`)));
});

test("a blank EEPROM is written only after its difference is shown and confirmed, with a backup", async (t) => {
  const { tab, program, ask } = await open(t, "b.toml", { files: BLANK });
  const product = async () => (await ask("sii.show")).product_code;
  const blank = await product();
  await tab.sees("The ring is not in OP", tab.banner);
  await tab.takeControl();
  await tab.view("Device");
  await tab.pane("EEPROM");
  const file = { name: "my board.xml", mimeType: "text/xml", buffer: readFileSync("esi/tmc8462.xml") };
  await tab.page.getByLabel("Upload: ESI or image").setInputFiles(file);
  await eventually(() => tab.field("ESI or image").inputValue());
  await tab.button("Show the difference").click();
  await tab.sees("0x84620001", tab.page.locator(".programmer"));
  assert.match(program.shell(await tab.command()), /words change/);
  await tab.button("Cancel").click();
  assert.equal(await product(), blank);

  await tab.button("Show the difference").click();
  await tab.button("Write the EEPROM").click();
  await tab.sees("Written and verified");
  assert.equal(await product(), 0x84620001);
  const backup = (await tab.page.getByText("Written and verified").textContent()).match(/is in (.*)\.$/)[1];
  assert(readFileSync(backup).every((byte) => byte === 0xff));
  program.shell("ecatctl sim inject power-cycle 0");
  await tab.sees(/^0 · TMC8462/);
  await eventually(() => ask("scan").then((it) => it.devices[0].warnings.length === 0, () => false));
  await tab.button("Start the ring").click();
  await tab.sees(/^OP$/);
});
