// Builds the page once the program has greeted it, and shows the view that the address names.

import { App } from "./app.js";
import { axesView } from "./axes/view.js";
import { deviceView } from "./device/view.js";
import { h } from "./dom.js";
import { banner } from "./frame/banner.js";
import { commandBar } from "./frame/command-bar.js";
import { topBar } from "./frame/top-bar.js";
import { poll } from "./poll.js";
import { ringView } from "./ring/view.js";
import { scopeView } from "./scope/view.js";
import { testsView } from "./test-run/view.js";

const VIEWS = { Ring: ringView, Device: deviceView, Axes: axesView, Scope: scopeView, Tests: testsView };
const LOOK_PERIOD = 100;
/** How often a ring that is not in OP is searched for devices that have come or gone. */
const SCAN_PERIOD = 2000;

const app = new App();
const main = h("main");
document.body.append(topBar(app, Object.keys(VIEWS)), banner(app), main, commandBar(app));
while (!app.link.hello) await new Promise((done) => app.link.addEventListener("change", done, { once: true }));
document.title = `ecatctl: ${app.link.hello.ring}`;

const views = Object.entries(VIEWS).map(([name, make]) => {
  return main.appendChild(Object.assign(make(app), { id: `${name.toLowerCase()}-view` }));
});
function route() {
  const wanted = `${location.hash.slice(1).split("/")[0]}-view`;
  const shown = views.find((view) => view.id === wanted) ?? views[0];
  for (const view of views) view.hidden = view !== shown;
  // On a large ring, the next look may be a while off.
  if (app.snapshot && !document.body.matches(".stale, .offline")) app.tell("look", app.snapshot);
}
addEventListener("hashchange", route);
route();

let scanned = -Infinity;
async function look() {
  if (app.snapshot && !app.snapshot.cycle && performance.now() > scanned + SCAN_PERIOD) {
    scanned = performance.now();
    // The look itself says what is wrong.
    await app.ask("scan").catch(() => null);
  }
  app.snapshot = await app.ask("monitor.look");
  app.tell("look", app.snapshot);
}
poll(document.body, LOOK_PERIOD, look, (failure) => {
  if (failure && failure.kind !== "offline") app.tell("blind", failure);
});
