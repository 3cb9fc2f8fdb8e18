// The plot and the report in a real browser. `cargo test` has built the program.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { launch } from "./chromium.js";
import { Program } from "./program.js";

const [program, browser] = [new Program(), await launch()];
const { folder } = program;
after(() => Promise.all([browser.close(), program.close()]));

/** Fails the test if the page throws, or loads anything. */
async function open(t, name) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  const seen = [];
  page.on("pageerror", (error) => seen.push(error));
  page.on("request", (request) => seen.push(request.url()));
  await page.goto(pathToFileURL(join(folder, name)).href);
  t.after(() => assert.equal(seen.length, 1, String(seen)));
  return page;
}

async function drawn(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await page.waitForFunction(() => [...document.querySelectorAll("section")].every((it) => it.ariaBusy === "false"));
}

/** Where the first panel has pixels in the colour of its first curve: for each column, the top one. */
function tops(page) {
  return page.evaluate(() => {
    const canvas = document.querySelector("canvas");
    const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return Array.from({ length: width }, (_, x) => {
      for (let y = 0; y < height; y++) {
        const at = 4 * (y * width + x);
        if (data[at] < 20 && data[at + 2] > 190 && data[at + 3] > 100) return y / height;
      }
      return null;
    });
  });
}

test("a plot keeps a spike and a gap, zooms, and reads exact values at its cursors", async (t) => {
  const value = (row) => (row === 123_456 ? 900.5 : row >= 200_000 && row < 230_000 ? "" : (row % 100) / 4);
  const rows = Array.from({ length: 300_000 }, (_, row) => `${row / 1000},${value(row)},${row}`);
  writeFileSync(join(folder, "r.csv"), `time [s],<b>x [mm],row\n${rows.join("\n")}\n`);
  program.shell("ecatctl plot r.csv");
  const page = await open(t, "r.html");
  await drawn(page);
  assert.deepEqual(await page.locator("label").allInnerTexts(), ["<b>x", "row"]);

  const box = await page.locator("canvas").first().boundingBox();
  const across = (share) => 76 + share * (box.width - 90);
  const whole = await tops(page);
  const spike = whole.findIndex((top) => top !== null && top < 0.3) / 2;
  assert.ok(Math.abs(spike - across(123.456 / 300)) < 3, `the spike is at ${spike}`);
  assert.equal(whole[Math.round(2 * across(215 / 300))], null);

  await page.mouse.move(box.x + across(0.4), box.y + 50);
  await page.mouse.down();
  await page.mouse.move(box.x + across(0.42), box.y + 50);
  await page.mouse.up();
  for (const share of [0.25, 0.75]) await page.mouse.click(box.x + across(share), box.y + 50);
  await drawn(page);
  await drawn(page);
  const times = (await page.locator("output").innerText()).match(/[\d.]+/g).map(Number);
  assert.ok(Math.abs(times[0] - 121.5) < 0.5 && Math.abs(times[2] - 3) < 0.3, String(times));
  const [a, b] = times.map((time) => Math.round(time * 1000));
  const cells = await page.locator("td:not(:first-child)").allInnerTexts();
  assert.deepEqual(cells.map(Number), [value(a), value(b), value(b) - value(a), a, b, b - a]);

  await page.getByText("Show all").click();
  await page.getByText("Clear cursors").click();
  await drawn(page);
  assert.deepEqual(await tops(page), whole);
});

test("the page of a tuning has its findings and its curves", async (t) => {
  program.shell("ecatctl --sim=mixed axis tune response spindle -y -o tune.html");
  const page = await open(t, "tune.html");
  await drawn(page);
  assert.deepEqual(await page.locator("h2").allInnerTexts(), ["Position over target", "Chirp"]);
  assert.match(await page.locator("dl").innerText(), /bandwidth\s+.*Hz/);
  assert.ok((await tops(page)).filter((top) => top !== null).length > 1000);
});

test("a report fits the width of a sheet, and has room to sign", async (t) => {
  const script = resolve("examples/scripts/iso-230-2.rhai");
  program.shell(`ecatctl --sim test run '${script}' --serial 1042 --report report.html --set runs=24 --set length=2000 --set dwell=1ms`);
  const page = await open(t, "report.html");
  await page.emulateMedia({ media: "print" });
  // A4 less its margins.
  await page.setViewportSize({ width: 672, height: 990 });
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  assert.match(await page.locator("dl").innerText(), /^Serial number\s+1042\s+Operator\s+Date/);
  assert.match(await page.locator(".signatures").innerText(), /ISO 230-2, 1042.*1 passed/);
  assert.ok((await page.locator(".signatures").boundingBox()).height > 150);
  assert.equal(await page.locator("figure svg").count(), 4);
});
