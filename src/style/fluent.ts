import { PLAIN, SWITCHES, transition } from "../ansi/pen.js";
import { applyEscape } from "../ansi/sgr.js";
import { invalid } from "../base/check.js";
import { ANSI_NAMES, type AnsiColor, type Color, capitalize, type Rgb } from "../color/color.js";
import type { Fidelity } from "../color/fidelity.js";
import { createColorScience } from "../color/science.js";
import type { Theme } from "../color/theme.js";
import { Reader } from "../text/reader.js";
import { Widths } from "../text/widths.js";
import { type Attr, checkedAttr } from "./attr.js";
import { Brush } from "./brush.js";
import type { StyleContext } from "./context.js";

/** The styles that `style` and `markup` know by name. */
export type StyleName =
  | AnsiColor
  | `bg${Capitalize<AnsiColor>}`
  | "gray"
  | "bold"
  | "dim"
  | "italic"
  | "underline"
  | `${"double" | "curly" | "dotted" | "dashed"}Underline`
  | "blink"
  | "reverse"
  | "hidden"
  | "strikethrough"
  | "overline";

/** A style: call it on a string, or name a further style to add, as in `style.bold.red("x")`. */
export type Style<Name extends string = never> = StyleMethods<Name> & {
  readonly [Key in StyleName | Name]: Style<Name>;
};

/** What every {@link Style} can do. */
export interface StyleMethods<Name extends string = never> {
  /** A tagged template in this style. */
  (parts: TemplateStringsArray, ...values: unknown[]): string;
  /** Returns `text` in this style. The text may contain other styles and line breaks. */
  (text: string | number): string;
  /** Adds a text colour. */
  fg(color: Color): Style<Name>;
  /** Adds a background colour. */
  bg(color: Color): Style<Name>;
  /** Adds an underline colour. */
  underlineColor(color: Color): Style<Name>;
  /** Makes the text a link. */
  link(address: string): Style<Name>;
  /** Adds any attributes. */
  attr(attr: Attr): Style<Name>;
  /** A function that colours each grapheme of a text along a gradient through `colors`. */
  gradient(colors: readonly Color[]): (text: string) => string;
  /** `text` in the colours of the rainbow. */
  rainbow(text: string): string;
  /** How much styling this style sends. */
  readonly fidelity: Fidelity;
}

export const BUILT_IN_STYLES: ReadonlyMap<string, Attr> = new Map<string, Attr>([
  ...ANSI_NAMES.map((name): [string, Attr] => [name, { fg: name }]),
  ...ANSI_NAMES.map((name): [string, Attr] => [`bg${capitalize(name)}`, { bg: name }]),
  ...SWITCHES.map(({ name }): [string, Attr] => [name, { [name]: true }]),
  ...(["double", "curly", "dotted", "dashed"] as const).map((name): [string, Attr] => [
    `${name}Underline`,
    { underline: name },
  ]),
  ["underline", { underline: true }],
  ["gray", { fg: "brightBlack" }],
]);

const RAINBOW = [25, 70, 110, 145, 195, 260, 320].map((hue) => `oklch(0.7 0.17 ${hue})`);
/** The eye cannot distinguish more steps than this. The limit also bounds the colour conversions for a long text. */
const GRADIENT_STEPS = 512;

function paintGradient(
  text: string,
  colorAt: (position: number) => Rgb,
  layers: Attr[],
  context: StyleContext,
): string {
  const reader = new Reader(text, new Widths());
  let count = 0;
  while (reader.nextCluster()) if (reader.width > 0) count++;
  const base = context.penFor(layers);
  const wanted = base.clone();
  const current = PLAIN.clone();
  const colors: number[] = [];
  let result = "";
  reader.end = 0;
  for (let index = 0; reader.next(); ) {
    if (reader.isEscape && applyEscape(wanted, text, reader.start, reader.end, base)) continue;
    if (reader.width > 0) {
      const step = Math.round((index++ / Math.max(1, count - 1)) * GRADIENT_STEPS);
      colors[step] ??= context.penFor([{ fg: colorAt(step / GRADIENT_STEPS) }]).fg;
      wanted.fg = colors[step];
    }
    const pen = reader.first === 0x0a || reader.first === 0x0d ? PLAIN : wanted;
    result += transition(current, pen) + text.slice(reader.start, reader.end);
    current.copyFrom(pen);
  }
  return context.finish(result + transition(current, PLAIN));
}

/** Only a tagged template has values. The extra arguments that `map` passes after an item must be ignored. */
function textOf(given: unknown, values: unknown[]): string {
  if (!Array.isArray(given) || !("raw" in given)) return String(given);
  const { raw } = given as unknown as TemplateStringsArray;
  return given.map((part, at) => (part ?? raw[at]) + (at < values.length ? String(values[at]) : "")).join("");
}

const LAYERS = Symbol("layers");
type Layered = Style & { [LAYERS]: Attr[] };

export function buildStyle<Name extends string>(context: StyleContext): Style<Name> {
  const methods = {
    attr(this: Layered, attr: Attr) {
      return make([...this[LAYERS], checkedAttr(attr)]);
    },
    fg(this: Layered, fg: Color) {
      return this.attr({ fg });
    },
    bg(this: Layered, bg: Color) {
      return this.attr({ bg });
    },
    underlineColor(this: Layered, underlineColor: Color) {
      return this.attr({ underlineColor });
    },
    link(this: Layered, link: string) {
      return this.attr({ link });
    },
    gradient(this: Layered, colors: readonly Color[]) {
      const { interpolate } = createColorScience(context.theme);
      let colorAt = interpolate(colors);
      let madeFor = context.theme.current;
      const stops = [...colors];
      return (text: string, ...values: unknown[]) => {
        if (madeFor !== context.theme.current) colorAt = interpolate(stops);
        madeFor = context.theme.current;
        return paintGradient(context.unmarked(textOf(text, values)), colorAt, this[LAYERS], context);
      };
    },
    // A getter, so that it can be passed around like any other style: `lines.map(style.rainbow)`.
    get rainbow() {
      return (text: string, ...values: unknown[]) =>
        this.gradient.call(this as unknown as Layered, RAINBOW)(text, ...values);
    },
    get fidelity() {
      return context.palette.fidelity;
    },
  };
  for (const name of context.named.keys()) {
    if (name in methods || name in Function)
      throw invalid("style name", name, "a name that is not one of a style's methods");
  }
  for (const [name, attr] of new Map([...BUILT_IN_STYLES, ...context.named])) {
    Object.defineProperty(methods, name, {
      // The first access replaces the getter with a plain property, so later chains cost nothing.
      get(this: Layered) {
        const value = this.attr(attr);
        Object.defineProperty(this, name, { value });
        return value;
      },
    });
  }
  Object.setPrototypeOf(methods, Function.prototype);

  function make(layers: Attr[]): Style<Name> {
    let brush: Brush;
    let madeFor: Theme | undefined;
    const style = (given: unknown, ...values: unknown[]): string => {
      if (madeFor !== context.theme.current) {
        brush = new Brush(context.penFor(layers));
        madeFor = context.theme.current;
      }
      return context.finish(brush.paint(typeof given === "string" ? given : textOf(given, values)));
    };
    return Object.assign(Object.setPrototypeOf(style, methods), { [LAYERS]: layers });
  }
  return make([]);
}
