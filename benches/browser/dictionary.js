// A dictionary of 5,000 entries, from its ESI and from the device itself.

import { framesInWords, stage, timed, watchFrames } from "./stage.js";

const COUNT = 5000;

/** @param {boolean} isOnline */
function esi(isOnline) {
  const object = (/** @type {number} */ at) => `<Object><Index>${0x2000 + at}</Index><Name>Setting ${at}</Name><Type>UDINT</Type>
    <BitSize>32</BitSize><Info><DefaultValue>${700_000 + at}</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>`;
  return `<EtherCATInfo><Vendor><Id>1</Id></Vendor><Descriptions><Devices><Device Physics="YY">
    <Type ProductCode="1" RevisionNo="1">Large</Type><Name>Large</Name>
    <Profile><Dictionary><Objects>${Array.from({ length: COUNT }, (_, at) => object(at)).join("")}</Objects></Dictionary></Profile>
    <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
    <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
    <Mailbox><CoE SdoInfo="${isOnline}"/></Mailbox><Eeprom><ByteSize>2048</ByteSize><ConfigData>0500</ConfigData></Eeprom>
    </Device></Devices></Descriptions></EtherCATInfo>`;
}

export async function dictionary() {
  for (const isOnline of [false, true]) {
    const ring = await stage({ bench: "[[device]]\nesi = 'large.xml'", machine: "", files: { "large.xml": esi(isOnline) } });
    const tab = await ring.open();
    const list = tab.page.getByRole("listbox");
    await tab.view("Device");
    const listing = await timed(async () => (await tab.pane("Dictionary"), tab.sees(/entries, from/)));
    const end = await timed(async () => (await list.press("End"), tab.sees(String(700_000 + COUNT - 10), list)));
    const search = await timed(async () => (await tab.field("Search").fill("setting 4321"), tab.sees("704321", list)));
    await tab.field("Search").fill("");
    const takeGaps = await watchFrames(tab.page);
    await list.evaluate(async (it) => {
      for (let frame = 0; frame < 300; frame++) await new Promise((next) => ((it.scrollTop += 400), requestAnimationFrame(next)));
    });
    console.log(`  from ${isOnline ? "the device" : "its ESI"}: listed in ${listing} ms; values at its end in ${end} ms, of a search in ${search} ms`);
    console.log(`    scrolling: ${framesInWords(await takeGaps())}`);
    await ring.close();
  }
}
