import { aFlag, aString, checkHandlers, knownOptions } from "../base/check.js";
import { seriesOf } from "../progress/series.js";
import { isAppendOnly } from "../render/live-area.js";
import { openControllingTerminal } from "../terminal/streams.js";
import { coreOf, createTerminal, processTerminal, type Terminal } from "../terminal/terminal.js";
import { coveringRun } from "../ui/screen/run.js";
import { isSameState } from "../ui/widgets/controls/form-field.js";
import { Asking, type AskOptions, type Options } from "./asking.js";
import { Decor } from "./decor.js";
import { currentVisit, isStale } from "./group.js";
import { Heading } from "./heading.js";
import type { Question } from "./question.js";
import { Turns } from "./turns.js";

let directTerminal: Terminal | undefined;

/** If stderr is redirected to a file, the user would never see a question that is written to stderr. */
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

/** Validates the options that all prompts share, and decides on which terminal and in which mode to ask. */
export function modeOf(
  name: string,
  options: AskOptions,
  own: readonly string[],
): { terminal: Terminal; mode: "piped" | "lines" | "live" } {
  knownOptions(name, options, ["message", "clear", "piped", "accessible", "signal", "terminal", "look", ...own]);
  aString("message", options.message);
  for (const flag of ["clear", "piped"] as const) aFlag(flag, options[flag]);
  checkHandlers(options, ["validate", "parse", "format"]);
  const { reader } = coreOf(options.terminal);
  const isPiped = !reader.isInteractive || (options.piped === true && !reader.stream.isTTY && reader.isDevice);
  const terminal = options.terminal ?? (isPiped ? processTerminal : visibleTerminal());
  const core = coreOf(terminal);
  const appendOnly = isAppendOnly(core, options.accessible) && !core.printer.isCovered;
  return { terminal, mode: isPiped ? "piped" : appendOnly ? "lines" : "live" };
}

export async function ask<Answer>(
  name: string,
  options: Options<Answer>,
  own: readonly string[],
  makeQuestion: (heading: Heading) => Question<Answer>,
): Promise<Answer | undefined> {
  const visit = currentVisit();
  visit?.rows.endStep();
  const { terminal, mode } = modeOf(name, options, own);
  const core = coreOf(terminal);
  const look = options.look ?? coveringRun(core)?.stage.look ?? seriesOf(core)?.look;
  const heading = new Heading(new Decor(terminal, look), options.message);
  const turns = core.attachments.get(Turns);
  const question = makeQuestion(heading);
  const place = visit ? visit.asked++ : 0;
  const earlier = visit?.earlier[place];
  const fallback = visit && question.fallback;
  const initial = question.initial ?? (fallback && "answer" in fallback ? fallback.answer : undefined);
  if (earlier && !isStale(earlier.answer, earlier.initial, initial))
    question.offer?.(earlier.answer as Answer, earlier.summary, earlier.initial);
  const asking = new Asking(question, options, heading, turns);
  const answer = await turns.take(
    () =>
      mode === "piped"
        ? asking.fromPipe()
        : mode === "lines" && !core.printer.isCovered
          ? asking.byLines()
          : asking.live(terminal, visit),
    options.signal,
  );
  if (visit && asking.isAnswered) {
    visit.earlier[place] = { answer, summary: question.summary(answer as Answer), initial };
    if (earlier && !isSameState(earlier.answer, answer)) visit.rows.eraseAbandoned();
  }
  if (visit) visit.outcome = asking.isAnswered ? undefined : options.signal?.aborted ? "aborted" : "escaped";
  visit?.rows.startStep();
  return answer;
}
