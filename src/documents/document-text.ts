import { Pen, PLAIN, transition } from "../ansi/pen.js";
import { firstWhere } from "../base/numbers.js";
import type { Look } from "../draw/look.js";
import { type Attr, penOf } from "../style/attr.js";
import { coreOf } from "../terminal/terminal.js";
import type { Widths } from "../text/widths.js";
import { defineWidget, type Panel, type WidgetContext, WrappedText } from "../ui/kit/index.js";

/** Replaces each control character, except tabs and line feeds, with a harmless visible symbol. */
export const defused = (text: string): string =>
  text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, (char) =>
    char < " " ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : "\ufffd",
  );

/**
 * Joiners and variation selectors are allowed after an emoji or a non-ASCII letter. Tag characters are allowed in a
 * flag.
 */
const INVISIBLE =
  /(?<=[^\0-\x7f])(?:\u200c|\u200d|\ufe0e|\ufe0f)|(?<=[\d#*])\ufe0f|\u{1f3f4}[\u{e0020}-\u{e007f}]{1,8}|(\p{Default_Ignorable_Code_Point})/gu;

/** Like `defused`, but for source code, where invisible and bidirectional characters must be made visible too. */
export const revealed = (text: string): string =>
  defused(text).replace(INVISIBLE, (all, char?: string) =>
    char ? `<U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>` : all,
  );

/** Maps a range of offsets in the revealed text back to the corresponding part of `source`. */
export function unrevealed(source: string, from: number, to: number): string {
  const offsetOf = (shown: number) => firstWhere(source.length, (at) => revealed(source.slice(0, at)).length >= shown);
  return source.slice(offsetOf(from), offsetOf(to));
}

/**
 * Splits a file into lines. Drops the byte-order mark, the line endings, and the empty line after the last line ending.
 */
export const linesOf = (text: string): string[] =>
  text === ""
    ? []
    : text
        .replace(/^\ufeff/, "")
        .replace(/\r?\n$/, "")
        .split(text.includes("\r") ? /\r?\n/ : "\n");

/** Code has its tab stops every four characters. */
export function expandTabs(line: string): string {
  if (!line.includes("\t")) return line;
  return line.split("\t").reduce((done, piece) => done + " ".repeat(4 - (done.length % 4)) + piece);
}

/** Everything that a document's styles depend on. A new instance means that every line must be restyled. */
export class DocumentStyle {
  constructor(
    readonly widths: Widths,
    readonly look: Look,
    readonly dark: boolean,
    readonly hasColor: boolean,
    readonly hasStyles: boolean,
    readonly hasLinks: boolean,
  ) {}

  /** Applies `attr` to `text`, which must not contain styles. */
  paint(text: string, attr: Attr | undefined): string {
    if (attr === undefined || text === "") return text;
    const pen = penOf(attr, this.dark, new Pen());
    return transition(PLAIN, pen) + text + transition(pen, PLAIN);
  }

  mark(unicode: string, ascii: string): string {
    return this.widths.unicode ? unicode : ascii;
  }
}

/** Text whose rendered rows depend on the look and the terminal of its panel. */
export abstract class DocumentText extends WrappedText {
  protected readonly context: WidgetContext;
  protected width = 80;
  readonly #panel: Panel;
  #docStyle: DocumentStyle | undefined;
  #madeFor: unknown[] = [];

  constructor(panel: Panel) {
    super();
    this.#panel = panel;
    this.context = defineWidget(panel);
  }

  protected get docStyle(): DocumentStyle {
    return this.#docStyle ?? this.#refreshDocStyle();
  }

  prepare(width: number): void {
    const before = this.#docStyle;
    if (this.#refreshDocStyle() !== before || width !== this.width) this.forgetFrom(0);
    this.width = width;
  }

  #refreshDocStyle(): DocumentStyle {
    const { look, terminal } = this.#panel;
    const { widths } = coreOf(terminal);
    const { dark, fidelity, hasLinks, isPrinted } = this.context;
    const needs = [widths.profile, widths, look, dark, fidelity, hasLinks, isPrinted];
    if (this.#docStyle === undefined || needs.some((need, at) => need !== this.#madeFor[at]))
      this.#docStyle = new DocumentStyle(
        widths,
        look,
        dark,
        fidelity !== "plain" && fidelity !== "noColor",
        fidelity !== "plain",
        hasLinks,
      );
    this.#madeFor = needs;
    return this.#docStyle;
  }
}
