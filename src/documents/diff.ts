import { loadDiff } from "../base/lazy-widgets.cjs";
import { hueOf, type Tone } from "../draw/look.js";
import type { Attr } from "../style/attr.js";
import { measure } from "../text/measure.js";
import { pad } from "../text/slice.js";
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
import { DocumentText, expandTabs, unrevealed } from "./document-text.js";
import { type PatchLine, parsePatch } from "./patch.js";

/** Options of {@link Diff}. */
export interface DiffOptions extends ScrollingTextOptions {
  /** What `git diff`, `git show`, `git log -p` or `diff -u` printed. What is no patch shows as text. */
  patch?: string | undefined;
  /** Shows the old text to the left of the new, instead of above it. */
  sideBySide?: boolean | undefined;
}

const colorOf = (kind: PatchLine["kind"], tone: Tone): Attr | undefined =>
  kind === "added" ? hueOf(tone, "green") : kind === "removed" ? hueOf(tone, "brightRed", "red") : undefined;

/** Two lines that have more words, spaces and marks between them, or are longer, are simply different. */
const [MOST_WORDS, LONGEST_LINE] = [1000, 2000];
const WORDS = /[\p{L}\p{N}_]+|\s+|./gsu;

const isCode = ({ kind }: PatchLine): boolean => kind === "context" || kind === "removed" || kind === "added";

class DiffText extends DocumentText {
  readonly #lines: PatchLine[];
  readonly #isSplit: boolean;
  readonly #digits: number;

  constructor(panel: Panel, { patch = "", sideBySide }: DiffOptions) {
    super(panel);
    this.wraps = true;
    const lines = parsePatch(patch);
    this.#isSplit = sideBySide === true;
    this.#lines = this.#isSplit ? lines.filter(({ kind, partner }) => kind !== "added" || !partner) : lines;
    this.#digits = String(lines.reduce((most, line) => Math.max(most, line.old ?? 0, line.new ?? 0), 0)).length;
  }

  get length(): number {
    return this.#lines.length;
  }

  at(index: number): string {
    const { text, partner } = this.#lines[index];
    return this.#isSplit && partner ? `${text}\n${partner.text}` : text;
  }

  override copy(index: number, from: number, to: number): string {
    const { source, partner } = this.#lines[index];
    if (source === undefined) return super.copy(index, from, to);
    return unrevealed(this.#isSplit && partner ? `${source}\n${partner.source}` : source, from, to);
  }

  override isAtomic(index: number): boolean {
    return this.#isSplit && isCode(this.#lines[index]);
  }

  override leadOf(index: number, row: number): string {
    const line = this.#lines[index];
    return isCode(line) && !this.#isSplit ? this.#gutter(line, row, [line.old, line.new], this.width) : "";
  }

  protected wrapLine(index: number): string[] {
    const line = this.#lines[index];
    const { ink, width } = this;
    if (!isCode(line)) {
      const attr =
        line.kind === "file" ? { ...ink.look.header, bold: true } : line.kind === "text" ? undefined : ink.look.muted;
      const rows = wrap(ink.paint(line.text, attr), width, ink.widths);
      const rule = ink.mark("─", "-");
      return line.kind === "file"
        ? [...rows, ink.paint(rule.repeat(width / measure(rule, ink.widths)), ink.look.muted)]
        : rows;
    }
    if (!this.#isSplit) return this.#rows(line, width - measure(this.leadOf(index, 0), ink.widths));
    const divider = ink.paint(ink.mark(" │ ", " | "), ink.look.muted);
    const half = Math.max(1, (width - measure(divider, ink.widths)) >> 1);
    const sides = [line.kind === "added" ? undefined : line, line.kind === "removed" ? line.partner : line];
    const [left, right] = sides.map((side, at) => {
      if (side === undefined) return [];
      const gutter = (row: number) => this.#gutter(side, row, [at === 0 ? side.old : side.new], half);
      return this.#rows(side, half - measure(gutter(0), ink.widths)).map((text, row) => gutter(row) + text);
    });
    return Array.from(
      { length: Math.max(left.length, right.length) },
      (_, row) => pad(left[row] ?? "", half, "left", ink.widths) + divider + (right[row] ?? ""),
    );
  }

  /** The numbers give way first, and then the sign. */
  #gutter({ kind }: PatchLine, row: number, numbers: (number | undefined)[], room: number): string {
    const { ink } = this;
    const shown = numbers
      .map((number) => `${String(row === 0 ? (number ?? "") : "").padStart(this.#digits)} `)
      .join("");
    const sign =
      row > 0 || kind === "context"
        ? "  "
        : ink.paint(kind === "added" ? "+ " : "- ", { ...colorOf(kind, ink), bold: true });
    return room < 4 ? "" : (room >= 2 * (shown.length + 2) ? ink.paint(shown, ink.look.muted) : "") + sign;
  }

  #rows(line: PatchLine, width: number): string[] {
    const { ink } = this;
    const color = colorOf(line.kind, ink);
    const pieces = changesIn(line).map(({ text, isChanged }) =>
      ink.paint(text, isChanged ? { ...color, reverse: true } : color),
    );
    const hasOtherEnd = line.endsInReturn && line.partner && !line.partner.endsInReturn && !line.partner.lacksLineEnd;
    if (hasOtherEnd) pieces.push(ink.paint("^M", { ...color, reverse: true }));
    return wrap(pieces.join(""), Math.max(1, width), ink.widths, { mode: "hard" });
  }
}

