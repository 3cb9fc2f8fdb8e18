// Buttons of which one is chosen.

import { button, h } from "../dom.js";

/** @template {string} Name @param {Name[]} names @param {(name: Name) => void} onChoice */
export function tabs(names, onChoice) {
  /** @param {Name} name */
  const choose = (name) => {
    buttons.forEach((it, at) => (it.ariaSelected = String(names[at] === name)));
    onChoice(name);
  };
  const buttons = names.map((name) => Object.assign(button(name, () => choose(name)), { role: "tab" }));
  return { element: h("div", { className: "tabs", role: "tablist" }, ...buttons), choose };
}
