// The devices as boxes with their states, joined by their cables.

import { fill, h, panel, setClasses, setText } from "../dom.js";
import { counted } from "../format.js";
import { KeyedList } from "../keyed-list.js";
import { stateOf } from "../parts/state.js";
import { poll } from "../poll.js";
import { BOX, STEP, cornerOf, drawCable, svg } from "./cable.js";
import { layOut } from "./layout.js";

/** @import { Cable, Snapshot } from "../types.js" */
/** @typedef {{ key: string, name: string, word: string, tone: string, note: string, position?: number, cable?: Cable }} Box */

const CABLE_PERIOD = 500;

/** The host first, and then each device at its position plus one. @param {Snapshot} snapshot @param {Cable[]} cables @returns {Box[]} */
function boxesOf({ devices, unexpected }, cables) {
  const leadingTo = new Map(cables.map((cable) => [cable.to, cable]));
  const host = { key: "host", name: "Host", word: "master", tone: "host", note: "" };
  const sound = { to: null, is_return: false, is_ebus: false, has_link: true, damaged: 0, lost_links: 0 };
  return [
    host,
    ...devices.map((it) => {
      const { position, name, label, problem } = it;
      const note = [label && label !== name && name, problem].filter(Boolean).join(": ");
      return { key: String(position), name: label ?? name, position, note, cable: leadingTo.get(position), ...stateOf(it) };
    }),
    ...unexpected.map(({ name, parent, parent_port }, at) => {
      const [note, cable] = ["the machine file has no place for it", { ...sound, from: parent, port: parent_port }];
      return { key: `stranger ${at}`, name, word: "unexpected", tone: "warning", note, cable };
    }),
    ...cables.filter((it) => it.is_return).map((cable) => ({ ...host, key: "return", word: "second port", cable })),
  ];
}

/** @param {Box} box */
function boxPart({ position }) {
  const [name, state] = [h("span", "name"), h("span", "live")];
  const element = position === undefined ? h("div") : h("a", { href: `#device/${position}` });
  element.append(name, h("span", "row", h("span", "dim", position === undefined ? "" : String(position)), state));
  Object.assign(element.style, { width: `${BOX.width}px`, height: `${BOX.height}px` });
  /** @param {Box & { x: number, y: number }} box */
  const update = (box) => {
    setClasses(element, `box ${box.tone}`);
    setText(name, box.name);
    setText(state, box.word);
    element.title = [box.name, box.note].filter(Boolean).join(": ");
    element.style.translate = `${box.x}px ${box.y}px`;
  };
  return { element, update };
}

/** @param {Snapshot} snapshot @param {boolean} isLate whether its cycle can be late */
function summary({ devices, axes, cycle }, isLate) {
  const parts = [counted(devices.filter((it) => it.state).length, "device"), `${axes.length} ${axes.length === 1 ? "axis" : "axes"}`];
  if (cycle) {
    parts.push(`cycle ${cycle.period_ns / 1e6} ms`, `${cycle.lost + cycle.miscounted} bad of ${cycle.cycles.toLocaleString("en")}`);
    if (isLate) parts.push(`worst lateness ${Math.round(cycle.worst_lateness_ns / 1000)} µs`);
  }
  return parts.join(" · ");
}

/** @param {import("../app.js").App} app */
export function topology(app) {
  const [facts, lines, holder] = [h("span", "dim live"), svg("svg", {}), h("div")];
  const sheet = h("div", "sheet", holder, lines);
  const empty = h("p", { className: "empty", hidden: true }, "No device answers. This page shows the ring as soon as one is plugged in and powered.");
  const frame = h("div", "topology", sheet, empty);
  /** @type {KeyedList<Box & { x: number, y: number }>} */
  const list = new KeyedList(holder, (box) => box.key, boxPart);
  /** @type {Cable[] | null} */
  let cables = null;
  let [drawn, columns] = ["", 0];

  const draw = () => {
    if (!app.snapshot || !cables || !frame.checkVisibility()) return;
    setText(facts, summary(app.snapshot, !app.link.hello?.is_virtual));
    const boxes = boxesOf(app.snapshot, cables);
    const key = JSON.stringify([boxes, cables, columns]);
    if (key === drawn) return;
    drawn = key;
    const boxAt = (/** @type {Cable} */ { from }) => (from === null || from + 1 >= boxes.length ? 0 : from + 1);
    const parents = boxes.map(({ cable }) => (cable ? boxAt(cable) : null));
    const places = layOut(parents, columns);
    const corners = places.map(cornerOf);
    list.show(boxes.map((box, at) => ({ ...box, ...corners[at] })));
    const joining = boxes.flatMap(({ cable }, at) => {
      return cable ? drawCable(cable, places[boxAt(cable)], places[at], parents.indexOf(parents[at]) < at) : [];
    });
    const loose = cables.filter((it) => it.to === null && !it.is_return);
    fill(lines, ...joining, ...loose.map((cable) => drawCable(cable, places[boxAt(cable)], null, false)));
    sheet.style.width = `${Math.max(...corners.map((it) => it.x)) + BOX.width + 24}px`;
    sheet.style.height = `${Math.max(...corners.map((it) => it.y)) + STEP.y - 8}px`;
  };
  new ResizeObserver(() => {
    columns = Math.floor((frame.clientWidth + 28) / STEP.x);
    requestAnimationFrame(draw);
  }).observe(frame);
  const element = panel("Topology", [facts, app.caption("scan")], frame);
  poll(frame, CABLE_PERIOD, async () => {
    cables = (await app.ask("ring.cables")).cables;
    draw();
  });
  app.on("look", () => ((empty.hidden = true), draw()));
  app.on("blind", () => (empty.hidden = app.snapshot !== null));
  return element;
}
