// What a script asks its operator.

import { form, h, input } from "../dom.js";

/** @param {import("../app.js").App} app @param {string} text */
export function question(app, text) {
  const field = input("Answer");
  const answer = async () => (await app.act("test.answer", { text: field.value }).done) && element.remove();
  /** @type {HTMLElement} */
  const element = h("div", "notice warning", form(answer, h("strong", "", text), field, app.submit("Answer")));
  return element;
}
