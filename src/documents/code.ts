import { aString, knownOptions } from "../base/check.js";
import type { Fidelity } from "../color/fidelity.js";
import { DEFAULT_LOOK } from "../draw/look.js";
import { StyleContext } from "../style/context.js";
import { Highlighter } from "../syntax/highlighter.js";
import { addLanguages } from "../syntax/languages.js";
import { coreOf } from "../terminal/terminal.js";
import { wrap } from "../text/wrap.js";
import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  option,
  type Panel,
  ScrollingText,
  type ScrollingTextOptions,
  textViewOf,
} from "../ui/kit/index.js";
import { DocumentText, defused, expandTabs, linesOf, revealed, unrevealed } from "./document-text.js";

addLanguages();

/** Options of {@link Code}. */
export interface CodeOptions extends ScrollingTextOptions {
  /** The source code to show. */
  text?: string | undefined;
  /**
   * The language to highlight: a name such as `"typescript"`, a file extension, or a file path. An unknown language is
   * shown as plain text.
   */
  language?: string | undefined;
  /** Whether to show line numbers. Default true. */
  lineNumbers?: boolean | undefined;
  /** The number of the first line. Default 1. */
  firstLine?: number | undefined;
  /** Wraps long lines instead of scrolling horizontally. Printed code always wraps. */
  wrap?: boolean | undefined;
}

/** Options of {@link highlight}. */
export interface HighlightOptions {
  /** The language to highlight: a name, a file extension or a file path, as for `Code`. */
  language?: string | undefined;
  /** How much colour and styling the string contains. Default: what stdout supports, as for `style`. */
  fidelity?: Fidelity | undefined;
}

/**
 * Highlights source code and returns it as a styled string. The second argument is the language, as for `Code`, or an
 * options object.
 */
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

const codeOptions = () =>
  declareOptions("Code", {
    text: option.string("", "layout"),
    language: option.string("", "paint"),
    lineNumbers: option.flag(true, "layout"),
    firstLine: option.number(1, "layout", { min: 0, whole: true }),
    wrap: option.flag(false, "layout"),
  });

type CodeValues = {
  [Name in "text" | "language" | "lineNumbers" | "firstLine" | "wrap"]-?: NonNullable<CodeOptions[Name]>;
};

class CodeText extends DocumentText {
  readonly #lines: string[];
  readonly #highlighter: Highlighter;
  readonly #options: CodeValues;

  constructor(panel: Panel, options: CodeValues) {
    super(panel);
    this.marksCuts = true;
    this.#lines = linesOf(options.text);
    this.#highlighter = new Highlighter(options.language, (line) => expandTabs(this.at(line)));
    this.#options = { ...options };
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
    return gutter === 0 ? "" : `${this.docStyle.paint(number.padStart(gutter - 2), this.docStyle.look.muted)}  `;
  }

  protected wrapLine(line: number): string[] {
    const styled = this.#highlighter.line(line, this.docStyle);
    return this.wraps ? wrap(styled, this.width - this.#gutter, this.docStyle.widths, { mode: "hard" }) : [styled];
  }

  get #gutter(): number {
    const gutter = String(this.length + this.#options.firstLine - 1).length + 2;
    return this.#options.lineNumbers && this.width >= 2 * gutter ? gutter : 0;
  }
}

/**
 * Shows source code with syntax highlighting and line numbers. It scrolls and searches like a `TextPanel`. Lines are
 * processed only when they are needed for display.
 */
export class Code extends ScrollingText<CodeOptions> {
  readonly #options = defineOptions(this, codeOptions, () => this.#show(false));

  constructor(options: CodeOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** The source, as it was given. */
  getText(): string {
    return this.#options.text;
  }

  /** Replaces the source, and its language if one is given, and scrolls to the start. */
  setText(text: string, language: string | undefined = this.#options.language): void {
    Object.assign(this.#options, {
      text: check.string("text", text),
      language: check.string("language", language ?? ""),
    });
    this.#show(true);
  }

  #show(restarts: boolean): void {
    textViewOf(this).setText(new CodeText(this, this.#options), restarts);
  }
}
