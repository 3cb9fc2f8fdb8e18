// Panels over one x axis, with its zoom and its cursors.

import { Panel, add } from "./panel.js";
import { Scale, shown } from "./scale.js";

/** A drag over less than this share of the width is a click. */
const CLICK = 0.005;

export class Figure {
  /**
   * @param {Element} parent
   * @param {import("./data.js").Drawn} drawn @param {import("./data.js").Values} data
   */
  constructor(parent, drawn, data) {
    this.drawn = drawn;
    this.data = data;
    this.element = Object.assign(add(parent, "section"), { tabIndex: 0 });
    /** Pixels to a point. Paper needs more than most screens have. */
    this.density = () => Math.max(devicePixelRatio, 2);
    this.lineWidth = 1.4;
    this.hasSpan = false;
    /** For each series, what is shown while nothing is measured. @type {number[] | null} */
    this.latest = null;
    this.whole = this.view = new Scale(0, 1, false);
    /** @type {number[]} */
    this.cursors = [];
    /** The x under the pointer. @type {number | null} */
    this.pointer = null;
    /** The shares of the width over which it is dragged. @type {[number, number] | null} */
    this.selection = null;
    this.isDue = false;

    const header = add(this.element, "header");
    add(header, "h2", drawn.title);
    this.output = add(header, "output");
    /** @type {[string, string[], () => void][]} */
    const actions = [
      ["◀", ["ArrowLeft"], () => this.show(-0.25, 0.75)],
      ["▶", ["ArrowRight"], () => this.show(0.25, 1.25)],
      ["Zoom in", ["+"], () => this.show(0.25, 0.75)],
      ["Zoom out", ["-"], () => this.show(-0.5, 1.5)],
      ["Show all", ["0"], () => (this.view = this.whole)],
      ["Clear cursors", ["c", "Escape"], () => (this.cursors = [])],
    ];
    for (const [label, keys, action] of actions) {
      const act = () => (action(), this.redraw());
      Object.assign(add(header, "button", label), { onclick: act, title: `Key: ${keys[0]}` });
      this.element.addEventListener("keydown", (it) => keys.includes(it.key) && !it.ctrlKey && act());
    }
    /** @type {Map<string, number[]>} */
    const groups = new Map();
    drawn.series.forEach(({ panel, unit }, at) => {
      const key = `${panel} ${unit}`;
      groups.set(key, [...(groups.get(key) ?? []), at + 1]);
    });
    this.panels = [...groups.values()].map((columns) => new Panel(this, columns));
    this.panels.forEach((panel) => this.listen(panel));
  }

  /** Sets the x values that there are, and has them all in view. @param {number} first @param {number} last */
  span(first, last) {
    this.whole = this.view = new Scale(first, last > first ? last : first + 1, this.drawn.is_logarithmic);
    this.hasSpan = true;
  }

  /** Shows what lies between two shares of the present view. @param {number} from @param {number} to */
  show(from, to) {
    const [low, high] = [from, to].map((share) => this.whole.shareOf(this.view.valueAt(share)));
    const span = Math.min(Math.max(high - low, 2 / this.drawn.rows), 1);
    const start = Math.min(Math.max((low + high - span) / 2, 0), 1 - span);
    const [first, last] = [start, start + span].map((share) => this.whole.valueAt(share));
    this.view = new Scale(first, last, this.whole.isLogarithmic);
  }

  /** @param {Panel} panel */
  listen(panel) {
    const { canvas } = panel;
    canvas.onpointerdown = (event) => {
      canvas.setPointerCapture(event.pointerId);
      this.selection = [panel.shareAt(event), panel.shareAt(event)];
    };
    canvas.onpointermove = (event) => {
      const share = panel.shareAt(event);
      this.pointer = this.view.valueAt(share);
      if (this.selection) this.selection[1] = share;
      this.redraw();
    };
    canvas.onpointerup = () => {
      const [from, to] = (this.selection ?? [NaN, NaN]).sort((a, b) => a - b);
      if (to - from >= CLICK) this.show(from, to);
      else if (from >= 0) this.cursors = [...this.cursors.slice(-1), this.view.valueAt(from)];
      this.selection = null;
      this.redraw();
    };
    canvas.onpointerleave = canvas.onpointercancel = () => {
      this.pointer = this.selection = null;
      this.redraw();
    };
    canvas.onwheel = (event) => {
      const [share, turn] = [panel.shareAt(event), Math.sign(event.deltaY || event.deltaX)];
      const factor = 1.25 ** turn;
      if (event.ctrlKey) this.show(share * (1 - factor), share + (1 - share) * factor);
      else if (event.shiftKey) this.show(turn / 10, 1 + turn / 10);
      else return;
      event.preventDefault();
      this.redraw();
    };
  }

  /** Where values are read: at the cursors, and at the pointer while there are not two. */
  readout() {
    const wanted = [...this.cursors, ...(this.pointer === null ? [] : [this.pointer])].slice(0, 2);
    const places = wanted.map((x) => this.data.at(0, x)[0]);
    return { places, names: ["A", "B", "B − A"].slice(0, places.length > 1 ? 3 : places.length) };
  }

  /** The upright lines, with their labels. @returns {[number, string][]} */
  lines() {
    const { places, names } = this.readout();
    /** @type {[number, string][]} */
    const cursors = places.map((x, at) => [x, names[at]]);
    return [...this.drawn.marks, ...cursors];
  }

  redraw() {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => this.draw(false));
  }

  /** @param {boolean} all also the panels that are far out of sight */
  draw(all) {
    this.isDue = false;
    if (!this.hasSpan) return;
    const { places, names } = this.readout();
    const values = [...places, places[1] - places[0]];
    const text = names.map((name, at) => `${name} = ${shown(values[at])} ${this.drawn.x.unit}`);
    this.output.textContent = text.join(", ");
    for (const panel of this.panels) {
      if (all || this.panels.length <= 12 || panel.isInSight()) panel.draw();
    }
    this.element.ariaBusy = String(this.data.pending > 0);
  }
}
