import type { OptionRule } from "./option-rules.js";
import type { LayoutOptions, OptionValues } from "./options.js";

/**
 * The rules of a widget's own options, keyed by name. If a name is also an option of `Panel`, such as `padding`, only
 * the widget receives that option.
 */
export type OptionTable = Record<string, OptionRule<unknown>>;

/** A widget's defaults for the options of `Panel`. */
export interface PanelDefaults extends Omit<LayoutOptions, "focusable"> {
  /**
   * Whether the widget can take the focus. With `"onRequest"`, Tab and a click focus the widget, but it never gets the
   * initial focus.
   */
  focusable?: boolean | "onRequest" | undefined;
}

/** The parts of an option declaration that are not about a single option. */
export interface DeclarationExtras<Values> {
  /** Returns defaults for the options of `Panel`. `isGiven` tells whether the caller has set one of those options. */
  panel?(values: Values, isGiven: (name: keyof LayoutOptions) => boolean): PanelDefaults;
  /** Checks the options together, and throws if they conflict. `changed` holds the options that are being set now. */
  check?(values: Values, changed: Partial<Values>): void;
  /** Makes the widget also accept the options of a split, such as `children`, `orientation` and `gap`. */
  isSplit?: boolean | undefined;
}

/** A widget's options, as `declareOptions` returns them. */
export interface OptionDeclaration<Values> extends DeclarationExtras<Values> {
  /** The widget's name, for error messages. */
  readonly name: string;
  /** The rule of each option. */
  readonly rules: OptionTable;
}

/** Declares a widget's options. Each option has a check, a default, and a note of what a change invalidates. */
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
  /** True until the widget's initial option values have been applied. */
  isNew: boolean;
}
