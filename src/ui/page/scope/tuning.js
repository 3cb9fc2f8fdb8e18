// A tuning run: its plan is confirmed, the scope shows it live, and then its curves are shown.

import { withUnit } from "../axes/amount.js";
import { button, fill, form, h, input, notice, panel, select } from "../dom.js";
import { axisRef, stamped } from "../format.js";
import { BASE } from "../link.js";

/** @type {[string, string][]} */
const METHODS = [
  ["current", "Stepper: current and speed"],
  ["stall", "Stepper: stall detection"],
  ["step", "Servo: step response"],
  ["response", "Servo: frequency response"],
];

/**
 * @param {import("../app.js").App} app @param {() => import("../types.js").Axis | undefined} chosenAxis
 * @param {(axis: string) => Promise<unknown>} onStart @param {() => void} onResult
 */
export function tuning(app, chosenAxis, onStart, onResult) {
  const [method, travel] = [select("Tuning method", METHODS), input("Travel", { placeholder: "Free travel, such as 20mm" })];
  const [step, result] = [h("div", "plan"), h("div", "plot", h("p", "empty", "A tuning run shows its findings and curves here."))];

  /** @param {{ axis: string | number, method: string, travel: unknown }} request */
  async function run(request) {
    const [name, note] = [stamped(`tune-${request.axis}-${request.method}`, "html"), h("span", "dim", "Tuning…")];
    // Nothing waits between the user's word and the motion, so that a stop always finds it.
    const { done, cancel } = app.act("axis.tune", { ...request, output: app.pathFor("reports", name) }, (event) => {
      if (event.event === "progress") fill(note, `${event.label}${event.total ? `: ${Math.round((100 * event.done) / event.total)}%` : ""}`);
    });
    void onStart(String(request.axis));
    fill(step, h("div", "row", note, button("Cancel the run", cancel)));
    const tuned = (await done)?.reply;
    fill(step);
    if (!tuned) return;
    const advice = tuned.advice.map((it) => notice("info", { message: it.purpose, hint: it.lines.join("\n") }));
    const src = new URL(`reports/${name}`, BASE).href;
    fill(result, ...(tuned.plot ? [h("iframe", { src, title: "Tuning curves" })] : advice));
    onResult();
  }
  async function plan() {
    const chosen = chosenAxis();
    if (!chosen) return;
    const request = { axis: axisRef(chosen), method: method.value, travel: withUnit(travel.value, chosen.unit) };
    const planned = (await app.act("axis.tune.plan", request).done)?.reply;
    if (!planned) return;
    const start = app.button("Start tuning", () => run({ ...request, travel: planned.travel }), "danger");
    fill(step, notice("warning", { message: planned.summary }), h("div", "row", start, button("Cancel", () => fill(step))));
  }
  return { element: panel("Tuning", [], form(plan, method, travel, app.submit("Plan")), step), result };
}
