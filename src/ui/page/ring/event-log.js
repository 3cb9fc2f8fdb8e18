// What has happened, newest first: the ring's incidents, its devices' messages, and warnings.

import { h, panel } from "../dom.js";
import { hex } from "../format.js";

const MOST_LINES = 500;

/** @param {import("../app.js").App} app */
export function eventLog(app) {
  const list = h("ol", { className: "log scrolls", role: "log" });
  /** The warnings in the log. A request that is repeated would repeat them. @type {Map<string, Element>} */
  const warnings = new Map();
  /** What the last look had. @type {Set<string> | null} */
  let known = null;

  /** @param {string} tone @param {string} text */
  function write(tone, text) {
    const time = known ? new Date().toLocaleTimeString("en-GB") : "earlier";
    const line = h("li", tone, h("time", "dim", time), h("span", "", text));
    list.prepend(line);
    if (list.childElementCount > MOST_LINES) list.lastElementChild?.remove();
    return line;
  }
  app.on("warning", (message) => {
    // The ring also warns of each incident, in the same words.
    if (warnings.has(message) || app.snapshot?.incidents.some((it) => it.message === message)) return;
    if (warnings.size > MOST_LINES) warnings.clear();
    warnings.set(message, write("warning", message));
  });
  app.on("look", ({ incidents, devices }) => {
    const now = new Set();
    /** @param {string} key @param {string} tone @param {string} text */
    const note = (key, tone, text) => now.add(key) && !known?.has(key) && write(tone, text);
    for (const { number, is_failure, message, hint } of incidents) {
      warnings.get(message)?.remove();
      note(`${number} ${message}`, is_failure ? "error" : "good", hint ? `${message}; ${hint}` : message);
    }
    for (const { position, name, emergencies, messages } of devices) {
      const sender = `device ${position} (${name})`;
      for (const { number, code, meaning } of emergencies) {
        note(`${sender} ${number}`, code ? "error" : "info", `${sender}: emergency ${hex(code, 4)}, ${meaning}`);
      }
      for (const { type, text, time } of messages) note(`${sender} ${time} ${text}`, type, `${sender}: ${text}`);
    }
    known = now;
  });
  /** Whether the subscription has been asked for on this link. */
  let isFollowing = false;
  app.on("link", () => (isFollowing &&= app.link.isLive));
  app.on("look", () => {
    if (isFollowing) return;
    isFollowing = true;
    // Other clients' warnings come only this way.
    app.ask("ring.log", {}, (event) => event.event === "item" && app.tell("warning", event.item)).catch(() => null);
  });
  return panel("Events", [], list);
}
