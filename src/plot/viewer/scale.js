// From values to pixels, and numbers as people read them.

/** @param {number} value */
export function shown(value) {
  return Number.isFinite(value) ? String(Number(value.toPrecision(12))) : "";
}

export class Scale {
  /** @param {number} low @param {number} high @param {boolean} isLogarithmic */
  constructor(low, high, isLogarithmic) {
    this.low = low;
    this.high = high;
    this.isLogarithmic = isLogarithmic;
  }

  /** From 0 at `low` to 1 at `high`. @param {number} value */
  shareOf(value) {
    if (this.isLogarithmic) return Math.log(value / this.low) / Math.log(this.high / this.low);
    return (value - this.low) / (this.high - this.low);
  }

  /** @param {number} share */
  valueAt(share) {
    if (this.isLogarithmic) return this.low * (this.high / this.low) ** share;
    return this.low + share * (this.high - this.low);
  }

  /** Round values, no more than about `count`. @param {number} count */
  ticks(count) {
    const ticks = [];
    if (this.isLogarithmic && this.high / this.low > 8) {
      const digits = 3 * Math.log10(this.high / this.low) > 1.5 * count ? [1] : [1, 2, 5];
      for (let power = Math.floor(Math.log10(this.low)); 10 ** power <= this.high; power++) {
        ticks.push(...digits.map((digit) => digit * 10 ** power));
      }
    } else {
      const rough = (this.high - this.low) / Math.max(count, 1);
      const power = 10 ** Math.floor(Math.log10(rough));
      const step = power * ([1, 2, 5].find((digit) => digit * power >= rough) ?? 10);
      const first = Math.ceil(this.low / step);
      for (let at = 0; at <= count; at++) ticks.push((first + at) * step);
    }
    return ticks.filter((tick) => tick >= this.low && tick <= this.high);
  }
}
