// Builds the page from its description.

import { Data } from "./data.js";
import { Figure } from "./figure.js";
import { add } from "./panel.js";

/** @type {{ title: string, facts: [string, string][], figures: import("./data.js").Packed[] }} */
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

const opening = page.figures.map(async (drawn, number) => {
  const data = new Data(number, drawn, () => figure.redraw());
  /** @type {Figure} */
  const figure = new Figure(document.body, drawn, data);
  await data.open();
  figure.span(data.overview[0][0] ?? 0, drawn.last_x);
  figure.draw(false);
  return figure;
});
const figures = await Promise.all(opening);
for (const event of ["resize", "scroll"]) {
  addEventListener(event, () => figures.forEach((figure) => figure.redraw()));
}
addEventListener("beforeprint", () => figures.forEach((figure) => figure.draw(true)));
