import { ERASE_RIGHT } from "../../ansi/sequences.js";
import { aFunction } from "../../base/check.js";
import type { Core } from "../core.js";

/** What `output.write` takes. A function is called when it is written, and its result written in its place. */
export type Printable = string | number | bigint | boolean | null | undefined | Sequence | (() => Printable);

/** A list of things to write, made by {@link sequence}. Its functions run each time it becomes a string. */
export interface Sequence {
  /** Runs the functions, in order, and joins everything. */
  toString(): string;
  /** A new sequence with `parts` added at the end. */
  concat(...parts: Printable[]): Sequence;
}

function stringify(part: Printable): string {
  if (typeof part !== "function") return String(part);
  const result = part();
  return result === undefined ? "" : stringify(result);
}

/** Joins strings, functions and other sequences lazily, so that stack calls in it take effect when it is written. */
export function sequence(...parts: Printable[]): Sequence {
  return { toString: () => parts.map(stringify).join(""), concat: (...more) => sequence(...parts, ...more) };
}

/** Writing to the terminal. */
export interface Output {
  /** Writes the parts as they are, escape sequences included. */
  write(...parts: Printable[]): void;
  /** Writes the parts with tabs between them, and ends the line. */
  print(...parts: Printable[]): void;
  /** Like `print`, and clears the rest of the line. */
  printcl(...parts: Printable[]): void;
  /** Resolves once a slow stream has taken everything written so far. */
  flush(): Promise<void>;
  /** Whether the output is a terminal. */
  isatty(): boolean;
  /** Sends everything that `work` writes, synchronously, as one write. Returns its result. */
  batch<Result>(work: () => Result): Result;
}

export function createOutput(core: Core): Output {
  return {
    write: (...parts) => core.printer.print(parts.map(stringify).join("")),
    print: (...parts) => core.printer.print(`${parts.map(stringify).join("\t")}\n`),
    printcl: (...parts) =>
      core.printer.print(`${parts.map(stringify).join("\t")}${core.printer.control(ERASE_RIGHT)}\n`),
    flush: () => core.connection.writer.flush(),
    isatty: () => core.connection.writer.isTerminal,
    batch: (work) => core.connection.writer.batch(aFunction("batch", work)),
  };
}
