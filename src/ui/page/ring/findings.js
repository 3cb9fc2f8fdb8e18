// What `doctor` finds, with the remedies. It is asked again when the ring has changed.

import { button, fill, h, notice, panel, setText } from "../dom.js";
import { counted } from "../format.js";
import { asFailure } from "../poll.js";

/** A change is often the first of several. */
const SETTLING_TIME = 700;

/** @param {import("../app.js").App} app */
export function findings(app) {
  const [list, time] = [h("div", "scrolls"), h("span", "dim")];
  let [seen, timer, isRunning] = ["", 0, false];

  async function check() {
    if (isRunning) return later();
    isRunning = true;
    try {
      const { findings, devices } = await app.ask("doctor");
      const sound = { message: `Nothing is wrong with ${counted(devices, "device")} and their cables.` };
      fill(list, findings.length === 0 && notice("good", sound), ...findings.map((it) => notice(it.severity, it)));
    } catch (thrown) {
      fill(list, notice("error", asFailure(thrown)));
    }
    setText(time, `at ${new Date().toLocaleTimeString("en-GB")}`);
    isRunning = false;
  }
  function later() {
    timer ||= window.setTimeout(() => ((timer = 0), check()), seen ? SETTLING_TIME : 0);
  }
  /** @param {unknown} state */
  function checkIfNew(state) {
    const key = JSON.stringify(state);
    if (key === seen || !again.checkVisibility()) return;
    later();
    seen = key;
  }
  app.on("look", ({ devices, incidents, has_fault, unexpected, ring_break, cycle, axes }) => {
    const faulty = axes.filter((it) => it.state === "fault").map((it) => it.axis);
    const bad = Math.ceil(Math.log10(1 + (cycle?.lost ?? 0)));
    checkIfNew([devices.map((it) => [it.state, it.problem]), incidents.at(-1), has_fault, unexpected, ring_break, faulty, bad]);
  });
  app.on("blind", checkIfNew);
  const again = button("Check again", () => (app.tell("command", app.commandLine("doctor")), check()));
  return panel("Findings", [time, app.caption("doctor"), again], list);
}
