import { declareOptions, defineControl, defineOptions, defineWidget, option, TextTools } from "../../kit/index.js";
import {
  type Choice,
  type Entry,
  entriesOf,
  entryWith,
  findEntry,
  menuOf,
  parseChoice,
  type ValueOf,
} from "./choices.js";
import { BaseControl, type ControlOptions } from "./control.js";

/** Options of `RadioGroup` and `Select`. `value` defaults to the first choice that is not disabled. */
export interface ChoiceOptions<Given> extends ControlOptions<NoInfer<ValueOf<Given>>> {
  /** The choices, in the same form as for `cli.select`. There must be at least one. */
  choices: readonly Given[];
}

/** The options of a control with choices, under that control's name. */
export const choiceOptions = (name: string) =>
  declareOptions(
    name,
    {
      choices: { ...option.required("layout", entriesOf<unknown>), depth: 2 },
      value: { ...option.custom(undefined, "paint", (value: unknown) => value), acceptsNull: true, depth: 0 },
    },
    { check: ({ choices }, { value }) => value === undefined || entryWith("value", value, choices) },
  );

/**
 * A control whose value is one of its choices. If a change of `choices` removes the selected choice, the first choice
 * becomes selected.
 */
export abstract class ChoiceControl<Given extends string | Choice<unknown>> extends BaseControl<
  ValueOf<Given>,
  ChoiceOptions<Given>
> {
  /** @internal */
  protected entries: readonly Entry<ValueOf<Given>>[] = [];
  /** @internal */
  protected chosen!: Entry<ValueOf<Given>>;
  readonly #options: { value: unknown };

  /** @internal */
  constructor(declare: () => ReturnType<typeof choiceOptions>, onOptions: (hasNewChoices: boolean) => void) {
    super();
    const options = defineOptions(this, declare, (changed) => {
      const entries = options.choices as Entry<ValueOf<Given>>[];
      const found = options.value === undefined ? undefined : findEntry(options.value as ValueOf<Given>, entries);
      this.entries = entries;
      this.chosen = found ?? entries.find(({ disabled }) => !disabled) ?? entries[0];
      options.value = found?.value;
      onOptions("choices" in changed);
    });
    this.#options = options;
    defineWidget(this, {
      describe: () => ({
        value: TextTools.plain(this.chosen.label),
        position: `${this.entries.indexOf(this.chosen) + 1} of ${this.entries.length}`,
      }),
    });
    defineControl<ValueOf<Given>>(this, {
      valueText: () => TextTools.plain(this.chosen.label),
      menu: () => menuOf(this.entries),
      parseLine: (line, sawMenu) => {
        const verdict = parseChoice(this.entries, line, sawMenu, new TextTools(this));
        if ("problem" in verdict) return verdict;
        this.chosen = verdict.answer;
        return { answer: verdict.answer.value };
      },
    });
  }

  /** Returns the value of the selected choice. */
  getValue(): ValueOf<Given> {
    return this.chosen.value;
  }

  /** Selects the choice with this value. Throws if there is no such choice. */
  setValue(value: ValueOf<Given>): void {
    if (!Object.is(value, this.chosen.value)) this.chosen = entryWith("value", value, this.entries);
    this.#options.value = this.chosen.value;
    this.invalidate();
  }

  /** @internal */
  protected choose(entry: Entry<ValueOf<Given>>): void {
    const before = this.getValue();
    this.chosen = entry;
    this.#options.value = entry.value;
    this.invalidate();
    this.tellIfChanged(before);
  }
}
