import type { ChildProcess } from "node:child_process";
import type { Writable } from "node:stream";
import { aFunction, anArray, aString, invalid, knownOptions } from "../base/check.js";
import type { Env } from "../base/env.js";
import { errorCode, fs } from "../base/system.js";
import { terminateTree } from "./descendants.js";
import { mergeEnv, planLaunch } from "./launch.js";

/** Options of {@link sh}. */
export interface ShOptions {
  /**
   * Called with each line of output as it arrives, without the line ending. The output is then not captured in the
   * result.
   */
  onLine?: ((line: string, stream: "stdout" | "stderr") => void) | undefined;
  /**
   * Called with raw output as it arrives, including control sequences. Use it with `TextPanel.write` or `task.write`.
   * The output is then not captured in the result.
   */
  onData?: ((chunk: string, stream: "stdout" | "stderr") => void) | undefined;
  /**
   * The child's stdin: a string, bytes, a stream or an async iterable. By default the child gets no input, so it cannot
   * consume the user's key presses.
   */
  input?: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined;
  /**
   * Variables to add to this process's environment. `undefined` removes a variable. On Windows, names are
   * case-insensitive.
   */
  env?: Env | undefined;
  /** The directory to run in. */
  cwd?: string | undefined;
  /**
   * Runs `command` through the system's shell. The arguments are quoted for the shell. On Windows, they cannot contain
   * a line break.
   */
  shell?: boolean | undefined;
  /** Gives the child this process's own streams, for an editor or a pager inside `suspend`. Nothing is captured. */
  inherit?: boolean | undefined;
  /** Throws if the exit status is not 0. Inside a task, this makes the task fail. */
  check?: boolean | undefined;
  /** When this signal aborts, the child and its descendants are sent SIGTERM. */
  signal?: AbortSignal | undefined;
}

/** The result of a child process. */
export interface ShResult {
  /** The exit status, or `undefined` if a signal ended the child. */
  status: number | undefined;
  /** The signal that ended the child, if any. */
  signal: NodeJS.Signals | undefined;
  /** The child's standard output, decoded as UTF-8. Empty if `onLine` or `onData` is set. */
  stdout: string;
  /** The child's standard error, decoded as UTF-8. Empty if `onLine` or `onData` is set. */
  stderr: string;
}

const STREAMS = ["stdout", "stderr"] as const;

function explain(error: unknown, command: string, cwd: string | undefined): unknown {
  const code = errorCode(error);
  if (code !== "ENOENT" && code !== "EACCES") return error;
  const noDirectory = cwd !== undefined && !fs().existsSync(cwd);
  const reason =
    code === "EACCES" ? "permission denied" : noDirectory ? `there is no directory "${cwd}"` : "command not found";
  return Object.assign(new Error(`Cannot run "${command}": ${reason}`, { cause: error }), { code });
}

/** How many characters from the end of stderr are included in the error that the `check` option throws. */
const ERROR_TEXT = 2000;

/**
 * Calls `onLine` for each line. A carriage return also ends a line, unless a line feed follows. Style sequences between
 * the two are allowed.
 */
