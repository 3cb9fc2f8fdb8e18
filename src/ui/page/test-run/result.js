// One test, while it runs and once it has ended.

import { h, notice, table } from "../dom.js";
import { inWords, rounded } from "../format.js";

/** @import { TestResult } from "../types.js" */

const MOST_LINES = 200;

/** @param {string} name */
export function runningTest(name) {
  const output = h("pre");
  /** @param {string} line */
  const print = (line) => {
    output.append(`${line}\n`);
    if (output.childNodes.length > MOST_LINES) output.firstChild?.remove();
  };
  return { element: h("div", "test running", h("div", "row", h("span", "badge info", "running"), h("strong", "", name)), output), print };
}

/** @param {TestResult["measurements"][number]} it */
function measurementRow({ name, unit, count, mean, lowest, highest, min, max, outside, is_text, readings }) {
  const value = is_text ? String(readings?.at(-1) ?? "") : count === 1 ? rounded(mean) : `${rounded(lowest)} to ${rounded(highest)}, mean ${rounded(mean)}`;
  const limits = [min, max].map((limit) => (typeof limit === "number" ? rounded(limit) : ""));
  return [name, value, unit, ...limits, String(count), outside > 0 && h("span", "trouble", String(outside))];
}

/** @param {TestResult} result */
export function testResult({ name, outcome, seconds, problems, measurements, output }) {
  const tone = outcome === "passed" ? "good" : outcome === "skipped" ? "idle" : "error";
  const notes = problems.map(({ message, file, line, hint, expected, actual }) => {
    const values = expected ? `\nexpected ${expected}, found ${actual}` : "";
    return notice(tone, { message: `${file}${line ? `:${line}` : ""}: ${message}${values}`, hint });
  });
  return h(
    "div",
    `test ${tone}`,
    h("div", "row", h("span", `badge ${tone}`, inWords(outcome)), h("strong", "", name), h("span", "dim", `${seconds.toFixed(2)} s`)),
    ...notes,
    measurements.length > 0 && table(["Measurement", "Value", "Unit", "Least", "Most", "Count", "Outside"], measurements.map(measurementRow)),
    output.length > 0 && h("pre", "", output.slice(-MOST_LINES).join("\n")),
  );
}
