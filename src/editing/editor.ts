import type { Text } from "@codemirror/state";
import { whole } from "../base/check.js";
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
import { type Chip, Chips } from "./chips.js";
import { DEFAULT_DELIMITERS, editable, editableLine } from "./editable.js";
import { originalJoiner } from "./original-lines.js";

/** What `cli.prompt` and `TextInput` have in common. */
export interface EditingOptions {
  /** The text to start with. */
  value?: string | undefined;
  /** The grapheme that the cursor starts on, from 1. Default -1, the end. */
  position?: number | undefined;
  /** The maximum length of the text, in graphemes. Default: no limit. */
  maxLength?: number | undefined;
  /** The characters that separate words. */
  wordDelimiters?: string | undefined;
  /** The text to show while the field is empty. */
  placeholder?: string | undefined;
  /** Allows line breaks. */
  multiline?: boolean | undefined;
  /** Wraps between words, instead of wherever a row is full. */
  wordWrap?: boolean | undefined;
}

// biome-ignore format: a list
export const EDITING_OPTIONS = ["value", "position", "maxLength", "wordDelimiters", "placeholder", "multiline", "wordWrap"];

export type EditorOptions = Pick<EditingOptions, "multiline" | "maxLength" | "wordDelimiters"> & {
  mask?: string | undefined;
};

/** Any widths will do here, because grapheme boundaries are the same on every terminal. */
const anyWidths = new Widths();
const UNDO_STEPS = 1000;

export type Motion =
  "left" | "right" | "wordLeft" | "wordRight" | "wordEnd" | "lineStart" | "lineEnd" | "start" | "end";
type ChangeKind = "type" | "erase" | "kill";

/** The text is a rope whose versions share their unchanged parts, so keeping a version for undo copies nothing. */
interface Version {
  doc: Text;
  caret: number;
}

/** Text with a caret, a selection and undo. The cost of a change depends only on the lines around it. */
export class Editor {
  doc: Text;
  caret = 0;
  /** The end of the selection that is opposite the caret. Equals the caret when nothing is selected. */
  anchor = 0;
  multiline = false;
  readonly chips = new Chips();
  rules: WordRules = { delimiters: DEFAULT_DELIMITERS, widths: anyWidths };
  /** Called when text is rejected because of `maxLength`. */
  onFull: (() => void) | undefined;
  /** Called with the index of the first line that a change may have touched. */
  onEdit: ((line: number) => void) | undefined;
  #maxLength = Infinity;
  /** The text as it was given, which `text` returns unchanged until it is edited. */
  #given: { doc: Text; text: string; lineEnd: string; hidesSome?: boolean; join?: (lines: string[]) => string };
  #undo: Version[] = [];
  #redo: Version[] = [];
  #killed = "";
  /** The kind of the last change. More changes of that kind, with no move in between, are undone together with it. */
  #lastChangeKind: ChangeKind | undefined;

  constructor(options: EditorOptions = {}) {
    this.doc = loadText().empty;
    this.#given = { doc: this.doc, text: "", lineEnd: "\n" };
    this.configure(options);
  }

  /** Changes the rules for further edits. Call `reset` afterwards to apply them to the present text. */
  configure({
    multiline = false,
    maxLength = Infinity,
    wordDelimiters = DEFAULT_DELIMITERS,
    mask,
  }: EditorOptions): void {
    this.multiline = multiline;
    this.#maxLength = maxLength;
    // A masked text has no word delimiters, because moving by word would reveal where the secret has spaces.
    this.rules = { delimiters: mask === undefined ? wordDelimiters : "", widths: anyWidths };
  }

  get canUndo(): boolean {
    return this.#undo.length > 0;
  }

  get canYank(): boolean {
    return this.#killed !== "";
  }

