// A figure's values, which are unpacked from the page as they are needed.

/**
 * @typedef {object} Series
 * @property {string} name
 * @property {string} unit
 * @property {string} panel
 * @property {number} bridges
 * @property {boolean} has_dots
 * @property {string} note
 *
 * @typedef {object} Drawn
 * @property {string} title
 * @property {Series} x
 * @property {boolean} is_logarithmic
 * @property {Series[]} series
 * @property {[number, string][]} marks
 * @property {number} rows
 * @property {number[]} gaps
 *
 * @typedef {Drawn & { chunk: number, block: number, last_x: number }} Packed
 * @typedef {{ xs: Float64Array, ys: Float64Array, from: number, to: number }} Stretch
 * @typedef {Pick<Data, "between" | "at" | "pending">} Values
 */

/** With more blocks than this in view, the overview is as good as the rows. */
const MOST_BLOCKS = 1500;
const MOST_CHUNKS_KEPT = 2000;

/** @param {string} id @returns {Promise<Float64Array>} */
async function unpack(id) {
  const binary = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  /** @type {(number | null)[]} */
  const list = await new Response(stream).json();
  const factor = list[0];
  const values = new Float64Array(list.length - 1);
  for (let at = 0, sum = 0; at < values.length; at++) {
    const item = list[at + 1];
    values[at] = item === null ? NaN : factor ? (sum += item) / factor : item;
  }
  return values;
}

/**
 * The last place in `xs` whose value is not above `x`, or else 0.
 * @param {Float64Array} xs @param {number} x
 */
function placeOf(xs, x) {
  let [low, high] = [0, xs.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * The x and value of the row nearest to `x`. A series that bridges empty cells gives its last.
 * @param {Float64Array} xs @param {Float64Array} ys @param {number} x @param {number} bridges
 * @returns {[number, number]}
 */
export function nearest(xs, ys, x, bridges) {
  let row = placeOf(xs, x);
  if (xs[row + 1] - x < x - xs[row]) row++;
  const found = xs[row];
  while (Number.isNaN(ys[row]) && found - xs[row - 1] <= bridges) row--;
  return [found, ys[row]];
}

/**
 * The rows from `low` to `high`, and one beyond each.
 * @param {Float64Array} xs @param {Float64Array} ys @param {number} low @param {number} high
 * @returns {Stretch}
 */
export function stretchOf(xs, ys, low, high) {
  return { xs, ys, from: placeOf(xs, low), to: Math.min(placeOf(xs, high) + 1, xs.length - 1) };
}

export class Data {
  /** @param {number} number @param {Packed} drawn @param {() => void} onLoad */
  constructor(number, drawn, onLoad) {
    this.number = number;
    this.drawn = drawn;
    this.onLoad = onLoad;
    /** Column 0 is x. Each has a low and a high value for every block. @type {Float64Array[]} */
    this.overview = [];
    /** @type {Map<string, Float64Array | null>} */
    this.chunks = new Map();
    this.pending = 0;
  }

  async open() {
    const columns = [this.drawn.x, ...this.drawn.series];
    this.overview = await Promise.all(columns.map((_, at) => unpack(`${this.number}-${at}-all`)));
  }

  /** A chunk, or null until it is unpacked. @param {number} column @param {number} part */
  chunk(column, part) {
    const id = `${this.number}-${column}-${part}`;
    if (!this.chunks.has(id)) {
      if (this.chunks.size > MOST_CHUNKS_KEPT + 30 * this.overview.length) this.chunks.clear();
      this.chunks.set(id, null);
      this.pending++;
      void unpack(id).then((values) => {
        this.chunks.set(id, values);
        if (--this.pending === 0) this.onLoad();
      });
    }
    return this.chunks.get(id) ?? null;
  }

  /** @param {number} place in the overview */
  partAt(place) {
    return Math.floor(((place >> 1) * this.drawn.block) / this.drawn.chunk);
  }

  /**
   * A column from `low` to `high` and one value beyond each, as finely as is at hand and useful.
   * @param {number} column @param {number} low @param {number} high
   * @returns {{ stretches: Stretch[], isExact: boolean }}
   */
  between(column, low, high) {
    const rough = stretchOf(this.overview[0], this.overview[column], low, high);
    const stretches = [];
    let isExact = rough.to - rough.from <= 2 * MOST_BLOCKS;
    const last = isExact ? this.partAt(rough.to) : -1;
    for (let part = this.partAt(rough.from); part <= last; part++) {
      const [xs, ys] = [this.chunk(0, part), this.chunk(column, part)];
      if (xs && ys) stretches.push(stretchOf(xs, ys, low, high));
      else isExact = false;
    }
    return { stretches: isExact ? stretches : [rough], isExact };
  }

  /** @param {number} column @param {number} x @returns {[number, number]} */
  at(column, x) {
    const part = this.partAt(placeOf(this.overview[0], x));
    const [xs, ys] = [this.chunk(0, part), this.chunk(column, part)];
    if (!xs || !ys) return [x, NaN];
    return nearest(xs, ys, x, this.drawn.series[column - 1]?.bridges ?? 0);
  }
}
