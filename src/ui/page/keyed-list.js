// Children that are made once for each key and then only updated, so that focus and typing survive.

/** @template Item @typedef {{ element: Element, update: (item: Item) => void }} Part */

/** @template Item */
export class KeyedList {
  /** @param {Element} parent @param {(item: Item) => string} keyOf @param {(item: Item) => Part<Item>} make */
  constructor(parent, keyOf, make) {
    this.parent = parent;
    this.keyOf = keyOf;
    this.make = make;
    /** @type {Map<string, Part<Item>>} */
    this.parts = new Map();
  }

  /** @param {Item[]} items */
  show(items) {
    const old = this.parts;
    this.parts = new Map();
    for (const item of items) {
      let key = this.keyOf(item);
      while (this.parts.has(key)) key += "'";
      const part = old.get(key) ?? this.make(item);
      this.parts.set(key, part);
      part.update(item);
    }
    const elements = [...this.parts.values()].map((part) => part.element);
    const { children } = this.parent;
    if (elements.length !== children.length || elements.some((element, at) => element !== children[at])) {
      this.parent.replaceChildren(...elements);
    }
  }
}
