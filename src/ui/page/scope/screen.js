// The plots of one stretch of time: over time, as a spectrum, or one signal over another.

import { Scale } from "../../../plot/viewer/scale.js";
import { h } from "../dom.js";
import { tabs } from "../parts/tabs.js";
import { spectrumPlot } from "./spectrum-plot.js";
import { xyPlot } from "./xy-plot.js";

/** @import { Columns } from "./columns.js" */

/** How often a live spectrum is computed, and the legend gets the latest values. */
const SPECTRUM_PERIOD = 300;
const NUMBERS_PERIOD = 200;

export class Screen {
  /** @param {HTMLElement} tuning what the last tab shows */
  constructor(tuning) {
    /** @type {Columns | null} */
    this.columns = null;
    /** @type {ReturnType<Columns["figureIn"]> | null} */
    this.figure = null;
    /** The view that was last set from here. @type {Scale | null} */
    this.given = null;
    this.spectrumDue = 0;
    this.numbersDue = 0;
    this.time = h("div", "plot figure");
    this.spectrum = spectrumPlot();
    this.xy = xyPlot(() => this.draw());
    const panes = { Time: this.time, Spectrum: this.spectrum.element, XY: this.xy.element, Tuning: tuning };
    this.tabs = tabs(Object.keys(panes), (chosen) => {
      for (const [name, pane] of Object.entries(panes)) pane.hidden = name !== chosen;
      this.draw();
    });
    this.element = h("div", "screen", ...Object.values(panes));
    this.tabs.choose("Time");
    new ResizeObserver(() => this.draw()).observe(this.element);
    this.time.onscroll = () => this.figure?.redraw();
  }

  /** Whether the user has begun to zoom or to measure, for which the picture must stand still. */
  get isTouched() {
    const { figure } = this;
    return figure !== null && (figure.view !== this.given || figure.selection !== null || figure.cursors.length > 0);
  }

  /** What the time plot has in view. */
  get inView() {
    return this.figure && this.columns?.within(this.figure.view.low, this.figure.view.high);
  }

  /**
   * @param {Columns} columns @param {number} low @param {number} high of the view
   * @param {number | null} trigger its time @param {boolean} [isLive]
   */
  show(columns, low, high, trigger, isLive = false) {
    if (!this.figure || columns.series !== this.columns?.series) this.figure = columns.figureIn(this.time, "s", false);
    const { figure } = this;
    this.columns = figure.data = columns;
    Object.assign(figure.drawn, { rows: Math.max(columns.arrays[0].length, 4), marks: trigger === null ? [] : [[trigger, "trigger"]] });
    figure.span(Math.min(columns.first, low), high);
    figure.view = this.given = new Scale(low, figure.whole.high, false);
    figure.cursors = [];
    if (!isLive) figure.latest = null;
    else if (performance.now() > this.numbersDue) {
      figure.latest = columns.series.map((_, at) => Number(columns.at(at + 1, columns.last)[1].toPrecision(9)));
      this.numbersDue = performance.now() + NUMBERS_PERIOD;
    }
    this.draw(isLive);
  }

  /** Keeps the view and the cursors. @param {Columns} columns of the same series */
  replace(columns) {
    if (this.figure && columns.series === this.columns?.series) this.columns = this.figure.data = columns;
  }

  clear() {
    this.columns = this.figure = null;
    this.time.replaceChildren();
  }

  draw(isLive = false) {
    if (!this.figure || !this.element.checkVisibility()) return;
    if (!this.time.hidden) return this.figure.draw(false);
    const { inView } = this;
    if (inView && !this.xy.element.hidden) this.xy.draw(inView);
    if (inView && !this.spectrum.element.hidden && !(isLive && performance.now() < this.spectrumDue)) {
      this.spectrum.draw(inView);
      this.spectrumDue = performance.now() + SPECTRUM_PERIOD;
    }
  }
}
