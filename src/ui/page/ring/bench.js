// Faults for the virtual bench, to see what each looks like.

import { form, offer, panel, select } from "../dom.js";

/** @type {Record<string, (device: number) => object>} */
const OF_DEVICES = {
  "Pull the cable to": (device) => ({ unplug: { device } }),
  "Damage the cable to": (device) => ({ bad_cable: { device, every: 200 } }),
  "Cut the supply of": (device) => ({ power_off: { device } }),
};
/** @type {Record<string, unknown>} */
const OF_AXES = {
  "Block": "block",
  "Overheat the driver of": { driver: "overtemperature" },
  "Press the positive switch of": { press: "positive" },
};

/** @param {import("../app.js").App} app */
export function bench(app) {
  const [kind, victim] = [select("Fault", Object.keys({ ...OF_DEVICES, ...OF_AXES })), select("Device or axis", [])];
  const showVictims = () => {
    const { devices = [], axes = [] } = app.snapshot ?? {};
    if (kind.value in OF_DEVICES) offer(victim, devices.map((it) => [String(it.position), `device ${it.position} (${it.name})`]));
    else offer(victim, axes.map((it) => [String(it.axis), `axis ${it.name}`]));
  };
  kind.onchange = showVictims;
  app.on("look", () => kind.checkVisibility() && showVictims());
  const inject = () => {
    const number = Number(victim.value);
    app.act("sim.inject", OF_DEVICES[kind.value]?.(number) ?? { axis: { axis: number, fault: OF_AXES[kind.value] } });
  };
  return panel("Virtual bench", [form(inject, kind, victim, app.submit("Cause it"), app.button("Undo all faults", () => app.act("sim.restore")))]);
}
