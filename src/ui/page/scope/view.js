// The scope: live signals or a recording on its screen, beside what chooses and moves them.

import { axisCards } from "../axes/cards.js";
import { h, labelled, offer, select } from "../dom.js";
import { recordings } from "./recordings.js";
import { Screen } from "./screen.js";
import { signalList } from "./signal-list.js";
import { Sweep } from "./sweep.js";
import { tuning } from "./tuning.js";

/** @param {import("../app.js").App} app */
export function scopeView(app) {
  const axis = select("Axis", []);
  const chosenAxis = () => app.snapshot?.axes.find((it) => String(it.axis) === axis.value);
  const watch = (/** @type {string} */ name) => (screen.tabs.choose("Time"), signals.set([name]));
  const tuner = tuning(app, chosenAxis, watch, () => screen.tabs.choose("Tuning"));
  /** @type {Screen} */
  const screen = new Screen(tuner.result);
  const sweep = new Sweep(app, screen);
  /** @type {ReturnType<typeof signalList>} */
  const signals = signalList(app, (names, isUsers) => sweep.change(names, isUsers));
  const files = recordings(app, (...recording) => (screen.tabs.choose("Time"), sweep.showRecording(...recording)));
  const moving = h("div", "moving", labelled("Axis", axis), axisCards(app, (number) => String(number) === axis.value), tuner.element);
  const display = h("section", { className: "card detail", ariaLabel: "Scope" }, sweep.tools, h("div", "row", screen.tabs.element, sweep.status), screen.element);
  const element = h("div", "view beside scope", h("div", "side", signals.element, moving, files), display);

  let wantsRecording = false;
  app.on("look", ({ axes, cycle }) => {
    if (!element.checkVisibility()) return;
    if (axes.length) offer(axis, axes.map((it) => [String(it.axis), it.name]));
    moving.hidden = axis.length === 0;
    if (signals.isUntouched() && !wantsRecording && cycle && axes.length) void signals.set([axes[0].name]);
  });
  app.on("scope", (name) => ((location.hash = "#scope"), signals.add([name])));
  app.on("last-fault", () => ((location.hash = "#scope"), (wantsRecording = true)));
  return element;
}
