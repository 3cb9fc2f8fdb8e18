// The machine file's named positions, and teaching one.

import { form, h, input, panel } from "../dom.js";
import { plain } from "../format.js";
import { KeyedList } from "../keyed-list.js";
import { problem } from "../parts/problem.js";
import { poll } from "../poll.js";

/** @typedef {import("../types.js").Replies["axis.positions"]["positions"][number]} Position */

/** @param {import("../app.js").App} app */
export function positions(app) {
  const [name, axes] = [input("Name of the position", { placeholder: "Name", required: true }), input("Axes to teach", { placeholder: "All axes, or such as x y" })];
  const [holder, failure] = [h("div", "positions"), problem()];
  const list = new KeyedList(holder, JSON.stringify, (/** @type {Position} */ { name, targets }) => {
    const places = targets.map((it) => `${it.axis} = ${plain(it.position)}`).join(", ");
    const go = app.button(`Go to ${name}`, () => app.act("axis.move", { to: name }));
    return { element: h("div", "row", go, h("span", "dim", places)), update() {} };
  });
  const teach = async () => {
    await app.act("axis.teach", { name: name.value.trim(), axes: axes.value.split(/[\s,]+/).filter(Boolean) }).done;
    askNow();
  };
  const element = panel("Positions", [form(teach, name, axes, app.submit("Teach"))], failure.element, holder);
  const askNow = poll(element, 2000, async () => list.show((await app.ask("axis.positions")).positions), failure.show);
  return element;
}
