// Panels over one x axis, with its zoom and its cursors.

import { Data } from "./data.js";
import { Panel, add } from "./panel.js";
import { Scale, shown } from "./scale.js";

/** A drag over less than this share of the width is a click. */
const CLICK = 0.005;

export class Figure {
  /** @param {number} number @param {import("./data.js").Drawn} drawn */
  constructor(number, drawn) {
    this.drawn = drawn;
    this.data = new Data(number, drawn, () => this.redraw());
    this.element = Object.assign(add(document.body, "section"), { tabIndex: 0 });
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
    /** @type {[string, string, () => void][]} */
    const actions = [
      ["◀", "ArrowLeft", () => this.show(-0.25, 0.75)],
      ["▶", "ArrowRight", () => this.show(0.25, 1.25)],
      ["Zoom in", "+", () => this.show(0.25, 0.75)],
      ["Zoom out", "-", () => this.show(-0.5, 1.5)],
      ["Show all", "0", () => (this.view = this.whole)],
      ["Clear cursors", "Escape", () => (this.cursors = [])],
    ];
    for (const [label, key, action] of actions) {
      const act = () => (action(), this.redraw());
      Object.assign(add(header, "button", label), { onclick: act, title: `Key: ${key}` });
      this.element.addEventListener("keydown", (it) => it.key === key && !it.ctrlKey && act());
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

  async open() {
    await this.data.open();
    const first = this.data.overview[0][0] ?? 0;
    const last = this.drawn.last_x > first ? this.drawn.last_x : first + 1;
    this.whole = this.view = new Scale(first, last, this.drawn.is_logarithmic);
    this.draw(false);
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
    if (this.data.overview.length === 0) return;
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
