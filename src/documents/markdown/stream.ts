import type { Tone } from "../../draw/look.js";
import { Highlighter } from "../../syntax/highlighter.js";
import { defused, expandTabs } from "../document-text.js";
import type { Block } from "./block.js";
import { ANY_BLOCK, flatten, type Restart } from "./blocks.js";
import { GrowingParagraph } from "./growing-paragraph.js";
import { LONGEST_PARAGRAPH } from "./inline.js";
import { parseBlocks, type References } from "./parser.js";
import { Table } from "./table.js";
import { closeMarks, decidedPart, takeContinuation, type Untaken, untakenAfter } from "./unfinished.js";

/** The lines of a fence, which are highlighted together. */
class Listing {
  readonly #lines: string[] = [];
  readonly #language: string;
  #highlighter: Highlighter | undefined;

  constructor(language: string) {
    this.#language = language;
  }

  put(index: number, { content }: Block): void {
    if (this.#lines[index] !== content) this.#highlighter?.forgetFrom(index);
    this.#lines[index] = content;
  }

  line(index: number, tone: Tone): string {
    this.#highlighter ??= new Highlighter(this.#language, (at) => expandTabs(this.#lines[at]));
    return this.#highlighter.line(index, tone);
  }
}

/** A block, with the fence or table that contains it and its index in that fence or table. */
export interface Line extends Block {
  listing?: Listing;
  table?: Table;
  index?: number;
  /** Set for a paragraph that is still streaming. */
  growing?: GrowingParagraph | undefined;
}

/** Text is parsed in pieces of about this many characters, or more where one block is longer. */
const PIECE = 4096;
const RESTARTS_TRIED = 3;

const signature = (blocks: readonly Block[], from: number): string =>
  JSON.stringify(
    blocks
      .filter(({ line }) => line >= from)
      .map(({ line, group, ...rest }) => [line - from, group?.language, group?.aligns, rest]),
  );

/** The index of a block's last source line. A table's header takes two lines. */
function lastLineOf({ line, kind, content, group }: Block): number {
  if (kind === "text") return line + content.split("\n").length - 1;
  return line + Number(kind === "row" && group?.line === line);
}

/** Whether two lines render identically. Table rows never do, because a row also depends on the other rows. */
const looksSame = (a: Line, b: Line | undefined): boolean =>
  a.content === b?.content &&
  a.kind === b.kind &&
  a.kind !== "row" &&
  a.level === b.level &&
  a.align === b.align &&
  a.index === b.index &&
  a.growing === b.growing &&
  a.group?.language === b.group?.language &&
  a.marks.join() === b.marks.join();

/**
 * Parses Markdown incrementally. Only the text since the last restart point is parsed again. That point may be inside a
 * list, a table or a fence, whose opening lines are then prepended. A restart point is used only if it produces the
 * same lines.
 */
export class MarkdownStream {
  readonly lines: Line[] = [];
  /** The link definitions of the final lines, overlaid with the definitions of the lines that may still change. */
  references: References;
  /** The number of final lines. Later text can change them only through a link definition or a wider table cell. */
  finalCount = 0;
  hasEnded = false;
  readonly #defined: References = Object.create(null);
  readonly #newLabels: string[] = [];
  #context: string[] = [];
  #numbers: Restart["numbers"] = [];
  /** The first line after the restart point, if the restart point is inside a fence or a table. */
  #continued: Line | undefined;
  #pending = "";
  #hasNewLine = false;
  #lastChar = "";
  #paragraph = new GrowingParagraph();
  /**
   * The end of `#pending` that has not been added to the paragraph yet. Set only while it can be added without parsing.
   */
  #untaken: Untaken | undefined;
  #endsIn: Block["kind"] | undefined;
  /** How much of `#pending` the lines show, while `#untaken` is unset. */
  #parsedLength = 0;
  #endsInCodeLine = false;

  readonly #drawsHtml: boolean;
  #isAtStart = true;

