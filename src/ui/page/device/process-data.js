// What a device exchanges in every cycle. Outputs can be set.

import { button, form, h, input, setText, table } from "../dom.js";
import { objectName, typed } from "../format.js";
import { KeyedList } from "../keyed-list.js";
import { problem } from "../parts/problem.js";
import { poll } from "../poll.js";

/** @import { MappedValue } from "../types.js" */

/** @param {import("../app.js").App} app @param {number} position */
export function processData(app, position) {
  const device = { position };
  const grid = table(["", "Object", "PDO", "Name", "Type", "Value", "New value", ""], []);
  const [failure, empty] = [problem(), h("p", "empty")];
  const nameOf = (/** @type {MappedValue} */ it) => it.idn ?? objectName(it);

  /** @param {MappedValue} first */
  function row(first) {
    const [entry, value, field] = [nameOf(first), h("td", "live number"), input(`New value of ${first.name}`, { required: true })];
    const write = () => app.act("pdo.write", { device, values: [{ entry, value: field.value }] });
    const cells = [first.direction === "output" ? "out" : "in", entry, first.pdo_name, first.name, first.type].map((it) => h("td", "", it));
    const editor = h("td", "", first.direction === "output" && form(write, field, app.submit("Set")));
    const scope = h("td", "", button("Scope", () => app.tell("scope", `${position}/${entry}`)));
    const update = (/** @type {MappedValue} */ it) => setText(value, `${typed(it)} ${it.unit ?? ""}`.trim());
    return { element: h("tr", "", ...cells, value, editor, scope), update };
  }
  const rows = new KeyedList(grid.tBodies[0], (it) => `${it.direction} ${nameOf(it)}`, row);
  const element = h("div", "pane", h("div", "row", app.caption("pdo.read", { device })), failure.element, h("div", "scrolls", grid, empty));
  const ask = async () => {
    const { process_data, cycle, devices } = await app.ask("monitor.look", { process_data: position });
    if (!devices[position]?.state) throw { kind: "no_ring", message: "The device does not answer." };
    rows.show(process_data);
    setText(empty, process_data.length ? "" : cycle ? "It exchanges no process data." : "Process data flows only in OP.");
  };
  poll(element, 200, ask, failure.show);
  return element;
}
