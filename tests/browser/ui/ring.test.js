// The ring's view: topology, findings and events.

import assert from "node:assert/strict";
import { test } from "node:test";

import { layOut } from "../../../src/ui/page/ring/layout.js";
import { eventually } from "../tab.js";
import { open } from "./open.js";

const cable = (tab, name) => tab.page.getByRole("img", { name }).waitFor({ state: "attached" });

test("errors and a break show on their cable, with findings and events, and the fault stays latched", async (t) => {
  const { tab, program, ask } = await open(t, "mixed");
  await cable(tab, /^Cable from port 2 of device 0 to device 4$/);
  await cable(tab, /^E-bus from port 1 of device 1 to device 2$/);
  assert.deepEqual(await tab.page.locator("a.box .live").allTextContents(), Array(6).fill("OP"));
  await tab.sees("Nothing is wrong with 6 devices");

  program.shell("ecatctl sim inject bad-cable 4 100");
  await cable(tab, /device 0 to device 4: \d+ CRC error/);
  program.shell("ecatctl sim inject bad-cable 4 0");
  await tab.takeControl();
  await tab.field("Device or axis").selectOption("5");
  await tab.button("Cause it").click();
  assert.equal(await tab.command(), "ecatctl --sim=mixed sim inject unplug 5");
  await cable(tab, /device 4 to device 5: no link$/);
  await tab.sees("lost", tab.page.getByRole("link", { name: /TMCM-3213/ }));
  await tab.sees("replace that cable", tab.region("Findings"));
  await tab.sees("the ring ends at port 1 of device 4", tab.region("Findings"));
  await tab.sees("device 5 (TMCM-3213) no longer answers", tab.region("Events"));

  await tab.button("Undo all faults").click();
  program.shell(await tab.command());
  await tab.sees("OP", tab.page.getByRole("link", { name: /TMCM-3213/ }));
  // No view's looking clears it.
  await tab.view("Axes");
  await tab.sees("56 channels");
  await tab.view("Scope");
  await tab.sees("spindle.velocity");
  assert.equal((await ask("monitor.look")).has_fault, true);
  await tab.button("Clear the fault").click();
  await eventually(async () => !(await ask("monitor.look")).has_fault);
  await tab.banner.waitFor({ state: "hidden" });
});

test("with no device every view says so, and a ring that is plugged in later can be started", async (t) => {
  const files = { "b.toml": "version = 1\n[[device]]\nkind = 'servo'\ncable.unplugged = true" };
  const { tab, program } = await open(t, "b.toml", { files });
  await tab.sees("No device answers");
  await tab.sees("nothing answers", tab.banner);
  await tab.sees("has power", tab.region("Findings"));
  for (const [view, text] of [["Device", "No device answers"], ["Axes", "No axis answers"], ["Scope", "Add a signal"], ["Ring", "No device"]]) {
    await tab.view(view);
    await tab.sees(text);
  }
  program.shell("ecatctl sim inject plug 0");
  await tab.sees("The ring is not in OP", tab.banner);
  await tab.takeControl();
  await tab.button("Start the ring").click();
  await tab.sees(/^OP$/);
  // The fault recorder has begun with it.
  await tab.sees(/0 bad of \d,\d+/);
  program.shell("ecatctl sim inject power-cycle 0");
  await eventually(() => program.shell("ls .local/state/ecatctl/faults 2> /dev/null; true").includes("Z.csv.json"));
});

test("a segment that docks takes its place under the machine file's names", async (t) => {
  const { tab, program } = await open(t, "bench.toml", { example: "cell" });
  await tab.sees("absent", tab.page.getByRole("link", { name: /gripper force/ }));
  program.shell("ecatctl sim inject plug 2");
  await cable(tab, /^Cable from port 3 of device 1 to device 2$/);
  await tab.sees("OP", tab.page.getByRole("link", { name: /gripper force/ }));
  await tab.sees("has joined the ring", tab.region("Events"));
});

test("no two boxes share a place, and no cable down a junction crosses a box", () => {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let run = 0; run < 200; run++) {
    // In a ring's order, a device hangs on the one before it or on one on the way to that.
    const parents = [null];
    for (let box = 1; box < 60; box++) {
      let parent = box - 1;
      while (parent > 1 && below(4) === 0) parent = parents[parent];
      parents.push(parent);
    }
    const places = layOut(parents, 2 + below(8));
    const taken = new Set(places.map(({ column, row }) => `${column} ${row}`));
    assert.equal(taken.size, parents.length);
    parents.forEach((parent, box) => {
      if (parents.indexOf(parent) === box) return;
      const { column, row } = places[parent];
      for (let between = row + 1; between < places[box].row; between++) assert(!taken.has(`${column} ${between}`));
    });
  }
  assert.equal(layOut([1, 0], 4).length, 2);
});
