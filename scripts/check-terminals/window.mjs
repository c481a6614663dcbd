// One open terminal, as the checks see it.
import { setTimeout as sleep } from "node:timers/promises";
import { poll, waitFor } from "./poll.mjs";
import { Shell } from "./shell.mjs";
import { Failure } from "./verdict.mjs";

/** VTE drops a selection whose text changes, so reading it beside a spinner can take many tries. */
const READING_TIME = 30_000;
export const FULL_SIZE = { cols: 60, rows: 24 };

export class Window {
  #cell;
  #scenes = 0;

  constructor(desktop, terminal) {
    this.desktop = desktop;
    this.terminal = terminal;
    this.shell = new Shell(desktop);
  }

  async open() {
    const { desktop, shell } = this;
    const child = desktop.start(await this.terminal.command(desktop, shell.command));
    try {
      await shell.started();
      this.id = await waitFor("a window", () => desktop.activeWindow(), 20_000);
      // A terminal that answers has finished starting, and has told the tty its size.
      await shell.run(String.raw`read -rs -t 5 -d c -p $'\e[c'`);
    } catch (error) {
      throw new Error(`${error.message}. ${child.output.trim().split("\n").at(-1)}`);
    }
  }

  async close() {
    this.shell.close();
    this.desktop.closeWindows();
    await poll(() => !this.desktop.activeWindow());
  }

  pixels() {
    const [, width, height] = /(\d+)x(\d+)/.exec(this.desktop.xdotool("getwindowgeometry", this.id));
    return { width: Number(width), height: Number(height) };
  }

  /** Changes the size in one step, as sizes on the way would each be redrawn. */
  async resize({ cols, rows }) {
    const now = this.shell.size();
    if (now.cols === cols && now.rows === rows) return;
    const { width, height } = this.pixels();
    this.#cell ??= { width: Math.floor(width / now.cols), height: Math.floor(height / now.rows) };
    const target = [width + (cols - now.cols) * this.#cell.width, height + (rows - now.rows) * this.#cell.height];
    this.desktop.xdotool("windowsize", this.id, ...target);
    await waitFor(`a size of ${cols} by ${rows}`, () => {
      const size = this.shell.size();
      return size.cols === cols && size.rows === rows;
    });
  }

  /** Rows that are newer than this when a resize comes are left stale on purpose. */
  letRest() {
    return sleep(500);
  }

  /** Presses keys, which are named as xdotool names them. */
  press(...keys) {
    this.desktop.xdotool("key", ...keys);
  }

  /** What the running program has passed to `note`. */
  notes() {
    return (this.desktop.read("notes") ?? "").split("\n").slice(0, -1);
  }

  async noted(text) {
    if (!(await poll(() => this.notes().includes(text)))) throw new Failure(`the program never got to "${text}"`);
  }

  letFinish() {
    this.desktop.write("finish", "");
  }

  /** Signals the program, if it is still running. */
  signal(name) {
    const pid = Number(this.desktop.read("pid"));
    try {
      if (pid > 0) process.kill(pid, name);
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
  }

  /** Puts the terminal back as it started, whatever the last scene left running or switched on. */
  async newScene() {
    if (this.shell.busy()) {
      this.signal("SIGKILL");
      await waitFor("the last program to end", () => !this.shell.busy());
    }
    for (const name of ["notes", "pid", "finish"]) this.desktop.remove(name);
    await this.resize(FULL_SIZE);
    this.title = `scene ${++this.#scenes}`;
    const dropInput = "stty -icanon min 0; cat >/dev/null";
    await this.shell.run(String.raw`printf '\e[?1049l\ec\e[3J'; ${dropInput}; stty "$settings"; echo ${this.title}`);
  }

  /**
   * Reads the terminal until a row has `text`, a string or a pattern. Gives the rows since the scene's title, or all
   * of them if that is not there, without blanks at the end.
   */
  async rowsWith(text, read = this.terminal.read) {
    let rows;
    const found = await poll(async () => {
      const dump = await read(this);
      if (dump) rows = this.#rowsOf(dump);
      return rows?.some((row) => (typeof text === "string" ? row.includes(text) : text.test(row)));
    }, READING_TIME);
    if (!rows) throw new Error("the terminal gave no text");
    if (!found) throw new Failure(`"${text}" never showed`, rows);
    return rows;
  }

  #rowsOf(dump) {
    // xterm prints U+FFFF, and st NUL, for the second cell of a wide character.
    const rows = dump
      .replace(/[\0\uffff]/g, "")
      .split(/\r?\n/)
      .map((row) => row.trimEnd());
    while (rows.at(-1) === "") rows.pop();
    return rows.slice(rows.lastIndexOf(this.title) + 1);
  }
}
