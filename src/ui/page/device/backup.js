// Saving a device's parameters, and finding those that differ from such a file.

import { form, h, input, setText } from "../dom.js";
import { objectName, plain, stamped } from "../format.js";
import { fileField } from "../parts/file-field.js";
import { Questions } from "../questions.js";

/** @param {import("../app.js").App} app @param {number} position @param {() => void} onChange */
export function backup(app, position, onChange) {
  const [device, file, summary] = [{ position }, fileField(app, "Backup", [".toml"]), h("span")];
  /** The file's value of each entry that differs. @type {Map<string, string>} */
  const differences = new Map();
  const only = input("Only those that differ", { type: "checkbox", onchange: onChange });
  const choice = h("label", { hidden: true }, only, "only those");
  const comparisons = new Questions();
  let path = "";

  /** @param {import("../types.js").Replies["param.diff"] | undefined} reply */
  function show(reply) {
    differences.clear();
    for (const it of reply?.differences ?? []) {
      differences.set(it.idn ? it.idn.replace(/(@0)?$/, "") : objectName(it), plain(it.file));
    }
    setText(summary, reply ? `${differences.size} of ${reply.compared} differ` : "");
    choice.hidden = !reply;
    onChange();
  }
  async function compare() {
    path = file.field.value;
    const isWanted = comparisons.next();
    const done = await app.act("param.diff", { device, path }).done;
    if (!isWanted()) return;
    if (!done) path = "";
    only.checked = Boolean(done?.reply.differences.length);
    show(done?.reply);
  }
  async function compareAgain() {
    if (!path) return;
    const isWanted = comparisons.next();
    const reply = await app.ask("param.diff", { device, path }).catch((thrown) => app.fail(thrown));
    if (reply && isWanted()) show(reply);
  }
  async function save() {
    const output = app.pathFor("backups", stamped(`device-${position}`, "toml"));
    if (!(await app.act("param.dump", { device, output }).done)) return;
    file.field.value = output;
    app.tell("outcome", { tone: "good", message: `the parameters are saved in ${output}` });
  }
  return {
    element: form(compare, file.element, h("button", { type: "submit" }, "Compare"), summary, choice, app.button("Save a backup", save)),
    differences,
    isFilter: () => only.checked,
    compareAgain,
  };
}
