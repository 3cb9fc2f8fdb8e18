// The I/O channels by name. Those that the machine file names come first.
// Of a large ring, only the devices with a channel in sight are read again.

import { form, h, input, panel, setText } from "../dom.js";
import { channelName, counted, plain, rounded } from "../format.js";
import { KeyedList } from "../keyed-list.js";
import { problem } from "../parts/problem.js";
import { poll } from "../poll.js";
import { Sight } from "../sight.js";

/** @import { App } from "../app.js" */
/** @import { Channel } from "../types.js" */

/** More are found by searching. */
const MOST_SHOWN = 256;

/** @param {App} app @param {Channel} first */
function channelPart(app, first) {
  const [channel, isDigital] = [channelName(first), first.kind.startsWith("digital")];
  const write = (/** @type {string} */ value) => app.act("io.write", { values: [{ channel, value }] });
  const [value, field] = [h("span", isDigital ? "lamp live" : "live number"), input(`New value of ${channel}`, { required: true })];
  const toggle = app.button("", () => write(value.matches(".on") ? "off" : "on"));
  const control = isDigital ? toggle : form(() => write(field.value), field, app.submit("Set"));
  const title = [`${first.device}: ${first.description}`, first.guard].filter(Boolean).join("\n");
  const element = h("div", { className: "channel row", role: "group", ariaLabel: channel, title }, h("span", "name", channel), value, first.kind.endsWith("output") && !first.guard && control);
  const update = (/** @type {Channel} */ it) => {
    const shown = isDigital ? (it.value ? "on" : "off") : typeof it.value === "number" ? rounded(it.value) : plain(it.value);
    setText(value, [shown, it.unit, ...it.status].filter(Boolean).join(" "));
    setText(toggle, it.value ? "Switch off" : "Switch on");
    value.classList.toggle("on", isDigital && Boolean(it.value));
    value.classList.toggle("trouble", it.status.length > 0);
  };
  return { element, update };
}

/** @param {App} app */
export function channels(app) {
  const [holder, failure, more] = [h("div", "channels"), problem(), h("span", "dim")];
  const sight = new Sight();
  const list = new KeyedList(holder, channelName, (it) => channelPart(app, it));
  /** @type {Channel[]} */
  let all = [];
  /** @type {Channel[]} */
  let shown = [];
  /** The states of the devices when all were read. */
  let listedIn = "";
  const show = () => {
    const wanted = search.value.trim().toLowerCase();
    const found = all.filter((it) => `${channelName(it)} ${it.device} ${it.description}`.toLowerCase().includes(wanted));
    list.show((shown = found.sort((a, b) => Number(b.named) - Number(a.named)).slice(0, MOST_SHOWN)));
    sight.watch([...holder.children]);
    setText(more, `${found.length > MOST_SHOWN ? `the first ${MOST_SHOWN} of ` : ""}${counted(found.length, "channel")}`);
  };
  const search = input("Search the channels", { type: "search", placeholder: "Search", oninput: show });
  const element = panel("I/O", [search, more, app.caption("io.read")], failure.element, holder);
  /** @param {(position: number) => boolean} isFresh */
  const mark = (isFresh) => shown.forEach((it, at) => holder.children[at].classList.toggle("stale", !isFresh(it.position)));
  const ask = async () => {
    const states = JSON.stringify(app.snapshot?.devices.map((it) => it.state));
    const isListed = all.length > MOST_SHOWN && states === listedIn;
    const positions = new Set(isListed ? shown.filter((_, at) => sight.has(holder.children[at])).map((it) => it.position) : []);
    listedIn = "";
    if (!isListed) all = (await app.ask("io.look")).channels;
    for (const position of positions) {
      const { channels } = await app.ask("io.look", { device: { position } });
      const fresh = new Map(channels.map((it) => [it.name, it]));
      all = all.map((it) => (it.position === position && fresh.get(it.name)) || it);
    }
    listedIn = states;
    show();
    mark((position) => !isListed || positions.has(position));
  };
  poll(element, 250, ask, failure.show);
  return element;
}
