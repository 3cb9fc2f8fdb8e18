// A card for each axis, the named positions, and the I/O channels.

import { h } from "../dom.js";
import { axisCards } from "./cards.js";
import { channels } from "./channels.js";
import { positions } from "./positions.js";

/** @param {import("../app.js").App} app */
export function axesView(app) {
  return h("div", "view", axisCards(app, () => true), positions(app), channels(app));
}
