// The foot of the page: what came of the last action, its command line, and those before it.

import { button, fill, h, notice, setText } from "../dom.js";

const MOST_KEPT = 200;
const MOST_OUTCOMES = 3;

/** @param {import("../app.js").App} app */
export function commandBar(app) {
  /** @type {string[]} */
  const lines = [];
  const outcomes = h("div", { className: "outcomes", role: "status" });
  const latest = h("code", "command dim", "Each action shows here the command that does the same.");
  const history = h("pre", { className: "history", hidden: true, tabIndex: 0, ariaLabel: "Commands so far" });
  const copy = button("Copy", () => navigator.clipboard.writeText(history.hidden ? (lines.at(-1) ?? "") : lines.join("\n")));
  const all = button("History", () => {
    all.ariaPressed = String(!(history.hidden = !history.hidden));
    history.scrollTop = history.scrollHeight;
  });
  app.on("command", (line) => {
    fill(outcomes);
    if (!line) return;
    if (lines.push(line) > MOST_KEPT) lines.shift();
    latest.className = "command";
    setText(latest, line);
    setText(history, lines.join("\n"));
    history.scrollTop = history.scrollHeight;
  });
  app.on("outcome", ({ tone, ...words }) => {
    const outcome = notice(tone, words);
    outcome.append(Object.assign(button("×", () => outcome.remove(), "plain"), { ariaLabel: "Dismiss" }));
    outcomes.append(outcome);
    if (outcomes.childElementCount > MOST_OUTCOMES) outcomes.firstElementChild?.remove();
  });
  return h("footer", "", outcomes, history, h("div", "row", h("span", "dim", "$"), latest, copy, all));
}
