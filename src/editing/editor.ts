import type { Text } from "@codemirror/state";
import { aFlag, aString, limit, whole } from "../base/check.js";
import { loadText } from "../base/lazy-widgets.cjs";
import { resolveIndex } from "../base/numbers.js";
import { Widths } from "../text/widths.js";
import {
  boundaryAfter,
  graphemeCount,
  nextBoundary,
  nextWordEnd,
  nextWordStart,
  previousBoundary,
  previousWordStart,
  type WordRules,
} from "./boundaries.js";
import { DEFAULT_DELIMITERS, editable, editableLine } from "./edit-line.js";
import { originalJoiner } from "./original-lines.js";

/** What `cli.prompt` and `TextInput` have in common. */
export interface EditingOptions {
  /** The text to start with. */
  value?: string | undefined;
  /** The grapheme that the cursor starts on, from 1. Default -1, the end. */
  position?: number | undefined;
  /** The most graphemes that it holds. Default: no limit. */
  maxLength?: number | undefined;
  /** The characters that separate words. */
  wordDelimiters?: string | undefined;
  /** Shown while there is no text. */
  placeholder?: string | undefined;
  /** Allows line breaks. */
  multiline?: boolean | undefined;
  /** Breaks rows between words, and not wherever they are full. */
  wordWrap?: boolean | undefined;
}

// biome-ignore format: a list
export const EDITING_OPTIONS = ["value", "position", "maxLength", "wordDelimiters", "placeholder", "multiline", "wordWrap"];

/** Graphemes end in the same places on every terminal. */
const anyWidths = new Widths();
const UNDO_STEPS = 1000;

export type Motion =
  "left" | "right" | "wordLeft" | "wordRight" | "wordEnd" | "lineStart" | "lineEnd" | "start" | "end";
type ChangeKind = "type" | "erase" | "kill";

/** The text is a rope whose versions share all that they have in common, so keeping one for undo copies nothing. */
interface Version {
  doc: Text;
  caret: number;
}

/** Text with a caret, a selection and undo. A change costs as much as the lines around it. */
export class Editor {
  doc: Text;
  caret = 0;
  /** The other end of the selection; with none, the caret. */
  anchor = 0;
  readonly multiline: boolean;
  readonly rules: WordRules;
  /** Called when text is refused for `maxLength`. */
  onFull: (() => void) | undefined;
  /** Called with the index of the first line that a change may have touched. */
  onEdit: ((line: number) => void) | undefined;
  readonly #maxLength: number;
  /** What it was given, which is what it gives back until that is edited. */
  #given: { doc: Text; text: string; lineEnd: string; hidesSome?: boolean; join?: (lines: string[]) => string };
  #undo: Version[] = [];
  #redo: Version[] = [];
  #killed = "";
  /** What the last change was: more of the same, with no move in between, joins it. */
  #streak: ChangeKind | undefined;

  constructor(options: EditingOptions, isSecret: boolean) {
    this.multiline = aFlag("multiline", options.multiline);
    this.#maxLength = limit("maxLength", options.maxLength ?? Infinity);
    const delimiters = aString("wordDelimiters", options.wordDelimiters ?? DEFAULT_DELIMITERS);
    // Moving by word would give away where a secret has its spaces.
    this.rules = { delimiters: isSecret ? "" : delimiters, widths: anyWidths };
    this.doc = loadText().empty;
    this.#given = { doc: this.doc, text: "", lineEnd: "\n" };
    this.reset(aString("value", options.value ?? ""));
    if (options.position !== undefined) this.position = options.position;
  }

  get text(): string {
    const { doc, text, lineEnd, hidesSome } = this.#given;
    if (this.doc === doc) return text;
    if (!hidesSome) return this.doc.sliceString(0, this.doc.length, lineEnd);
    this.#given.join ??= originalJoiner(doc.toJSON(), text, lineEnd);
    return this.#given.join(this.doc.toJSON());
  }

  set text(text: string) {
    this.#replace(0, this.doc.length, this.#fitted(text, 0, this.doc.length));
  }

  /** The caret's grapheme, from 1; when set, a negative one counts from the end. */
  set position(position: number) {
    const text = this.doc.toString();
    const index = resolveIndex(whole("position", position), graphemeCount(text, anyWidths) + 1);
    this.moveTo(boundaryAfter(text, index - 1, anyWidths));
  }

  get selection(): [from: number, to: number] {
    return this.caret < this.anchor ? [this.caret, this.anchor] : [this.anchor, this.caret];
  }

  get selectedText(): string {
    return this.doc.sliceString(...this.selection);
  }