function lineSplitter(onLine: (line: string) => void): { write(text: string): void; end(): void } {
  let rest = "";
  let isFirst = true;
  let isAfterReturn = false;
  const emit = (line: string) => {
    onLine(isFirst ? line.replace(/^\ufeff/, "") : line);
    isFirst = false;
  };
  return {
    write(text) {
      if (!/[\r\n]/.test(text) && !isAfterReturn) {
        rest += text;
        return;
      }
      const lines = (rest + text)
        .replace(/(?<!\r)\r+((?:\x1b\[[\d;:]*[mK])*)\n/g, "$1\n")
        .split(/\n|\r(?!\r*(?:\x1b\[[\d;:]*[mK])*(?:\x1b\[?[\d;:]*)?$)/);
      rest = lines.pop() as string;
      isAfterReturn = rest.includes("\r");
      for (const line of lines) emit(line);
    },
    end: () => void (rest !== "" && emit(rest.replaceAll("\r", ""))),
  };
}

const isWhole = (input: unknown): input is string | Uint8Array | undefined =>
  input === undefined || typeof input === "string" || input instanceof Uint8Array;

/** Writes only as fast as the child reads. The source is closed when the child stops reading. */
function feed(input: AsyncIterable<string | Uint8Array>, stdin: Writable, onError: (error: unknown) => void): void {
  const { Readable } = process.getBuiltinModule("node:stream");
  const source =
    input instanceof Readable && !input.readableObjectMode ? input : Readable.from(input, { objectMode: false });
  source.on("error", (error) => stdin.destroyed || onError(error)).pipe(stdin);
  stdin.on("close", () => (source === process.stdin ? source.unpipe(stdin) : source.destroy()));
}

function follow(
  child: ChildProcess,
  { onLine, onData, input, signal }: ShOptions,
  errors: { end: string },
): Promise<ShResult> {
  return new Promise((resolve, reject) => {
    const captured = { stdout: "", stderr: "" };
    let isStopped = false;
    const stop = () => {
      if (!isStopped) terminateTree(child);
      isStopped = true;
      // A surviving descendant may keep the pipes open forever, so do not wait for them.
      for (const name of STREAMS) child[name]?.destroy();
    };
    const fail = (error: unknown) => {
      reject(error);
      stop();
    };
    child.on("error", reject).on("close", (status, ender) => {
      signal?.removeEventListener("abort", stop);
      resolve({ status: status ?? undefined, signal: ender ?? undefined, ...captured });
    });
    for (const name of STREAMS) {
      const stream = child[name]?.setEncoding("utf8");
      const call = (handler: ShOptions["onData"], text: string) => {
        try {
          if (!isStopped) Promise.resolve(handler?.(text, name)).catch(fail);
        } catch (error) {
          fail(error);
        }
      };
      const lines = onLine && lineSplitter((line) => call(onLine, line));
      stream
        ?.on("end", () => lines?.end())
        .on("data", (text: string) => {
          if (name === "stderr") errors.end = (errors.end + text).slice(-ERROR_TEXT);
          if (onData) call(onData, text);
          if (!onData && !lines)
            call((chunk) => void Object.assign(captured, { [name]: captured[name] + chunk }), text);
          lines?.write(text);
        });
    }
    signal?.addEventListener("abort", stop);
    // A child is free to end without reading its input.
    const stdin = child.stdin?.on("error", () => {});
    if (isWhole(input)) stdin?.end(input);
    else if (stdin && child.pid !== undefined) feed(input, stdin, fail);
  });
}

/**
 * Runs a program, and resolves when it has ended. No shell is used unless `shell` is set. Rejects if the program cannot
 * be started.
 */
export async function sh(command: string, args: readonly string[] = [], options: ShOptions = {}): Promise<ShResult> {
  knownOptions("sh", options, ["onLine", "onData", "input", "env", "cwd", "shell", "inherit", "check", "signal"]);
  const { input, cwd, shell = false } = options;
  const words = anArray("arguments", args).map((word) => aString("argument", word));
  aString("command", command);
  for (const name of ["onLine", "onData"] as const) {
    if (options[name] === undefined) continue;
    aFunction(name, options[name]);
    if (options.inherit) throw invalid("sh options", ["inherit", name], "one or the other");
  }
  if (!isWhole(input) && typeof input?.[Symbol.asyncIterator] !== "function")
    throw invalid("input", input, "a string or bytes, a stream or an async iterable");
  const errors = { end: "" };
  const output = options.inherit ? "inherit" : "pipe";
  let result: ShResult = { status: undefined, signal: "SIGTERM", stdout: "", stderr: "" };
  if (!options.signal?.aborted) {
    const { spawn } = process.getBuiltinModule("node:child_process");
    const env = mergeEnv(process.env, options.env, process.platform);
    let child: ChildProcess | undefined;
    try {
      const launch = planLaunch({ command, words, shell, cwd, env }, process.platform);
      child = spawn(launch.file, launch.args, {
        ...launch.options,
        cwd,
        env,
        stdio: [input === undefined ? (options.inherit ? "inherit" : "ignore") : "pipe", output, output],
      });
      result = await follow(child, options, errors);
    } catch (error) {
      throw child?.pid === undefined ? explain(error, command, cwd) : error;
    }
  }
  if (!options.check || result.status === 0) return result;
  const ending = result.signal ? `was ended by ${result.signal}` : `failed with status ${result.status}`;
  throw Object.assign(new Error(`"${[command, ...words.slice(0, 1)].join(" ")}" ${ending}\n${errors.end}`.trimEnd()), {
    result,
  });
}
