import { EDITING_OPTIONS } from "../editing/editor.js";
import type { ResponseId, ResponseSet } from "../ui/widgets/actions/responses.js";
import type { Choice, ValueOf } from "../ui/widgets/controls/choices.js";
import { ask } from "./ask.js";
import {
  type ConfirmOptions,
  ConfirmQuestion,
  type MultiSelectOptions,
  MultiSelectQuestion,
  type SelectOptions,
  SelectQuestion,
} from "./choice-questions.js";
import { askForm, ControlQuestion, type CustomOptions, type FormPromptOptions } from "./control-questions.js";
import { type EarlierAnswers, type GroupAnswers, group, type Steps } from "./group.js";
import { type NoteOptions, printNote } from "./notes.js";
import { type NumberOptions, numberQuestion, type PathOptions, pathQuestion } from "./parsed-questions.js";
import { type SearchOptions, SearchQuestion } from "./search-question.js";
import { type PasswordOptions, type PromptOptions, TextQuestion } from "./text-question.js";

/** Inline prompts. Each resolves to its answer, or to `undefined` when Escape or its signal cancels it. */
export interface Cli {
  /** Asks for text. */
  prompt(options: PromptOptions): Promise<string | undefined>;
  /** Asks for a secret. The secret is never left on the screen. */
  password(options: PasswordOptions): Promise<string | undefined>;
  /** Asks for one of several choices. Typing filters them. */
  select<const Given extends string | Choice<unknown>>(
    options: Omit<SelectOptions<NoInfer<ValueOf<Given>>>, "choices"> & WithChoices<Given>,
  ): Promise<NoInfer<ValueOf<Given>> | undefined>;
  /** Asks for one of several choices. Use this overload to state the type of the values explicitly. */
  select<const Value = string>(options: SelectOptions<Value>): Promise<Value | undefined>;
  /** Asks for any number of choices. Resolves to their values, in the order of the list. */
  multiSelect<const Given extends string | Choice<unknown>>(
    options: Omit<MultiSelectOptions<NoInfer<ValueOf<Given>>>, "choices"> & WithChoices<Given>,
  ): Promise<NoInfer<ValueOf<Given>>[] | undefined>;
  /** Asks for any number of choices. Use this overload to state the type of the values explicitly. */
  multiSelect<const Value = string>(options: MultiSelectOptions<Value>): Promise<Value[] | undefined>;
  /** Asks yes or no. */
  confirm(options: ConfirmOptions & { responses?: undefined }): Promise<boolean | undefined>;
  /** Asks for one of a set of responses, such as `"retryCancel"`. */
  confirm(options: ConfirmOptions<ResponseId> & { responses: ResponseSet }): Promise<ResponseId | undefined>;
  /** Asks for one of your own responses. */
  confirm<const Id = string>(options: ConfirmOptions<Id>): Promise<Id | undefined>;
  /** Asks for a number. Ambiguous input, such as 1,234, is rejected. */
  number(options: NumberOptions): Promise<number | undefined>;
  /** Asks for a path. Tab completes it. */
  path(options: PathOptions): Promise<string | undefined>;
  /** Asks for one choice from the results that `source` returns for the typed query. */
  search<const Given extends string | Choice<unknown>>(
    options: SearchOptions<Given, ValueOf<Given>>,
  ): Promise<ValueOf<Given> | undefined>;
  /** Asks for several values in one form. Resolves to the values, keyed by field name. */
  form<Values>(options: FormPromptOptions<Values>): Promise<Values | undefined>;
  /** Asks for a value with any control, including one of your own. */
  custom<Value>(options: CustomOptions<Value>): Promise<Value | undefined>;
  /**
   * Runs several prompts in sequence. Escape goes back one step and offers the earlier answer. Escape on the first step
   * resolves to `undefined`. A step sees the answer types of those steps that take no parameter or that annotate their
   * parameter.
   */
  group<Results, Given extends Steps<EarlierAnswers<Results>>>(
    steps: Given & { [Name in keyof Results]: (answers: EarlierAnswers<Results>) => Results[Name] },
  ): Promise<GroupAnswers<Given> | undefined>;
  /** Runs several prompts in sequence. This overload is for steps whose earlier answers are untyped. */
  group<Given extends Steps>(steps: Given): Promise<GroupAnswers<Given> | undefined>;
  /** Starts a series of prompts and tasks, which are joined by a vertical line in the margin. */
  intro(title: string, options?: NoteOptions): void;
  /** Prints text as part of the series that `intro` started. */
  note(text: string, options?: NoteOptions): void;
  /** Ends the series that `intro` started, with a closing message. */
  outro(text: string, options?: NoteOptions): void;
}

/**
 * Choices from which the answer's type is inferred. Inference fails inside a generic function, and the next overload
 * applies there.
 */
export type WithChoices<Given> = {
  /** The choices. There must be at least one. */
  choices: readonly Given[];
} & ([ValueOf<Given>] extends [infer _Known] ? unknown : never);

const PROMPT_OPTIONS = [...EDITING_OPTIONS, "default", "history", "complete", "validate", "textAttr"];
const SELECT_OPTIONS = ["choices", "default", "maxVisible"];

/** Inline prompts. */
export const cli: Cli = {
  prompt: (options) => ask("cli.prompt", options, PROMPT_OPTIONS, (heading) => new TextQuestion(heading, options)),
  password: (options) =>
    ask(
      "cli.password",
      options,
      ["mask", "maxLength", "validate"],
      (heading) => new TextQuestion(heading, options, options.mask ?? "*"),
    ),
  select: <Value>(options: SelectOptions<Value>) =>
    ask("cli.select", options, SELECT_OPTIONS, (heading) => new SelectQuestion(heading, options)),
  multiSelect: <Value>(options: MultiSelectOptions<Value>) =>
    ask(
      "cli.multiSelect",
      options,
      [...SELECT_OPTIONS, "validate", "checkedSym", "uncheckedSym"],
      (heading) => new MultiSelectQuestion(heading, options),
    ),
  confirm: <Id>(options: ConfirmOptions<Id>) =>
    ask("cli.confirm", options, ["responses", "default"], (heading) => new ConfirmQuestion(heading, options)),
  number: (options) =>
    ask("cli.number", options, ["min", "max", "integer", "default", "validate"], (heading) =>
      numberQuestion(heading, options),
    ),
  path: (options) =>
    ask("cli.path", options, ["default", "cwd", "kind", "mustExist", "validate"], (heading) =>
      pathQuestion(heading, options),
    ),
  search: (options) =>
    ask(
      "cli.search",
      options,
      ["source", "default", "maxVisible", "validate"],
      (heading) => new SearchQuestion(heading, options),
    ),
  form: askForm,
  custom: (options) =>
    ask(
      "cli.custom",
      options,
      ["control", "validate", "parse", "format"],
      (heading) => new ControlQuestion(heading, options),
    ),
  group,
  intro: (title, options = {}) => printNote("intro", title, options),
  note: (text, options = {}) => printNote("note", text, options),
  outro: (text, options = {}) => printNote("outro", text, options),
};
