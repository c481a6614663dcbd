// Runs a command in a pty whose other end is a terminal emulator.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";

const SIZE = { cols: 80, rows: 24 };
const PATIENCE_MS = 15_000;
const ENV = { PATH: process.env.PATH, TERM: "xterm-256color", LANG: "C.UTF-8", DENO_NO_UPDATE_CHECK: "1" };

/** The shell outlives the program, so the shell can compare the line settings. The shell then waits to be ended. */
const SHELL = `before=$(stty -g); "$@"; status=$?
[ "$before" = "$(stty -g)" ] && line=restored || line=changed
echo "status $status, line $line."; read rest`;

export class Session {
  #terminal = new xterm.Terminal({ ...SIZE, allowProposedApi: true });
  #initialModes = { ...this.#terminal.modes };
  #output = "";
  #pty;

  constructor(command, cwd) {
    this.#pty = spawn("sh", ["-c", SHELL, "sh", ...command], { ...SIZE, cwd, env: { ...ENV, HOME: cwd } });
    this.#pty.onData((data) => {
      this.#output += data;
      this.#terminal.write(data);
    });
    this.#terminal.onData((reply) => this.#pty.write(reply));
  }

  get isFullScreen() {
    return this.#terminal.buffer.active.type === "alternate";
  }

  get rows() {
    const { active } = this.#terminal.buffer;
    return Array.from({ length: active.length }, (_, row) => active.getLine(row).translateToString(true));
  }

  /** The foreground colour of the first character of `text`, which only narrow characters may precede. */
  colorOf(text) {
    const row = this.rows.findIndex((line) => line.includes(text));
    return this.#terminal.buffer.active.getLine(row).getCell(this.rows[row].indexOf(text)).getFgColor();
  }

  type(keys) {
    this.#pty.write(keys);
  }

  async waitFor(text) {
    const shows = (wanted) => this.rows.some((row) => row.includes(wanted));
    for (const deadline = Date.now() + PATIENCE_MS; !shows(text); await sleep(10))
      assert(Date.now() < deadline && !shows(", line "), `${JSON.stringify(text)} was not shown`);
  }

  /** Waits for the program to end well, and checks that the terminal is as the program found it. */
  async expectGivenBack() {
    await this.waitFor("finished");
    await this.waitFor("status 0, line restored.");
    assert(!this.isFullScreen, "the alternate screen is still on");
    assert.deepEqual({ ...this.#terminal.modes }, this.#initialModes, "a mode is still on");
    assert(this.#output.lastIndexOf("\x1b[?25l") <= this.#output.lastIndexOf("\x1b[?25h"), "the cursor is hidden");
    assert.equal(this.colorOf("status 0"), -1, "a colour is still on");
    assert.doesNotMatch(this.rows.join("\n"), /warning|error/i);
  }

  close() {
    this.#pty.kill();
    this.#terminal.dispose();
  }
}
