// How long after its button is no longer held a jog begins to brake, by the bench's own motor.

import { setTimeout as sleep } from "node:timers/promises";

import { eventually } from "../../tests/browser/tab.js";
import { modules, quantile, stage } from "./stage.js";

const RUNS = 10;

export async function jog() {
  const ring = await stage(modules(1, "speed = 100000\nacceleration = 200000"));
  const motor = async () => (await ring.truth())[0];
  /** @type {Record<string, (tab: import("../../tests/browser/tab.js").Tab) => unknown>} */
  const endings = {
    "let go": (tab) => tab.page.mouse.up(),
    "hidden": (tab) => tab.hide(),
    "closed": (tab) => tab.page.close(),
    "stalled": () => ring.tunnel.stall(true),
  };
  for (const [name, end] of Object.entries(endings)) {
    const times = [];
    while (times.length < RUNS) {
      const tab = await ring.open(`${ring.tunnel.url}#axes`);
      await tab.takeControl();
      await tab.holdJog("0");
      await eventually(async () => (await motor()).velocity > 0);
      await sleep(300 + 4 * times.length);
      const [{ velocity }, start] = [await motor(), performance.now()];
      const ended = end(tab);
      while (velocity > 0 && (await motor()).velocity > 0.95 * velocity) await sleep(1);
      if (velocity > 0) times.push(performance.now() - start);
      await ended;
      ring.tunnel.stall(false);
      await tab.page.close();
      await eventually(async () => !(await motor()).powered);
    }
    console.log(`  ${name}: median ${quantile(times, 0.5).toFixed(0)} ms, at most ${quantile(times, 1).toFixed(0)} ms`);
  }
  await ring.close();
}
