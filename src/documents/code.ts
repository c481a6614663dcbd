import { aFlag, aString, knownOptions, whole } from "../base/check.js";
import type { Fidelity } from "../color/fidelity.js";
import { DEFAULT_LOOK } from "../draw/look.js";
import { StyleContext } from "../style/context.js";
import { Highlighter } from "../syntax/highlighter.js";
import { coreOf } from "../terminal/terminal.js";
import { wrap } from "../text/wrap.js";
import { widgetOptions } from "../ui/tree/options.js";
import type { Panel } from "../ui/tree/panel.js";
import {
  SCROLLING_TEXT_OPTIONS,
  ScrollingText,
  type ScrollingTextOptions,
  textViewOf,
} from "../ui/widgets/text/scrolling-text.js";
import { DocumentText, defused, expandTabs, linesOf, revealed, unrevealed } from "./document-text.js";

/** Options of {@link Code}. */
export interface CodeOptions extends ScrollingTextOptions {
  /** The source. */
  text?: string | undefined;
  /** A name such as `"typescript"`, an extension, or a file's path. One that is not known gives plain text. */
  language?: string | undefined;
  /** Default true. */
  lineNumbers?: boolean | undefined;
  /** The number of the first line. Default 1. */
  firstLine?: number | undefined;
  /** Goes on in the next row when a line is too long, instead of scrolling sideways. Printed, it always does. */
  wrap?: boolean | undefined;
}

/** Options of {@link highlight}. */
export interface HighlightOptions {
  /** As for `Code`. */
  language?: string | undefined;
  /** How much styling to give. Default: what stdout takes, as for `style`. */
  fidelity?: Fidelity | undefined;
}

/** Source code as a styled string. The second argument is its language, as for `Code`, or options. */
export function highlight(text: string, language: string | HighlightOptions): string {
  const options = typeof language === "string" ? { language } : language;
  knownOptions("highlight", options, ["language", "fidelity"]);
  const { theme } = coreOf().info;
  const { palette } = new StyleContext({ fidelity: options.fidelity }, theme);
  const parts = aString("text", text).split(/(\r?\n)/);
  const highlighter = new Highlighter(
    aString("language", options.language ?? ""),
    (index) => defused(parts[2 * index]),
    palette,
  );
  return parts
    .map((part, at) => (at % 2 ? part : highlighter.line(at / 2, { look: DEFAULT_LOOK, dark: theme.current.dark })))
    .join("");
}

class CodeText extends DocumentText {
  readonly #lines: string[];
  readonly #highlighter: Highlighter;
  readonly #options: Required<Pick<CodeOptions, "lineNumbers" | "firstLine" | "wrap">>;

  constructor(panel: Panel, options: CodeOptions) {
    super(panel);
    this.marksCuts = true;
    this.#lines = linesOf(aString("text", options.text ?? ""));
    this.#highlighter = new Highlighter(aString("language", options.language ?? ""), (line) =>
      expandTabs(this.at(line)),
    );
    this.#options = {
      lineNumbers: aFlag("lineNumbers", options.lineNumbers, true),
      firstLine: whole("firstLine", options.firstLine ?? 1, 0),
      wrap: aFlag("wrap", options.wrap),
    };
  }

  get length(): number {
    return this.#lines.length;
  }

  at(line: number): string {
    return revealed(this.#lines[line]);
  }

  override copy(line: number, from: number, to: number): string {
    return unrevealed(this.#lines[line], from, to);
  }

  override prepare(width: number): void {
    super.prepare(width);
    this.wraps = this.#options.wrap || this.context.isPrinted;
  }

  override leadOf(line: number, row: number): string {
    const gutter = this.#gutter;
    const number = row === 0 ? String(line + this.#options.firstLine) : "";
    return gutter === 0 ? "" : `${this.ink.paint(number.padStart(gutter - 2), this.ink.look.muted)}  `;
  }

  protected wrapLine(line: number): string[] {
    const styled = this.#highlighter.line(line, this.ink);
    return this.wraps ? wrap(styled, this.width - this.#gutter, this.ink.widths, { mode: "hard" }) : [styled];
  }

  get #gutter(): number {
    const gutter = String(this.length + this.#options.firstLine - 1).length + 2;
    return this.#options.lineNumbers && this.width >= 2 * gutter ? gutter : 0;
  }
}

/** Source code, highlighted and numbered. It scrolls and searches as a `TextPanel` does, and reads only what shows. */
export class Code extends ScrollingText {
  #options: CodeOptions;

  constructor(options: CodeOptions = {}) {
    const own = ["text", "language", "lineNumbers", "firstLine", "wrap", ...SCROLLING_TEXT_OPTIONS];
    super(widgetOptions("Code", options, own), options, (panel) => new CodeText(panel, options));
    this.#options = { ...options };
    if (options.initialPosition !== undefined) this.setPosition(options.initialPosition);
  }

  /** The source, as it was given. */
  getText(): string {
    return this.#options.text ?? "";
  }

  /** Replaces the source, and its language if one is given, and scrolls to the start. */
  setText(text: string, language = this.#options.language): void {
    const options = { ...this.#options, text: aString("text", text), language };
    textViewOf(this).show(new CodeText(this, options));
    this.#options = options;
  }
}
