import { aFlag, aFunction, aString, knownOptions } from "../base/check.js";
import { isAppendOnly } from "../render/live-area.js";
import type { Core } from "../terminal/core.js";
import { openControllingTerminal } from "../terminal/streams.js";
import { coreOf, createTerminal, processTerminal, type Terminal } from "../terminal/terminal.js";
import { coveringRun } from "../ui/screen/run.js";
import { completeLook } from "../ui/tree/look.js";
import { Asking, type Options } from "./asking.js";
import { Decor } from "./decor.js";
import { Heading } from "./heading.js";
import type { Question } from "./question.js";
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
  makeQuestion: (heading: Heading) => Question<Answer>,
): Promise<Answer | undefined> {
  knownOptions(name, options, ["message", "clear", "piped", "accessible", "signal", "terminal", "look", ...own]);
  aString("message", options.message);
  for (const flag of ["clear", "piped"] as const) aFlag(flag, options[flag]);
  if (options.validate !== undefined) aFunction("validate", options.validate);
  const { reader } = coreOf(options.terminal);
  const isPiped = !reader.isInteractive || (options.piped === true && !reader.stream.isTTY && reader.isDevice);
  const terminal = options.terminal ?? (isPiped ? processTerminal : visibleTerminal());
  const core = coreOf(terminal);
  const look = completeLook({ ...coveringRun(core)?.stage.metrics.look, ...options.look });
  const heading = new Heading(new Decor(core, look), options.message);
  const turns = turnsOf.get(core) ?? new Turns();
  turnsOf.set(core, turns);
  const asking = new Asking(makeQuestion(heading), options, heading, turns);
  const appendOnly = isAppendOnly(core, options.accessible);
  return turns.take(async () => {
    if (isPiped) return asking.fromPipe();
    return appendOnly && !core.printer.isCovered ? asking.byLines() : asking.live(terminal);
  }, options.signal);
}
