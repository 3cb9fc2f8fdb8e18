// Saving columns on this computer, in the form of a recording.

import { h } from "../dom.js";

/** No spreadsheet takes it for a formula. @param {string} text */
function cell(text) {
  const safe = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** @param {import("./columns.js").Columns} columns @param {string} name */
export function saveCsv({ series, arrays: [times, ...signals] }, name) {
  const header = ["time [s]", ...series.map(({ name, unit }) => cell(unit ? `${name} [${unit}]` : name))];
  const rows = Array.from(times, (time, row) => {
    const values = signals.map((values) => (Number.isNaN(values[row]) ? "" : values[row]));
    return `${(time - times[0]).toFixed(6)},${values.join(",")}\n`;
  });
  const href = URL.createObjectURL(new Blob([`${header.join(",")}\n`, rows.join("")], { type: "text/csv" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
