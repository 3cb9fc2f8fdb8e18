// One signal over another. Two of one unit have the same scale, so that a circle is round.

import { COLOURS, clear, grid, rangeOf } from "../../../plot/viewer/panel.js";
import { Scale } from "../../../plot/viewer/scale.js";
import { h, labelled, offer, select } from "../dom.js";

/** @param {Scale} scale @param {number} span */
function widened({ low, high }, span) {
  return new Scale((low + high - span) / 2, (low + high + span) / 2, false);
}

/** @param {() => void} onChoice */
export function xyPlot(onChoice) {
  const [canvas, choices] = [h("canvas", { role: "img", ariaLabel: "XY plot" }), [select("Across", []), select("Up", [])]];
  const tools = h("div", { className: "row", onchange: onChoice }, labelled("Across", choices[0]), labelled("Up", choices[1]));

  /** @param {import("./columns.js").Columns} columns */
  function draw({ series, arrays }) {
    const isNew = !series.some((it) => it.name === choices[1].value);
    for (const choice of choices) offer(choice, series.map((it) => it.name));
    if (isNew) choices[1].selectedIndex = Math.min(1, series.length - 1);
    const [xs, ys] = choices.map((choice) => arrays[choice.selectedIndex + 1]);
    const [unit, otherUnit] = choices.map((choice) => series[choice.selectedIndex].unit);
    const { pen, size } = clear(canvas, devicePixelRatio);
    let [across, up] = [xs, ys].map((values) => rangeOf([{ xs, ys: values, from: 0, to: values.length - 1 }]));
    if (unit === otherUnit && series[choices[0].selectedIndex].panel === series[choices[1].selectedIndex].panel) {
      const perPixel = Math.max((across.high - across.low) / size.width, (up.high - up.low) / size.height);
      [across, up] = [widened(across, perPixel * size.width), widened(up, perPixel * size.height)];
    }
    const { xOf, yOf } = grid(pen, size, across, up, unit);
    Object.assign(pen, { strokeStyle: COLOURS[0], fillStyle: COLOURS[0], lineWidth: 1.4, lineJoin: "round" });
    pen.beginPath();
    let [x, y, drawnX, drawnY] = [NaN, NaN, NaN, NaN];
    for (let row = 0; row < xs.length; row++) {
      if (!Number.isNaN(xs[row])) x = xOf(xs[row]);
      if (!Number.isNaN(ys[row])) y = yOf(ys[row]);
      if (Math.abs(x - drawnX) + Math.abs(y - drawnY) < 0.5) continue;
      pen.lineTo((drawnX = x), (drawnY = y));
    }
    pen.stroke();
    pen.fillRect(x - 3, y - 3, 6, 6);
  }
  return { element: h("div", "plot xy", tools, canvas), draw };
}
