// The signals that the scope takes, and a field for one more.

import { button, fill, form, h, input, offer, panel } from "../dom.js";
import { channelName } from "../format.js";

const OF_AXES = ["position", "encoder", "velocity", "following_error", "torque", "load", "target", "status"];

/** @param {import("../app.js").App} app @param {(names: string[], isUsers: boolean) => Promise<boolean>} change */
export function signalList(app, change) {
  const [chips, choices] = [h("div", "row"), h("datalist", { id: "signals" })];
  const field = input("Signal", { placeholder: "x.position, 2/in0, 4/0x6064", required: true });
  field.setAttribute("list", choices.id);
  /** @type {string[]} */
  let names = [];

  field.onfocus = async () => {
    const ofAxes = (app.snapshot?.axes ?? []).flatMap(({ name }) => [name, ...OF_AXES.map((it) => `${name}.${it}`)]);
    offer(choices, ofAxes);
    const { channels } = await app.ask("io.look").catch(() => ({ channels: [] }));
    offer(choices, [...ofAxes, ...channels.map(channelName)]);
  };
  /** Each edit waits for the one before. @type {Promise<boolean> | null} */
  let latest = null;
  /** Whether the new signals have come. @param {(names: string[]) => string[]} edit */
  function apply(edit, isUsers = true) {
    const work = async () => {
      const wanted = [...new Set(edit(names))];
      if (!(await change(wanted, isUsers))) return false;
      fill(chips, ...(names = wanted).map(chip));
      return true;
    };
    return (latest = latest?.then(work) ?? work());
  }
  /** @param {string} name @returns {HTMLElement} */
  function chip(name) {
    const remove = () => apply((names) => names.filter((it) => it !== name));
    return Object.assign(button(`${name} ×`, remove, "chip"), { ariaLabel: `Remove ${name}` });
  }
  const add = (/** @type {string[]} */ more) => apply((names) => [...names, ...more]);
  const submit = async () => {
    const typed = field.value;
    if ((await add(typed.split(",").map((it) => it.trim()).filter(Boolean))) && field.value === typed) field.value = "";
  };
  return {
    element: panel("Signals", [], chips, form(submit, field, choices, h("button", { type: "submit" }, "Add"))),
    add,
    set: (/** @type {string[]} */ wanted) => apply(() => wanted, false),
    isUntouched: () => latest === null,
  };
}
