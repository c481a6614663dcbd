import { BOLD, colorParameters, DIM, HIDDEN, type Pen, PLAIN, transition } from "../../ansi/pen.js";
import { CSI, linkTo, RESET } from "../../ansi/sequences.js";
import { aString, whole } from "../../base/check.js";
import { type Color, packColor } from "../../color/color.js";
import { type Attr, type Brightness, brightnessFlags, penOf, type UnderlineStyle } from "../../style/attr.js";
import { followTheme, layer } from "../../style/layers.js";
import { restyle } from "../../style/restyle.js";
import { clean, inert } from "../../text/measure.js";
import type { Core } from "../core.js";
import { type ScaledTextOptions, scaledSequence } from "./scaled-text.js";
import { createTextLayout, type TextLayout } from "./text-layout.js";
import { type StackCalls, twins, type WithSeq } from "./twins.js";

/** Functions that set the attributes of the text that is written next, with a stack of attributes. */
export interface TextCalls extends StackCalls {
  /** Sets all attributes. Omitted attributes are taken from the top of the stack. The stack is not changed. */
  attr(attr: Attr): void;
  /** Like `attr`, until the matching `pop`. */
  push(attr: Attr): void;
  /** Sets hidden, dim and bold together. */
  brightness(level: Brightness): void;
  /** Turns the underline on (the default) or off. */
  underline(on?: boolean | UnderlineStyle): void;
  /** Turns blinking on (the default) or off. */
  blink(on?: boolean): void;
  /** Turns reverse video on (the default) or off. */
  reverse(on?: boolean): void;
  /**
   * Writes `label` as a hyperlink to `address`. The label defaults to the address. If links are not supported, writes
   * `label (address)`.
   */
  link(address: string, label?: string): void;
  /**
   * Writes `text` enlarged by `scale`, from 1 to 7, on terminals that support this (kitty). Other terminals show the
   * text at its normal size.
   */
  scaled(text: string, scale: number, options?: ScaledTextOptions): void;
  /** Writes `char` `count` times. Uses a short repeat sequence if the terminal supports one. */
  repeat(char: string, count: number): void;
}

/** Functions that set one colour without changing the stack. */
export interface TextColorCalls {
  /** Sets the text colour. */
  fore(color: Color): void;
  /** Sets the background colour. */
  back(color: Color): void;
}

/** Functions that set text attributes, and that measure, truncate and wrap text. */
export type Text = WithSeq<TextCalls> &
  TextLayout & {
    /** Sets the text colour or the background colour alone. */
    color: WithSeq<TextColorCalls>;
  };

const topOfStack = (core: Core): Pen => followTheme(core.printer.stacks.text.top, core.info.theme.current.dark);

/** Styles `text` with `attr`, reduced to what this terminal supports, and then restores the attributes of the stack. */
export function styledOnStack(core: Core, text: string, attr?: Attr): string {
  const { palette } = core.info;
  const outer = topOfStack(core);
  const inner = penOf(attr, core.info.theme.current.dark, outer);
  if (attr === undefined && !text.includes("\x1b")) return text;
  return restyle(text, palette, inner, outer);
}

export function createText(core: Core): Text {
  const print = (text: string) => core.printer.print(text);
  const styling = (sequence: string) => (core.info.palette.fidelity === "plain" ? "" : sequence);
  const onStack = (attr: Attr) => layer(topOfStack(core), attr, core.info.theme.current.dark);
  /** Starts from a reset, since the plain setters may have changed anything. A reset does not end a link. */
  const absolute = (pen: Pen, linkWasOpen: boolean) => {
    const shown = core.info.palette.adapt(followTheme(pen, core.info.theme.current.dark));
    const endsLink = core.info.palette.links && shown.link === "" && (linkWasOpen || core.printer.pen.link !== "");
    return styling(RESET + transition(PLAIN, shown) + (endsLink ? linkTo("") : ""));
  };
  const hasLink = () => core.printer.stacks.text.top.link !== "";
  const toggle = (name: "underline" | "blink" | "reverse", on: boolean | UnderlineStyle) => {
    const pen = (value: typeof on) => core.info.palette.adapt(penOf({ [name]: value }, true));
    return on === false ? transition(pen(true), PLAIN) : transition(PLAIN, pen(on));
  };
  const color = (value: Color, base: 30 | 40) => {
    const packed = packColor(value, core.info.theme.current.dark);
    return core.info.palette.fidelity === "noColor"
      ? ""
      : styling(`${CSI}${colorParameters(core.info.palette.reduce(packed), base)}m`);
  };

  const calls = twins<TextCalls>(print, {
    attr: (attr) => absolute(onStack(attr), hasLink()),
    push(attr) {
      const linkWasOpen = hasLink();
      return absolute(core.printer.stacks.text.push(onStack(attr)), linkWasOpen);
    },
    pop(count = 1) {
      const linkWasOpen = hasLink();
      return absolute(core.printer.stacks.text.pop(count), linkWasOpen);
    },
    apply: () => absolute(core.printer.stacks.text.top, false),
    brightness(level) {
      const codes = { [HIDDEN]: "22;8", [DIM]: "22;28;2", 0: "22;28", [BOLD]: "22;28;1" };
      return styling(`${CSI}${codes[brightnessFlags(level) as 0]}m`);
    },
    underline: (on = true) => toggle("underline", on),
    blink: (on = true) => toggle("blink", on),
    reverse: (on = true) => toggle("reverse", on),
    link(address, label = address) {
      const shown = inert(aString("link", address));
      const text = label === address ? shown : clean(aString("label", label), core.widths);
      if (core.info.palette.links) return styledOnStack(core, text, { link: address });
      return styledOnStack(core, text === shown ? text : `${text} (${shown})`);
    },
    scaled(text, scale, options = {}) {
      const plain = inert(aString("text", text));
      const sequence = scaledSequence(plain, scale, options);
      return core.info.facts.scaledText && !core.printer.redirect ? sequence : plain;
    },
    repeat(char, count) {
      const plain = inert(aString("character", char));
      const times = whole("count", count, 0);
      // There is no query for REP, but the terminals that report their name support it. Several of them repeat only
      // ASCII correctly.
      const repeats =
        core.info.facts.name !== undefined &&
        !core.printer.redirect &&
        /^[ -~]$/.test(plain) &&
        times > 6 &&
        times < 32768;
      return repeats ? `${plain}${CSI}${times - 1}b` : plain.repeat(times);
    },
  });
  return {
    ...calls,
    ...createTextLayout(core),
    color: twins<TextColorCalls>(print, { fore: (value) => color(value, 30), back: (value) => color(value, 40) }),
  };
}
