// A button that jogs while it is held, by a pointer or by Space or Enter. The program brakes unless
// it keeps hearing so; letting go only makes that sooner.

import { h } from "../dom.js";

const HOLD_PERIOD = 40;

/** Ends the jog that is held. @type {(() => void) | null} */
let letGo = null;
for (const type of ["pointerup", "pointercancel", "keyup", "blur", "pagehide", "visibilitychange"]) {
  addEventListener(type, () => letGo?.());
}

/** @param {import("../app.js").App} app @param {string} label @param {() => object | false} makeRequest */
export function jogButton(app, label, makeRequest) {
  const element = app.acting(h("button", { type: "button", className: "jog" }, label));
  function press() {
    const request = !letGo && !element.disabled && makeRequest();
    if (!request) return;
    const { id, done } = app.act("axis.jog", request);
    const end = () => {
      if (letGo !== end) return;
      letGo = element.ariaPressed = null;
      clearInterval(timer);
      app.link.send({ type: "let_go", id });
    };
    const timer = setInterval(() => (document.hidden || !element.checkVisibility() ? end() : app.link.send({ type: "hold", id })), HOLD_PERIOD);
    [letGo, element.ariaPressed] = [end, "true"];
    void done.then(end);
  }
  element.onpointerdown = (event) => void (event.button === 0 && press());
  // A long touch would open a menu.
  element.oncontextmenu = (event) => event.preventDefault();
  element.onpointerleave = element.onblur = () => void (element.ariaPressed && letGo?.());
  element.onkeydown = (event) => {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    if (!event.repeat) press();
  };
  return element;
}
