// Builds the page from its description.

import { Figure } from "./figure.js";
import { add } from "./panel.js";

/** @type {{ title: string, facts: [string, string][], figures: import("./data.js").Drawn[] }} */
const page = JSON.parse(document.getElementById("page")?.textContent ?? "");
document.title = page.title;
add(document.body, "h1", page.title);
const facts = add(document.body, "dl");
for (const [label, text] of page.facts) {
  add(facts, "dt", label);
  add(facts, "dd", text);
}
add(add(document.body, "p"), "small").append(
  Object.assign(document.createElement("span"), {
    className: "help",
    textContent:
      "Drag to zoom, and click to set the cursors A and B. The wheel zooms with Ctrl and pans " +
      "with Shift. A red tick at the top marks a gap.",
  }),
);

const figures = page.figures.map((drawn, number) => new Figure(number, drawn));
await Promise.all(figures.map((figure) => figure.open()));
for (const event of ["resize", "scroll"]) {
  addEventListener(event, () => figures.forEach((figure) => figure.redraw()));
}
addEventListener("beforeprint", () => figures.forEach((figure) => figure.draw(true)));
