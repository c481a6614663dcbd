// The prompts that read a line of text and parse it.
import { aNumber, aString, oneOf } from "../base/check.js";
import { fs } from "../base/system.js";
import type { Verdict } from "../base/verdict.js";
import { fold } from "../text/fold.js";
import { type NumberRules, parseNumber } from "../text/parse-number.js";
import { entriesIn, runSteps } from "../ui/widgets/controls/folder.js";
import { checkedRules } from "../ui/widgets/controls/numbers.js";
import type { AskOptions, Validator } from "./asking.js";
import type { Heading } from "./heading.js";
import type { Question } from "./question.js";
import { TextQuestion } from "./text-question.js";

/** Options of `cli.number`. */
export interface NumberOptions extends AskOptions, NumberRules {
  /** The answer to use when the user types nothing, or when there is no user to ask. */
  default?: number | undefined;
  /** Validates the answer. Return `false` or an error message to reject it and keep the prompt open. */
  validate?: Validator<number> | undefined;
}

/** Options of `cli.path`. The answer is the path as it was typed, with `~` expanded. */
export interface PathOptions extends AskOptions {
  /** The answer to use when the user types nothing, or when there is no user to ask. */
  default?: string | undefined;
  /** The directory that relative paths are resolved against. Default: the working directory. */
  cwd?: string | undefined;
  /** The kind of entry to ask for. A path to an existing entry of the other kind is rejected. */
  kind?: "file" | "directory" | undefined;
  /** Rejects a path that does not exist. */
  mustExist?: boolean | undefined;
  /** Validates the answer. Return `false` or an error message to reject it and keep the prompt open. */
  validate?: Validator<string> | undefined;
}

function parsed<Answer>(text: TextQuestion, read: (line: string) => Verdict<Answer>): Question<Answer> {
  const convert = (verdict: Verdict<string>) => ("answer" in verdict ? read(verdict.answer) : verdict);
  return {
    panels: text.panels,
    menu: [],
    hint: text.hint,
    get fallback() {
      return text.fallback && convert(text.fallback);
    },
    handle(event, pass) {
      const step = text.handle(event, pass);
      if (step instanceof Promise) return step.then(() => undefined);
      return typeof step === "object" ? convert(step) : step;
    },
    offer: (answer) => text.offer(String(answer)),
    summary: String,
    parse: (line) => convert(text.parse(line.trim() === "" ? "" : line)),
  };
}

export function numberQuestion(heading: Heading, options: NumberOptions): Question<number> {
  const rules = checkedRules(options);
  const usual =
    options.default === undefined ? undefined : String(aNumber("default", options.default, rules.min, rules.max));
  return parsed(new TextQuestion(heading, { message: options.message, default: usual }), (line) =>
    parseNumber(line, rules),
  );
}

export function pathQuestion(heading: Heading, options: PathOptions): Question<string> {
  const path = process.getBuiltinModule("node:path");
  const { kind, mustExist } = options;
  const cwd = aString("cwd", options.cwd ?? ".");
  oneOf("kind", kind ?? "file", ["file", "directory"]);
  const expand = (typed: string) => typed.replace(/^~(?=$|[/\\])/, () => process.getBuiltinModule("node:os").homedir());
  const kindAt = (typed: string) => {
    try {
      return fs()
        .statSync(path.resolve(cwd, expand(typed)))
        .isDirectory()
        ? "directory"
        : "file";
    } catch {
      return undefined;
    }
  };
  const complete = async (typed: string) => {
    const folder =
      typed === "~"
        ? `~${path.sep}`
        : typed.slice(0, Math.max(typed.lastIndexOf("/"), typed.lastIndexOf(path.sep)) + 1);
    const start = typed.slice(folder.length);
    const read = async () => runSteps(entriesIn(path.resolve(cwd, expand(folder))));
    const all = await read().catch(() => []);
    const exact = all.filter(({ name }) => name.startsWith(start));
    return (exact.length > 0 ? exact : all.filter(({ name }) => fold(name).startsWith(fold(start))))
      .filter(({ name }) => start !== "" || !name.startsWith("."))
      .flatMap(({ name, isFolder }) =>
        isFolder ? [folder + name + path.sep] : kind === "directory" ? [] : [folder + name],
      )
      .sort();
  };
  const labelOf = (completion: string) => path.basename(completion) + (completion.endsWith(path.sep) ? path.sep : "");
  return parsed<string>(
    new TextQuestion(heading, { message: options.message, default: options.default, complete }, undefined, labelOf),
    (line) => {
      if (line === "") return { problem: "Type a path" };
      const found = kindAt(line);
      if (found === undefined && mustExist) return { problem: `There is no ${kind ?? "file or directory"} at ${line}` };
      return found && kind && found !== kind
        ? { problem: `${line} is a ${found}, not a ${kind}` }
        : { answer: expand(line) };
    },
  );
}
