import type { OptionRule } from "./option-rules.js";
import type { LayoutOptions, OptionValues } from "./options.js";

/** A widget's own options by name. A name that `Panel` has too, such as `padding`, is then the widget's alone. */
export type OptionTable = Record<string, OptionRule<unknown>>;

/** The values that a widget gives to the options of `Panel` which its user leaves out. */
export interface PanelDefaults extends Omit<LayoutOptions, "focusable"> {
  /** With `"onRequest"`, Tab and a click give the widget the focus, but the widget does not start with it. */
  focusable?: boolean | "onRequest" | undefined;
}

/** What a declaration says beyond the rules of the single options. */
export interface DeclarationExtras<Values> {
  /** Gives defaults for the options of `Panel`. `isGiven` tells whether the user has set one of those. */
  panel?(values: Values, isGiven: (name: keyof LayoutOptions) => boolean): PanelDefaults;
  /** Throws if the values do not go together. `changed` holds those that are being set now. */
  check?(values: Values, changed: Partial<Values>): void;
  /** Also accepts the options of a split, such as `children`, `orientation` and `gap`. */
  isSplit?: boolean | undefined;
}

/** A widget's options, as `declareOptions` returns them. */
export interface OptionDeclaration<Values> extends DeclarationExtras<Values> {
  /** The widget's name, for error messages. */
  readonly name: string;
  /** The rule of each option. */
  readonly rules: OptionTable;
}

/** Declares a widget's options: for each one its check, its default and what a change invalidates. */
export function declareOptions<Rules extends OptionTable>(
  name: string,
  rules: Rules,
  extras: DeclarationExtras<OptionValues<Rules>> = {},
): OptionDeclaration<OptionValues<Rules>> {
  return { ...extras, name, rules };
}

export type Values = Record<string, unknown>;

/** One declaration, with the values that it has in one widget. */
export interface OptionSet {
  readonly declaration: OptionDeclaration<Values>;
  readonly values: Values;
  readonly onChange: ((changed: Values) => void) | undefined;
  /** True until its first values have been applied. */
  isNew: boolean;
}
