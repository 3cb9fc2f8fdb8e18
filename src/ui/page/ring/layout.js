// Where each box of the topology stands. A chain runs to the right and wraps. Of several branches,
// the last goes on below its junction, as it does in a cabinet.

/** @typedef {{ column: number, row: number }} Place */

/**
 * @param {(number | null)[]} parents of each box, by their places in this list
 * @param {number} columns how many fit side by side
 * @returns {Place[]}
 */
export function layOut(parents, columns) {
  /** @type {number[][]} */
  const children = parents.map(() => []);
  parents.forEach((parent, box) => parent !== null && children[parent].push(box));
  /** @type {Place[]} */
  const places = [];
  let lastRow = -1;
  // Each with its column, whether it starts a row, and the first column that no cable runs down.
  /** @type {[box: number, column: number, isBelow: boolean, margin: number][]} */
  const waiting = [];
  for (const root of [...parents.keys()].filter((box) => parents[box] === null).concat([...parents.keys()])) {
    if (!places[root]) waiting.push([root, lastRow < 0 ? 0 : 1, true, 1]);
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [box, wanted, isBelow, margin] = next;
      if (places[box]) continue;
      const wraps = !isBelow && wanted >= Math.max(columns, margin + 2);
      const column = wraps ? margin : wanted;
      places[box] = { column, row: isBelow || wraps ? ++lastRow : lastRow };
      children[box].toReversed().forEach((child, fromLast, { length }) => {
        if (length === 1) waiting.push([child, column + 1, false, margin]);
        else if (fromLast === 0) waiting.push([child, column, true, margin]);
        else waiting.push([child, column + 1, fromLast < length - 1, column + 1]);
      });
    }
  }
  return places;
}
