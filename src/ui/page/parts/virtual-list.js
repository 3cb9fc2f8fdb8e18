// A list of any length, of which only the rows in sight exist. The arrow keys choose a row.

import { fill, h, setClasses, setText } from "../dom.js";

const SPARE_ROWS = 4;
let count = 0;

/** @template Item */
export class VirtualList {
  /**
   * @param {string} label @param {string[]} headings
   * @param {(item: Item) => { cells: string[], classes: string }} describe
   * @param {(item: Item) => void} onChoice
   */
  constructor(label, headings, describe, onChoice) {
    this.describe = describe;
    this.onChoice = onChoice;
    this.id = `list-${count++}`;
    /** @type {Item[]} */
    this.items = [];
    /** @type {Item | null} */
    this.chosen = null;
    this.first = 0;
    this.head = h("div", "line head", ...headings.map((text) => h("span", "", text)));
    this.rows = h("div", "rows");
    this.room = h("div", "", this.rows);
    this.scroller = h("div", { className: "scroller", tabIndex: 0, role: "listbox", ariaLabel: label }, this.room);
    this.element = h("div", "virtual", this.head, this.scroller);
    this.scroller.onscroll = () => this.draw();
    this.scroller.onkeydown = (event) => this.onKey(event);
    new ResizeObserver(() => this.draw()).observe(this.scroller);
  }

  /** The style sheet gives every line the same height. */
  get lineHeight() {
    return this.head.offsetHeight || 1;
  }

  get inSight() {
    return this.items.slice(this.first, this.first + this.rows.childElementCount);
  }

  /** @param {Item[]} items */
  show(items) {
    this.items = items;
    this.scroller.scrollTop = 0;
    this.draw();
  }

  /** @param {number} at */
  choose(at) {
    const item = this.items[Math.min(Math.max(at, 0), this.items.length - 1)];
    if (!item) return;
    this.onChoice((this.chosen = item));
    const [top, { scrollTop, clientHeight }] = [this.items.indexOf(item) * this.lineHeight, this.scroller];
    this.scroller.scrollTop = Math.min(Math.max(scrollTop, top + this.lineHeight - clientHeight), top);
    this.draw();
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const page = Math.floor(this.scroller.clientHeight / this.lineHeight);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key];
    if (!step) return;
    event.preventDefault();
    this.choose((this.chosen ? this.items.indexOf(this.chosen) : -1) + step);
  }

  draw() {
    const { lineHeight, rows, items } = this;
    this.room.style.height = `${items.length * lineHeight}px`;
    this.first = Math.floor(this.scroller.scrollTop / lineHeight);
    const wanted = Math.min(Math.ceil(this.scroller.clientHeight / lineHeight) + SPARE_ROWS, items.length - this.first);
    if (rows.childElementCount !== wanted) {
      const row = (/** @type {number} */ at) => {
        const cells = [...this.head.children].map(() => h("span"));
        return h("div", { role: "option", id: `${this.id}-${at}`, onclick: () => this.choose(this.first + at) }, ...cells);
      };
      fill(rows, ...Array.from({ length: wanted }, (_, at) => row(at)));
    }
    rows.style.translate = `0 ${this.first * lineHeight}px`;
    this.inSight.forEach((item, at) => {
      const [row, { cells, classes }] = [rows.children[at], this.describe(item)];
      setClasses(row, `line ${classes}`);
      row.ariaSelected = String(item === this.chosen);
      if (item === this.chosen) this.scroller.setAttribute("aria-activedescendant", row.id);
      cells.forEach((text, column) => setText(row.children[column], text));
    });
  }
}
