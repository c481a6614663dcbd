import { parseAnsi } from "../style/parse.js";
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
  type TextSide,
  textViewOf,
} from "../ui/kit/index.js";
import { colorOf, DiffColors } from "./diff-colors.js";
import { DocumentText, unrevealed } from "./document-text.js";
import { HunkSyntax } from "./hunk-syntax.js";
import { changesIn, pairUp, withGapsMarked } from "./line-pairs.js";
import { type PatchLine, parsePatch } from "./patch.js";

/** Options of {@link Diff}. */
export interface DiffOptions extends ScrollingTextOptions {
  /**
   * The output of `git diff`, `git show`, `git log -p` or `diff -u`. Text that is not part of a patch is shown as
   * ordinary text.
   */
  patch?: string | undefined;
  /** Shows the old text to the left of the new, instead of above it. */
  sideBySide?: boolean | undefined;
  /**
   * Highlights the syntax of each file, and tints the background of changed rows. Default: the look's `diffSyntax`,
   * which is off unless set.
   */
  syntax?: boolean | undefined;
}

const isCode = ({ kind }: PatchLine): boolean => kind === "context" || kind === "removed" || kind === "added";

/** The lines in the left and the right column of a row. */
const sidesOf = (line: PatchLine): (PatchLine | undefined)[] => [
  line.kind === "added" ? undefined : line,
  line.kind === "removed" ? line.partner : line,
];

/** One line for each row of the side-by-side view. A note about a line is drawn as part of that line. */
function rowsSideBySide(lines: readonly PatchLine[]): PatchLine[] {
  return lines.flatMap((line, at) => {
    const { change } = line;
    if (change) return line === (change.removed[0] ?? change.added[0]) ? pairUp(change) : [];
    return line.kind === "note" && lines[at - 1]?.endNote && isCode(lines[at - 1]) ? [] : line;
  });
}

class DiffText extends DocumentText {
  readonly #lines: PatchLine[];
  readonly #isSplit: boolean;
  readonly #digits: number;
  readonly #syntax: boolean | undefined;
  readonly #hunks = new HunkSyntax();
  #colors: DiffColors | undefined;

