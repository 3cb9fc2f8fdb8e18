// Runs a script's tests, shows each as it ends, and opens their report.

import { button, fill, form, h, input, labelled, panel, setText } from "../dom.js";
import { inWords, stamped } from "../format.js";
import { BASE } from "../link.js";
import { fileField } from "../parts/file-field.js";
import { question } from "./question.js";
import { runningTest, testResult } from "./result.js";

/** Of a long run, the oldest that have passed make room. The report has them all. */
const MOST_SHOWN = 300;

/** @param {import("../app.js").App} app */
export function testsView(app) {
  const script = fileField(app, "Script or folder", [".rhai"]);
  const parameters = input("Parameters", { placeholder: "such as runs=5 axis=x" });
  const [filter, serial, operator] = ["Filter", "Serial number", "Operator"].map((label) => input(label));
  const repeat = input("Repeat", { type: "number", min: "1", value: "1", required: true });
  const [offered, results, asked] = [h("div", "row"), h("div", "results", h("p", "empty", "No tests have run yet.")), h("div")];
  const [summary, tools] = [h("span", { role: "status" }), h("span", "row caption")];
  let isRunning = false;

  async function run() {
    if (isRunning) return;
    const name = stamped("test", "html");
    /** @type {Record<string, number>} */
    const counts = {};
    /** @type {ReturnType<typeof runningTest> | null} */
    let current = null;
    /** @param {import("../types.js").TestNews} news */
    const take = ({ started, printed, asked: text, finished }) => {
      fill(asked, text !== undefined && question(app, text));
      asked.querySelector("input")?.focus();
      if (started !== undefined) results.append((current = runningTest(started)).element);
      if (printed !== undefined) current?.print(printed);
      if (!finished) return;
      current?.element.remove();
      results.append(testResult(finished));
      if (results.childElementCount > MOST_SHOWN) (results.querySelector(".good") ?? results.firstElementChild)?.remove();
      counts[finished.outcome] = (counts[finished.outcome] ?? 0) + 1;
      setText(summary, Object.entries(counts).map(([outcome, count]) => `${count} ${inWords(outcome)}`).join(", "));
    };
    const pairs = parameters.value.split(/\s+(?=[\w-]+=)/).filter((it) => it.trim());
    const request = {
      scripts: [script.field.value],
      parameters: pairs.map((pair) => [pair.split("=", 1)[0].trim(), pair.split("=").slice(1).join("=").trim()]),
      filters: filter.value ? [filter.value] : [],
      ...{ repeat: repeat.valueAsNumber, serial: serial.value || null, operator: operator.value || null, interactive: true },
      ...{ report: app.pathFor("reports", name), results: app.pathFor("reports", name.replace(/html$/, "json")) },
    };
    const { done, cancel } = app.act("test.run", request, (event) => event.event === "test" && take(event.news));
    isRunning = true;
    [results, summary].forEach((it) => fill(it));
    fill(tools, button("Cancel the run", cancel));
    const hasReport = await done;
    isRunning = false;
    results.querySelector(".running")?.remove();
    const href = new URL(`reports/${name}`, BASE).href;
    const links = [h("a", { href, target: "_blank", rel: "noopener" }, "Open the report"), h("a", { href, download: name }, "Download it")];
    fill(tools, ...(hasReport ? links : []));
    fill(asked);
  }

  const element = h(
    "div",
    "view",
    panel("Run", [], offered, form(run, script.element, app.submit("Run"), h("div", "row options",
      ...Object.entries({ "Parameters": parameters, "Only names with": filter, "Repeat": repeat, "Serial": serial, "Operator": operator })
        .map(([label, field]) => labelled(label, field))))),
    panel("Results", [summary, tools], asked, results),
  );
  new IntersectionObserver(async ([{ isIntersecting }]) => {
    const files = isIntersecting ? await script.search() : [];
    const choice = (/** @type {string} */ path) => Object.assign(button(path.replace(/.*\//, ""), () => (script.field.value = path), "chip"), { title: path });
    if (files.length) fill(offered, ...files.slice(0, 24).map(choice));
  }).observe(element);
  return element;
}
