import { ERASE_RIGHT } from "../../ansi/sequences.js";
import { aFunction } from "../../base/check.js";
import type { Core } from "../core.js";

/** A value that `output.write` accepts. A function is called at the time of writing, and its result is written. */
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

/**
 * Joins strings, functions and other sequences lazily. The functions, such as calls that push or pop a stack, take
 * effect when the sequence is written.
 */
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
  /** Collects everything that `work` writes synchronously, and sends it as one write. Returns the result of `work`. */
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
