import { aFunction, anArray, aString } from "../base/check.js";
import { graphemeCount } from "../editing/boundaries.js";
import { editable } from "../editing/edit-line.js";
import { type EditingOptions, Editor } from "../editing/editor.js";
import type { KeyEvent, PasteEvent } from "../input/events.js";
import type { Picture } from "../render/live-area.js";
import { type Attr, checkedAttr } from "../style/attr.js";
import { measure } from "../text/measure.js";
import { truncate } from "../text/slice.js";
import type { AskOptions, Validator } from "./asking.js";
import type { Decor, Question, Verdict } from "./question.js";

/** Options of `cli.prompt`. With `multiline`, Shift+Enter or Alt+Enter breaks a line. */
export interface PromptOptions extends AskOptions, EditingOptions {
  /** The answer when nothing is typed, or nobody can be asked. It shows as the placeholder. */
  default?: string;
  /** Earlier answers, the oldest first, for Up and Down. It is not changed. */
  history?: readonly string[];
  /** Gives the texts that Tab may put in place of `text`. It may be async. */
  complete?: (text: string) => readonly string[] | Promise<readonly string[]>;
  /** Keeps the prompt open until the answer is right. */
  validate?: Validator<string>;
  /** The look of what is typed. */
  textAttr?: Attr;
}

/** Options of `cli.password`. */
export interface PasswordOptions extends AskOptions {
  /** Stands for each character. Default `"*"`; `""` shows nothing. */
  mask?: string;
  /** The most graphemes that it holds. Default: no limit. */
  maxLength?: number;
  /** Keeps the prompt open until the answer is right. */
  validate?: Validator<string>;
}

function commonStart(texts: readonly string[]): string {
  let common = [...texts[0]];
  for (const text of texts) while (!text.startsWith(common.join(""))) common = common.slice(0, -1);
  return common.join("");
}

/** A line of text, or with a mask a secret. */
export class TextQuestion implements Question<string> {
  readonly menu = [];
  readonly hint: string;
  readonly isSecret: boolean;
  readonly fallback: { answer: string } | undefined;
  readonly #decor: Decor;
  readonly #options: PromptOptions;
  readonly #editor: Editor;
  readonly #attr: Attr | undefined;
  /** The history with the new answer at its end. Changes to an entry last as long as the prompt. */
  readonly #drafts: string[];
  #draft: number;
  #candidates: readonly string[] = [];
  #candidate = -1;

  constructor(decor: Decor, options: PromptOptions, mask?: string) {
    this.#decor = decor;
    this.#options = options;
    this.#editor = new Editor({ ...options, placeholder: options.placeholder ?? options.default }, mask);
    this.#editor.onFull = () => decor.core.connection.send("\x07");
    this.#attr = checkedAttr(options.textAttr);
    this.#drafts = [...anArray("history", options.history ?? []).map((entry) => aString("history entry", entry)), ""];
    this.#draft = this.#drafts.length - 1;
    if (options.complete !== undefined) aFunction("complete", options.complete);
    const answer = options.default ?? options.value;
    this.fallback = answer === undefined ? undefined : { answer: aString("default", answer) };
    this.hint = answer ? `(${answer})` : "";
    this.isSecret = mask !== undefined;
  }

  picture(heading: string, rows: number, cols: number): Picture {
    const decor = this.#decor;
    const { widths } = decor.core;
    const editor = this.#editor;
    const footer = this.#footer();
    const below = footer !== "" && rows > 1 ? [truncate(footer, cols, widths)] : [];
    const used = measure(heading, widths) + 1;
    // Several lines, or a message that leaves no room, start on a row of their own.
    const apart = (editor.multiline || used >= cols) && rows - below.length > 1;
    const lead = apart ? "" : `${heading} `;
    const indent = apart ? 0 : Math.min(used, cols);
    const { lines, caret, top } = editor.show(rows - below.length - Number(apart), cols, cols - indent, widths);
    const shown = lines.map((line) => decor.paint(line, this.#attr));
    if (editor.text === "") shown[0] = decor.muted(truncate(editor.placeholder, cols - indent, widths));
    if (top === 0) shown[0] = lead + shown[0];
    return {
      lines: [...(apart ? [heading] : []), ...shown, ...below],
      caret: { y: caret.y + Number(apart), x: caret.x + (top + caret.y === 0 ? indent : 0) },
    };
  }

  handle(event: KeyEvent | PasteEvent): Verdict<string> | "cancel" | undefined | Promise<undefined> {
    const editor = this.#editor;
    const name = event.type === "key" ? event.name : "";
    if ((name === "tab" || name === "shift+tab") && this.#options.complete)
      return this.#complete(name === "tab" ? 1 : -1);
    this.#candidates = [];
    if (name === "enter") return { answer: editor.text || (this.#options.default ?? "") };
    if (name === "ctrl+d" && editor.text === "") return "cancel";
    if (editor.multiline && (name === "shift+enter" || name === "alt+enter")) editor.insert("\n");
    else if (name === "up" || name === "ctrl+p") this.#move(-1);
    else if (name === "down" || name === "ctrl+n") this.#move(1);
    else if (!editor.handle(event)) this.#decor.core.connection.send("\x07");
    return undefined;
  }

  summary(answer: string): string {
    return this.isSecret ? "" : answer;
  }

  parse(line: string): Verdict<string> {
    const { maxLength } = this.#options;
    const answer = line || (this.fallback?.answer ?? "");
    if (maxLength === undefined || graphemeCount(answer, this.#decor.core.widths) <= maxLength) return { answer };
    return { problem: `It is longer than ${maxLength} characters` };
  }

  #footer(): string {
    const decor = this.#decor;
    if (this.#candidates.length === 0) return this.#editor.multiline ? decor.muted("Alt+Enter adds a line") : "";
    const first = Math.max(0, this.#candidate - 2);
    const paint = (text: string, at: number) =>
      decor.paint(text, first + at === this.#candidate ? { reverse: true } : { dim: true });
    return `  ${this.#candidates
      .slice(first, first + 100)
      .map(paint)
      .join("  ")}`;
  }

  #move(step: 1 | -1): void {
    const editor = this.#editor;
    if ((editor.multiline && editor.moveDown(step)) || this.#drafts[this.#draft + step] === undefined) return;
    this.#drafts[this.#draft] = editor.text;
    this.#draft += step;
    editor.text = this.#drafts[this.#draft];
  }

  /** The first Tab fills in what all the candidates share; further ones go through them. */
  async #complete(step: 1 | -1): Promise<undefined> {
    const editor = this.#editor;
    const count = this.#candidates.length;
    if (count > 0) {
      this.#candidate = (Math.max(this.#candidate, step > 0 ? -1 : 0) + step + count) % count;
      editor.text = this.#candidates[this.#candidate];
      return;
    }
    const found = anArray("completions", (await this.#options.complete?.(editor.text)) ?? []).map((text) =>
      editable(aString("completion", text)),
    );
    const common = found.length > 0 ? commonStart(found) : "";
    if (found.length === 1 || common.length > editor.text.length) editor.text = common;
    this.#candidates = found.length > 1 ? found : [];
    this.#candidate = -1;
  }
}
