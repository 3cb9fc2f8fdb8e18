// One y axis: its curves, and the table of their values at the cursors.

import { Scale, shown } from "./scale.js";

/** @typedef {import("./figure.js").Figure} Figure */
/** @typedef {import("./data.js").Stretch} Stretch */

/** Told apart with any colour vision, on white and on black. */
export const COLOURS = ["#0086d1", "#e68a00", "#009e73", "#cc79a7", "#d55e00", "#806be0"];
const INK = "#7a8088";
const MARGIN = { left: 76, right: 14, top: 10, bottom: 24 };

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent @param {Tag} tag @param {string} [text]
 */
export function add(parent, tag, text = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  return child;
}

/** Leaves a node alone that has this text, and so a selection in it. @param {Node} node @param {string} text */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export class Panel {
  /** @param {Figure} figure @param {number[]} columns */
  constructor(figure, columns) {
    this.figure = figure;
    const frame = add(figure.element, "div");
    frame.className = "panel";
    this.canvas = add(frame, "canvas");
    const table = add(frame, "table");
    const head = add(table, "tr");
    const { unit } = figure.drawn.series[columns[0] - 1];
    this.headings = [unit, "", "", ""].map((text) => add(head, "th", text)).slice(1);
    this.curves = columns.map((column, rank) => {
      const [series, row] = [figure.drawn.series[column - 1], add(table, "tr")];
      const label = add(add(row, "td"), "label");
      const box = Object.assign(add(label, "input"), { type: "checkbox", checked: true });
      const colour = (box.style.accentColor = COLOURS[rank % COLOURS.length]);
      box.onchange = () => figure.redraw();
      label.append(`${series.name} `);
      add(label, "small", series.note);
      return { column, series, box, colour, cells: [0, 1, 2].map(() => add(row, "td")) };
    });
  }

  get width() {
    return this.canvas.clientWidth - MARGIN.left - MARGIN.right;
  }

  /** How far across the curves the pointer is, from 0 to 1. @param {MouseEvent} event */
  shareAt(event) {
    const across = event.clientX - this.canvas.getBoundingClientRect().left - MARGIN.left;
    return Math.min(Math.max(across / this.width, 0), 1);
  }

  isInSight() {
    const { top, bottom } = this.canvas.getBoundingClientRect();
    return bottom > -innerHeight && top < 2 * innerHeight;
  }

  draw() {
    const { canvas, figure } = this;
    const { view, data } = figure;
    const { pen, size } = clear(canvas, figure.density());
    const curves = this.curves
      .filter((curve) => curve.box.checked)
      .map((curve) => ({ ...curve, ...data.between(curve.column, view.low, view.high) }));
    const range = rangeOf(curves.flatMap((curve) => curve.stretches));
    const { xOf, yOf } = grid(pen, size, view, range, figure.drawn.x.unit);
    pen.fillStyle = "#d33";
    for (const gap of figure.drawn.gaps) pen.fillRect(xOf(gap) - 1, -MARGIN.top, 2, 7);
    Object.assign(pen, { lineWidth: figure.lineWidth, lineJoin: "round", lineCap: "round" });
    for (const { stretches, isExact, series, colour } of curves) {
      pen.fillStyle = pen.strokeStyle = colour;
      const hasDots = series.has_dots && isExact && stretches[0]?.to - stretches[0]?.from < 3000;
      trace(pen, stretches, series.bridges, hasDots, xOf, yOf);
    }
    Object.assign(pen, { lineWidth: 1, strokeStyle: INK, fillStyle: INK });
    figure.lines().forEach(([x, text], rank) => {
      line(pen, xOf(x), 0, xOf(x), size.height);
      const { width } = pen.measureText(text);
      const side = xOf(x) + width + 4 > size.width && xOf(x) <= size.width ? -1 : 1;
      pen.fillText(text, xOf(x) + side * (4 + width / 2), 6 + 13 * (rank % 4));
    });
    if (figure.selection) {
      const [from, to] = figure.selection.map((share) => share * size.width);
      pen.fillStyle = "#8884";
      pen.fillRect(from, 0, to - from, size.height);
    }
    this.showValues();
  }

  showValues() {
    const { places, names } = this.figure.readout();
    this.headings.forEach((cell, at) => setText(cell, names[at] ?? ""));
    for (const { column, cells } of this.curves) {
      const values = places.map((x) => this.figure.data.at(column, x)[1]);
      values[0] ??= this.figure.latest?.[column - 1] ?? NaN;
      values[2] = values[1] - values[0];
      cells.forEach((cell, at) => setText(cell, shown(values[at])));
    }
  }
}

