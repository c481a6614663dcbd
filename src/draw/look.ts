import { aFlag, defined, knownOptions, whole } from "../base/check.js";
import { ANSI_NAMES, type Color } from "../color/color.js";
import type { Fidelity } from "../color/fidelity.js";
import type { Palette } from "../color/palette.js";
import { ACCENT, type Theme, VGA } from "../color/theme.js";
import { type Attr, checkedAttr } from "../style/attr.js";
import type { Align } from "../text/slice.js";
import type { BoxStyle } from "./formats.js";
import { checkedMarks, type MarkName } from "./marks.js";
import { checkedBorder } from "./options.js";

/**
 * The default appearance of the widgets on a Screen. A widget's own options override it. Each default is also readable
 * without colour.
 */
export interface Look {
  /** A panel's border. */
  border: Attr;
  /** The border of the panel that has the focus. */
  focusedBorder: Attr;
  /** A border's title. */
  title: Attr;
  /** The title of the panel that has the focus. */
  focusedTitle: Attr;
  /** A `Bar`. */
  bar: Attr;
  /** A key in a `KeyBar`. */
  key: Attr;
  /** The selected row, tab or button. */
  selection: Attr;
  /** The selected row, tab or button in a widget that does not have the focus. */
  inactiveSelection: Attr;
  /** A table's header. */
  header: Attr;
  /** The matches of a search. */
  match: Attr;
  /** Placeholders, hints and the track of a scrollbar. */
  muted: Attr;
  /** Elements that should stand out, such as the thumb of a scrollbar or a graph. */
  accent: Attr;
  /** Areas that are set off from the background, such as a code block or an overlay. Default: no attributes. */
  surface?: Attr | undefined;
  /**
   * Replacements for these colours, and their bright forms, in documents and highlighted code. Default: the terminal's
   * own colours.
   */
  hues?: Partial<Record<"red" | "green" | "yellow" | "blue" | "magenta" | "cyan", Color>> | undefined;
  /**
   * The format of borders that do not set their own. If the locale is not UTF-8, those borders are ASCII regardless of
   * this setting.
   */
  borderFormat?: BoxStyle | undefined;
  /** The alignment of titles that do not set their own. Default `"center"`. */
  titleAlign?: Align | undefined;
  /** The blank columns inside each side of a border, for the panels that have no `padding`. Default 0. */
  borderPadding?: number | undefined;
  /** A button that is not selected. Default: nothing. */
  button?: Attr | undefined;
  /** The selected button or tab, while it has the focus. Default: `selection`. */
  selectedButton?: Attr | undefined;
  /** The area of a field that has no border, so that an empty field can be seen. Default: nothing. */
  field?: Attr | undefined;
  /** The area of a borderless field while it has the focus. Default: `field`. */
  focusedField?: Attr | undefined;
  /**
   * The row, button or tab under the mouse pointer. If this is set, a full-window Screen asks the terminal to report
   * mouse movement.
   */
  hover?: Attr | undefined;
  /** Replaces the attributes of everything behind a dialog. By default, that content is unchanged. */
  backdrop?: Attr | undefined;
  /** The marks and titles that report success. Default: green. */
  success?: Attr | undefined;
  /** The marks and titles of warnings. Default: yellow. */
  warning?: Attr | undefined;
  /** The marks, titles and messages of errors. Default: red. */
  error?: Attr | undefined;
  /** Replaces the built-in symbols, by name. A pair gives the Unicode symbol and then its ASCII fallback. */
  marks?: Partial<Record<MarkName, string | readonly [unicode: string, ascii: string]>> | undefined;
  /** Lets a selected row keep the colours of its text. Use this only with a `selection` that is a faint background. */
  keepRowColors?: boolean | undefined;
  /** Puts the items of a `KeyBar` close together, and leaves out those that do not fit instead of cutting them. */
  compactKeys?: boolean | undefined;
  /** The default of the `syntax` option of a `Diff`. */
  diffSyntax?: boolean | undefined;
}

type NamedColor = (typeof ANSI_NAMES)[number];

