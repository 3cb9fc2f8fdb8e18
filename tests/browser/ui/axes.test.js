// The axes' view, judged by the bench's own motors.

import assert from "node:assert/strict";
import { test } from "node:test";

import { eventually } from "../tab.js";
import { open } from "./open.js";

const FILES = {
  "b.toml": "version = 1\n[[device]]\nkind = 'tmcm3213'\ndrive.axis = [{ home_switch = [6400, 900000] }]\n[[device]]\nkind = 'analog'\n[[device]]\nkind = 'digital-out'",
  "machine.toml": `[axis.0]
    name = "x"
    travel_per_rev = "8mm"
    speed = "40mm/s"
    acceleration = "800mm/s2"
    current = "40%"
    limit_switches = "none"
    homing = { method = 19, speed = "8mm/s" }
    [io.pressure]
    entry = "1/0x7000:1"
    raw = [0, 1000]
    range = [0, 10]
    unit = "bar"`,
};
const MM = 6400;

test("an axis is enabled, homed, moved, stepped and taught in its unit, and each command does the same", async (t) => {
  const { tab, program, motor } = await open(t, "b.toml", { files: FILES });
  const card = tab.region("Axis x");
  await tab.takeControl();
  await tab.page.keyboard.press("3");
  await tab.sees("not homed", card);
  await tab.button("Enable", card).click();
  await tab.sees("operation enabled", card);
  assert((await motor(0)).powered);
  program.shell(await tab.command());
  await tab.button("Home", card).click();
  await tab.sees(/^homed$/, card);
  await tab.sees("operation enabled", card);
  const homing = await tab.command();
  const shown = Number(await card.getByLabel("Position").textContent());
  const zero = (await motor(0)).position - Math.round(shown * MM);
  const reaches = async (mm) => {
    await tab.sees(new RegExp(`^${mm.toFixed(3)}$`), card);
    await tab.sees("operation enabled", card);
    assert(Math.abs((await motor(0)).position - zero - mm * MM) < 8);
  };

  await tab.enter("Target", "2.5", card);
  await reaches(2.5);
  assert.equal(await tab.command(), "ecatctl --sim=b.toml axis move x=2.5mm");
  await card.locator(".lamp.on", { hasText: "home" }).waitFor();
  await tab.field("Axes to teach").fill("x");
  await tab.enter("Name of the position", "park");
  await tab.sees("x = 2.5mm");
  program.shell(await tab.command());
  await tab.field("Step", card).fill("500um");
  await tab.button("Step down", card).click();
  await reaches(2);
  program.shell(await tab.command());
  await reaches(1.5);
  await tab.button("Go to park").click();
  await reaches(2.5);
  program.shell(await tab.command());
  await tab.enter("Target", "far", card);
  await tab.sees("far", tab.outcomes);
  await tab.button("Disable", card).click();
  await tab.sees("switch on disabled", card);
  assert(!(await motor(0)).powered);
  program.shell(`${await tab.command()} && ${homing}`);

  program.shell("ecatctl sim inject driver 0 overtemperature");
  await tab.sees("the driver switched off from overtemperature", card);
  program.shell("ecatctl sim inject restore");
  await tab.button("Reset", card).click();
  await tab.sees("switch on disabled", card);
  program.shell(`${await tab.command()} && ecatctl sim inject unplug 0`);
  await tab.sees("does not answer", card);
});

test("channels are read and set by name, on a tablet too", async (t) => {
  const { tab, program, ask } = await open(t, "b.toml", { files: FILES, viewport: { width: 800, height: 1100 }, hasTouch: true, isMobile: true });
  const channel = (name) => tab.page.getByRole("group", { name, exact: true });
  await tab.takeControl();
  await tab.view("Axes");
  await tab.enter("New value of pressure", "2.5");
  await tab.sees("2.5 bar", channel("pressure"));
  program.shell(await tab.command());
  await tab.field("Search the channels").fill("DO-4");
  await tab.sees("4 channels");
  await tab.button("Switch on", channel("2/out1")).tap();
  await tab.sees(/^on$/, channel("2/out1"));
  const { channels } = await ask("io.read", { channels: ["pressure", "2/out1"] });
  assert.deepEqual([channels[0].raw, channels[1].value], [250, true]);

  for (const view of ["Ring", "Device", "Axes", "Scope", "Tests"]) {
    await tab.view(view);
    await eventually(() => tab.page.locator(`#${view.toLowerCase()}-view`).isVisible());
    assert(await tab.page.locator("main").evaluate((it) => it.scrollWidth <= it.clientWidth), view);
    const { x, y, width, height } = await tab.page.locator(".stop").boundingBox();
    assert(x + width <= 800 && y >= 0 && height >= 40, view);
  }
});

test("of a large ring, channels are live while they are in sight, and else stale", async (t) => {
  const { tab, ask } = await open(t, "b.toml", { files: { "b.toml": "version = 1\n[[device]]\nkind = 'tmcm3213'\ncount = 24" } });
  const row = tab.page.getByRole("group", { name: "1/out1", exact: true });
  await tab.view("Axes");
  await tab.sees(/^the first 256 of/);
  await row.and(tab.page.locator(".stale")).waitFor();
  await ask("io.write", { values: [{ channel: "1/out1", value: "on" }] });
  await row.scrollIntoViewIfNeeded();
  await tab.sees(/^on$/, row);
  await row.and(tab.page.locator(":not(.stale)")).waitFor();
});
