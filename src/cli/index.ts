import { EDITING_OPTIONS } from "../editing/editor.js";
import type { ResponseId, ResponseSet } from "../ui/widgets/bars/responses.js";
import { ask } from "./ask.js";
import {
  type ConfirmOptions,
  ConfirmQuestion,
  type MultiSelectOptions,
  MultiSelectQuestion,
  type SelectOptions,
  SelectQuestion,
} from "./choice-questions.js";
import { type PasswordOptions, type PromptOptions, TextQuestion } from "./text-question.js";

/** Inline prompts. Each resolves to its answer, or to `undefined` when Escape or its signal cancels it. */
export interface Cli {
  /** Asks for text. */
  prompt(options: PromptOptions): Promise<string | undefined>;
  /** Asks for a secret, and leaves nothing of it on the screen. */
  password(options: PasswordOptions): Promise<string | undefined>;
  /** Asks for one of several choices. Typing filters them. */
  select<const Value = string>(options: SelectOptions<Value>): Promise<Value | undefined>;
  /** Asks for any number of choices, and gives their values in the order of the list. */
  multiSelect<const Value = string>(options: MultiSelectOptions<Value>): Promise<Value[] | undefined>;
  /** Asks yes or no. */
  confirm(options: ConfirmOptions & { responses?: undefined }): Promise<boolean | undefined>;
  /** Asks for one of a set of responses, such as `"retryCancel"`. */
  confirm(options: ConfirmOptions<ResponseId> & { responses: ResponseSet }): Promise<ResponseId | undefined>;
  /** Asks for one of your own responses. */
  confirm<const Id = string>(options: ConfirmOptions<Id>): Promise<Id | undefined>;
}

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
  select: (options) => ask("cli.select", options, SELECT_OPTIONS, (heading) => new SelectQuestion(heading, options)),
  multiSelect: (options) =>
    ask(
      "cli.multiSelect",
      options,
      [...SELECT_OPTIONS, "validate", "checkedSym", "uncheckedSym"],
      (heading) => new MultiSelectQuestion(heading, options),
    ),
  confirm: <Id>(options: ConfirmOptions<Id>) =>
    ask("cli.confirm", options, ["responses", "default"], (heading) => new ConfirmQuestion(heading, options)),
};