/**
 * Empties a canvas, and gives the size of what lies within its margins.
 * @param {HTMLCanvasElement} canvas @param {number} density
 */
export function clear(canvas, density) {
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const { clientWidth: width, clientHeight: height } = canvas;
  const [across, up] = [Math.floor(width * density), Math.floor(height * density)];
  if (canvas.width === across && canvas.height === up) pen.reset();
  else [canvas.width, canvas.height] = [across, up];
  pen.scale(density, density);
  pen.translate(MARGIN.left, MARGIN.top);
  const { left, right, top, bottom } = MARGIN;
  return { pen, size: { width: width - left - right, height: height - top - bottom } };
}

/**
 * Draws both axes, and confines the pen to them.
 * @param {CanvasRenderingContext2D} pen @param {{ width: number, height: number }} size
 * @param {Scale} across @param {Scale} up @param {string} unit of x
 */
export function grid(pen, size, across, up, unit) {
  const xOf = (/** @type {number} */ x) => across.shareOf(x) * size.width;
  const yOf = (/** @type {number} */ y) => (1 - up.shareOf(y)) * size.height;
  Object.assign(pen, { font: "12px system-ui, sans-serif", fillStyle: INK, lineWidth: 1 });
  Object.assign(pen, { strokeStyle: "#8884", textAlign: "right", textBaseline: "middle" });
  for (const tick of up.ticks(Math.min(Math.ceil(size.height / 27), 10))) {
    line(pen, 0, yOf(tick), size.width, yOf(tick));
    pen.fillText(shown(tick), -6, yOf(tick), MARGIN.left - 8);
  }
  pen.textAlign = "center";
  for (const tick of across.ticks(Math.floor(size.width / 90))) {
    line(pen, xOf(tick), 0, xOf(tick), size.height);
    pen.fillText(`${shown(tick)} ${unit}`, xOf(tick), size.height + 13);
  }
  pen.beginPath();
  pen.rect(0, -MARGIN.top, size.width, size.height + MARGIN.top);
  pen.clip();
  return { xOf, yOf };
}

/** A scale with room for all their values. @param {Stretch[]} stretches */
export function rangeOf(stretches) {
  let [low, high] = [Infinity, -Infinity];
  for (const { ys, from, to } of stretches) {
    for (let at = from; at <= to; at++) {
      if (ys[at] < low) low = ys[at];
      if (ys[at] > high) high = ys[at];
    }
  }
  if (low > high) return new Scale(0, 1, false);
  const room = (high - low) * 0.06 || Math.max(Math.abs(low) * 1e-6, 1);
  return new Scale(low - room, high + room, false);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x0 @param {number} y0 @param {number} x1 @param {number} y1
 */
function line(pen, x0, y0, x1, y1) {
  pen.beginPath();
  pen.moveTo(x0, y0);
  pen.lineTo(x1, y1);
  pen.stroke();
}

/**
 * Draws a curve, with the first, lowest, highest and last value under each pixel.
 * @param {CanvasRenderingContext2D} pen @param {Stretch[]} stretches
 * @param {number} bridges @param {boolean} hasDots
 * @param {(x: number) => number} xOf @param {(y: number) => number} yOf
 */
function trace(pen, stretches, bridges, hasDots, xOf, yOf) {
  let [pixel, first, low, high, last, lastX, hasGap] = [NaN, 0, 0, 0, 0, -Infinity, true];
  const flush = () => {
    if (low < Math.min(first, last)) pen.lineTo(pixel, yOf(low));
    if (high > Math.max(first, last)) pen.lineTo(pixel, yOf(high));
    if (low < high) pen.lineTo(pixel, yOf(last));
  };
  pen.beginPath();
  for (const { xs, ys, from, to } of stretches) {
    for (let at = from; at <= to; at++) {
      const x = xs[at];
      const y = ys[at];
      if (Number.isNaN(y)) {
        hasGap = true;
        continue;
      }
      const across = xOf(x);
      const breaks = hasGap && x - lastX > bridges;
      if (breaks || across - pixel > 0.5) {
        flush();
        pixel = across;
        first = low = high = y;
        // A step of no length would leave a single value unseen.
        if (breaks) pen.moveTo(pixel - 0.01, yOf(y));
        pen.lineTo(pixel, yOf(y));
      }
      if (hasDots) pen.fillRect(across - 2, yOf(y) - 2, 4, 4);
      if (y < low) low = y;
      if (y > high) high = y;
      last = y;
      lastX = x;
      hasGap = false;
    }
  }
  flush();
  pen.stroke();
}
