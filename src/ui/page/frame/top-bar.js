// The views' names, who has control, and the stop button with its key.

import { button, fill, h, setText } from "../dom.js";

/** @param {import("../app.js").App} app @param {string[]} views */
export function topBar(app, views) {
  const { link } = app;
  const links = views.map((name, at) => h("a", { href: `#${name.toLowerCase()}`, title: `Key: ${at + 1}` }, name));
  const mark = () => {
    const shown = links.find((it) => location.hash.startsWith(it.hash)) ?? links[0];
    for (const it of links) it.ariaCurrent = it === shown ? "page" : null;
  };
  addEventListener("hashchange", mark);
  mark();

  const [ring, words, sure] = [h("span", "ring dim"), h("span", "holder"), h("span", "row")];
  const take = (/** @type {boolean} */ from_other) => link.send({ type: "take_control", from_other });
  const control = button("", () => {
    if (link.holder === "you") link.send({ type: "release_control" });
    else if (link.holder === "nobody") take(false);
    else fill(sure, button("Take it, and stop its motions", () => take(true), "danger"), button("Cancel", () => fill(sure)));
  });
  const showControl = () => {
    const [state, label] = {
      nobody: ["Only looking", "Take control"],
      you: ["You have control", "Release control"],
      other: ["Another tab has control", "Take over"],
    }[link.holder];
    setText(ring, link.hello?.ring ?? "");
    setText(words, link.isLive ? state : "");
    setText(control, label);
    fill(sure);
    Object.assign(control, { disabled: !link.isLive, className: link.holder === "nobody" ? "primary" : "" });
    document.body.dataset.control = link.holder;
  };
  app.on("link", showControl);
  showControl();

  const stop = async () => {
    const done = await app.act("axis.stop").done;
    if (done) app.tell("outcome", { tone: "info", message: "all axes stand and are disabled" });
  };
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if (event.key === "Escape") {
      event.stopPropagation();
      event.preventDefault();
      if (!event.repeat) void stop();
    } else if (!(event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement)) {
      if (!event.ctrlKey && !event.altKey && !event.metaKey) links[Number(event.key) - 1]?.click();
    }
  };
  addEventListener("keydown", onKey, { capture: true });
  // A frame that had the keyboard would keep the stop key from this page.
  addEventListener("blur", () => {
    setTimeout(() => document.activeElement instanceof HTMLIFrameElement && document.activeElement.blur());
  });
  const stopButton = h("button", { className: "stop", ariaKeyShortcuts: "Escape", onclick: stop }, "Stop ", h("kbd", "", "Esc"));
  return h("header", "top", h("strong", "", "ecatctl"), h("nav", "", ...links), ring, words, sure, control, stopButton);
}
