import { hueOf } from "../../draw/look.js";
import type { Attr } from "../../style/attr.js";
import { measure, strip } from "../../text/measure.js";
import { subColumns } from "../../text/slice.js";
import { wrap } from "../../text/wrap.js";
import { type Panel, TextTools } from "../../ui/kit/index.js";
import { type DocumentStyle, DocumentText, expandTabs } from "../document-text.js";
import { BULLET } from "./blocks.js";
import { type Dialect, styleInline } from "./inline.js";
import type { References } from "./parser.js";
import { type Line, MarkdownStream } from "./stream.js";
import type { CellStyler, Table } from "./table.js";

/** A table that is being printed waits for this many rows before its columns are fixed. */
const TABLE_ROWS_HELD = 20;

const ALERT_HUES = { note: "blue", tip: "green", important: "magenta", warning: "yellow", caution: "red" } as const;

/** The anchor name that GitHub gives to a heading. */
const slugOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

/** The rows of a Markdown text. Lines are styled and wrapped lazily, when their rows are requested. */
export class MarkdownText extends DocumentText {
  readonly #stream: MarkdownStream;
  readonly #inlineContext: Dialect & { references: References };
  #lineBeingStyled = 0;
  readonly #panel: Panel;
  /** The fences that are printed without an indent, because one of their lines is wider than the window. */
  readonly #unindentedFences = new WeakSet<object>();
  #isStale = false;
  /** The lines before this one have been searched for wide code. */
  #checkedLines = 0;
  /** For each link label that has been looked up, the result and the first line that used the label. */
  readonly #asked = new Map<string, { href: string | undefined; line: number }>();
  /** The labels that were printed before they were defined. */
  readonly #printedUndefined = new Set<string>();
  readonly #tools: TextTools;
  /** The prefixes of a line's first row and of its later rows. They are cached for as long as the rows are. */
  readonly #leads = new WeakMap<string[], [first: string, later: string]>();
  /** A cache key. The object is replaced whenever text that is already styled may need to look different. */
  #version: { docStyle?: DocumentStyle } = {};

  constructor(panel: Panel, dialect: Dialect) {
    super(panel);
    this.#panel = panel;
    this.#inlineContext = { ...dialect, references: new Proxy({}, { get: (_, label: string) => this.#lookUp(label) }) };
    this.#stream = new MarkdownStream(dialect.html);
    this.#tools = new TextTools(panel);
    this.wraps = true;
  }

  get length(): number {
    return this.#lines.length;
  }

  override get isGrowing(): boolean {
    return !this.#stream.hasEnded;
  }

  get hasEnded(): boolean {
    return this.#stream.hasEnded;
  }

  append(chunk: string): void {
    this.#stream.append(chunk);
    this.#isStale = true;
  }

  end(): void {
    this.#isStale ||= !this.#stream.hasEnded;
    this.#stream.hasEnded = true;
  }

  /** The number of rows that are final, or `undefined` once the text has ended. Those rows are frozen from now on. */
  finishedRows(width: number): number | undefined {
    this.prepare(width);
    const { length } = this.#lines;
    const { finalCount, openTable, hasEnded } = this.#stream;
    if (hasEnded) return undefined;
    const waits = openTable !== undefined && length - openTable.start <= TABLE_ROWS_HELD;
    if (openTable && !waits) {
      this.#measure(openTable);
      openTable.isFrozen = true;
    }
    return this.pin(waits ? openTable.start : finalCount);
  }

  override prepare(width: number): void {
    if (this.pinnedLines > 0 && !this.context.isPrinted) this.unpin();
    super.prepare(width);
    void this.#lines;
    if (!this.context.isPrinted) return;
    this.#noticeWideCode(this.#checkedLines);
    this.#checkedLines = this.#stream.hasEnded ? this.length : this.#stream.finalCount;
  }

