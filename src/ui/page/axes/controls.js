// The buttons and fields of an axis's card.

import { form, h, input, labelled } from "../dom.js";
import { axisRef, rounded } from "../format.js";
import { amount } from "./amount.js";
import { jogButton } from "./jog-button.js";

/** The share of an axis's usual speed that is proposed for a jog. */
const JOG_SHARE = 0.1;
/** The first size of a step. @type {Record<string, string>} */
const STEPS = { counts: "1000", m: "0.001", um: "1000", in: "0.05", rev: "0.01", rad: "0.02" };

/** @param {import("../app.js").App} app @param {import("../types.js").Axis} report */
export function axisControls(app, report) {
  const [axis, unit] = [axisRef(report), report.unit];
  const axes = [axis];
  const target = amount("Target", unit, "", { required: true });
  const step = amount("Step", unit, "", { required: true, value: STEPS[unit ?? "counts"] ?? "1" });
  const jog = amount("Jog speed", unit, "/s", { required: true });
  const [speed, acceleration] = [amount("Speed", unit, "/s"), amount("Acceleration", unit, "/s2")];
  const current = input("Current", { placeholder: "such as 40%" });
  const [method, search] = [input("Homing method", { placeholder: "such as here or negative-limit" }), amount("Homing speed", unit, "/s")];
  const power = () => ({ axes, current: current.value || undefined });
  const ramp = () => ({ acceleration: acceleration.text(), current: power().current });

  /** @param {string | undefined} position @param {boolean} relative */
  const move = (position, relative) => {
    app.act("axis.move", { targets: [{ axis, position }], relative, dynamics: { speed: speed.text(), ...ramp() } });
  };
  /** @param {"-" | "+"} sign */
  const stepButton = (sign) => {
    const it = app.button(sign === "-" ? "−" : "+", () => step.field.reportValidity() && move(step.towards(sign), true));
    return Object.assign(it, { ariaLabel: `Step ${sign === "-" ? "down" : "up"}` });
  };
  /** @param {"-" | "+"} sign */
  const holdButton = (sign) => {
    const request = () => jog.field.reportValidity() && { velocities: [{ axis, velocity: jog.towards(sign) }], dynamics: ramp() };
    return Object.assign(jogButton(app, sign === "-" ? "◀" : "▶", request), { ariaLabel: `Jog ${sign === "-" ? "down" : "up"}` });
  };

  /** An axis that has no usual speed gets no proposal. */
  async function proposeJogSpeed() {
    const probe = async (/** @type {unknown} */ what) => (await app.ask("axis.probe", { axes, what }))[0];
    try {
      const counts = Math.ceil((await probe("speed")) * JOG_SHARE);
      const proposal = unit ? Number(Math.abs(await probe({ units: counts })).toPrecision(3)) : counts;
      jog.field.value ||= rounded(proposal);
    } catch {
      jog.field.placeholder = "speed";
    }
  }

  const settings = { "Speed": speed.element, "Acceleration": acceleration.element, "Current": current, "Home by": method, "Home at": search.element };
  void proposeJogSpeed();
  return h(
    "div",
    "controls",
    h(
      "div",
      "row even",
      app.button("Enable", () => app.act("axis.enable", power())),
      app.button("Disable", () => app.act("axis.disable", { axes })),
      app.button("Reset", () => app.act("axis.reset", { axes })),
      app.button("Home", () => app.act("axis.home", { ...power(), ...ramp(), method: method.value || undefined, speed: search.text() })),
    ),
    form(() => move(target.text(), false), labelled("Move to", target.element), app.submit("Go")),
    h("div", "row", labelled("Step", step.element), stepButton("-"), stepButton("+")),
    h("div", "row", labelled("Hold to jog", jog.element), holdButton("-"), holdButton("+")),
    h(
      "details",
      "",
      h("summary", "dim", "In place of the machine file's settings"),
      h("div", "controls", ...Object.entries(settings).map(([label, control]) => labelled(label, control))),
    ),
  );
}