  constructor(panel: Panel, { patch = "", sideBySide, syntax }: DiffOptions) {
    super(panel);
    this.wraps = true;
    const lines = parsePatch(patch);
    this.#isSplit = sideBySide === true;
    this.#lines = this.#isSplit ? rowsSideBySide(lines) : lines;
    this.#syntax = syntax;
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

  override sideAt(index: number, x: number): TextSide | undefined {
    if (!this.isAtomic(index)) return undefined;
    const at = Number(x > this.#half + 1);
    const sideOf = (line: number) => (isCode(this.#lines[line]) ? sidesOf(this.#lines[line])[at] : undefined);
    return {
      copy: (line) => sideOf(line)?.source,
      columnsOf: (line) => {
        const side = sideOf(line);
        if (side === undefined) return [0, 0];
        const start = at * (this.#half + measure(this.#divider, this.docStyle.widths));
        return [start + measure(this.#gutter(side, 0, [0], this.#half), this.docStyle.widths), start + this.#half];
      },
    };
  }

  override prepare(width: number): void {
    super.prepare(width);
    const { docStyle } = this;
    const { theme, fidelity } = this.context;
    if (!(this.#syntax ?? docStyle.look.diffSyntax)) this.#colors = undefined;
    else if (this.#colors?.docStyle !== docStyle || this.#colors.theme !== theme) {
      this.#colors = new DiffColors(docStyle, theme, fidelity);
      this.forgetFrom(0);
    }
  }

  override leadOf(index: number, row: number): string {
    const line = this.#lines[index];
    return isCode(line) && !this.#isSplit ? this.#gutter(line, row, [line.old, line.new], this.width) : "";
  }

  protected wrapLine(index: number): string[] {
    const line = this.#lines[index];
    const { docStyle, width } = this;
    if (!isCode(line)) {
      const attr =
        line.kind === "file"
          ? { ...docStyle.look.header, bold: true }
          : line.kind === "text"
            ? undefined
            : docStyle.look.muted;
      const rows = wrap(docStyle.paint(line.text, attr), width, docStyle.widths);
      const rule = docStyle.mark("─", "-");
      return line.kind === "file"
        ? [...rows, docStyle.paint(rule.repeat(width / measure(rule, docStyle.widths)), docStyle.look.muted)]
        : rows;
    }
    if (!this.#isSplit) return this.#rows(line, width - measure(this.leadOf(index, 0), docStyle.widths));
    const [divider, half] = [this.#divider, this.#half];
    const [left, right] = sidesOf(line).map((side, at) => {
      if (side === undefined) return [];
      const gutter = (row: number) => this.#gutter(side, row, [at === 0 ? side.old : side.new], half);
      const rows = this.#rows(side, half - measure(gutter(0), docStyle.widths)).map((text, row) => gutter(row) + text);
      return side.endNote
        ? [...rows, ...wrap(docStyle.paint(side.endNote, docStyle.look.muted), half, docStyle.widths)]
        : rows;
    });
    return Array.from(
      { length: Math.max(left.length, right.length) },
      (_, row) => pad(left[row] ?? "", half, "left", docStyle.widths) + divider + (right[row] ?? ""),
    );
  }

  get #divider(): string {
    return this.docStyle.paint(this.docStyle.mark(" │ ", " | "), this.docStyle.look.muted);
  }

  /** The width of each side. */
  get #half(): number {
    return Math.max(1, (this.width - measure(this.#divider, this.docStyle.widths)) >> 1);
  }

  /** When space is short, the line numbers are dropped first, and then the sign. */
  #gutter({ kind }: PatchLine, row: number, numbers: (number | undefined)[], room: number): string {
    const { docStyle } = this;
    const shown = numbers
      .map((number) => `${String(row === 0 ? (number ?? "") : "").padStart(this.#digits)} `)
      .join("");
    const colors = this.#colors;
    const mark = row > 0 || kind === "context" ? "  " : kind === "added" ? "+ " : "- ";
    const signAttr = mark === "  " ? undefined : { ...colorOf(kind, docStyle), bold: true };
    const sign = docStyle.paint(mark, colors ? colors.onRow(kind, signAttr) : signAttr);
    const numberAttr = colors?.isTinted(kind) ? colors.onRow(kind, colorOf(kind, docStyle)) : docStyle.look.muted;
    return room < 4 ? "" : (room >= 2 * (shown.length + 2) ? docStyle.paint(shown, numberAttr) : "") + sign;
  }

  #rows(line: PatchLine, width: number): string[] {
    const { docStyle } = this;
    const { kind } = line;
    const colors = this.#colors;
    const pieces = changesIn(line);
    if (line.endsInReturn && line.partner && !line.partner.endsInReturn && !line.partner.endNote)
      pieces.push({ text: "^M", isChanged: true });
    const color = colorOf(kind, docStyle);
    const styled = colors
      ? colors.paint(
          kind,
          withGapsMarked(pieces),
          colors.showsSyntax(kind) ? parseAnsi(this.#hunks.styled(line, docStyle))[0] : [],
        )
      : pieces
          .map(({ text, isChanged }) => docStyle.paint(text, isChanged ? { ...color, reverse: true } : color))
          .join("");
    const rows = wrap(styled, Math.max(1, width), docStyle.widths, { mode: "hard" });
    if (!colors?.isTinted(kind)) return rows;
    const fill = (row: string) => " ".repeat(Math.max(0, width - measure(row, docStyle.widths)));
    return rows.map((row) => row + docStyle.paint(fill(row), colors.onRow(kind, undefined)));
  }
}

const diffOptions = () =>
  declareOptions("Diff", {
    patch: option.string("", "layout"),
    sideBySide: option.flag(false, "layout"),
    syntax: option.custom(undefined, "paint", (value: boolean, name) => check.flag(name, value)),
  });

/** Shows a patch with line numbers, and marks the changed words. It scrolls and searches like a `TextPanel`. */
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

  /** Switches to the side-by-side layout, or to the unified layout if `sideBySide` is false. Scrolls to the start. */
  setSideBySide(sideBySide: boolean): void {
    this.#options.sideBySide = check.flag("sideBySide", sideBySide);
    this.#show(true);
  }

  #show(restarts: boolean): void {
    textViewOf(this).setText(new DiffText(this, this.#options), restarts);
  }
}
