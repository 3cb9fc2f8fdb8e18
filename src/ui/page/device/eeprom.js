// A device's EEPROM in fields, below the form that programs it.

import { button, fill, h, input, notice, table } from "../dom.js";
import { asFailure } from "../poll.js";
import { Questions } from "../questions.js";
import { programmer } from "./programmer.js";

/** @param {import("../app.js").App} app @param {number} position */
export function eeprom(app, position) {
  const [request, content, reads] = [{ device: { position } }, h("div"), new Questions()];
  /** @type {import("../types.js").Replies["sii.show"]} */
  let image = { fields: [], warnings: [] };
  const show = () => {
    const wanted = search.value.trim().toLowerCase();
    const fields = image.fields.filter((it) => `${it.name} ${it.value}`.toLowerCase().includes(wanted));
    const warnings = image.warnings.map((message) => notice("warning", { message }));
    fill(content, ...warnings, table(["Field", "Value"], fields.map((it) => [it.name, it.value])));
  };
  const search = input("Search", { type: "search", placeholder: "Search the fields", oninput: show });
  const read = async () => {
    fill(content, h("p", "empty", "Reading the EEPROM…"));
    const isWanted = reads.next();
    try {
      const answer = await app.ask("sii.show", request);
      if (isWanted()) ((image = answer), show());
    } catch (thrown) {
      if (isWanted()) fill(content, notice("error", asFailure(thrown)));
    }
  };
  void read();
  const tools = h("div", "row", search, button("Read again", read), app.caption("sii.show", request));
  return h("div", "pane scrolls", programmer(app, position, read), tools, content);
}
