// What keeps the page from moving anything that nobody watches.

import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

import { eventually } from "../tab.js";
import { open } from "./open.js";

const stands = (motor, axis = 0) => eventually(async () => (await motor(axis)).velocity === 0 && !(await motor(axis)).powered);
const turns = (motor, axis = 0) => eventually(async () => (await motor(axis)).velocity !== 0);

/** Fails if the motor moves again for longer than a jog's lease. */
async function staysPut(motor) {
  const { position } = await motor(0);
  await sleep(600);
  assert.deepEqual([(await motor(0)).position, (await motor(0)).powered], [position, false]);
}

/** A busy host can starve the page, which rightly ends a jog. It is then pressed again. */
async function jog(tab, motor) {
  await tab.view("Axes");
  await eventually(async () => {
    await tab.page.mouse.up();
    await stands(motor);
    await tab.sees("switch on disabled", tab.region("Axis x"));
    await tab.holdJog("x");
    await sleep(600);
    return (await motor(0)).velocity > 0;
  });
}

async function moveFar(tab, motor) {
  await tab.view("Axes");
  await tab.enter("Target", "5000000", tab.region("Axis x"));
  await turns(motor);
}

/** Sends messages on a socket of its own, past the page's buttons, and gives the answer to the last. */
function answerTo(tab, ...messages) {
  return tab.page.evaluate(async (messages) => {
    const socket = new WebSocket(`ws://${location.host}/${location.search.split("=")[1]}/socket`);
    await new Promise((open) => (socket.onopen = open));
    for (const message of messages) socket.send(JSON.stringify(message));
    const answer = await new Promise((done) => {
      socket.onmessage = ({ data }) => JSON.parse(data).filter((it) => it.error || it.reply).forEach(done);
    });
    socket.close();
    return answer.error?.message ?? "done";
  }, messages);
}
const request = (op, request, beat = 1e12) => ({ type: "request", id: 1, op, request, beat });
const MOVE = { targets: [{ axis: 0, position: 51200 }] };

test("a tab only looks until it takes control, one has it at a time, and any can stop", async (t) => {
  const { tab, newTab, motor } = await open(t, "tmcm3213");
  await tab.view("Axes");
  assert(await tab.button("Enable", tab.region("Axis x")).isDisabled());
  for (const op of ["axis.move", "axis.jog", "sdo.write", "io.write", "sii.write", "test.run", "state", "param.dump"]) {
    assert.equal(await answerTo(tab, request(op, MOVE)), "this tab only looks");
  }
  const take = { type: "take_control", from_other: true };
  assert.match(await answerTo(tab, take, request("firmware.update", {})), /no operation/);
  assert.match(await answerTo(tab, take, request("axis.move", { ...MOVE, background: true })), /no motion to itself/);
  assert.match(await answerTo(tab, take, request("sii.restore", { options: { confirm: "yes" } })), /only by a plan/);
  await tab.takeControl();
  assert.equal(await answerTo(tab, { ...take, from_other: false }, request("axis.move", MOVE)), "another tab has control");
  assert.equal((await motor(0)).highest, 0);

  const other = await newTab();
  await other.sees("Another tab has control");
  await moveFar(tab, motor);
  await other.page.keyboard.press("Escape");
  await stands(motor);
  await other.sees("all axes stand");
  assert.equal(await other.command(), "ecatctl --sim=tmcm3213 axis stop");

  await moveFar(tab, motor);
  await other.button("Take over").click();
  await other.button("Take it, and stop its motions").click();
  await tab.sees("Another tab has control");
  await stands(motor);
  assert(await tab.button("Enable", tab.region("Axis x")).isDisabled());

  await moveFar(other, motor);
  await other.page.close();
  await stands(motor);
  await tab.sees("Only looking");
});

test("a jog ends when it is let go, stopped from anywhere, or its tab is hidden or closed", async (t) => {
  const { tab, program, motor, newTab } = await open(t, "tmcm3213");
  await tab.takeControl();
  for (const end of [() => tab.page.mouse.up(), () => tab.page.keyboard.press("Escape"), () => program.shell("ecatctl axis stop")]) {
    await jog(tab, motor);
    await end();
    await stands(motor);
    await staysPut(motor);
  }
  await tab.page.mouse.up();
  await tab.button("Jog down", tab.region("Axis x")).focus();
  await tab.page.keyboard.down("Space");
  await eventually(async () => (await motor(0)).position < (await motor(0)).highest);
  await tab.page.keyboard.up("Space");
  await stands(motor);
  assert.equal(await tab.command(), "ecatctl --sim=tmcm3213 axis jog x=-5120");

  await jog(tab, motor);
  await tab.hide();
  await stands(motor);
  await tab.button("Release control").press("Enter");
  const other = await newTab();
  await other.takeControl();
  await jog(other, motor);
  await other.page.close();
  await stands(motor);
});

