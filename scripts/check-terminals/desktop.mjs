// An X display, a HOME and a directory for sockets that belong to this run alone.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { waitFor } from "./poll.mjs";

/** Commands that every terminal needs, with their Debian packages. */
export const DESKTOP_NEEDS = {
  Xvfb: "xvfb",
  openbox: "openbox",
  xdotool: "xdotool",
  xclip: "xclip",
  "fc-list": "fontconfig",
};

// With no bindings the window manager keeps no key or click for itself.
const OPENBOX_CONFIG = `<openbox_config xmlns="http://openbox.org/3.4/rc">
  <applications><application class="*" type="normal">
    <decor>no</decor><focus>yes</focus><position force="yes"><x>20</x><y>20</y></position>
  </application></applications>
  <keyboard/><mouse/>
</openbox_config>`;

export class Desktop {
  home = mkdtempSync(join(tmpdir(), "terminals-"));
  // Built from nothing, so that the caller's TERM, TMUX, CI or NO_COLOR cannot change a result.
  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    TMPDIR: this.home,
    TMUX_TMPDIR: this.home,
    SCREENDIR: this.path("screen-sockets"),
    SHELL: "/bin/bash",
    LANG: "C.UTF-8",
    LIBGL_ALWAYS_SOFTWARE: "1",
    NO_AT_BRIDGE: "1",
    // Otherwise GTK and Qt start a bus that outlives the run.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
  };
  #groups = [];

  async open() {
    const xvfb = this.start(["Xvfb", "-displayfd", "1", "-screen", "0", "1024x768x24", "-nolisten", "tcp", "-noreset"]);
    const [, number] = await waitFor("Xvfb", () => /^(\d+)\n/m.exec(xvfb.output), 20_000);
    this.env.DISPLAY = `:${number}`;
    const config = this.write("openbox.xml", OPENBOX_CONFIG);
    this.start(["openbox", "--config-file", config, "--startup", `touch ${this.path("openbox-ready")}`]);
    await waitFor("openbox", () => existsSync(this.path("openbox-ready")), 20_000);
  }

  path(name) {
    return join(this.home, name);
  }

  write(name, text) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
    return this.path(name);
  }

  read(name) {
    return existsSync(this.path(name)) ? readFileSync(this.path(name), "utf8") : undefined;
  }

  remove(name) {
    rmSync(this.path(name), { force: true });
  }

  /** Runs a command to its end, and gives its stdout. */
  run(command, ...args) {
    return spawnSync(command, args.map(String), { env: this.env, encoding: "utf8", timeout: 5000 }).stdout ?? "";
  }

  xdotool(...args) {
    return this.run("xdotool", ...args).trim();
  }

  /** The window manager goes on naming a window that has closed, so this takes only one that is showing. */
  activeWindow() {
    const id = this.xdotool("getactivewindow");
    return this.xdotool("search", "--onlyvisible", "--name", "").split("\n").includes(id) ? id : "";
  }

  /** Takes over an X selection. xclip stays behind to serve it, so its output must not be a pipe that we wait on. */
  setSelection(selection, input) {
    spawnSync("xclip", ["-selection", selection], { env: this.env, input, stdio: ["pipe", "ignore", "ignore"] });
  }

  /** Starts a command in a process group of its own. What it prints gathers in `output`. */
  start([command, ...args]) {
    const child = spawn(command, args, { env: this.env, cwd: this.home, detached: true });
    const started = { pid: child.pid, output: "" };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (started.output += data));
    child.on("error", (error) => (started.output += error.message));
    child.on("exit", () => (this.#groups = this.#groups.filter(({ pid }) => pid !== child.pid)));
    if (child.pid) this.adopt(child.pid);
    return started;
  }

  /** Makes a process group one that is ended with the rest. */
  adopt(pid, signal = "SIGTERM") {
    this.#groups.push({ pid, signal });
  }

  /** Ends what was started, newest first, except the display and its window manager. */
  closeWindows() {
    this.#end(this.#groups.splice(2));
  }

  /** Synchronous, so that it can run while the process exits. */
  close() {
    this.#end(this.#groups.splice(0));
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  #end(groups) {
    for (const { pid, signal } of groups.reverse()) {
      try {
        process.kill(-pid, signal);
      } catch (error) {
        if (error.code !== "ESRCH") throw error;
      }
    }
  }
}
