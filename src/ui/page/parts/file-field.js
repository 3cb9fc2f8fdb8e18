// A file on the ring's host: typed, chosen from those near the program, or sent from this computer.

import { button, h, input, offer } from "../dom.js";

const MOST_BYTES = 64 << 20;
let count = 0;

/** @param {import("../app.js").App} app @param {string} label @param {string[]} endings */
export function fileField(app, label, endings) {
  const choices = h("datalist", { id: `files-${count++}` });
  const field = input(label, { placeholder: `${label} (${endings.join(", ")})`, required: true });
  field.setAttribute("list", choices.id);
  /** Fetches the files on offer, and gives them. */
  const search = async () => {
    const files = await app.ask("ui.files", { endings }).catch(() => []);
    offer(choices, files);
    return files;
  };
  field.onfocus = search;

  const picker = input(`Upload: ${label}`, { type: "file", hidden: true, accept: endings.join(",") });
  picker.onchange = async () => {
    const file = picker.files?.[0];
    if (file && file.size > MOST_BYTES) app.fail({ kind: "file", message: `${file.name} has more than the 64 MiB of an upload` });
    else if (file) field.value = (await app.link.upload(file).catch((thrown) => app.fail(thrown))) ?? field.value;
    picker.value = "";
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  return { field, search, element: h("span", "row file", field, choices, picker, button("Upload…", () => picker.click())) };
}
