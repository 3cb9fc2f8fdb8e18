// Waits for a signal to cross a level, and then for the rest of the window.

import { h, input, labelled, offer, select } from "../dom.js";

/** The share of the window that lies before the crossing. */
export const BEFORE = 0.25;

export class Trigger {
  /** @param {() => void} onChange */
  constructor(onChange) {
    this.mode = select("Trigger", ["off", "once", "every time"]);
    this.signal = select("Trigger signal", []);
    this.edge = select("Edge", [[">", "rises above"], ["<", "falls below"]]);
    this.level = input("Level", { type: "number", step: "any", value: "0", required: true });
    const condition = h("span", { className: "row", hidden: true }, this.signal, this.edge, this.level);
    this.element = h("span", "row", labelled("Trigger", this.mode), condition);
    this.element.onchange = () => {
      condition.hidden = !this.isOn;
      onChange();
    };
    /** @type {import("../../../plot/viewer/data.js").Series[]} */
    this.series = [];
    /** The settings, as each row needs them. */
    this.armed = { column: 0, sign: 1, level: 0 };
    this.previous = NaN;
    this.crossedAt = NaN;
  }

  get isOn() {
    return this.mode.value !== "off";
  }

  /** As `ecatctl record` takes it. */
  get condition() {
    return `${this.signal.value} ${this.edge.value} ${this.level.value}${this.series[this.armed.column]?.unit ?? ""}`;
  }

  /** @param {import("../../../plot/viewer/data.js").Series[]} series */
  arm(series) {
    offer(this.signal, (this.series = series).map((it) => it.name));
    this.armed = { column: this.signal.selectedIndex, sign: this.edge.value === ">" ? 1 : -1, level: this.level.valueAsNumber };
    this.previous = this.crossedAt = NaN;
  }

  /**
   * Gives the time of the crossing once its window is full.
   * @param {number} time @param {(number | null)[]} values @param {number} window
   */
  take(time, values, window) {
    const { column, sign, level } = this.armed;
    const beyond = sign * ((values[column] ?? NaN) - level);
    if (this.previous <= 0 && beyond > 0 && Number.isNaN(this.crossedAt)) this.crossedAt = time;
    if (!Number.isNaN(beyond)) this.previous = beyond;
    const { crossedAt } = this;
    if (!(time >= crossedAt + (1 - BEFORE) * window)) return null;
    this.crossedAt = NaN;
    return crossedAt;
  }
}
