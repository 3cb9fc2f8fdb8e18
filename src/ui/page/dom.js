// Making elements. Text only ever becomes text nodes.

export { setText } from "../../plot/viewer/panel.js";

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string | Partial<HTMLElementTagNameMap[Tag]>} properties or just its classes
 * @param {Child[]} children
 */
export function h(tag, properties = "", ...children) {
  const element = document.createElement(tag);
  if (properties) Object.assign(element, typeof properties === "string" ? { className: properties } : properties);
  return fill(element, ...children);
}

/** @template {Element} Parent @param {Parent} parent @param {Child[]} children */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => child || []));
  return parent;
}

/** @param {Element} element @param {string} classes */
export function setClasses(element, classes) {
  if (element.className !== classes) element.className = classes;
}

/** @param {string} label @param {() => unknown} onclick @param {string} [className] */
export function button(label, onclick, className = "") {
  return h("button", { type: "button", className, onclick }, label);
}

/** @param {string} ariaLabel @param {Partial<HTMLInputElement>} [properties] */
export function input(ariaLabel, properties = {}) {
  return h("input", { ariaLabel, spellcheck: false, autocomplete: "off", autocapitalize: "off", ...properties });
}

/** @param {string} ariaLabel @param {(string | [value: string, label: string])[]} choices */
export function select(ariaLabel, choices) {
  return offer(h("select", { ariaLabel }), choices);
}

/**
 * Sets the choices of a list, and keeps the chosen one if it is still there.
 * @template {HTMLSelectElement | HTMLDataListElement} List
 * @param {List} list @param {(string | [value: string, label: string])[]} choices
 */
export function offer(list, choices) {
  const [key, chosen] = [JSON.stringify(choices), "value" in list ? list.value : ""];
  if (list.dataset.choices === key) return list;
  list.dataset.choices = key;
  const pairs = choices.map((it) => (typeof it === "string" ? [it, it] : it));
  return fill(list, ...pairs.map(([value, label]) => h("option", { value, selected: value === chosen }, label)));
}

/** A control with its name beside it. @param {string} name @param {Child[]} controls */
export function labelled(name, ...controls) {
  return h("label", "", h("span", "dim", name), ...controls);
}

/** A row of controls in which Enter presses the first submit button. @param {() => unknown} submit @param {Child[]} children */
export function form(submit, ...children) {
  return h("form", { className: "row", onsubmit: (event) => (event.preventDefault(), submit()) }, ...children);
}

/** @param {string[]} headings @param {Child[][]} rows */
export function table(headings, rows) {
  const row = (/** @type {Child[]} */ cells) => h("tr", "", ...cells.map((cell) => h("td", "", cell)));
  const head = h("thead", "", h("tr", "", ...headings.map((text) => h("th", "", text))));
  return h("table", "", head, h("tbody", "", ...rows.map(row)));
}

/** @param {string} title @param {Child[]} tools beside the title @param {Child[]} content */
export function panel(title, tools, ...content) {
  const header = h("header", "", h("h2", "", title), ...tools);
  return h("section", { className: "card", ariaLabel: title }, header, ...content);
}

/** A message with its remedy. @param {string} tone @param {{ message: string, hint?: string | null }} words */
export function notice(tone, { message, hint }) {
  return h("div", `notice ${tone}`, h("p", "", message), hint && h("p", "hint", hint));
}
