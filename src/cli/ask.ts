import { aFlag, aFunction, aString, knownOptions } from "../base/check.js";
import { isAppendOnly } from "../render/live-area.js";
import type { Core } from "../terminal/core.js";
import { openControllingTerminal } from "../terminal/streams.js";
import { coreOf, createTerminal, processTerminal, type Terminal } from "../terminal/terminal.js";
import { Asking, type Options } from "./asking.js";
import { Decor, type Question } from "./question.js";
import { Turns } from "./turns.js";

let directTerminal: Terminal | undefined;

/** With stderr sent to a file, a question written there would leave the user waiting for nothing. */
function visibleTerminal(): Terminal {
  const { connection, reader } = coreOf();
  if (connection.writer.isTerminal || !reader.isDevice || reader.isListening) return processTerminal;
  if (directTerminal === undefined && process.stdout.isTTY) directTerminal = createTerminal({ output: process.stdout });
  if (directTerminal === undefined) {
    const descriptor = openControllingTerminal("w");
    if (descriptor === undefined) return processTerminal;
    directTerminal = createTerminal({ output: new (process.getBuiltinModule("node:tty").WriteStream)(descriptor) });
  }
  return directTerminal;
}

const turnsOf = new WeakMap<Core, Turns>();

export async function ask<Answer>(
  name: string,
  options: Options<Answer>,
  own: readonly string[],
  makeQuestion: (decor: Decor) => Question<Answer>,
): Promise<Answer | undefined> {
  knownOptions(name, options, ["message", "clear", "piped", "accessible", "signal", "terminal", ...own]);
  aString("message", options.message);
  for (const flag of ["clear", "piped"] as const) aFlag(flag, options[flag]);
  if (options.validate !== undefined) aFunction("validate", options.validate);
  const { reader } = coreOf(options.terminal);
  const isPiped = !reader.isInteractive || (options.piped === true && !reader.stream.isTTY && reader.isDevice);
  const terminal = options.terminal ?? (isPiped ? processTerminal : visibleTerminal());
  const core = coreOf(terminal);
  const decor = new Decor(core);
  const turns = turnsOf.get(core) ?? new Turns();
  turnsOf.set(core, turns);
  const asking = new Asking(makeQuestion(decor), options, decor, turns);
  const appendOnly = isAppendOnly(core, options.accessible);
  return turns.take(async () => {
    if (core.printer.isCovered) throw new Error(`${name} cannot show while a Screen runs: use a Dialog, or suspend()`);
    return isPiped ? asking.fromPipe() : appendOnly ? asking.byLines() : asking.live();
  }, options.signal);
}
