// The tests' view.

import assert from "node:assert/strict";
import { test } from "node:test";

import { eventually } from "../tab.js";
import { open } from "./open.js";

const SCRIPT = `
  let distance = param("distance", 1);
  test("<b>moves</b>", || {
      let x = axis("x");
      x.move_by(distance);
      print("<i>out</i>");
      measure("reached", x.encoder(), #{ min: 0, unit: "counts" });
  });
  test("asks", || { measure("runout", ask("Dial gauge?"), #{ max: 5 }); });
`;
const ENDLESS = `for run in 0..50 { test(\`run \${run}\`, || { axis("x").move_by(90000); axis("x").move_by(-90000); }); }`;

test("a script runs with its parameters, asks its question, and its report opens", async (t) => {
  const { tab, program, motor, context } = await open(t, "tmcm3213", { files: { "my test.rhai": SCRIPT } });
  const results = tab.region("Results");
  await tab.takeControl();
  await tab.view("Tests");
  await tab.button("smoke.rhai").waitFor();
  await tab.button("my test.rhai").click();
  await tab.field("Serial number").fill("A 17");
  await tab.enter("Parameters", "distance=2500");
  await tab.sees("Dial gauge?");
  await tab.sees("<i>out</i>", results.locator(".test.good", { hasText: "<b>moves</b>" }));
  assert.equal((await motor(0)).position, 2500);
  const command = await tab.command();
  await tab.enter("Answer", "7");
  await tab.sees("1 passed, 1 failed");
  await tab.sees("my test.rhai:9", results);
  assert.equal(await tab.page.locator("b, i").count(), 0);

  const opened = context.waitForEvent("page");
  await tab.page.getByRole("link", { name: "Open the report" }).click();
  const report = await opened;
  await report.getByText("A 17").first().waitFor();
  assert.equal(await report.evaluate(() => origin), "null");
  program.shell(`echo 1 | ${command}`);
  assert.equal((await motor(0)).position, 5000);

  await tab.enter("Script or folder", "missing.rhai");
  await tab.sees("missing.rhai", tab.outcomes);
});

test("the stop key ends a run, and no further test begins", async (t) => {
  const { tab, motor } = await open(t, "tmcm3213", { files: { "endless.rhai": ENDLESS } });
  await tab.takeControl();
  await tab.view("Tests");
  await tab.enter("Script or folder", "endless.rhai");
  await eventually(async () => (await motor(0)).velocity > 0);
  await tab.page.keyboard.press("Escape");
  await tab.sees("Open the report");
  assert.equal(await tab.page.locator(".test.good").count(), 0);
  assert.deepEqual([(await motor(0)).velocity, (await motor(0)).powered], [0, false]);
});
