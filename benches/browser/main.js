// The page of `ecatctl ui` in Chromium, on a bench at the other end of a veth pair.
// `cargo bench --bench peers -- browser [scope|ring|dictionary|jog] [MINUTES]` runs this.

import { dictionary } from "./dictionary.js";
import { jog } from "./jog.js";
import { ring } from "./ring.js";
import { scope } from "./scope.js";

const words = process.argv.slice(6);
const minutes = Number(words.find((word) => Number(word) > 0) ?? 10);
const parts = Object.entries({ jog, dictionary, ring, scope: () => scope(minutes) });
const named = parts.filter(([name]) => words.includes(name));
for (const [name, measure] of named.length ? named : parts) {
  console.log(`${name}:`);
  await measure();
}