  /** Replaces the text, and forgets what could be undone or yanked: it may have been a secret. */
  reset(text: string): void {
    const fitted = this.#fitted(text, 0, this.doc.length);
    const isWhole = text.length <= this.#maxLength || fitted === this.#cleaned(text);
    this.doc = loadText().of(fitted.split("\n"));
    const lineEnd = text.includes("\r\n") && !/(?<!\r)\n/.test(text) ? "\r\n" : "\n";
    this.#given = { doc: this.doc, text: isWhole ? text : fitted, lineEnd };
    this.#given.hidesSome = this.multiline && isWhole && text.replaceAll(lineEnd, "\n") !== fitted;
    this.#undo = [];
    this.#redo = [];
    this.#killed = "";
    this.onEdit?.(0);
    this.moveTo(this.doc.length);
  }

  moveTo(offset: number, selects = false): void {
    this.caret = offset;
    if (!selects) this.anchor = offset;
    this.#streak = undefined;
  }

  move(motion: Motion, selects = false): void {
    const [from, to] = this.selection;
    if (from < to && !selects && (motion === "left" || motion === "right")) this.moveTo(motion === "left" ? from : to);
    else this.moveTo(this.#target(motion), selects);
  }

  insert(text: string): void {
    const [from, to] = this.selection;
    const added = this.#fitted(text, from, to);
    // A word that is typed is undone as a whole; a paste is a step of its own.
    this.#replace(from, to, added, added.length <= 2 && !/\s/.test(added) ? "type" : undefined);
  }

  /** Erases the selection, or else as far as `motion` goes. With `kills`, that is kept for `yank`. */
  erase(motion: Motion, kills = false): void {
    const { caret } = this;
    let other = caret === this.anchor ? this.#target(motion) : this.anchor;
    if (motion === "lineEnd" && other === caret) other = this.#target("right");
    const [from, to] = other < caret ? [other, caret] : [caret, other];
    if (kills && from < to) {
      const [kept, text] = [this.#streak === "kill" ? this.#killed : "", this.doc.sliceString(from, to)];
      this.#killed = other < caret ? text + kept : kept + text;
    }
    this.#replace(from, to, "", kills ? "kill" : "erase");
  }

  /** Keeps the selection for `yank`, and returns it. */
  copy(): string {
    this.#killed = this.selectedText;
    return this.#killed;
  }

  yank(): void {
    const [from, to] = this.selection;
    if (this.#fitted(this.#killed, from, to) === this.#killed) this.#replace(from, to, this.#killed);
  }

  undo(): void {
    this.#restore(this.#undo, this.#redo);
  }

  redo(): void {
    this.#restore(this.#redo, this.#undo);
  }

  #restore(source: Version[], other: Version[]): void {
    const version = source.pop();
    if (version === undefined) return;
    other.push({ doc: this.doc, caret: this.caret });
    this.doc = version.doc;
    this.onEdit?.(0);
    this.moveTo(version.caret);
  }

  #target(motion: Motion): number {
    const { doc, caret, rules } = this;
    if (motion === "start" || motion === "end") return motion === "start" ? 0 : doc.length;
    const line = doc.lineAt(caret);
    if (motion === "lineStart" || motion === "lineEnd") return motion === "lineStart" ? line.from : line.to;
    const from = doc.line(Math.max(1, line.number - 1)).from;
    const text = doc.sliceString(from, doc.line(Math.min(doc.lines, line.number + 1)).to);
    if (motion === "left" || motion === "right")
      return from + (motion === "left" ? previousBoundary : nextBoundary)(text, caret - from, anyWidths);
    const find = { wordLeft: previousWordStart, wordRight: nextWordStart, wordEnd: nextWordEnd }[motion];
    return from + find(text, caret - from, rules);
  }

  #replace(from: number, to: number, added: string, kind?: ChangeKind): void {
    if (from === to && added === "") return;
    if (kind === undefined || kind === "kill" || kind !== this.#streak)
      this.#undo.push({ doc: this.doc, caret: this.caret });
    if (this.#undo.length > UNDO_STEPS) this.#undo.shift();
    this.#redo = [];
    this.doc = this.doc.replace(from, to, loadText().of(added.split("\n")));
    this.onEdit?.(this.doc.lineAt(from).number - 1);
    // What now meets at the caret may have become one grapheme.
    const line = this.doc.lineAt(from + added.length);
    const end = from + added.length - line.from;
    const isInside = end > 0 && end < line.length;
    this.moveTo(
      line.from + (isInside ? nextBoundary(line.text, previousBoundary(line.text, end, anyWidths), anyWidths) : end),
    );
    this.#streak = kind;
  }

  #cleaned(text: string): string {
    return this.multiline ? editable(text) : editableLine(text);
  }

  /** As much of `source` as fits in place of a range. An accent that joins the text before it takes no room. */
  #fitted(source: string, from: number, to: number): string {
    const text = this.#cleaned(source);
    if (this.doc.length - (to - from) + text.length <= this.#maxLength) return text;
    const room = this.#maxLength - graphemeCount(this.doc.sliceString(to), anyWidths);
    const end = boundaryAfter(this.doc.sliceString(0, from) + text, room, anyWidths) - from;
    if (end < text.length) this.onFull?.();
    return text.slice(0, Math.max(0, end));
  }
}