  get text(): string {
    const { doc, text, lineEnd, hidesSome } = this.#given;
    if (this.doc === doc) return text;
    if (!hidesSome) return this.chips.expand(this.doc.sliceString(0, this.doc.length, lineEnd));
    this.#given.join ??= originalJoiner(doc.toJSON(), text, lineEnd);
    return this.chips.expand(this.#given.join(this.doc.toJSON()));
  }

  set text(text: string) {
    this.#replace(0, this.doc.length, this.#fitted(text, 0, this.doc.length));
  }

  /** The caret's position in graphemes, from 1. A negative value counts from the end. */
  set position(position: number) {
    const text = this.doc.toString();
    const index = resolveIndex(whole("position", position), graphemeCount(text, anyWidths) + 1);
    this.moveTo(boundaryAfter(text, index - 1, anyWidths));
  }

  get selection(): [from: number, to: number] {
    return this.caret < this.anchor ? [this.caret, this.anchor] : [this.anchor, this.caret];
  }

  get selectedText(): string {
    return this.chips.expand(this.doc.sliceString(...this.selection));
  }

  /** Registers the chips in `content`, and returns the text with one placeholder character for each chip. */
  holding(content: readonly (string | Chip)[]): string {
    const taken = this.doc.toString() + content.filter((piece) => typeof piece === "string").join("");
    return content.map((piece) => (typeof piece === "string" ? piece : this.chips.add(piece, taken))).join("");
  }

  /**
   * Replaces the text. Also clears the undo history and the yank buffer, because the old text may have been a secret.
   */
  reset(text: string): void {
    this.chips.clear();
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
    this.#lastChangeKind = undefined;
  }

  /** The nearest offset at which a grapheme starts, at or after `offset`. */
  boundaryAt(offset: number): number {
    const { text, from } = this.doc.lineAt(offset);
    const index = offset - from;
    return index > 0 && index < text.length
      ? from + nextBoundary(text, previousBoundary(text, index, anyWidths), anyWidths)
      : offset;
  }

  move(motion: Motion, selects = false): void {
    const [from, to] = this.selection;
    if (from < to && !selects && (motion === "left" || motion === "right")) this.moveTo(motion === "left" ? from : to);
    else this.moveTo(this.#target(motion), selects);
  }

  /** Whether `move` would change the caret or the selection. */
  canMove(motion: Motion): boolean {
    return this.caret !== this.anchor || this.#target(motion) !== this.caret;
  }

  insert(text: string): void {
    const [from, to] = this.selection;
    const added = this.#fitted(text, from, to);
    // A typed word is undone as a whole. A paste is a separate undo step.
    this.#replace(from, to, added, added.length <= 2 && !/\s/.test(added) ? "type" : undefined);
  }

  /** Replaces a range, in an undo step of its own. */
  replaceRange(from: number, to: number, text: string): void {
    this.#replace(from, to, this.#fitted(text, from, to));
  }

  /**
   * Erases the selection. Without a selection, erases as far as `motion` moves. If `kills` is set, saves the erased
   * text for `yank`.
   */
  erase(motion: Motion, kills = false): void {
    const reachesNextLine = motion === "lineEnd" && !this.canMove(motion);
    this.eraseTo(this.caret === this.anchor ? this.#target(reachesNextLine ? "right" : motion) : this.anchor, kills);
  }

  /** Erases from the caret to `other`, in either direction. */
  eraseTo(other: number, kills = false): void {
    const { caret } = this;
    const [from, to] = other < caret ? [other, caret] : [caret, other];
    if (kills && from < to) {
      const [kept, text] = [this.#lastChangeKind === "kill" ? this.#killed : "", this.doc.sliceString(from, to)];
      this.#killed = other < caret ? text + kept : kept + text;
    }
    this.#replace(from, to, "", kills ? "kill" : "erase");
  }

  /** Saves the selected text for `yank`, and returns that text. */
  copy(): string {
    this.#killed = this.doc.sliceString(...this.selection);
    return this.selectedText;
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
    if (kind === undefined || kind === "kill" || kind !== this.#lastChangeKind)
      this.#undo.push({ doc: this.doc, caret: this.caret });
    if (this.#undo.length > UNDO_STEPS) this.#undo.shift();
    this.#redo = [];
    this.doc = this.doc.replace(from, to, loadText().of(added.split("\n")));
    this.onEdit?.(this.doc.lineAt(from).number - 1);
    // The characters on both sides of the caret may now form one grapheme.
    this.moveTo(this.boundaryAt(from + added.length));
    this.#lastChangeKind = kind;
  }

  #cleaned(text: string): string {
    return this.multiline ? editable(text) : editableLine(text);
  }

  /**
   * Returns as much of `source` as `maxLength` allows in place of a range. A combining accent that joins the preceding
   * text does not count.
   */
  #fitted(source: string, from: number, to: number): string {
    const text = this.#cleaned(source);
    if (this.#maxLength === Infinity) return text;
    const { doc, chips } = this;
    if (chips.isEmpty && doc.length - (to - from) + text.length <= this.#maxLength) return text;
    // A chip counts with the length of its value.
    const [before, added] = [chips.expand(doc.sliceString(0, from)), chips.expand(text)];
    const room = this.#maxLength - graphemeCount(chips.expand(doc.sliceString(to)), anyWidths);
    const end = Math.max(0, boundaryAfter(before + added, room, anyWidths) - before.length);
    if (end >= added.length) return text;
    this.onFull?.();
    return added === text ? text.slice(0, end) : "";
  }
}
