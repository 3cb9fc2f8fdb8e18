// The cards of some axes. Switches and faults cost mailbox requests, so only cards in sight get them.

import { h } from "../dom.js";
import { poll } from "../poll.js";
import { Sight } from "../sight.js";
import { AxisCard } from "./card.js";

const STATUS_PERIOD = 300;

/** @param {import("../app.js").App} app @param {(axis: number) => boolean} isWanted */
export function axisCards(app, isWanted) {
  const empty = h("p", "empty", "No axis answers.");
  const element = h("div", "axes", empty);
  /** @type {Map<number, AxisCard>} */
  const cards = new Map();
  const inSight = new Sight(() => {
    for (const card of cards.values()) if (inSight.has(card.element)) card.equip();
  });
  /** Each axis that has ever answered has a card. @type {Map<number, import("../types.js").Axis>} */
  const seen = new Map();

  app.on("look", ({ axes }) => {
    for (const axis of axes) seen.set(axis.axis, axis);
    if (!element.checkVisibility()) return;
    const byNumber = new Map(axes.map((it) => [it.axis, it]));
    const fresh = [...seen.values()].filter((it) => isWanted(it.axis) && !cards.has(it.axis));
    const known = [...cards.values()].sort((a, b) => a.number - b.number);
    for (const axis of fresh.sort((a, b) => a.axis - b.axis)) {
      const card = new AxisCard(app, axis);
      element.insertBefore(card.element, known.find((it) => it.number > axis.axis)?.element ?? null);
      cards.set(axis.axis, card);
    }
    if (fresh.length) inSight.watch([...cards.values()].map((card) => card.element));
    empty.hidden = cards.size > 0;
    for (const [number, card] of cards) {
      card.element.hidden = !isWanted(number);
      card.show(byNumber.get(number));
    }
  });
  poll(element, STATUS_PERIOD, async () => {
    const asked = [...cards.values()].filter((card) => card.answers && inSight.has(card.element));
    if (asked.length === 0) return;
    const { axes } = await app.ask("axis.status", { axes: asked.map((card) => card.number) });
    for (const axis of axes) cards.get(axis.axis)?.showDiagnosis(axis);
  });
  return element;
}
