// The amplitude of each signal over frequency: without its trend, through a Hann window.

import { Columns } from "./columns.js";

const MOST_POINTS = 1 << 15;

/** The discrete Fourier transform, in place, of a length that is a power of two. @param {Float64Array} re @param {Float64Array} im */
function transform(re, im) {
  const { length } = re;
  for (let at = 1, mirrored = 0; at < length; at++) {
    let bit = length >> 1;
    for (; mirrored & bit; bit >>= 1) mirrored ^= bit;
    mirrored ^= bit;
    if (at < mirrored) [re[at], re[mirrored], im[at], im[mirrored]] = [re[mirrored], re[at], im[mirrored], im[at]];
  }
  for (let half = 1; half < length; half *= 2) {
    for (let step = 0; step < half; step++) {
      const [cos, sin] = [Math.cos((Math.PI * step) / half), -Math.sin((Math.PI * step) / half)];
      for (let low = step; low < length; low += 2 * half) {
        const high = low + half;
        const turnedRe = re[high] * cos - im[high] * sin;
        const turnedIm = re[high] * sin + im[high] * cos;
        re[high] = re[low] - turnedRe;
        im[high] = im[low] - turnedIm;
        re[low] += turnedRe;
        im[low] += turnedIm;
      }
    }
  }
}

/**
 * Values at even times. One that did not come is the one before.
 * @param {Float64Array} xs @param {Float64Array} ys @param {number} period @param {number} count
 */
function resample(xs, ys, period, count) {
  const start = xs[xs.length - 1] - (count - 1.5) * period;
  let [row, held] = [0, ys.find((y) => !Number.isNaN(y)) ?? NaN];
  return Float64Array.from({ length: count }, (_, at) => {
    for (; xs[row] < start + at * period; row++) if (!Number.isNaN(ys[row])) held = ys[row];
    return held;
  });
}

/** @param {Float64Array} values @param {number} size of the transform, up to which they are filled with zeros */
function amplitudes(values, size) {
  const { length } = values;
  const [middle, mean] = [(length - 1) / 2, values.reduce((sum, y) => sum + y) / length];
  const slope = values.reduce((sum, y, at) => sum + (y - mean) * (at - middle), 0) / ((length ** 3 - length) / 12);
  const [re, im] = [new Float64Array(size), new Float64Array(size)];
  values.forEach((y, at) => (re[at] = (y - mean - slope * (at - middle)) * Math.sin((Math.PI * at) / length) ** 2));
  transform(re, im);
  return re.subarray(1, size / 2 + 1).map((_, at) => (4 * Math.hypot(re[at + 1], im[at + 1])) / length);
}

/** Of the last 32,768 cycles at most; nothing if there are too few. @param {Columns} columns */
export function spectrumOf({ series, arrays: [xs, ...signals] }) {
  const steps = xs.slice(1, 100).map((x, at) => x - xs[at]).sort();
  const period = steps[steps.length >> 1];
  const count = Math.min(Math.round((xs[xs.length - 1] - xs[0]) / period) + 1, MOST_POINTS);
  if (!(count >= 8 && period > 0)) return null;
  // Twice the points show a tone that lies between two of them nearly at its height.
  const size = 2 ** Math.ceil(Math.log2(count) + 1);
  const frequencies = Float64Array.from({ length: size / 2 }, (_, at) => (at + 1) / (size * period));
  const curves = series.map((it) => ({ ...it, bridges: 0 }));
  return new Columns(curves, [frequencies, ...signals.map((ys) => amplitudes(resample(xs, ys, period, count), size))]);
}
