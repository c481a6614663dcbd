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
  /** Asks for a secret, and leaves nothing of it on the screen. */
  password(options: PasswordOptions): Promise<string | undefined>;
  /** Asks for one of several choices. Typing filters them. */
  select<const Given extends string | Choice<unknown>>(
    options: Omit<SelectOptions<NoInfer<ValueOf<Given>>>, "choices"> & WithChoices<Given>,
  ): Promise<NoInfer<ValueOf<Given>> | undefined>;
  /** The same with the type of the values given. */
  select<const Value = string>(options: SelectOptions<Value>): Promise<Value | undefined>;
  /** Asks for any number of choices, and gives their values in the order of the list. */
  multiSelect<const Given extends string | Choice<unknown>>(
    options: Omit<MultiSelectOptions<NoInfer<ValueOf<Given>>>, "choices"> & WithChoices<Given>,
  ): Promise<NoInfer<ValueOf<Given>>[] | undefined>;
  /** The same with the type of the values given. */
  multiSelect<const Value = string>(options: MultiSelectOptions<Value>): Promise<Value[] | undefined>;
  /** Asks yes or no. */
  confirm(options: ConfirmOptions & { responses?: undefined }): Promise<boolean | undefined>;
  /** Asks for one of a set of responses, such as `"retryCancel"`. */
  confirm(options: ConfirmOptions<ResponseId> & { responses: ResponseSet }): Promise<ResponseId | undefined>;
  /** Asks for one of your own responses. */
  confirm<const Id = string>(options: ConfirmOptions<Id>): Promise<Id | undefined>;
  /** Asks for a number. One that could be read two ways, such as 1,234, is refused. */
  number(options: NumberOptions): Promise<number | undefined>;
  /** Asks for a path. Tab completes it. */
  path(options: PathOptions): Promise<string | undefined>;
  /** Asks for one of the choices that `source` finds for what is typed. */
  search<const Given extends string | Choice<unknown>>(
    options: SearchOptions<Given, ValueOf<Given>>,
  ): Promise<ValueOf<Given> | undefined>;
  /** Asks for several values at once, and gives them by name. */
  form<Values>(options: FormPromptOptions<Values>): Promise<Values | undefined>;
  /** Asks with any control. */
  custom<Value>(options: CustomOptions<Value>): Promise<Value | undefined>;
  /**
   * Asks one step after another. Escape goes back a step and offers the earlier answer. On the first step, Escape gives
   * `undefined`. A step knows the types of the answers of those steps that take no parameter, or that annotate it.
   */
  group<Results, Given extends Steps<EarlierAnswers<Results>>>(
    steps: Given & { [Name in keyof Results]: (answers: EarlierAnswers<Results>) => Results[Name] },
  ): Promise<GroupAnswers<Given> | undefined>;
  /** The same, for steps whose earlier answers have no types. */
  group<Given extends Steps>(steps: Given): Promise<GroupAnswers<Given> | undefined>;
  /** Opens a series, in which a rail joins the prompts and tasks. */
  intro(title: string, options?: NoteOptions): void;
  /** Prints text on that rail. */
  note(text: string, options?: NoteOptions): void;
  /** Closes the series. */
  outro(text: string, options?: NoteOptions): void;
}

/** Choices from which the type of the answer follows. Inside a generic function it does not, and the next signature applies. */
export type WithChoices<Given> = {
  /** At least one. */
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
