// The slave controller's registers, with their fields in words.

import { h, input, setText, table } from "../dom.js";
import { hex, littleEndian } from "../format.js";
import { KeyedList } from "../keyed-list.js";
import { problem } from "../parts/problem.js";
import { poll } from "../poll.js";

/** @import { Register } from "../types.js" */

/** @param {Register} register */
function meaningOf({ meaning, fields, skipped }) {
  const parts = fields.map((it) => `${it.name}: ${it.meaning ?? it.value}`);
  return [skipped && `not read: ${skipped}`, meaning, ...parts].filter(Boolean).join(" · ");
}

/** @param {Register} first */
function row({ address, name, about }) {
  const [value, meaning] = [h("td", "live number"), h("td", "live")];
  const update = (/** @type {Register} */ it) => {
    const bytes = it.hex ?? "";
    setText(value, bytes && bytes.length <= 16 ? littleEndian(bytes) : bytes.replace(/.{8}/g, "$& "));
    setText(meaning, meaningOf(it));
  };
  return { element: h("tr", { title: about ?? "" }, h("td", "", hex(address, 4)), h("td", "", name), value, meaning), update };
}

/** @param {import("../app.js").App} app @param {number} position */
export function registers(app, position) {
  const [request, failure] = [{ device: { position } }, problem()];
  const grid = table(["Address", "Name", "Value", "Meaning"], []);
  const rows = new KeyedList(grid.tBodies[0], (it) => String(it.address), row);
  /** @type {Register[]} */
  let all = [];
  const show = () => {
    const wanted = search.value.trim().toLowerCase();
    rows.show(all.filter((it) => !it.absent && `${hex(it.address, 4)} ${it.name} ${meaningOf(it)}`.toLowerCase().includes(wanted)));
  };
  const search = input("Search", { type: "search", placeholder: "Search by name or address", oninput: show });
  const element = h("div", "pane", h("div", "row", search, app.caption("reg.dump", request)), failure.element, h("div", "scrolls", grid));
  const ask = async () => {
    all = (await app.ask("reg.dump", request)).registers;
    show();
  };
  poll(element, 1000, ask, failure.show);
  return element;
}