  constructor(drawsHtml: boolean) {
    this.#drawsHtml = drawsHtml;
    this.references = Object.create(this.#defined);
  }

  /** The table that is still growing, if some of its rows are final. */
  get openTable(): Table | undefined {
    return this.hasEnded ? undefined : this.#continued?.table;
  }

  /** The labels whose definitions have become final since the last call. */
  takeNewLabels(): string[] {
    return this.#newLabels.splice(0);
  }

  append(chunk: string): void {
    const skips = (this.#lastChar === "\r" && chunk[0] === "\n") || (this.#lastChar === "" && chunk[0] === "\ufeff");
    this.#lastChar = chunk.at(-1) ?? this.#lastChar;
    const text = defused(chunk.slice(Number(skips)).replace(/\r\n?/g, "\n"));
    this.#hasNewLine ||= text.includes("\n");
    this.#pending += text;
    if (this.#untaken) this.#untaken.text += text;
  }

  /** Parses the new text, and returns the index of the first line that has changed. */
  update(): number {
    if (this.#extendParagraph()) return this.lines.length - 1;
    if (this.#extendCodeLine()) return this.lines.length - 1;
    if (this.#isLastLineStillHidden()) return this.lines.length;
    const start = this.finalCount;
    const before = this.lines.splice(start);
    if (this.#hasNewLine) this.#advance();
    this.#hasNewLine = false;
    const text = this.#decidedText();
    this.#parsedLength = text.length;
    this.references = Object.create(this.#defined);
    const source = [...this.#context, ...text.replace(/\n$/, "").split("\n")];
    const tail = this.#join(
      this.#parse(source, this.#numbers, this.references, this.#isAtStart, !this.hasEnded).blocks,
    );
    const last = tail.at(-1);
    const mayGoOn = !this.hasEnded && !last?.isHtml && !/\n\s*\n$/.test(text.slice(-80));
    this.#untaken = undefined;
    if (mayGoOn && last?.kind === "heading" && last.content.length < LONGEST_PARAGRAPH)
      last.content = closeMarks(last.content);
    else if (mayGoOn && last?.kind === "text") {
      const content = last.content + text.slice(text.trimEnd().length).replace(/\n$/, "");
      this.#untaken = untakenAfter(content, text, this.#pending);
      if (!this.#paragraph.begins(content)) this.#paragraph = new GrowingParagraph();
      this.#paragraph.growTo(content);
      this.#showParagraphIn(last);
    }
    this.#endsInCodeLine = last?.line === source.length - 1 && !text.endsWith("\n") && this.#staysCode(last);
    for (const line of tail) this.lines.push(line);
    const changed = before.findIndex((line, at) => !looksSame(line, this.lines[start + at]));
    return start + (changed < 0 ? before.length : changed);
  }

  /**
   * A fast path for chunks that only extend the last paragraph, as most chunks do. Returns whether the fast path
   * handled the new text, so that no parsing is needed.
   */
  #extendParagraph(): boolean {
    // A line ending may make earlier lines final. So after a line ending, parsing is skipped only for a long paragraph.
    if (!this.#untaken || this.hasEnded || (this.#untaken.text.includes("\n") && !this.#paragraph.isLong)) return false;
    const text = takeContinuation(this.#untaken);
    if (text === undefined) return false;
    this.#paragraph.extend(text);
    this.#showParagraphIn(this.lines[this.lines.length - 1]);
    return true;
  }

  /**
   * Whether a line remains code whatever is added to it. A line with a letter or a digit cannot become a closing fence.
   * Front matter and HTML are excluded, because more text can change how they are read.
   */
  #staysCode({ kind, content, isHtml }: Line): boolean {
    return kind === "code" && this.#endsIn === "code" && !isHtml && !this.#isAtStart && /\w/.test(content);
  }

  /** A fast path for chunks that only extend a line of code. Returns whether the fast path handled the new text. */
  #extendCodeLine(): boolean {
    if (!this.#endsInCodeLine || this.#hasNewLine || this.hasEnded) return false;
    const line = this.lines[this.lines.length - 1];
    line.content += this.#pending.slice(this.#parsedLength);
    line.listing?.put(line.index ?? 0, line);
    this.#parsedLength = this.#pending.length;
    return true;
  }

  /** Whether all of the new text belongs to a line that cannot be shown yet, such as an unfinished table row. */
  #isLastLineStillHidden(): boolean {
    if (this.#hasNewLine || this.hasEnded || this.#untaken) return false;
    return this.#parsedLength > 0 && this.#decidedText().length === this.#parsedLength;
  }

  #decidedText(): string {
    return this.hasEnded ? this.#pending : decidedPart(this.#pending, this.#endsIn);
  }

  #showParagraphIn(line: Line): void {
    line.content = this.#paragraph.content;
    line.growing = this.#paragraph;
  }

  #parse(
    source: readonly string[],
    numbers: Restart["numbers"],
    references: References = Object.create(this.#defined),
    isAtStart = this.#isAtStart,
    mayGrow = true,
  ) {
    const tokens = parseBlocks(`${source.join("\n")}\n`, references, isAtStart);
    return flatten(tokens, source, numbers, this.#drawsHtml, mayGrow);
  }

  /** Marks lines as final, up to the last restart point within the complete lines. */
  #advance(): void {
    const pending = this.#pending;
    const lastEnd = pending.lastIndexOf("\n");
    let from = 0;
    for (let size = PIECE, end = -1; end < lastEnd; ) {
      end = from + size >= lastEnd ? lastEnd : pending.indexOf("\n", from + size);
      const skipped = this.#context.length;
      const source = [...this.#context, ...pending.slice(from, end).split("\n")];
      const line = this.#restartIn(source);
      for (let at = skipped; at < line; at++) from += source[at].length + 1;
      size = line > skipped ? PIECE : 2 * size;
    }
    this.#pending = pending.slice(from);
  }

  /**
   * Moves the restart point forward within `source`. Returns the line of the new restart point, or 0 if there is none.
   */
  #restartIn(source: readonly string[]): number {
    const found: References = Object.create(this.#defined);
    const { blocks, restarts } = this.#parse(source, this.#numbers, found);
    const last = blocks.at(-1);
    this.#endsIn = last && lastLineOf(last) === source.length - 1 ? last.kind : undefined;
    // A line with a "|" may be the header of a table. That is known only when the next line arrives.
    const usable = restarts.filter(
      ({ line, context }) =>
        line > this.#context.length &&
        (line < source.length - 1 || !source[line].includes("|") || (context.at(-1) ?? -1) >= 0),
    );
    for (const { line, context: opening, numbers: items } of usable.slice(-RESTARTS_TRIED).reverse()) {
      const context = opening.map((at, place) =>
        at === ANY_BLOCK ? "***" : at < 0 ? (/^[\s>]*>/.exec(source[opening[place - 1]])?.[0] ?? "") : source[at],
      );
      const numbers = items.map((item) => ({
        ...item,
        line: item.line === line ? context.length : opening.indexOf(item.line),
      }));
      const after = this.#parse([...context, ...source.slice(line)], numbers, undefined, false).blocks;
      if (signature(after, context.length) !== signature(blocks, line)) continue;
      if (Object.keys(found).length > 0)
        parseBlocks(`${source.slice(0, line).join("\n")}\n`, this.#defined, this.#isAtStart);
      for (const label of Object.keys(found)) this.#newLabels.push(label);
      const joined = this.#join(blocks);
      for (const block of joined) if (block.line < line) this.lines.push(block);
      const next = joined.find((block) => block.line >= line);
      this.#continued = next?.index ? next : undefined;
      this.finalCount = this.lines.length;
      this.#context = context;
      this.#numbers = numbers;
      this.#isAtStart = false;
      return line;
    }
    return 0;
  }

  /**
   * Drops the blocks that came from the prepended context lines, and links the other blocks to their fences and tables.
   */
  #join(blocks: readonly Line[]): Line[] {
    const own = blocks.filter(({ line }) => line >= this.#context.length);
    for (const [at, block] of own.entries()) {
      const { group } = block;
      if (group === undefined) continue;
      const goesOn = own[at - 1]?.group === group;
      const shared = goesOn ? own[at - 1] : group.line < this.#context.length ? this.#continued : undefined;
      block.index = (shared?.index ?? 0) + Number(goesOn);
      if (group.aligns) block.table = shared?.table ?? new Table(group.aligns, this.lines.length + at);
      else block.listing = shared?.listing ?? new Listing(group.language ?? "");
      (block.table ?? block.listing)?.put(block.index, block);
    }
    return own;
  }
}
