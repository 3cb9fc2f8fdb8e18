// One cable of the topology, with its ports and what is wrong with it.

import { counted } from "../format.js";

/** @import { Cable } from "../types.js" */
/** @import { Place } from "./layout.js" */

export const BOX = { width: 128, height: 48 };
export const STEP = { x: 184, y: 84 };
const PORT = 7;

/**
 * @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** The top left corner of a box. @param {Place} place */
export function cornerOf({ column, row }) {
  return { x: 4 + column * STEP.x, y: 24 + row * STEP.y };
}

/**
 * The corners of its way, and where its label stands.
 * @param {Place} from @param {Place | null} to @param {boolean} isBranch @param {number} port
 * @returns {{ way: number[][], label: number[], anchor?: string }}
 */
function route(from, to, isBranch, port) {
  const [start, end] = [cornerOf(from), cornerOf(to ?? from)];
  const [right, middle, gap] = [start.x + BOX.width, start.y + BOX.height / 2, (STEP.x - BOX.width) / 2];
  const [bottom, entry] = [start.y + BOX.height, [end.x, end.y + BOX.height / 2]];
  if (!to) {
    const x = start.x + 12 + 12 * port;
    return { way: [[x, bottom], [x, bottom + 18]], label: [x + 60, bottom + 20] };
  } else if (to.row === from.row) {
    return { way: [[right, middle], entry], label: [right + gap, start.y - 7] };
  } else if (isBranch && to.column === from.column) {
    const x = start.x + BOX.width / 2;
    return { way: [[x, bottom], [x, end.y]], label: [x - 14, end.y - 14], anchor: "end" };
  } else if (isBranch) {
    const x = right - 12 * port;
    return { way: [[x, bottom], [x, entry[1]], entry], label: [end.x - gap, end.y - 7] };
  }
  const [back, lane] = [end.x - gap + 6, end.y - 24];
  const way = [[right, middle], [right + 18, middle], [right + 18, lane], [back, lane], [back, entry[1]], entry];
  return { way, label: [end.x + 40, end.y - 7] };
}

/** @param {Cable} cable */
function troubles({ has_link, damaged, lost_links, to, is_return }) {
  return [
    has_link === false && (to !== null || is_return) && "no link",
    damaged > 0 && counted(damaged, "CRC error"),
    has_link !== false && lost_links > 0 && `link lost ${lost_links}×`,
    has_link === false && to === null && !is_return && lost_links > 0 && "unplugged",
  ].filter((words) => words !== false);
}

/** @param {Cable} cable @param {Place} from @param {Place | null} to @param {boolean} isBranch */
export function drawCable(cable, from, to, isBranch) {
  const [{ way, label, anchor = "middle" }, words] = [route(from, to, isBranch, cable.port ?? 0), troubles(cable).join(", ")];
  const tone = cable.has_link === false || cable.damaged > 0 ? "error" : words ? "warning" : "";
  const classes = ["cable", tone, cable.is_ebus && "ebus", !cable.has_link && "open"].filter(Boolean).join(" ");
  const port = (/** @type {number[]} */ [x, y], /** @type {number} */ number) => [
    svg("rect", { x: x - PORT, y: y - PORT, width: 2 * PORT, height: 2 * PORT, rx: 3 }),
    svg("text", { x, y: y + 3.5, "text-anchor": "middle" }, String(number)),
  ];
  const start = cable.from === null ? "the host" : `port ${cable.port} of device ${cable.from}`;
  const end = cable.is_return ? " to the host's second interface" : cable.to === null ? "" : ` to device ${cable.to}`;
  const name = `${cable.is_ebus ? "E-bus" : "Cable"} from ${start}${end}${words && `: ${words}`}`;
  return svg(
    "g",
    { class: classes, role: "img", "aria-label": name },
    svg("title", {}, name),
    svg("polyline", { points: way.join(" ") }),
    ...(cable.port === null ? [] : port(way[0], cable.port)),
    ...(to && !cable.is_return ? port(way[way.length - 1], 0) : []),
    svg("text", { x: label[0], y: label[1], class: "words", "text-anchor": anchor }, words),
  );
}
