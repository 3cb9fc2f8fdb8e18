// The WebSocket to the program, which comes back by itself. No request outlasts a connection.

/** @import { Failure, Hello, Operation, Replies, RequestEvent } from "./types.js" */

/** All of this run lies below its token. */
export const BASE = new URL("../../", import.meta.url);

const TICK = 250;
/** The program beats every 250 ms. Ticks are counted, so a busy page does not blame the link. */
const MOST_SILENT_TICKS = 8;
const TICKS_TO_RETRY = 4;

/** @type {Failure} */
const LOST = { kind: "offline", message: "the connection to ecatctl is lost" };

/** Fires `change` when it is connected or lost, and when control changes hands. */
export class Link extends EventTarget {
  constructor() {
    super();
    /** @type {WebSocket | null} */
    this.socket = null;
    /** It stays while the link is lost. @type {Hello | null} */
    this.hello = null;
    /** Why the program has turned this tab away. @type {Failure | null} */
    this.refusal = null;
    /** @type {"nobody" | "you" | "other"} */
    this.holder = "nobody";
    this.isLive = false;
    this.beat = 0;
    this.lastId = 0;
    this.silentTicks = 0;
    /** @type {Map<number, { resolve: (reply: any) => void, reject: (error: Failure) => void, onEvent?: (event: RequestEvent) => void }>} */
    this.running = new Map();
    setInterval(() => {
      this.silentTicks++;
      if (this.socket && this.silentTicks > MOST_SILENT_TICKS * (this.isLive ? 1 : 3)) this.drop();
      else if (!this.socket && this.silentTicks >= TICKS_TO_RETRY) this.connect();
    }, TICK);
    addEventListener("pagehide", () => this.drop());
    this.connect();
  }

  connect() {
    this.silentTicks = 0;
    this.socket = new WebSocket(new URL("socket", BASE).href.replace(/^http/, "ws"));
    this.socket.onclose = () => this.drop();
    /** Of the line that is coming. @type {string[]} */
    const pieces = [];
    this.socket.onmessage = ({ data }) => {
      this.silentTicks = 0;
      pieces.push(data);
      if (data.endsWith("\n")) for (const message of JSON.parse(pieces.splice(0).join(""))) this.take(message);
    };
  }

  drop() {
    if (this.socket) Object.assign(this.socket, { onclose: null, onmessage: null }).close();
    Object.assign(this, { socket: null, isLive: false, holder: "nobody", silentTicks: 0 });
    for (const { reject } of this.running.values()) reject(LOST);
    this.running.clear();
    this.dispatchEvent(new Event("change"));
  }

  /** @param {any} message */
  take(message) {
    const { type, id } = message;
    if (type === "event") return this.running.get(id)?.onEvent?.(message.event);
    if (type === "beat") return void (this.beat = message.beat);
    if (type === "reply" || type === "error") {
      if (type === "reply") this.running.get(id)?.resolve(message.reply);
      else this.running.get(id)?.reject(message.error);
      return void this.running.delete(id);
    }
    if (type === "hello") Object.assign(this, { hello: message, isLive: true, refusal: null });
    if (type === "refusal") this.refusal = message.error;
    if (type === "control") this.holder = message.holder;
    this.dispatchEvent(new Event("change"));
  }

  /** Nothing is kept for later: a command must not wait for a link to come back. @param {object} message */
  send(message) {
    if (this.isLive) this.socket?.send(JSON.stringify(message));
  }

  /**
   * @template {Operation} Op
   * @param {Op} op @param {object} request @param {(event: RequestEvent) => void} [onEvent]
   * @returns {{ id: number, reply: Promise<Replies[Op]>, cancel: () => void }}
   */
  start(op, request, onEvent) {
    const id = ++this.lastId;
    const reply = new Promise((resolve, reject) => {
      if (this.isLive) this.running.set(id, { resolve, reject, onEvent });
      else reject(LOST);
    });
    this.send({ type: "request", id, op, request, beat: this.beat });
    return { id, reply, cancel: () => this.send({ type: "cancel", id }) };
  }

  /** Puts a file of this computer on the ring's host, and gives its path there. @param {File} file */
  async upload(file) {
    const url = new URL(`uploads/${encodeURIComponent(file.name)}`, BASE);
    const response = await fetch(url, { method: "PUT", body: file });
    if (response.ok) return response.text();
    throw { kind: "file", message: await response.text() };
  }
}
