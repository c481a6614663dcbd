// The shell inside the terminal. It takes its commands from a FIFO, so the keyboard belongs to the program under test.
// It is not interactive, because an interactive bash repairs the tty after a signal and would hide a leak.
import { closeSync, openSync, writeSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { poll, waitFor } from "./poll.mjs";

const LOOP = `
trap : INT
exec 3<"$HOME/commands"
settings=$(stty -g)
echo "$$ $(tty)" >"$HOME/shell"
while read -r command <&3; do eval "$command" 3<&-; done
`;

const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/** The command line that runs `programs/<name>.mjs`. */
export function program(name, ...args) {
  const path = fileURLToPath(new URL(`programs/${name}.mjs`, import.meta.url));
  return [process.execPath, path, ...args.map(String)].map(quote).join(" ");
}

export class Shell {
  #desktop;
  #commands;
  #count = 0;

  constructor(desktop) {
    this.#desktop = desktop;
    for (const name of ["commands", "shell"]) desktop.remove(name);
    desktop.run("mkfifo", desktop.path("commands"));
    this.#commands = openSync(desktop.path("commands"), "r+");
    // st and Alacritty set HOME from the password file.
    this.command = ["env", `HOME=${desktop.home}`, "bash", desktop.write("loop.sh", LOOP)];
  }

  async started() {
    const [, pid, tty] = await waitFor("the shell", () => /(\d+) (.+)\n/.exec(this.#desktop.read("shell")), 30_000);
    this.tty = tty;
    // The programs share the shell's process group, and a stuck one may ignore anything milder.
    this.#desktop.adopt(Number(pid), "SIGKILL");
  }

  /** Starts a command line. `status()` waits for its exit status, which is undefined if it goes on running. */
  start(line) {
    const file = `status-${++this.#count}`;
    this.#desktop.remove(file);
    this.busy = () => !this.#desktop.read(file);
    writeSync(this.#commands, `${line}; echo $? >"$HOME/${file}"\n`);
    return {
      status: async (timeout) => {
        const text = await poll(() => this.#desktop.read(file), timeout);
        return text && Number(text);
      },
    };
  }

  async run(line) {
    if ((await this.start(line).status()) === undefined) throw new Error(`the shell is stuck in: ${line}`);
  }

  /** The tty's settings, as `stty -g` prints them. */
  settings() {
    return this.#desktop.run("stty", "-F", this.tty, "-g").trim();
  }

  size() {
    const [rows, cols] = this.#desktop.run("stty", "-F", this.tty, "size").split(" ").map(Number);
    return { rows, cols };
  }

  close() {
    closeSync(this.#commands);
  }
}
