// The program under test, in a folder of its own. `cargo test` has built it.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";

export class Program {
  /** @param {string} [file] */
  constructor(file = resolve(process.env.CARGO_TARGET_DIR ?? "target", "debug/ecatctl")) {
    this.file = file;
    this.folder = mkdtempSync(join(tmpdir(), "ecatctl-"));
    this.options = { cwd: this.folder, env: { HOME: this.folder, XDG_RUNTIME_DIR: this.folder, PATH: `${dirname(file)}:${process.env.PATH}` } };
    /** @type {import("node:child_process").ChildProcess[]} */
    this.children = [];
  }

  /** Gives what a shell's command prints, and throws if it fails. @param {string} line */
  shell(line) {
    const { status, stdout, stderr } = spawnSync("sh", ["-c", line], { ...this.options, encoding: "utf8", maxBuffer: 1 << 26 });
    if (status !== 0) throw new Error(`${line}: exit code ${status}\n${stderr}`);
    return stdout;
  }

  /** Starts a command that goes on, and waits for its first line. @param {string[]} words */
  async start(...words) {
    const child = spawn(this.file, words, this.options);
    this.children.push(child);
    let log = "";
    child.stderr.on("data", (text) => (log += text));
    const ended = once(child, "close").then(() => [null]);
    const [line] = await Promise.race([once(createInterface(child.stdout), "line"), ended]);
    if (line === null) throw new Error(`ecatctl ${words.join(" ")}: ${log}`);
    return { child, line };
  }

  /** That of the only server. */
  socket() {
    return this.shell("ls $PWD/ecatctl/*.sock").trim();
  }

  async close() {
    for (const child of this.children.reverse().filter((it) => it.exitCode === null && it.signalCode === null)) {
      child.kill("SIGCONT");
      child.kill();
      await once(child, "exit");
    }
    rmSync(this.folder, { recursive: true });
  }
}

/** One request to the server at `path`. @param {string} path @param {string} op @param {object} [request] */
export async function ask(path, op, request = {}) {
  const socket = connect(path);
  socket.write(`${JSON.stringify({ op, request })}\n`);
  for await (const line of createInterface(socket)) {
    const { event, reply, error } = JSON.parse(line);
    if (event) continue;
    socket.destroy();
    if (error) throw new Error(`${op}: ${error.message}`);
    return reply;
  }
}
