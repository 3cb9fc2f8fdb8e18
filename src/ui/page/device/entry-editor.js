// The chosen entry of a dictionary, and a new value for it. The operation checks its range.

import { button, fill, form, h, input, offer, setText } from "../dom.js";
import { plain } from "../format.js";

/** @import { Entry } from "./entries.js" */

/** @param {import("../types.js").Description} description */
function rangeInWords({ min, max, default: first = null }) {
  const parts = Object.entries({ "from": min, "up to": max, "· default": first });
  return parts.flatMap(([words, value]) => (value === null ? [] : `${words} ${plain(value)}`)).join(" ");
}

/** @param {import("../app.js").App} app @param {(entry: Entry) => unknown} onWritten */
export function entryEditor(app, onWritten) {
  const element = h("div");
  const [choices, note] = [h("datalist", { id: "entry-choices" }), h("span", "trouble")];
  const field = input("New value", { oninput: () => ((isTyped = true), (field.ariaInvalid = null)) });
  field.setAttribute("list", choices.id);
  /** @type {Entry | null} */
  let chosen = null;
  let isTyped = false;

  /** @param {Entry} entry */
  function update(entry) {
    if (entry !== chosen) return;
    setText(note, entry.failure?.message ?? "");
    if (!isTyped && document.activeElement !== field) field.value = entry.value?.typed ?? "";
  }

  /** @param {Entry} entry */
  function open(entry) {
    [chosen, isTyped, field.ariaInvalid, field.value] = [entry, false, null, ""];
    const write = async () => {
      const done = await entry.write(field.value).done;
      if (entry === chosen) [field.ariaInvalid, isTyped] = [String(!done), !done];
      if (done) onWritten(entry);
    };
    const about = h("span", "dim", entry.type);
    offer(choices, []);
    // The read beside it tells of a device that does not answer.
    void entry.describe().then((description) => {
      setText(about, `${entry.type} ${rangeInWords(description)}`);
      if (entry === chosen) offer(choices, (description.choices ?? []).map(([number, name]) => [String(number), name]));
    }, () => null);
    const controls = entry.access.includes("w") ? [field, choices, h("span", "", entry.unit), app.submit("Write")] : [];
    const scope = entry.signal && button("Show in the scope", () => app.tell("scope", entry.signal));
    element.className = "editor";
    fill(element, form(write, h("strong", "", `${entry.id} ${entry.name}`), ...controls, about, scope, note));
    update(entry);
  }

  function close() {
    [chosen, element.className] = [null, "editor dim"];
    fill(element, "Choose an entry to edit it.");
  }
  close();
  return { element, open, close, update };
}
