// How long a browser takes from asking for a plot until its curves are drawn: the median of five.

import { pathToFileURL } from "node:url";

import { launch } from "../tests/browser/chromium.js";

const browser = await launch();
/** @type {number[]} */
const times = [];
for (let run = 0; run < 5; run++) {
  const page = await browser.newPage();
  const start = performance.now();
  await page.goto(pathToFileURL(process.argv[2]).href);
  await page.waitForSelector("section[aria-busy=false]");
  await page.evaluate(() => new Promise(requestAnimationFrame));
  times.push((performance.now() - start) / 1000);
  await page.close();
}
console.log(`  it opens in ${times.sort((a, b) => a - b)[2].toFixed(2)} s`);
await browser.close();
