import { inert } from "../../../text/measure.js";
import { type Choice, type Entry, entriesOf, entryWith, menuOf, parseChoice, type ValueOf } from "../lists/choices.js";
import { widthsOf } from "../marks.js";
import { defineTextForm } from "./as-text.js";
import { BaseControl, type ControlOptions } from "./control.js";

/** Options of `RadioGroup` and `Select`. `value` defaults to the first choice that is not disabled. */
export interface ChoiceOptions<Given> extends ControlOptions<NoInfer<ValueOf<Given>>> {
  /** At least one, as for `cli.select`. */
  choices: readonly Given[];
}

/** A control whose value is one of its choices. */
export abstract class ChoiceControl<Given extends string | Choice<unknown>> extends BaseControl<ValueOf<Given>> {
  /** @internal */
  protected readonly entries: readonly Entry<ValueOf<Given>>[];
  /** @internal */
  protected chosen: Entry<ValueOf<Given>>;

  /** `own` names the options beyond those of every such control. */
  constructor(what: string, options: ChoiceOptions<Given>, own: readonly string[]) {
    super(what, options, ["choices", ...own]);
    const entries = entriesOf(options.choices) as Entry<ValueOf<Given>>[];
    this.entries = entries;
    this.chosen =
      options.value === undefined
        ? (entries.find(({ disabled }) => !disabled) ?? entries[0])
        : entryWith("value", options.value, entries);
    defineTextForm<ValueOf<Given>>(this, {
      describe: () => inert(this.chosen.label),
      menu: () => menuOf(entries),
      parse: (line, sawMenu) => {
        const verdict = parseChoice(entries, line, sawMenu, widthsOf(this));
        if ("problem" in verdict) return verdict;
        this.chosen = verdict.answer;
        return { answer: verdict.answer.value };
      },
    });
  }

  /** The value of the choice that is taken. */
  getValue(): ValueOf<Given> {
    return this.chosen.value;
  }

  /** Takes the choice with this value. Throws if there is none. */
  setValue(value: ValueOf<Given>): void {
    if (!Object.is(value, this.chosen.value)) this.chosen = entryWith("value", value, this.entries);
    this.invalidate();
  }

  /** @internal */
  protected choose(entry: Entry<ValueOf<Given>>): void {
    const before = this.getValue();
    this.chosen = entry;
    this.invalidate();
    this.tellIfChanged(before);
  }
}
