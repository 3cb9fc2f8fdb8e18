// What all parts share: the link, the latest look at the ring, and the way to act.

import { commandLine } from "./command-line.js";
import { button, h } from "./dom.js";
import { Link } from "./link.js";
import { asFailure } from "./poll.js";

/** @import { Failure, Operation, Replies, RequestEvent, Snapshot } from "./types.js" */

/**
 * @typedef {object} News
 * @property {Snapshot} look
 * @property {Failure} blind the ring could not be looked at
 * @property {string} command the command line of an action that has begun
 * @property {{ tone: string, message: string, hint?: string | null }} outcome of an action
 * @property {string} warning of any request
 * @property {string} scope a signal that is to be shown
 * @property {null} last-fault its recording is to be shown
 * @property {null} link
 */

export class App {
  constructor() {
    this.link = new Link();
    this.news = new EventTarget();
    /** @type {Snapshot | null} */
    this.snapshot = null;
    this.link.addEventListener("change", () => {
      for (const element of document.querySelectorAll(".acts")) this.acting(/** @type {HTMLButtonElement} */ (element));
      this.tell("link", null);
    });
  }

  /** @template {keyof News} Kind @param {Kind} kind @param {News[Kind]} detail */
  tell(kind, detail) {
    this.news.dispatchEvent(new CustomEvent(kind, { detail }));
  }

  /** @template {keyof News} Kind @param {Kind} kind @param {(detail: News[Kind]) => unknown} listener */
  on(kind, listener) {
    this.news.addEventListener(kind, (event) => listener(/** @type {CustomEvent} */ (event).detail));
  }

  /** @param {string} op @param {object} [request] */
  commandLine(op, request = {}) {
    return commandLine(this.link.hello?.options ?? [], op, request);
  }

  /** The command that shows what a panel does. @param {string} op @param {object} [request] */
  caption(op, request) {
    return h("code", "caption", this.commandLine(op, request));
  }

  /** A place for a new file on the ring's host. @param {"reports" | "backups"} part @param {string} name */
  pathFor(part, name) {
    return `${this.link.hello?.folder}/${part}/${name}`;
  }

  /**
   * A request that the page makes by itself. It throws its `Failure`.
   * @template {Operation} Op
   * @param {Op} op @param {object} [request] @param {(event: RequestEvent) => void} [onEvent]
   */
  ask(op, request = {}, onEvent) {
    return this.link.start(op, request, (event) => {
      if (event.event === "warning") this.tell("warning", event.message);
      onEvent?.(event);
    }).reply;
  }

  /**
   * A request of the user's. Its command line, warnings and failure are shown.
   * @template {Operation} Op
   * @param {Op} op @param {object} [request] @param {(event: RequestEvent) => void} [onEvent]
   * @returns {{ id: number, cancel: () => void, done: Promise<{ reply: Replies[Op] } | null> }}
   */
  act(op, request = {}, onEvent) {
    this.tell("command", this.commandLine(op, request));
    const { id, cancel, reply } = this.link.start(op, request, (event) => {
      if (event.event === "warning") {
        this.tell("warning", event.message);
        this.tell("outcome", { tone: "warning", message: event.message });
      }
      onEvent?.(event);
    });
    return { id, cancel, done: reply.then((reply) => ({ reply }), (thrown) => this.fail(thrown)) };
  }

  /** @param {unknown} thrown */
  fail(thrown) {
    const failure = asFailure(thrown);
    this.tell("outcome", { tone: failure.kind === "interrupted" ? "info" : "error", ...failure });
    return null;
  }

  /** Has a control work only while this tab has control. @template {HTMLButtonElement} Control @param {Control} control */
  acting(control) {
    control.classList.add("acts");
    control.disabled = this.link.holder !== "you";
    control.title = control.disabled ? "Take control first" : "";
    return control;
  }

  /** @param {string} label @param {() => unknown} onclick @param {string} [className] */
  button(label, onclick, className) {
    return this.acting(button(label, onclick, className));
  }

  /** @param {string} label */
  submit(label) {
    return this.acting(h("button", { type: "submit" }, label));
  }
}
