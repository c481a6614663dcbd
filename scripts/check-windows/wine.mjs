// Runs a program in Windows Node, with files or a console for its streams.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { spawn as spawnInPty } from "@lydell/node-pty";
import { nodeFolder, wineEnv } from "./setup.mjs";

const TIME_LIMIT = 40_000;
/** Wine's console counts escape bytes as cells, and would wrap in the middle of a sequence. */
const CONSOLE = { cols: 1000, rows: 30 };

/** Results go by way of a file, since the console garbles them. */
const PRELUDE = `
import * as fs from "node:fs";
const report = (value) => fs.writeFileSync("result.json", JSON.stringify(value));
setTimeout(() => process.exit(124), ${TIME_LIMIT - 5000}).unref();
`;

export class Wine {
  #project;
  #version;

  constructor(project, version) {
    this.#project = project;
    this.#version = version;
  }

  /** The program is `main.mjs`, with `fs` and `report` in scope. `parent` is a program that starts it. */
  #prepare(source, { files = {}, parent }) {
    const cwd = mkdtempSync(join(this.#project, "run-"));
    for (const [name, text] of Object.entries({ ...files, "main.mjs": PRELUDE + source }))
      writeFileSync(join(cwd, name), text);
    if (parent) writeFileSync(join(cwd, "parent.mjs"), parent);
    const read = (name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : undefined);
    return {
      args: [join(nodeFolder(this.#version), "node.exe"), parent ? "parent.mjs" : "main.mjs"],
      options: { cwd, env: wineEnv(this.#version) },
      read,
      readResult: () => JSON.parse(read("result.json") ?? "null"),
    };
  }

  /** Output goes to a file, since Windows Node cannot open a Unix pipe. */
  async run(source, setting = {}) {
    const { args, options, read, readResult } = this.#prepare(source, setting);
    const log = openSync(join(options.cwd, "output.txt"), "a");
    const child = spawn("wine", args, { ...options, stdio: ["ignore", log, log], timeout: TIME_LIMIT });
    const [status] = await once(child, "exit").finally(() => closeSync(log));
    return { status, output: read("output.txt"), result: readResult() };
  }

  /** Types `keys`, one by one, once the console shows `after`. A `{ rows, cols }` among them resizes it. */
  async runInConsole(source, { after, keys = [], ...setting } = {}) {
    const { args, options, readResult } = this.#prepare(source, setting);
    // node-pty always sets TERM, which Windows has not.
    const pty = spawnInPty("env", ["-u", "TERM", "wine", ...args], { ...options, ...CONSOLE });
    const limit = setTimeout(() => pty.kill("SIGKILL"), TIME_LIMIT);
    let [output, hasTyped, hasEnded] = ["", false, false];
    pty.onData(async (data) => {
      output += data;
      if (hasTyped || after === undefined || !output.includes(after)) return;
      hasTyped = true;
      for (const key of keys) {
        await sleep(300);
        if (hasEnded) return;
        if (typeof key === "string") pty.write(key);
        else pty.resize(key.cols, key.rows);
      }
    });
    const { exitCode, signal } = await new Promise((resolve) => pty.onExit(resolve));
    hasEnded = true;
    clearTimeout(limit);
    return { status: signal ? null : exitCode, output, result: readResult() };
  }
}
