// Decides what the screen shows: the latest cycles, those around a trigger, or a still picture.

import { button, h, labelled, select, setClasses, setText } from "../dom.js";
import { stamped } from "../format.js";
import { GRACE } from "../poll.js";
import { saveCsv } from "./csv.js";
import { Feed } from "./feed.js";
import { BEFORE, Trigger } from "./trigger.js";

/** @import { Columns } from "./columns.js" */

const WINDOWS = [0.1, 0.5, 1, 2, 5, 10, 30, 60];

export class Sweep {
  /** @param {import("../app.js").App} app @param {import("./screen.js").Screen} screen */
  constructor(app, screen) {
    this.app = app;
    this.screen = screen;
    this.feed = new Feed(app, (time, values) => this.takeRow(time, values));
    this.trigger = new Trigger(() => this.run());
    /** What a still picture is of; nothing while the scope runs. */
    this.still = "";
    this.window = 5;
    /** When the picture of the last trigger was taken. */
    this.triggered = "";
    this.hasNewRows = false;
    const windows = Object.assign(select("Window", WINDOWS.map((it) => [String(it), `${it} s`])), { value: String(this.window) });
    windows.onchange = () => ((this.window = Number(windows.value)), this.run());
    this.toggle = button("Pause", () => (this.still ? this.run() : this.hold("paused")));
    this.status = h("span", { role: "status" });
    this.tools = h("header", "", this.toggle, labelled("Window", windows), this.trigger.element, button("Save as CSV", () => this.save(), "caption"));
    const frame = () => (requestAnimationFrame(frame), this.frame());
    requestAnimationFrame(frame);
  }

  /** Whether these signals have come. @param {string[]} names @param {boolean} isUsers choice */
  async change(names, isUsers) {
    const failure = await this.feed.start(names);
    if (failure) return Boolean(this.app.fail(failure));
    this.screen.clear();
    this.run(isUsers);
    return true;
  }

  run(isUsers = true) {
    const { screen, feed } = this;
    this.still = this.triggered = "";
    Object.assign(feed, { retryAt: 0, heard: performance.now() });
    this.trigger.arm(feed.history?.series ?? []);
    if (screen.figure) Object.assign(screen.figure, { cursors: [], view: screen.given });
    if (feed.names.length === 0) screen.clear();
    else if (isUsers) this.tellCommand();
  }

  tellCommand() {
    const [{ isOn, condition }, { window }] = [this.trigger, this];
    const time = (/** @type {number} */ share) => `${Math.round(window * share * 1000)}ms`;
    const timing = isOn ? { trigger: condition, before: time(BEFORE), duration: time(1 - BEFORE) } : { duration: `${window}s` };
    this.app.tell("command", this.app.commandLine("record", { signals: this.feed.names, output: "scope.csv", ...timing }));
  }

  /** Keeps the picture as it is, with all that the history has. @param {string} why */
  hold(why) {
    const { feed, screen } = this;
    // The rows that have come since it was drawn may have moved the others.
    if (!this.still && !this.triggered && feed.history) screen.replace(feed.history.columns());
    this.still = why;
    feed.stop();
  }

  /** @param {Columns} columns @param {number | null} trigger @param {string} about */
  showRecording(columns, trigger, about) {
    this.hold(about);
    this.screen.show(columns, columns.first, columns.last, trigger);
  }

  /** @param {number} time @param {(number | null)[]} values */
  takeRow(time, values) {
    const { trigger, window, feed } = this;
    this.hasNewRows = true;
    if (feed.history && trigger.series !== feed.history.series) trigger.arm(feed.history.series);
    const crossing = trigger.isOn && !this.still ? trigger.take(time, values, window) : null;
    if (crossing === null || !feed.history) return;
    const low = crossing - BEFORE * window;
    this.screen.show(feed.history.columns().within(low, time).copy(), low, low + window, crossing);
    this.triggered = `triggered at ${new Date().toLocaleTimeString("en-GB")}`;
    if (trigger.mode.value === "once") this.hold(this.triggered);
  }

  frame() {
    const { screen, feed } = this;
    if (!screen.element.checkVisibility()) return;
    if (!this.still && screen.isTouched) this.hold(this.triggered || "paused");
    if (!this.still) feed.keepUp();
    if (!this.still && !this.triggered && this.hasNewRows && feed.history) {
      const columns = feed.history.columns();
      const high = Math.max(columns.last, this.window);
      screen.show(columns, high - this.window, high, null, true);
      this.hasNewRows = false;
    }
    const isStale = !this.still && feed.names.length > 0 && performance.now() > feed.heard + GRACE;
    const running = this.triggered || (this.trigger.isOn ? "waiting for the trigger" : feed.names.length ? "live" : "Add a signal to see it.");
    setText(this.status, this.still || (isStale ? `stale: ${feed.failure?.message ?? "no values come"}` : running));
    setClasses(this.status, isStale ? "trouble" : "dim");
    setText(this.toggle, this.still ? "Run" : "Pause");
    screen.element.classList.toggle("stale", isStale);
  }

  save() {
    const { inView } = this.screen;
    if (inView) saveCsv(inView, stamped("scope", "csv"));
    else this.app.tell("outcome", { tone: "info", message: "there is nothing to save" });
  }
}
