// Values as people read them.

/** @typedef {import("./types.js").Value} Value */

/** @param {number} number @param {number} digits */
export function hex(number, digits) {
  return `0x${number.toString(16).toUpperCase().padStart(digits, "0")}`;
}

/** @param {{ index: number, subindex: number }} object */
export function objectName({ index, subindex }) {
  return `${hex(index, 4)}:${subindex}`;
}

/** As a request names it. @param {import("./types.js").Axis} report */
export function axisRef({ name, axis }) {
  return name === String(axis) ? axis : name;
}

/** @param {import("./types.js").Channel} channel */
export function channelName({ named, name, position }) {
  return named ? name : `${position}/${name}`;
}

/** Bytes in wire order as the digits of one number. @param {string} bytes */
export function littleEndian(bytes) {
  return `0x${(bytes.toUpperCase().match(/../g) ?? []).reverse().join("")}`;
}

/** @param {Value} value */
export function plain(value) {
  return Array.isArray(value) ? value.join(" ") : String(value);
}

/**
 * A value as it would be typed. A JSON number has too few digits for 64 bits, so the bytes decide.
 * @param {{ type: string, value: Value, hex: string }} object
 */
export function typed({ type, value, hex: bytes }) {
  if (Array.isArray(value)) return bytes;
  if (typeof value !== "number" || !type.includes("int") || Number.isSafeInteger(value)) return String(value);
  const whole = BigInt(littleEndian(bytes));
  return String(type.startsWith("int") ? BigInt.asIntN(4 * bytes.length, whole) : whole);
}

/** @param {number} number */
export function rounded(number) {
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(7)));
}

/** @param {string} name such as `switch_on_disabled` */
export function inWords(name) {
  return name.replaceAll("_", " ");
}

/** @param {number} count @param {string} thing */
export function counted(count, thing) {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

/** A name for a new file, with the present time in UTC. @param {string} stem @param {string} ending */
export function stamped(stem, ending) {
  return `${stem.replace(/[^\w-]/g, "_")}-${new Date().toISOString().replaceAll(":", "")}.${ending}`;
}
