// The scope: live signals, trigger, cursors, spectrum, XY, CSV, fault recordings and tuning.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { History } from "../../../src/ui/page/scope/history.js";
import { eventually } from "../tab.js";
import { open } from "./open.js";

/** The width and height of what a canvas has in the colour of its first curve. */
function extent(canvas) {
  return canvas.evaluate((it) => {
    const { data, width } = it.getContext("2d").getImageData(0, 0, it.width, it.height);
    const [xs, ys] = [new Set(), new Set()];
    for (let at = 0; at < data.length; at += 4) {
      if (data[at] < 20 && data[at + 2] > 190 && data[at + 3] > 100) (xs.add((at / 4) % width), ys.add(Math.floor(at / 4 / width)));
    }
    return [xs.size, ys.size];
  });
}

test("a trigger catches a move, cursors measure it, and its CSV is a recording of every cycle", async (t) => {
  const { tab, program } = await open(t, "mixed");
  const scope = tab.region("Scope");
  await tab.view("Scope");
  await tab.sees("spindle.velocity", scope);
  await tab.enter("Signal", "x.nonsense");
  await tab.sees("an axis has no signal `nonsense`", tab.outcomes);
  await tab.enter("Signal", "spindle.position, spindle.velocity, 1/in0");
  await tab.button("Remove spindle").click();
  await eventually(async () => (await scope.locator(".panel").count()) === 3);
  await tab.field("Window").selectOption("2");
  await tab.field("Trigger").selectOption("once");
  await tab.enter("Level", "1000");
  await tab.sees("waiting for the trigger");
  const command = await tab.command();
  assert.match(command, /record spindle.position spindle.velocity 1\/in0 -o scope.csv --trigger 'spindle.position > 1000' --before 500ms --for 1500ms$/);
  await eventually(async () => (await extent(scope.locator("canvas").first()))[0] > 200);
  program.shell("ecatctl axis move spindle=25600");
  await tab.sees("triggered at");

  const download = tab.page.waitForEvent("download");
  await tab.button("Save as CSV").click();
  await (await download).saveAs(join(program.folder, "saved.csv"));
  const [header, ...lines] = readFileSync(join(program.folder, "saved.csv"), "utf8").trim().split("\n");
  assert.equal(header, "time [s],spindle.position,spindle.velocity,1/in0");
  const rows = lines.map((line) => line.split(",").map(Number));
  assert(Math.abs(rows.length - 2001) <= 1 && Math.abs(rows.findIndex((row) => row[1] > 1000) - 500) <= 1, String(rows.length));
  assert.deepEqual(rows.at(-1).slice(1), [25600, 0, 1]);
  program.shell("ecatctl plot saved.csv");

  const canvas = scope.locator("canvas").first();
  const { width } = await canvas.boundingBox();
  for (const x of [90, width - 30]) await canvas.click({ position: { x, y: 30 } });
  await eventually(async () => (await scope.locator(".panel").first().locator("td").allTextContents()).slice(1).join() === "0,25600,25600");
  await tab.button("Run").click();
  await tab.sees("waiting for the trigger");
  program.shell(`${command} & sleep 1; until ! kill -0 $! 2> /dev/null; do ecatctl axis move spindle=0; ecatctl axis move spindle=2000; done; wait $!`);
});

test("the spectrum finds a tone beside a ramp, and XY draws a circle round", async (t) => {
  const turn = (row) => (2 * Math.PI * 37 * row) / 1000;
  const rows = Array.from({ length: 3000 }, (_, row) => `${row},${2 * Math.cos(turn(row))},${2 * Math.sin(turn(row))},${row + 0.5 * Math.sin(3 * turn(row))}`);
  const files = { "r.csv": `time [ms],x.position [mm],y.position [mm],ramp [V]\n${rows.join("\n")}\n` };
  const { tab, program } = await open(t, "tmcm3213", { files });
  await tab.view("Scope");
  await tab.sees("x.velocity");
  await tab.enter("Recording", "r.csv");
  await tab.sees("ramp");
  program.shell(await tab.command());
  await tab.pane("Spectrum");
  const peaks = await tab.page.getByText("Strongest:").textContent();
  const [[x, atX], , [ramp, atRamp]] = [...peaks.matchAll(/([\d.]+) \w+ at ([\d.]+) Hz/g)].map((it) => it.slice(1).map(Number));
  assert(Math.abs(x - 2) < 0.05 && Math.abs(atX - 37) < 0.2 && Math.abs(ramp - 0.5) < 0.02 && atRamp === 111, peaks);
  await tab.pane("XY");
  const [across, up] = await extent(tab.page.getByRole("img", { name: "XY plot" }));
  assert(across > 300 && Math.abs(across - up) <= 4, `${across} by ${up}`);
  await tab.pane("Time");
  for (let times = 0; times < 2; times++) await tab.button("Zoom in").click();
  const download = tab.page.waitForEvent("download");
  await tab.button("Save as CSV").click();
  assert.equal(readFileSync(await (await download).path(), "utf8").trim().split("\n").length, 1 + 750);
});

test("the last fault's recording opens, and a picture without values is stale", async (t) => {
  const { tab, program } = await open(t, "tmcm3213");
  await tab.view("Scope");
  await tab.sees(/^live$/);
  await tab.button("Last fault").click();
  await tab.sees("no fault has been recorded");
  program.shell("ecatctl axis move x=5120 && ecatctl sim inject unplug 0");
  await tab.sees("stale: no values come");
  await eventually(() => program.shell("ls .local/state/ecatctl/faults 2> /dev/null; true").includes("Z.csv.json"));
  await tab.view("Ring");
  await tab.button("Open its recording").click();
  await tab.sees(/^fault-.*on the virtual bench · .+/, tab.region("Scope"));
  await tab.sees("z.status", tab.region("Scope"));
  assert((await extent(tab.region("Scope").locator("canvas").first()))[1] > 20);
});

test("a tuning run is confirmed first, and its curves leave the stop key working", async (t) => {
  const { tab, program, motor } = await open(t, "mixed");
  await tab.takeControl();
  await tab.view("Scope");
  await tab.sees("spindle.velocity");
  await tab.field("Tuning method").selectOption("step");
  await tab.enter("Travel", "12800");
  await tab.sees("will move between 0 and 12800");
  assert.equal((await motor(0)).highest, 0);
  await tab.button("Start tuning").click();
  const curves = tab.page.frameLocator("iframe");
  await curves.getByText("rise time").waitFor();
  assert((await motor(0)).highest > 6400);
  const command = await tab.command();
  await curves.locator("canvas").first().click();
  await eventually(() => tab.page.evaluate(() => document.activeElement.tagName !== "IFRAME"));
  await tab.page.keyboard.press("Escape");
  await tab.sees("all axes stand");
  assert.match(command, /axis tune step spindle --travel 12800 -o /);
  program.shell(`${command} -y`);
});

test("the history keeps the latest rows in the memory that it began with", () => {
  const history = new History([{ bridges: 0 }], 0.001);
  const [{ buffer }] = history.arrays;
  for (let row = 0; row < 300_000; row++) history.push(row, [row % 2 ? null : -row]);
  const [times, values] = history.columns().arrays;
  assert(times.buffer === buffer && times.length > 60_000);
  assert(times.every((time, at) => time === 300_000 - times.length + at && Object.is(values[at], time % 2 ? NaN : -time)));
});
