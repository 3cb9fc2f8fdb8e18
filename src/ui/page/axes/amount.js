// A field for a distance, a speed or the like. A bare number is in the unit that stands beside it.

import { h, input } from "../dom.js";

/**
 * As an operation takes what was typed; nothing if that is empty.
 * @param {string} text @param {string | null} unit the axis's; none for counts @param {string} [per]
 */
export function withUnit(text, unit, per = "") {
  const typed = text.trim();
  return (unit && /^[^a-z°]*\d[.,]?$|\de[+-]?\d+$/i.test(typed) ? `${typed}${unit}${per}` : typed) || undefined;
}

/**
 * @param {string} label @param {string | null} unit the axis's; none for counts
 * @param {string} per such as `/s` @param {Partial<HTMLInputElement>} [properties]
 */
export function amount(label, unit, per, properties) {
  const field = input(label, properties);
  const text = () => withUnit(field.value, unit, per);
  return {
    field,
    text,
    element: h("span", "amount", field, h("span", "dim", `${unit ?? "counts"}${per}`)),
    /** Its size, in the direction of `sign`. @param {"-" | "+"} sign */
    towards: (sign) => text()?.replace(/^[-+−]?\s*/, sign === "-" ? "-" : ""),
  };
}