  at(index: number): string {
    const { kind, content, cells = [] } = this.#lines[index];
    if (kind === "row") return cells.map((cell) => strip(this.#style(cell, undefined, index))).join("\t");
    return kind === "text" || kind === "heading" ? strip(this.#style(content, undefined, index)) : content;
  }

  override isAtomic(index: number): boolean {
    return this.#lines[index].kind === "row";
  }

  override markerOf(index: number): string {
    const { kind, marks } = this.#lines[index];
    // Copied code is likely to be run, so the indent of the enclosing list or quote is left out.
    if (kind === "code") return "";
    const sourceOf = (mark: string) =>
      mark === BULLET
        ? "-"
        : mark[0] === "["
          ? `- ${mark}`
          : mark[0] === "^"
            ? `[${mark.slice(1)}]`
            : mark[0] === ">"
              ? ">"
              : mark;
    return marks.map((mark) => `${sourceOf(mark)} `).join("");
  }

  override lineOfAnchor(name: string): number | undefined {
    const counts = new Map<string, number>();
    const wanted = name.toLowerCase();
    const index = this.#lines.findIndex(({ kind, content }, at) => {
      if (content.includes(`name="${name}"`) || content.includes(`id="${name}"`)) return true;
      if (kind !== "heading") return false;
      const slug = slugOf(this.at(at));
      const count = counts.get(slug) ?? 0;
      counts.set(slug, count + 1);
      return wanted === (count > 0 ? `${slug}-${count}` : slug);
    });
    return index < 0 ? undefined : index;
  }

  override continuesRow(index: number, row: number): boolean {
    return this.#isUnindented(this.#lines[index]) && row < this.rowsOf(index).length - 1;
  }

  /**
   * Whether a line of code is printed from the window's first column. The terminal then wraps the line, and the user
   * can copy it as one line.
   */
  #isUnindented({ listing }: Line): boolean {
    if (listing === undefined || !this.context.isPrinted || this.width !== this.#panel.terminal.size().cols)
      return false;
    return this.#unindentedFences.has(listing);
  }

  /** Searches for lines of code that are too wide, starting at line `from`. */
  #noticeWideCode(from: number): void {
    const { lines } = this.#stream;
    for (let index = from; index < lines.length; index++) {
      const { listing, content, marks, index: place = 0 } = lines[index];
      if (listing === undefined || this.#unindentedFences.has(listing)) continue;
      const lead = marks.reduce((sum, mark) => sum + (mark[0] === ">" ? 1 : mark.length) + 1, 2);
      if (lead + measure(expandTabs(content), this.docStyle.widths) <= this.width) continue;
      this.#unindentedFences.add(listing);
      this.forgetFrom(index - place);
    }
  }

  override backgroundOf(index: number): Attr | undefined {
    return this.#lines[index].kind === "code" ? this.docStyle.look.surface : undefined;
  }

  override leadOf(index: number, row: number): string {
    const { marks, kind, isSummary } = this.#lines[index];
    // Most rows have no lead, and each row of each frame asks for its lead.
    if (marks.length === 0 && kind !== "code" && kind !== "heading" && !isSummary) return "";
    const rows = this.rowsOf(index);
    let leads = this.#leads.get(rows);
    if (leads === undefined) {
      leads = [this.#lead(index, 0), rows.length > 1 ? this.#lead(index, 1) : ""];
      this.#leads.set(rows, leads);
    }
    return leads[row > 0 ? 1 : 0];
  }

  #lead(index: number, row: number): string {
    const { marks, kind, level = 0, isSummary } = this.#lines[index];
    if (this.#isUnindented(this.#lines[index])) return "";
    const { docStyle } = this;
    let lead = "";
    let lists = 0;
    for (const mark of marks) {
      const isQuote = mark[0] === ">";
      const sign = isQuote ? docStyle.mark("│", "|") : this.#signOf(mark, lists++);
      const shown = row > 0 && !isQuote ? " ".repeat(measure(sign, docStyle.widths)) : sign;
      const attr = isQuote ? (this.#alertHue(mark.slice(1)) ?? docStyle.look.muted) : docStyle.look.accent;
      lead += `${shown.trim() === "" ? shown : docStyle.paint(shown, attr)} `;
    }
    if (kind === "code") lead += "  ";
    if (isSummary) lead += row > 0 ? "  " : `${docStyle.paint(this.#tools.mark("open"), docStyle.look.accent)} `;
    if (level > 2)
      lead += row > 0 ? " ".repeat(level + 1) : `${docStyle.paint("#".repeat(level), docStyle.look.muted)} `;
    // In deeply nested lists or quotes, the prefix is cut so that the text keeps half of the width.
    const excess = measure(lead, docStyle.widths) - (this.width >> 1);
    return excess > 0 ? subColumns(lead, excess + 1, Infinity, true, docStyle.widths) : lead;
  }

  protected wrapLine(index: number): string[] {
    const { kind, content, level = 0, align, listing, table, growing, index: place = 0 } = this.#lines[index];
    const { docStyle } = this;
    const { widths, look } = docStyle;
    const width = this.width - measure(this.#lead(index, 0), widths);
    const rule = (char: string, columns: number, attr: Attr) =>
      docStyle.paint(char.repeat(columns / measure(char, widths)), attr);
    if (kind === "blank") return [""];
    if (kind === "rule") return [rule(this.#tools.mark("line"), width, look.muted)];
    if (kind === "html") return wrap(docStyle.paint(expandTabs(content), look.muted), width, widths);
    if (kind === "verbatim") return wrap(expandTabs(content), width, widths, { mode: "hard" });
    if (kind === "alert")
      return wrap(docStyle.paint(content, { ...this.#alertHue(content.toLowerCase()), bold: true }), width, widths);
    if (listing) return wrap(listing.line(place, docStyle), width, widths, { mode: "hard" });
    if (table) {
      this.#measure(table);
      return table.rowsOf(place, width, this.#stylerFor(table), docStyle);
    }
    if (growing)
      return growing.rows(
        [width, docStyle, this.#version],
        (source) => this.#style(source, undefined, index),
        (text) => wrap(text, width, widths),
      );
    const attr = kind === "heading" ? { ...(level <= 2 ? look.accent : {}), bold: true } : undefined;
    const rows = wrap(this.#style(content, attr, index), width, widths);
    if (level === 1 || level === 2) {
      const longest = rows.reduce((most, row) => Math.max(most, measure(row, widths)), 0);
      rows.push(
        level === 1
          ? rule(docStyle.mark("━", "="), longest, look.accent)
          : rule(this.#tools.mark("line"), longest, look.muted),
      );
    }
    return align && level <= 2
      ? rows.map((row) => " ".repeat(Math.max(0, this.#tools.indent(row, width, align))) + row)
      : rows;
  }

  #alertHue(kind: string): Attr | undefined {
    const hue = ALERT_HUES[kind as keyof typeof ALERT_HUES];
    return hue && hueOf(this.docStyle, hue);
  }

  /** Parsing is lazy, so any number of appended chunks cost one parse. */
  get #lines(): Line[] {
    const stream = this.#stream;
    if (!this.#isStale) return stream.lines;
    this.#isStale = false;
    const { finalCount } = stream;
    const before = stream.references;
    this.forgetFrom(stream.update());
    const table = stream.lines[finalCount]?.table;
    const newLabels = stream.takeNewLabels();
    if (this.#asked.size > 0)
      this.#noticeDefinitions([...Object.keys(before), ...newLabels, ...Object.keys(stream.references)]);
    if (table && this.#measure(table)) this.forgetFrom(table.start);
    if (stream.hasEnded) this.#listLateDefinitions();
    return stream.lines;
  }

  #noticeDefinitions(labels: readonly string[]): void {
    for (const label of labels) {
      const asked = this.#asked.get(label);
      if (asked === undefined || asked.href === this.#stream.references[label]?.href) continue;
      if (asked.line < this.pinnedLines) this.#printedUndefined.add(label);
      this.#asked.delete(label);
      this.#version = {};
      this.forgetFrom(asked.line);
    }
  }

  /** Rows in the scrollback cannot become links, so their addresses are printed at the end. */
  #listLateDefinitions(): void {
    const { lines, references } = this.#stream;
    const late = [...this.#printedUndefined].filter((label) => references[label]?.href);
    if (late.length > 0) lines.push({ line: 0, kind: "blank", content: "", marks: [] });
    for (const label of late)
      lines.push({ line: 0, kind: "html", content: `[${label.toLowerCase()}]: ${references[label].href}`, marks: [] });
  }

  #style(content: string, attr: Attr | undefined, line: number): string {
    this.#lineBeingStyled = line;
    return styleInline(content, attr, this.docStyle, this.#inlineContext);
  }

  /** Looks up a link label, and records the first line that depends on it. */
  #lookUp(label: string): References[string] {
    const definition = this.#stream.references[label];
    const line = Math.min(this.#lineBeingStyled, this.#asked.get(label)?.line ?? Infinity);
    this.#asked.set(label, { href: definition?.href, line });
    return definition;
  }

  #stylerFor(table: Table): CellStyler {
    return (cell, isHeader) => this.#style(cell, isHeader ? this.docStyle.look.header : undefined, table.start);
  }

  #measure(table: Table): boolean {
    if (this.#version.docStyle !== this.docStyle) this.#version = { docStyle: this.docStyle };
    return table.measure(this.#stylerFor(table), this.docStyle, this.#version);
  }

  #signOf(mark: string, depth: number): string {
    const { docStyle } = this;
    if (mark === BULLET) return measure("•", docStyle.widths) === 1 ? docStyle.mark("•◦"[depth % 2], "-") : "-";
    if (mark[0] === "^") return `[${mark.slice(1)}]`;
    if (!docStyle.widths.unicode) return mark;
    return mark.replace(/\[(.)\]/, (_, tick) => this.#tools.mark(tick === " " ? "unchecked" : "checked"));
  }
}
