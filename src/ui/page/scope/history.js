// The latest cycles of some signals, in memory that is taken once.

import { Columns } from "./columns.js";

/** A good minute at 1 ms, and as long at a shorter cycle if the values fit. */
const MOST_ROWS = 1 << 16;
const MOST_VALUES = 1 << 21;
/** The oldest rows are dropped when so much more has come. */
const SLACK = 1.25;

export class History {
  /** @param {import("../../../plot/viewer/data.js").Series[]} series @param {number} cycle in seconds */
  constructor(series, cycle) {
    this.series = series;
    this.kept = Math.floor(Math.min(MOST_ROWS * Math.max(0.001 / cycle, 1), MOST_VALUES / (series.length + 1)));
    this.arrays = [null, ...series].map(() => new Float64Array(Math.ceil(this.kept * SLACK)));
    this.length = 0;
  }

  /** @param {number} time @param {(number | null)[]} values */
  push(time, values) {
    const { arrays, kept } = this;
    if (this.length === arrays[0].length) {
      for (const array of arrays) array.copyWithin(0, this.length - kept);
      this.length = kept;
    }
    arrays[0][this.length] = time;
    for (let at = 0; at < values.length; at++) arrays[at + 1][this.length] = values[at] ?? NaN;
    this.length++;
  }

  /** They hold until the next row comes. */
  columns() {
    return new Columns(this.series, this.arrays.map((array) => array.subarray(0, this.length)));
  }
}
