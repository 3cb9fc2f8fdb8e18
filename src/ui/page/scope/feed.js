// The subscription to the scope's signals. It is made again after a lost link.

import { asFailure } from "../poll.js";
import { seriesOf } from "./columns.js";
import { History } from "./history.js";

/** @import { SignalValues } from "../types.js" */

const RETRY_PERIOD = 2000;

export class Feed {
  /** @param {import("../app.js").App} app @param {(time: number, values: (number | null)[]) => void} onRow */
  constructor(app, onRow) {
    this.app = app;
    this.onRow = onRow;
    /** As they were typed. @type {string[]} */
    this.names = [];
    /** @type {History | null} */
    this.history = null;
    /** Ends the subscription, while there is one. @type {(() => void) | null} */
    this.cancel = null;
    /** Why there is none. @type {import("../types.js").Failure | null} */
    this.failure = null;
    /** When a value last came. */
    this.heard = 0;
    this.retryAt = 0;
  }

  stop() {
    this.cancel?.();
    this.cancel = null;
  }

  keepUp() {
    if (this.cancel || this.names.length === 0 || performance.now() < this.retryAt) return;
    this.retryAt = performance.now() + RETRY_PERIOD;
    void this.start(this.names).then((failure) => (this.failure = failure));
  }

  /**
   * Changes to these signals once they come. If they are refused, the earlier ones go on.
   * @param {string[]} names @returns {Promise<import("../types.js").Failure | null>}
   */
  start(names) {
    if (names.length === 0) {
      this.stop();
      Object.assign(this, { names, history: null });
      return Promise.resolve(null);
    }
    return new Promise((settle) => {
      let origin = 0;
      /** @param {SignalValues} item */
      const take = ({ time_ns, values, signals }) => {
        if (signals) {
          this.stop();
          const cycle = (this.app.snapshot?.cycle?.period_ns ?? 1e6) / 1e9;
          Object.assign(this, { names, cancel, failure: null, history: new History(signals.map(seriesOf), cycle) });
          origin = time_ns;
          settle(null);
        }
        if (this.cancel !== cancel) return;
        if (values.some((value) => value !== null)) this.heard = performance.now();
        this.history?.push((time_ns - origin) / 1e9, values);
        this.onRow((time_ns - origin) / 1e9, values);
      };
      const { reply, cancel } = this.app.link.start("ring.signals", { signals: names }, (event) => {
        if (event.event === "item") take(event.item);
        if (event.event === "warning") this.app.tell("outcome", { tone: "warning", message: event.message });
      });
      void reply.then(() => null, asFailure).then((failure) => {
        if (this.cancel === cancel) this.cancel = null;
        settle(failure);
      });
    });
  }
}
