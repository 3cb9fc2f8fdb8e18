// Writing an EEPROM: its plan is shown first, and then that very plan is written.

import { button, fill, form, h, input, notice, table } from "../dom.js";
import { counted } from "../format.js";
import { fileField } from "../parts/file-field.js";
import { Questions } from "../questions.js";

/** @param {import("../app.js").App} app @param {number} position @param {() => unknown} onWritten */
export function programmer(app, position, onWritten) {
  const file = fileField(app, "ESI or image", [".xml", ".zip", ".bin", ".hex", ".toml"]);
  const type = input("Device type", { placeholder: "Type, if it has several" });
  const [force, shown, plans] = [input("Force", { type: "checkbox" }), h("div", "plan"), new Questions()];

  /** @param {"sii.write" | "sii.restore"} op @param {object} keys */
  async function propose(op, keys) {
    const base = { device: { position }, ...keys };
    const [options, isWanted] = [{ force: force.checked }, plans.next()];
    fill(shown);
    const planned = await app.act(op, { ...base, options: { ...options, confirm: "no" } }).done;
    if (!planned || !isWanted()) return;
    const { plan, devices: [{ source, words, backup, changes, pins, warnings }] } = planned.reply;
    if (words === 0) return void fill(shown, notice("good", { message: `It already holds ${source}.` }));

    const write = async () => {
      const progress = h("progress");
      fill(shown, h("p", "row", "Writing and verifying", progress));
      const written = await app.act(op, { ...base, options: { ...options, confirm: { plan } } }, (event) => {
        if (event.event === "progress" && event.total) progress.value = event.done / event.total;
      }).done;
      const [device] = written?.reply.devices ?? [];
      const hint = device?.power_cycle ? "Power-cycle the device for this to take effect." : "";
      const message = device && `Written and verified: ${counted(device.words, "word")}. The old content is in ${device.backup}.`;
      fill(shown);
      if (message) app.tell("outcome", { tone: "good", message, hint });
      onWritten();
    };
    fill(
      shown,
      notice("warning", { message: `${source} changes ${counted(words, "word")}.`, hint: `The old content goes to ${backup}.` }),
      ...[pins.join("; "), ...warnings].map((message) => message && notice("warning", { message })),
      table(["Field", "Now", "After"], changes.map((it) => [it.field, it.old ?? "none", it.new ?? "none"])),
      h("div", "row", app.button("Write the EEPROM", write, "danger"), button("Cancel", () => fill(shown))),
    );
  }
  const compare = () => propose("sii.write", { image: { path: file.field.value, filter: { type: type.value || null } } });
  const undo = app.button("Undo the last write…", () => propose("sii.restore", {}));
  const controls = form(compare, file.element, type, h("label", "", force, "force"), app.submit("Show the difference"), undo);
  controls.oninput = () => (plans.next(), shown.querySelector("progress") ?? fill(shown));
  return h("div", "programmer", controls, shown);
}
