// What is wrong with the link or with the ring as a whole, above every view.

import { button, fill, h, notice } from "../dom.js";

/** @param {import("../app.js").App} app */
export function banner(app) {
  const element = h("div", { className: "banner", role: "alert" });
  let shown = "";
  /** @param {string} tone @param {{ message: string, hint?: string | null } | null} words @param {HTMLElement[]} buttons */
  const show = (tone, words, ...buttons) => {
    const key = JSON.stringify([tone, words]);
    if (key !== shown) fill(element, words && notice(tone, words), ...buttons);
    shown = key;
  };
  const toOp = () => app.act("state", { state: "OP" });
  const [start, clear] = [app.button("Start the ring", toOp), app.button("Clear the fault", toOp)];
  const recording = button("Open its recording", () => app.tell("last-fault", null));

  app.on("link", () => {
    [start, clear].forEach((it) => app.acting(it));
    document.body.classList.toggle("offline", !app.link.isLive);
    if (app.link.isLive) return;
    const hint = "Values are stale, and Stop cannot reach the ring. Motions from this tab stop by themselves. " +
      "If ecatctl was started again, open its new address.";
    show("error", app.link.refusal ?? { message: "The connection to ecatctl is lost. Trying again.", hint });
  });
  app.on("blind", (failure) => show("error", failure));
  app.on("look", ({ cycle, has_fault, incidents, ring_break }) => {
    const cause = incidents.findLast((it) => it.is_failure)?.message;
    const failed = app.link.hello?.failed_start;
    if (!cycle) {
      // That nothing answered is no longer so.
      const why = failed && failed.kind !== "no_ring" ? [failed.message, failed.hint].filter(Boolean).join("; ") : "";
      show("warning", { message: "The ring is not in OP.", hint: why && `When ecatctl began, ${why}` }, start);
    } else if (has_fault) {
      const hint = "Outputs have their fallback, and nothing moves until the ring is whole and a new command comes.";
      show("error", { message: `A fault is latched${cause ? `: ${cause}` : "."}`, hint }, recording, clear);
    } else {
      show("warning", ring_break ? { message: ring_break } : null);
    }
  });
  return element;
}