export const DEFAULT_LOOK: Readonly<Look> = {
  border: {},
  focusedBorder: { fg: ACCENT },
  title: { bold: true },
  focusedTitle: { bold: true, reverse: true },
  bar: { reverse: true },
  key: { fg: ACCENT, bold: true },
  selection: { reverse: true },
  inactiveSelection: { bold: true, underline: true },
  header: { fg: ACCENT, bold: true },
  match: { fg: ACCENT, reverse: true, bold: true },
  muted: { dim: true },
  accent: { fg: ACCENT },
};

/** The look and the kind of theme, which together decide the colours of text. */
export interface Tone {
  readonly look: Look;
  readonly dark: boolean;
}

/** Returns the look's replacement for a named colour. `onLight` is the named colour to use on a light background. */
export function hueOf({ look, dark }: Tone, onDark: NamedColor, onLight: NamedColor = onDark): Attr {
  const name = dark ? onDark : onLight;
  return { fg: Reflect.get(look.hues ?? {}, name.replace("bright", "").toLowerCase()) ?? name };
}

/** The information that a look function receives. */
export interface LookContext {
  /** The terminal's colours, or `undefined` if the terminal has not reported them. */
  theme: Theme | undefined;
  /** How much colour and styling the terminal supports. */
  fidelity: Fidelity;
}

/**
 * Changes to the default look, or a function that returns them. The function is called again when the terminal's
 * colours change.
 */
export type LookSource = Partial<Look> | ((context: LookContext) => Partial<Look>);

/** Returns a function that resolves the look for a palette. It returns the same object until the palette changes. */
export function lookResolver(source: LookSource = {}): (palette: Palette) => Look {
  let look = typeof source === "function" ? DEFAULT_LOOK : completeLook(source);
  let madeFor: { theme: Theme; fidelity: Fidelity } | undefined;
  return ({ fidelity, theme: { current: theme } }) => {
    if (typeof source !== "function" || (madeFor?.theme === theme && madeFor.fidelity === fidelity)) return look;
    // If the terminal has reported only "dark" or "light", its actual colours are still unknown.
    look = completeLook(source({ theme: theme.background === VGA.background ? undefined : theme, fidelity }));
    madeFor = { theme, fidelity };
    return look;
  };
}

/** Returns a function that resolves the look inside a panel that has its own theme. */
export function themedLooks(source: LookSource | undefined, fidelity: Fidelity): (theme: Theme) => Look {
  const looks = new WeakMap<Theme, Look>();
  return (theme) => {
    const look =
      looks.get(theme) ?? completeLook(typeof source === "function" ? source({ theme, fidelity }) : (source ?? {}));
    looks.set(theme, look);
    return look;
  };
}

function completeLook(look: Partial<Look>): Look {
  knownOptions("look", look, [
    ...Object.keys(DEFAULT_LOOK),
    "surface",
    "hues",
    "borderFormat",
    "titleAlign",
    "borderPadding",
    ...["button", "selectedButton", "field", "focusedField", "hover", "backdrop", "success", "warning", "error"],
    ...["marks", "keepRowColors", "compactKeys", "diffSyntax"],
  ]);
  const { hues, borderFormat, titleAlign, borderPadding, marks, keepRowColors, compactKeys, diffSyntax, ...attrs } =
    defined(look);
  knownOptions("hues", hues ?? {}, ANSI_NAMES.slice(1, 7));
  for (const fg of Object.values(hues ?? {})) checkedAttr({ fg });
  whole("borderPadding", borderPadding ?? 0, 0);
  const { format, align } = checkedBorder("look", { format: borderFormat, align: titleAlign });
  const given = Object.entries(attrs).map(([name, attr]) => [name, checkedAttr(attr)]);
  return {
    ...DEFAULT_LOOK,
    ...Object.fromEntries(given),
    ...defined({
      hues,
      marks: marks && checkedMarks(marks),
      keepRowColors: aFlag("keepRowColors", keepRowColors) || undefined,
      compactKeys: aFlag("compactKeys", compactKeys) || undefined,
      diffSyntax: aFlag("diffSyntax", diffSyntax) || undefined,
      borderFormat: format,
      titleAlign: align,
      borderPadding: borderPadding && Math.floor(borderPadding),
    }),
  };
}
