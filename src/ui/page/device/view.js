// One device, chosen from a list of all: its identity, dictionary, process data, registers and EEPROM.

import { fill, h, setClasses, setText } from "../dom.js";
import { KeyedList } from "../keyed-list.js";
import { stateOf } from "../parts/state.js";
import { tabs } from "../parts/tabs.js";
import { dictionary } from "./dictionary.js";
import { eeprom } from "./eeprom.js";
import { identity } from "./identity.js";
import { processData } from "./process-data.js";
import { registers } from "./registers.js";

/** @import { DeviceHealth } from "../types.js" */

const PANES = { "Identity": identity, "Dictionary": dictionary, "Process data": processData, "Registers": registers, "EEPROM": eeprom };

/** @param {import("../app.js").App} app */
export function deviceView(app) {
  const [nav, title, trouble] = [h("nav", { className: "devices card", ariaLabel: "Devices" }), h("h2"), h("span", "trouble")];
  const content = h("div", "panes");
  /** Those of the chosen device that have been opened. @type {Map<string, HTMLElement>} */
  const panes = new Map();
  let [position, chosen] = [0, /** @type {keyof typeof PANES} */ ("Identity")];

  const list = new KeyedList(nav, (it) => String(it.position), (/** @type {DeviceHealth} */ first) => {
    const [name, state] = [h("span", "name"), h("span")];
    const element = h("a", { href: `#device/${first.position}` }, h("span", "dim", String(first.position)), name, state);
    const update = (/** @type {DeviceHealth} */ device) => {
      const { word, tone } = stateOf(device);
      element.ariaCurrent = device.position === position ? "true" : null;
      setText(name, device.label ?? device.name);
      setText(state, word);
      setClasses(state, `badge live ${tone}`);
    };
    return { element, update };
  });

  function show() {
    if (!app.snapshot || !nav.checkVisibility()) return;
    list.show(app.snapshot.devices);
    const device = app.snapshot.devices[position];
    const name = device ? [...new Set([String(position), device.label ?? device.name, device.name])].join(" · ") : `There is no device ${position}`;
    if (title.textContent !== name) (panes.clear(), fill(content));
    setText(title, name);
    setText(trouble, device?.problem ?? "");
    if (device && !panes.has(chosen)) panes.set(chosen, content.appendChild(PANES[chosen](app, position)));
    for (const [name, pane] of panes) pane.hidden = name !== chosen;
  }
  const bar = tabs(/** @type {(keyof typeof PANES)[]} */ (Object.keys(PANES)), (name) => ((chosen = name), show()));
  bar.choose(chosen);
  const route = () => {
    position = Number(/^#device\/(\d+)/.exec(location.hash)?.[1] ?? position);
  };
  addEventListener("hashchange", route);
  route();
  app.on("look", show);
  setText(title, "No device answers");
  return h("div", "view beside", nav, h("section", "card detail", h("header", "", title, trouble), bar.element, content));
}
