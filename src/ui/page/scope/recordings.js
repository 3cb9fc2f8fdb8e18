// Opens the recording of the last fault, or any other.

import { button, form, h, panel } from "../dom.js";
import { fileField } from "../parts/file-field.js";
import { Questions } from "../questions.js";
import { Columns, seriesOf } from "./columns.js";

/**
 * @param {import("../app.js").App} app
 * @param {(columns: Columns, trigger: number | null, about: string) => void} show
 */
export function recordings(app, show) {
  const [file, openings] = [fileField(app, "Recording", [".csv"]), new Questions()];

  /** @param {string} path */
  async function open(path) {
    const isWanted = openings.next();
    const done = await app.act("record.read", { file: path }).done;
    if (!done || !isWanted()) return;
    app.tell("command", app.commandLine("plot", { file: path, output: "plot.html" }));
    const { columns, notes } = done.reply;
    const polled = new Set(notes?.signals.filter((it) => it.polled).map((it) => it.name));
    const series = columns.slice(1).map(({ name, unit }) => seriesOf({ name, unit, polled: polled.has(name) }));
    if (columns[0].unit !== "s") return void app.fail({ kind: "file", message: `${path} has its time in ${columns[0].unit}`, hint: "the scope takes h, min, s, ms, us and ns" });
    const arrays = columns.map(({ values }) => Float64Array.from(values, (value) => value ?? NaN));
    const origin = notes && `recorded ${notes.started}${notes.is_virtual ? " on the virtual bench" : ""}`;
    const about = [path.replace(/.*\//, ""), origin, ...(notes?.faults ?? [])].filter(Boolean).join(" · ");
    show(new Columns(series, arrays), notes?.triggered_at ?? null, about);
  }
  async function openLastFault() {
    const last = (await app.act("ui.faults").done)?.reply.at(-1);
    if (last) await open((file.field.value = last));
    else app.tell("outcome", { tone: "info", message: "no fault has been recorded", hint: "a ring with axes saves one a second after each fault" });
  }
  app.on("last-fault", openLastFault);
  const controls = form(() => open(file.field.value), file.element, h("button", { type: "submit" }, "Open"));
  return panel("Recordings", [button("Last fault", openLastFault, "caption")], controls);
}
