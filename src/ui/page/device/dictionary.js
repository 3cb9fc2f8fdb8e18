// A device's dictionary. The values of the rows in sight are read over and over.

import { fill, h, input, select, setText } from "../dom.js";
import { problem } from "../parts/problem.js";
import { VirtualList } from "../parts/virtual-list.js";
import { GRACE, asFailure, poll } from "../poll.js";
import { Questions } from "../questions.js";
import { backup } from "./backup.js";
import { listEntries } from "./entries.js";
import { entryEditor } from "./entry-editor.js";

/** @import { Entry } from "./entries.js" */

const HEADINGS = ["Object", "Name", "Value", "Unit", "In the backup", "Type", "Access"];
/** How old a value gets before it is read again. */
const READ_PERIOD = 700;
const READS_AT_ONCE = 4;
const RETRY_PERIOD = 3000;
const SOE_DRIVES = 8;

/** @param {import("../app.js").App} app @param {number} position */
export function dictionary(app, position) {
  /** @type {Entry[] | null} */
  let entries = null;
  /** @type {string[] | null} */
  let protocols = null;
  let [source, cancelListing, retryAt] = ["", () => {}, 0];
  const [status, caption, failure, listings] = [h("span", "dim"), h("span", "caption"), problem(), new Questions()];
  const search = input("Search", { type: "search", placeholder: "Search by name or index", oninput: filter });
  const drive = select("SoE drive", Array.from({ length: SOE_DRIVES }, (_, at) => [String(at), `Drive ${at}`]));
  Object.assign(drive, { hidden: true, onchange: changeDrive });
  const saved = backup(app, position, filter);
  const editor = entryEditor(app, async (entry) => (await read(entry), saved.compareAgain()));

  /** @param {Entry} entry */
  function describe(entry) {
    const { id, name, value, unit, type, access, failure } = entry;
    const isOld = performance.now() > (value?.time ?? Infinity) + READ_PERIOD + 2 * GRACE;
    const differs = saved.differences.get(id);
    const text = failure?.kind === "abort" ? "refused" : failure && !value ? "no answer" : (value?.shown ?? "");
    return { cells: [id, name, text, unit, differs ?? "", type, access], classes: `${isOld || failure ? "old" : ""} ${differs === undefined ? "" : "differs"}` };
  }
  const list = new VirtualList("Dictionary", HEADINGS, describe, (entry) => {
    editor.open(entry);
    if (entry.access.startsWith("r")) void read(entry);
  });

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/);
    const fits = (/** @type {Entry} */ it) => words.every((word) => `${it.id} ${it.name}`.toLowerCase().includes(word));
    list.show((entries ?? []).filter((it) => fits(it) && (!saved.isFilter() || saved.differences.has(it.id))));
    if (entries) setText(status, `${list.items.length} of ${entries.length} entries, from ${source}`);
  }

  /** @param {Entry} entry */
  async function read(entry) {
    try {
      Object.assign(entry, { value: { ...(await entry.read()), time: performance.now() }, failure: undefined });
    } catch (thrown) {
      entry.failure = asFailure(thrown);
      // A question that a device leaves unanswered holds its mailbox up, and a refusal stays one.
      if (["abort", "timeout", "protocol"].includes(entry.failure.kind)) entry.isPolled = false;
    }
    editor.update(entry);
  }

  function changeDrive() {
    listings.next();
    cancelListing();
    [entries, retryAt] = [null, 0];
    list.show([]);
    editor.close();
  }

  /** @param {() => boolean} isWanted */
  async function load(isWanted) {
    protocols ??= (await app.ask("scan", { device: { position } })).devices[0].protocols;
    drive.hidden = protocols.includes("CoE") || !protocols.includes("SoE");
    body.hidden = drive.hidden && !protocols.includes("CoE");
    if (body.hidden) return setText(status, "This device has neither CoE nor SoE, so it has no dictionary.");
    const chosen = drive.hidden ? null : Number(drive.value);
    fill(caption, app.caption(chosen === null ? "sdo.list" : "soe.list", { device: { position }, drive: chosen }));
    const { listed, cancel } = listEntries(app, position, chosen, (event) => {
      if (!element.isConnected) cancel();
      if (event.event === "warning") app.tell("warning", event.message);
      if (event.event === "progress") setText(status, `Reading the ${event.label}: ${event.done} of ${event.total}`);
    });
    cancelListing = cancel;
    const answer = await listed;
    if (isWanted()) ({ entries, source } = answer);
    filter();
  }

  async function refresh() {
    if (!entries && performance.now() > retryAt) {
      const isWanted = listings.next();
      const outcome = await load(isWanted).then(() => null, asFailure);
      if (!isWanted()) return;
      failure.show(outcome);
      retryAt = performance.now() + RETRY_PERIOD;
    }
    const timeOf = (/** @type {Entry} */ it) => it.value?.time ?? -READ_PERIOD;
    const due = list.inSight.filter((it) => it.isPolled && performance.now() > timeOf(it) + READ_PERIOD);
    const queue = due.sort((a, b) => timeOf(b) - timeOf(a));
    const reader = async () => {
      for (let entry = queue.pop(); entry; entry = queue.pop()) if (list.inSight.includes(entry)) await read(entry);
    };
    await Promise.all(Array.from({ length: READS_AT_ONCE }, reader));
    list.draw();
  }

  const body = h("div", "pane", saved.element, list.element, editor.element);
  const element = h("div", "pane dictionary", h("div", "row", search, drive, status, caption), failure.element, body);
  poll(element, 100, refresh);
  return element;
}
