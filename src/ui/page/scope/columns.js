// Values in memory, as the plot viewer takes them. Column 0 is x.

import { nearest, stretchOf } from "../../../plot/viewer/data.js";
import { Figure } from "../../../plot/viewer/figure.js";

/** @import { Series } from "../../../plot/viewer/data.js" */

/** Over a longer time than this, in seconds, a polled signal's line breaks. */
const LONGEST_POLL = 0.5;

/** Curves of one kind share a y axis. @param {import("../types.js").SignalInfo} signal @returns {Series} */
export function seriesOf({ name, unit, polled }) {
  const kind = name.replace(/.*\./, "").replace(/^(encoder|target|demand)$/, "position");
  return { name, unit: unit ?? "", panel: kind, bridges: polled ? LONGEST_POLL : 0, has_dots: false, note: polled ? "polled" : "" };
}

export class Columns {
  /** @param {Series[]} series @param {Float64Array[]} arrays one more than those */
  constructor(series, arrays) {
    this.series = series;
    this.arrays = arrays;
    this.pending = 0;
  }

  get first() {
    return this.arrays[0][0] ?? 0;
  }

  get last() {
    return this.arrays[0].at(-1) ?? 0;
  }

  /** @param {number} column @param {number} low @param {number} high */
  between(column, low, high) {
    return { stretches: [stretchOf(this.arrays[0], this.arrays[column], low, high)], isExact: true };
  }

  /** @param {number} column @param {number} x */
  at(column, x) {
    return nearest(this.arrays[0], this.arrays[column], x, this.series[column - 1]?.bridges ?? 0);
  }

  /** The rows from `low` to `high`, in the same memory. @param {number} low @param {number} high */
  within(low, high) {
    const { xs, from, to } = stretchOf(this.arrays[0], this.arrays[0], low, high);
    const [start, end] = [xs[from] < low ? from + 1 : from, xs[to] > high ? to : to + 1];
    return new Columns(this.series, this.arrays.map((array) => array.subarray(start, end)));
  }

  copy() {
    return new Columns(this.series, this.arrays.map((array) => array.slice()));
  }

  /** A new figure of these series. @param {Element} parent @param {string} unit of x @param {boolean} is_logarithmic */
  figureIn(parent, unit, is_logarithmic) {
    parent.replaceChildren();
    const x = seriesOf({ name: "x", unit, polled: false });
    const figure = new Figure(parent, { title: "", x, is_logarithmic, series: this.series, marks: [], rows: 1, gaps: [] }, this);
    figure.density = () => devicePixelRatio;
    // A browser draws a line of one pixel several times as fast as a wider one.
    figure.lineWidth = 1;
    return figure;
  }
}
