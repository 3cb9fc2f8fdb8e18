// Starts `ecatctl ui` on a bench for one test, and opens its page.

import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after } from "node:test";

import { launch } from "../chromium.js";
import { Program, ask } from "../program.js";
import { Tab } from "../tab.js";
import { tunnelTo } from "../tunnel.js";

const browser = await launch();
after(() => browser.close());

/** The test fails if the page throws, breaks its own policy, or asks another host for anything. */
export async function open(t, bench, { files = {}, example, esi, serve = false, tunnelled = false, ...options } = {}) {
  const program = new Program();
  const context = await browser.newContext({ viewport: { width: 1366, height: 800 }, ...options });
  const mistakes = [];
  let tunnel = null;
  t.after(async () => {
    await context.close();
    tunnel?.close();
    await program.close();
    assert.deepEqual(mistakes, []);
  });
  if (example) cpSync(join("examples", example), program.folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(program.folder, name), text);
  const server = serve ? await program.start(`--sim=${bench}`, "serve") : null;
  const ui = await program.start(`--sim=${bench}`, "ui", "--port", "0", "--no-open", ...(esi ? ["--esi", esi] : []));
  assert.match(ui.line, /^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{32}$/i);
  if (tunnelled) tunnel = await tunnelTo(ui.line);

  context.setDefaultTimeout(60_000);
  context.on("weberror", (it) => mistakes.push(it.error().stack));
  context.on("console", (it) => /Content Security Policy(?!.*frame-ancestors)|Trusted/.test(it.text()) && mistakes.push(it.text()));
  context.on("request", (it) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(it.url()) || mistakes.push(it.url()));
  const newTab = async (url = ui.line) => {
    const page = await context.newPage();
    await page.goto(url);
    return new Tab(page);
  };
  const socket = program.socket();
  return {
    ...{ program, ui, server, tunnel, context, newTab, tab: await newTab(tunnel?.url) },
    ask: (op, request) => ask(socket, op, request),
    /** The bench's own account of a motor. */
    motor: async (axis) => (await ask(socket, "sim.truth"))[axis],
  };
}
