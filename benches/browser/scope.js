// Eight moving signals of a 1 ms cycle: frames, memory, lost rows and the cycle's lateness.

import { readFileSync } from "node:fs";

import { framesInWords, latenessInWords, modules, stage, watchFrames } from "./stage.js";

const SIGNALS = [0, 1, 2, 3].flatMap((axis) => [`${axis}.encoder`, `${axis}.velocity`]);

/** In MB. @param {number | undefined} pid */
function resident(pid) {
  return (Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) * 1024) / 1e6;
}

/** @param {number} minutes */
export async function scope(minutes) {
  const ring = await stage(modules(2, "speed = 51200\nacceleration = 200000\nencoder_resolution = 4000"));
  const tab = await ring.open();
  await tab.view("Scope");
  await tab.button("Remove 0").waitFor();
  await tab.enter("Signal", SIGNALS.join(","));
  await tab.button("Remove 3.velocity").waitFor();
  await tab.button("Remove 0").click();
  await tab.button("Remove 0").waitFor({ state: "detached" });

  const start = performance.now();
  const isOver = () => performance.now() > start + minutes * 60_000;
  const strokes = [0, 1, 2, 3].map(async (axis) => {
    for (let at = 1; !isOver(); at++) await ring.ask("axis.move", { targets: [{ axis, position: (at % 2) * 9000 * (axis + 1) }] });
  });
  const [inPage, inBrowser] = [await tab.page.context().newCDPSession(tab.page), await ring.browser.newBrowserCDPSession()];
  const memory = async () => {
    await inPage.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await inPage.send("Runtime.getHeapUsage");
    const renderers = (await inBrowser.send("SystemInfo.getProcessInfo")).processInfo.filter((it) => it.type === "renderer");
    const sizes = [(usedSize + backingStorageSize) / 1e6, Math.max(...renderers.map((it) => resident(it.id))), resident(ring.ui.child.pid)];
    const [heap, renderer, own] = sizes.map((size) => size.toFixed(1));
    console.log(`  after ${((performance.now() - start) / 60_000).toFixed(1)} min: the page's heap ${heap} MB, its process ${renderer} MB, ecatctl ${own} MB`);
  };
  const takeGaps = await watchFrames(tab.page);
  const gaps = [];
  const turns = [];
  for (let fifth = 1; !isOver(); ) {
    turns.push(await ring.lateness());
    gaps.push(...(await takeGaps()));
    if (performance.now() < start + (fifth * minutes * 60_000) / 5) continue;
    fifth++;
    await memory();
    // The collection has stopped the page.
    await tab.page.evaluate(() => new Promise(requestAnimationFrame));
    await takeGaps();
  }
  await Promise.all(strokes);
  await tab.sees(/^live$/);
  console.log(`  ${framesInWords(gaps)}\n  ${latenessInWords(turns)}`);
  console.log(`  warnings of lost rows: ${await tab.outcomes.getByText("being lost").count()}`);
  await ring.close();
}