/** A line in pieces, of which those that its partner does not have are marked, unless that would be most of it. */
function changesIn(line: PatchLine): { text: string; isChanged: boolean }[] {
  const text = expandTabs(line.text);
  const whole = [{ text, isChanged: false }];
  if (line.partner === undefined || text.length + line.partner.text.length > 2 * LONGEST_LINE) return whole;
  const isOld = line.kind === "removed";
  const [own, other] = [text, expandTabs(line.partner.text)].map((source) => source.match(WORDS) ?? []);
  if (own.length + other.length > MOST_WORDS) return whole;
  const [older, newer] = isOld ? [own, other] : [other, own];
  const pieces: typeof whole = [];
  let done = 0;
  const takeUpTo = (end: number, isChanged: boolean) => {
    if (end > done) pieces.push({ text: own.slice(done, end).join(""), isChanged });
    done = end;
  };
  loadDiff()(
    older.length,
    newer.length,
    (a, b) => older[a] === newer[b],
    (count, a, b) => {
      takeUpTo(isOld ? a : b, true);
      takeUpTo(done + count, false);
    },
  );
  takeUpTo(own.length, true);
  const shared = pieces.reduce((sum, piece) => sum + (piece.isChanged ? 0 : piece.text.trim().length), 0);
  return pieces.length > 0 && 3 * shared >= Math.min(text.trim().length, line.partner.text.trim().length)
    ? pieces
    : whole;
}

const diffOptions = () =>
  declareOptions("Diff", { patch: option.string("", "layout"), sideBySide: option.flag(false, "layout") });

/** A patch, with line numbers and the changed words marked. It scrolls and searches as a `TextPanel` does. */
export class Diff extends ScrollingText<DiffOptions> {
  readonly #options = defineOptions(this, diffOptions, () => this.#show(false));

  constructor(options: DiffOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** Replaces the patch, and scrolls to its start. */
  setPatch(patch: string): void {
    this.#options.patch = check.string("patch", patch);
    this.#show(true);
  }

  /** Shows the old text beside the new, or with `false` above it, from the start. */
  setSideBySide(sideBySide: boolean): void {
    this.#options.sideBySide = check.flag("sideBySide", sideBySide);
    this.#show(true);
  }

  #show(restarts: boolean): void {
    textViewOf(this).setText(new DiffText(this, this.#options), restarts);
  }
}
