// The ring: its topology, what the doctor finds, and what has happened.

import { h } from "../dom.js";
import { bench } from "./bench.js";
import { eventLog } from "./event-log.js";
import { findings } from "./findings.js";
import { topology } from "./topology.js";

/** @param {import("../app.js").App} app */
export function ringView(app) {
  return h("div", "view", topology(app), app.link.hello?.is_virtual && bench(app), h("div", "halves", findings(app), eventLog(app)));
}
