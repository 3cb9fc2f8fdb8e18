// The spectrum of what the time plot shows, with the strongest tone of each signal.

import { h, setText } from "../dom.js";
import { spectrumOf } from "./spectrum.js";

/** @import { Columns } from "./columns.js" */

export function spectrumPlot() {
  const [holder, peaks] = [h("div", "figure"), h("p", "dim")];
  /** @type {ReturnType<Columns["figureIn"]> | null} */
  let figure = null;
  /** @type {Columns["series"]} */
  let series = [];

  /** @param {Columns} columns */
  function draw(columns) {
    const spectrum = spectrumOf(columns);
    if (!spectrum) return setText(peaks, "There are too few cycles for a spectrum.");
    if (!figure || series !== columns.series) figure = spectrum.figureIn(holder, "Hz", true);
    series = columns.series;
    const [frequencies, ...signals] = spectrum.arrays;
    const zoomed = figure.view === figure.whole ? null : figure.view;
    Object.assign(figure, { data: spectrum }).span(spectrum.first, spectrum.last);
    figure.view = zoomed ?? figure.view;
    figure.drawn.rows = frequencies.length;
    figure.draw(true);
    const strongest = signals.flatMap((heights, at) => {
      const top = heights.reduce((best, height, place) => (height > heights[best] ? place : best), 0);
      const { name, unit } = series[at];
      return heights[top] > 1e-9 ? `${name}: ${Number(heights[top].toPrecision(3))} ${unit} at ${Number(frequencies[top].toPrecision(3))} Hz` : [];
    });
    setText(peaks, strongest.length ? `Strongest: ${strongest.join(" · ")}` : "No signal swings.");
  }
  return { element: h("div", "plot", holder, peaks), draw };
}
