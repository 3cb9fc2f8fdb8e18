// A ring of 100 devices with 300 axes: how soon each view stands, and what it costs the cycle.

import { framesInWords, latenessInWords, modules, stage, timed, watchFrames } from "./stage.js";

const TURNS = 11;

export async function ring() {
  // At 1 ms, the bench itself does not keep up with so many.
  const ring = await stage({ ...modules(100), cycleUs: 2000 });
  const tab = await ring.open("about:blank");
  const last = tab.page.locator('a.box[href="#device/99"]');
  const lastCard = tab.page.locator('[aria-label="Axis 299"]');
  const channel = tab.page.locator(".channel").last();
  const steps = {
    "no page": async () => {},
    "Ring": async () => (await tab.page.goto(ring.ui.line), last.waitFor()),
    "Device": async () => (await last.click(), tab.page.locator("dd").first().waitFor()),
    "its dictionary": async () => (await tab.pane("Dictionary"), tab.sees(/entries, from/)),
    "its process data": async () => (await tab.pane("Process data"), tab.page.locator("td.live").first().waitFor()),
    "Axes": async () => (await tab.page.keyboard.press("3"), lastCard.waitFor()),
    "its channels": async () => (await channel.scrollIntoViewIfNeeded(), channel.and(tab.page.locator(":not(.stale)")).waitFor()),
  };
  for (const [name, step] of Object.entries(steps)) {
    const time = await timed(step);
    const takeGaps = await watchFrames(tab.page);
    const turns = [];
    while (turns.length < TURNS) turns.push(await ring.lateness());
    console.log(`  ${name}: stands in ${time} ms; ${framesInWords(await takeGaps())}\n    ${latenessInWords(turns)}`);
  }
  const stop = await timed(async () => (await tab.page.keyboard.press("Escape"), tab.outcomes.getByText("all axes stand").waitFor()));
  console.log(`  from the stop key to the word that all axes stand: ${stop} ms`);
  await ring.close();
}
