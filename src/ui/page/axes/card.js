// One axis: how it is, above the controls that move it.

import { fill, h, notice, setClasses, setText } from "../dom.js";
import { inWords, rounded } from "../format.js";
import { axisControls } from "./controls.js";

/** @import { Axis } from "../types.js" */

const SWITCHES = /** @type {const} */ (["negative", "home", "positive"]);

export class AxisCard {
  /** @param {import("../app.js").App} app @param {Axis} axis */
  constructor(app, axis) {
    const holder = h("div", "holder");
    /** Its fields take long to make, so that waits until the card is in sight. */
    this.equip = () => holder.hasChildNodes() || holder.append(axisControls(app, axis));
    this.number = axis.axis;
    this.answers = true;
    this.state = h("span");
    this.homed = h("span");
    this.position = h("output", { className: "position live", ariaLabel: "Position", ariaLive: "off" });
    this.unit = h("span", "dim");
    this.details = h("p", "dim live details");
    this.lamps = SWITCHES.map((name) => h("span", { className: "lamp live", hidden: true }, name));
    this.faults = h("div");
    this.shownFaults = "";
    const device = h("a", { className: "caption", href: `#device/${axis.device}`, title: axis.family }, `device ${axis.device}`);
    this.element = h(
      "section",
      { className: "card axis", ariaLabel: `Axis ${axis.name}` },
      h("header", "", h("h2", { className: "name", title: axis.name }, axis.name), this.state, this.homed),
      h("div", "row reading", this.position, this.unit, device),
      this.details,
      h("div", "row lamps", ...this.lamps),
      holder,
      this.faults,
    );
  }

  /** @param {Axis | undefined} axis nothing if its drive does not answer */
  show(axis) {
    this.answers = Boolean(axis);
    this.element.classList.toggle("stale", !axis);
    const tone = !axis || axis.state.startsWith("fault") ? "error" : axis.state === "operation_enabled" ? "good" : "idle";
    setText(this.state, !axis ? "does not answer" : axis.busy && tone === "good" ? `moving in ${axis.mode}` : inWords(axis.state));
    setClasses(this.state, `badge ${tone} ${axis ? "live" : ""}`);
    if (!axis) return;
    const { unit, scaled_position, scaled_velocity, scaled_encoder, encoder, velocity } = axis;
    setText(this.homed, axis.homed ? "homed" : "not homed");
    setClasses(this.homed, `badge live ${axis.homed ? "good" : axis.zero_lost ? "warning" : "idle"}`);
    setText(this.position, scaled_position?.toFixed(unit === "m" || unit === "rev" ? 5 : 3) ?? String(axis.position));
    setText(this.unit, unit ?? "counts");
    const speed = scaled_velocity === null ? String(velocity) : `${rounded(scaled_velocity)} ${unit}/s`;
    setText(this.details, `velocity ${speed}${encoder === null ? "" : ` · encoder ${rounded(scaled_encoder ?? encoder)}`}`);
  }

  /** @param {Axis} axis from `axis.status` */
  showDiagnosis({ diagnosis, fault, zero_lost, state, flags }) {
    SWITCHES.forEach((name, at) => {
      const [lamp, isActive] = [this.lamps[at], diagnosis?.switches?.[name]];
      Object.assign(lamp, { hidden: isActive === undefined, title: `${name} switch: ${isActive ? "active" : "free"}` });
      lamp.classList.toggle("on", isActive ?? false);
    });
    const last = diagnosis?.emergencies.at(-1);
    /** @type {[string, { message: string, hint?: string | null }][]} */
    const notes = [];
    if (state.startsWith("fault")) notes.push(["error", { message: fault ?? last?.meaning ?? "the drive gives no cause", hint: last?.hint }]);
    if (zero_lost) notes.push(["warning", { message: `zero lost: ${zero_lost}` }]);
    const warnings = [...(diagnosis?.driver_flags ?? []), ...flags.filter((it) => /warning|limit|error/.test(it))];
    if (warnings.length) notes.push(["warning", { message: warnings.join(", ") }]);
    if (JSON.stringify(notes) !== this.shownFaults) fill(this.faults, ...notes.map((it) => notice(...it)));
    this.shownFaults = JSON.stringify(notes);
  }
}
