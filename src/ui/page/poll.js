// Asking again and again, for what is in sight. What has not been answered for a while is marked stale.

/** @import { Failure } from "./types.js" */

const TICK = 50;
/** How much later than due an answer may come before the old one counts as stale. */
export const GRACE = 1000;
/** A slow answer is followed by a longer pause, so a large ring is not kept busy. */
const MOST_BUSY = 0.4;

/** @type {Set<() => void>} */
const polls = new Set();
setInterval(() => document.hidden || polls.forEach((tick) => tick()), TICK);

/**
 * Runs `ask` while `element` is shown, until it has left the page.
 * @param {HTMLElement} element @param {number} period @param {() => Promise<unknown>} ask
 * @param {(failure: Failure | null) => void} [onOutcome]
 * @returns {() => void} has it ask at once
 */
export function poll(element, period, ask, onOutcome) {
  let [due, freshUntil, isAsking] = [0, Infinity, false];
  const tick = async () => {
    const asked = performance.now();
    if (!element.isConnected) return void polls.delete(tick);
    element.classList.toggle("stale", asked > freshUntil);
    if (isAsking || asked < due || !element.checkVisibility()) return;
    [isAsking, due] = [true, asked + period];
    const failure = await ask().then(() => null, asFailure);
    const now = performance.now();
    if (due > 0) due = Math.max(due, asked + Math.min((now - asked) / MOST_BUSY, 5000));
    [isAsking, freshUntil] = [false, failure ? Math.min(freshUntil, now) : Math.max(due, now) + (now - asked) + GRACE];
    onOutcome?.(failure);
  };
  polls.add(tick);
  return () => void (due = 0);
}

/** What a request has failed with. A mistake of the page's own also goes to the console. @param {unknown} thrown */
export function asFailure(thrown) {
  if (!(thrown instanceof Error)) return /** @type {Failure} */ (thrown);
  reportError(thrown);
  return { kind: "page", message: thrown.message };
}