test("a stalled connection ends a jog, shows values as stale, and delivers no late command", async (t) => {
  const { tab, tunnel, motor } = await open(t, "tmcm3213", { tunnelled: true });
  const position = tab.region("Axis x").getByLabel("Position");
  const isStruck = () => position.evaluate((it) => getComputedStyle(it).textDecorationLine === "line-through");
  await tab.takeControl();
  await jog(tab, motor);
  await eventually(async () => !(await isStruck()));
  tunnel.stall(true);
  await eventually(async () => (await motor(0)).velocity === 0);
  // What was held back, with the button still down, starts nothing.
  tunnel.stall(false);
  await stands(motor);
  await staysPut(motor);
  await tab.page.mouse.up();

  tunnel.stall(true);
  await eventually(isStruck);
  await tab.sees("The connection to ecatctl is lost", tab.banner);
  assert(await tab.button("Enable", tab.region("Axis x")).isDisabled());
  await tab.page.keyboard.press("Escape");
  await tab.sees("is lost", tab.outcomes);
  tunnel.stall(false);
  await tab.sees("Only looking");
  await eventually(async () => !(await isStruck()));
  assert.match(await answerTo(tab, { type: "take_control", from_other: true }, request("axis.move", MOVE, 0)), /held up/);

  await tab.takeControl();
  await moveFar(tab, motor);
  tunnel.stall(true);
  await stands(motor);
});

test("beside a server, a jog ends if ui hangs, the ring outlasts ui, and the page outlasts the server", async (t) => {
  const { tab, ui, server, program, motor, ask } = await open(t, "tmcm3213", { serve: true });
  await tab.sees("1 device");
  server.child.kill();
  await once(server.child, "exit");
  await tab.sees("no server answers", tab.banner);
  await program.start("--sim", "serve");
  await tab.takeControl();
  await jog(tab, motor);
  ui.child.kill("SIGSTOP");
  await stands(motor);
  ui.child.kill("SIGCONT");
  await staysPut(motor);
  ui.child.kill("SIGINT");
  assert.deepEqual(await once(ui.child, "exit"), [0, null]);
  assert.equal((await ask("scan")).devices[0].state, "OP");
});

test("another site can neither open the socket, upload nor frame the page, even with the token", async (t) => {
  const { ui, newTab, program } = await open(t, "tmcm3213");
  const site = createServer((_, response) => response.end("<!DOCTYPE html>"));
  await once(site.listen(0, "127.0.0.1"), "listening");
  t.after(() => site.close());
  const { page } = await newTab(`http://127.0.0.1:${site.address().port}/`);
  const base = ui.line.replace("?token=", "");
  const outcomes = await page.evaluate(async (base) => {
    const socket = new WebSocket(`${base.replace("http", "ws")}/socket`);
    const opened = new Promise((done) => Object.assign(socket, { onopen: () => done("open"), onerror: () => done("refused") }));
    return Promise.all([opened, fetch(`${base}/uploads/a.rhai`, { method: "PUT", body: "" }).then(() => "sent", () => "refused")]);
  }, base);
  assert.deepEqual(outcomes, ["refused", "refused"]);
  assert.equal(program.shell("ls .local/state/ecatctl/ui/uploads"), "");
  const refusal = page.waitForEvent("requestfailed");
  await page.evaluate((src) => document.body.append(Object.assign(document.createElement("iframe"), { src })), ui.line);
  assert.equal((await refusal).failure().errorText, "net::ERR_BLOCKED_BY_RESPONSE");
});

test("a ninth tab and a tab's 25th request are refused, a stop never is, and a long reply comes whole", async (t) => {
  const { ui, tab } = await open(t, "b.toml", { files: { "b.toml": "version = 1\n[[device]]\nkind = 'tmcm3213'\ncount = 30" } });
  await tab.page.locator('a.box[href="#device/29"]').waitFor();
  const outcomes = await tab.page.evaluate(async (base) => {
    const { Link } = await import(`${base}/ui/page/link.js`);
    const links = [];
    while (!links.at(-1)?.refusal && links.length < 10) {
      const link = new Link();
      await new Promise((done) => link.addEventListener("change", done, { once: true }));
      links.push(link);
    }
    const [link, refusal] = [links[0], links.at(-1).refusal?.message];
    let pieces = 0;
    link.socket.addEventListener("message", ({ data }) => data.endsWith("\n") || pieces++);
    const { axes } = await link.start("axis.status", {}).reply;
    const logs = Array.from({ length: 25 }, () => link.start("ring.log", {}).reply.catch((error) => error.message));
    await link.start("axis.stop", {}).reply;
    return { tabs: links.length, refusal, last: await logs[24], axes: axes.length, isCut: pieces > 0 };
  }, ui.line.replace("?token=", ""));
  assert.deepEqual(outcomes, { tabs: 8, refusal: "8 tabs are open", last: "a tab may run 24 requests at once", axes: 90, isCut: true });
});
