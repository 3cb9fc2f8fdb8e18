// A served bench on CPU 0, `ecatctl ui` on CPU 1, and its page wherever there is room.

import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

import { launch } from "../../tests/browser/chromium.js";
import { Program, ask } from "../../tests/browser/program.js";
import { Tab } from "../../tests/browser/tab.js";
import { tunnelTo } from "../../tests/browser/tunnel.js";

const [MASTER, BENCH, ECATCTL, TIMER] = process.argv.slice(2);
/** The bare timer runs for so long. */
const TURN_MS = 2000;

/** @param {number[]} values @param {number} share */
export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(Math.floor(values.length * share), values.length - 1)];
}

/** The milliseconds that `work` takes. @param {() => Promise<unknown>} work */
export async function timed(work) {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}

/** @param {number} count @param {string} keys of each axis */
export function modules(count, keys = "") {
  const axes = Array.from({ length: 3 * count }, (_, axis) => `[axis.${axis}]\nlimit_switches = "none"\ncurrent = 100\n${keys}\n`);
  return { bench: `[[device]]\nkind = "tmcm3213"\ncount = ${count}`, machine: `[[device]]\ndc_mode = "on"\n`.repeat(count) + axes.join("") };
}

/** Notes the time from each frame of a page to the next. @param {import("playwright-core").Page} page */
export async function watchFrames(page) {
  const state = await page.evaluateHandle(() => {
    const state = { gaps: /** @type {number[]} */ ([]), last: performance.now() };
    const frame = () => {
      const now = performance.now();
      state.gaps.push(now - state.last);
      state.last = now;
      requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
    return state;
  });
  /** Gives those since it was last called. */
  return () => state.evaluate((it) => it.gaps.splice(0));
}

/** @param {number[]} gaps */
export function framesInWords(gaps) {
  const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap, 0);
  return `${rate.toFixed(1)} frames/s, p99 ${quantile(gaps, 0.99).toFixed(0)} ms and at most ${quantile(gaps, 1).toFixed(0)} ms apart`;
}

/** @param {{ ours: number, bare: number, failed: number }[]} turns */
export function latenessInWords(turns) {
  const [ours, bare] = [quantile(turns.map((it) => it.ours), 0.5), quantile(turns.map((it) => it.bare), 0.5)];
  const failed = (100 * turns.reduce((sum, it) => sum + it.failed, 0)) / turns.length;
  return `${failed.toFixed(1)}% of cycles failed; p99 lateness ${ours.toFixed(0)} µs, bare timer ${bare.toFixed(0)} µs, ratio ${(ours / bare).toFixed(2)} (medians of ${turns.length})`;
}

/** @param {{ bench: string, machine: string, files?: Record<string, string>, cycleUs?: number }} ring */
export async function stage({ bench, machine, files = {}, cycleUs = 1000 }) {
  const program = new Program(ECATCTL);
  const own = { "bench.toml": `version = 1\n${bench}`, "machine.toml": `cycle = "${cycleUs}us"\nwatchdog = "1s"\nfault_time = "1s"\n${machine}` };
  for (const [name, text] of Object.entries({ ...own, ...files })) writeFileSync(join(program.folder, name), text);
  const served = await program.start("sim", "serve", "-i", BENCH, "bench.toml", "--socket", "bench.sock");
  program.shell(`taskset -a -c -p 0 ${served.child.pid}`);
  const ui = await program.start("-i", MASTER, "ui", "--port", "0", "--no-open", "--priority", "48", "--esi", ".");
  program.shell(`taskset -a -c -p 1 ${ui.child.pid}`);
  const [browser, tunnel] = [await launch(), await tunnelTo(ui.line)];
  const socket = program.socket();
  /** @param {string} op @param {object} [request] */
  const askRing = (op, request) => ask(socket, op, request);
  return {
    ...{ ui, browser, tunnel, ask: askRing },
    truth: () => ask(join(program.folder, "bench.sock"), "sim.truth"),
    async open(url = ui.line) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 800 } });
      page.setDefaultTimeout(120_000);
      await page.goto(url);
      return new Tab(page);
    },
    /** The cycle and a bare timer on its CPU, at the same time. The timer has the higher priority. */
    async lateness() {
      const timer = promisify(execFile)("taskset", ["-c", "1", TIMER, "compete", "bare timer", "", "", String(cycleUs)]);
      const [{ lateness, failed, cycles }, { stdout }] = await Promise.all([askRing("latency", { run_ms: TURN_MS }), timer]);
      return { failed: failed / cycles, ours: lateness.p99_ns / 1000, bare: Number(/lateness_us (.*)/.exec(stdout)?.[1]) };
    },
    async close() {
      // Each turn clears a latched fault, but its recording stays.
      console.log(`  latched faults: ${program.shell("find . -name 'fault-*.csv' | wc -l").trim()}`);
      await browser.close();
      tunnel.close();
      await program.close();
    },
  };
}
