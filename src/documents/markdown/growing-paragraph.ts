import { LONGEST_PARAGRAPH } from "./inline.js";
import { closeMarks } from "./unfinished.js";

/** The minimum and maximum length of a piece that contains links, tags or formulas. */
const [SHORTEST, LONGEST] = [400, 4000];
const SHORT_PLAIN_TEXT = 160;
/** Matches a position between two words, or after a Chinese or Japanese clause. */
const GAP = /(?<=[^\s\\])(?=\s+[\p{L}\p{N}])|(?<=[。，、])(?=\p{L})/u;

const MAY_BE_OPEN = /[!*<[\\_`~$]/;
/** The markup characters for which `closeMarks` cannot tell whether they have been closed. */
const UNCHECKED_MARKS = /[<[\\$]/;
const LAST_GAP = /[^\s\\](?= +[\p{L}\p{N}]\S*$)/u;

const closed = (text: string): string => (MAY_BE_OPEN.test(text) ? closeMarks(text) : text);

/**
 * Returns the position before the last word, if a piece can end there. The next chunk then has to parse only that word
 * again.
 */
function lastWordStart(text: string): number | undefined {
  const end = text.search(LAST_GAP) + 1;
  const piece = text.slice(0, end);
  return end > 0 && !/[\ud800-\udbff]$/.test(piece) && !UNCHECKED_MARKS.test(piece) && closed(piece) === piece
    ? end
    : undefined;
}

/** Returns the end of the first piece of `text`. Prefers a gap between words where no markup is open. */
function pieceEnd(text: string): number | undefined {
  // A short text without markup costs less to wrap again than to cut.
  if (text.length <= SHORT_PLAIN_TEXT && !MAY_BE_OPEN.test(text)) return undefined;
  if (text.length <= SHORTEST) return lastWordStart(text);
  for (let from = SHORTEST; from < Math.min(text.length, LONGEST); from += from >> 2) {
    const end = from + text.slice(from, LONGEST).search(GAP);
    if (end >= from && closeMarks(text.slice(0, end)) === text.slice(0, end)) return end;
  }
  return text.length > LONGEST ? LONGEST - Number((text.codePointAt(LONGEST - 1) as number) > 0xffff) : undefined;
}

/**
 * The paragraph that is still streaming. It is cut into pieces that are styled and wrapped only once, so the cost of a
 * chunk does not grow with the paragraph. Markup that spans two pieces appears when the paragraph ends and is parsed as
 * a whole.
 */
export class GrowingParagraph {
  readonly #pieces: string[] = [];
  /** `#head` is the source of the finished pieces, and `#tail` is the source after them. */
  #head = "";
  #tail = "";
  #wrapped = { madeFor: [] as unknown[], pieces: 0, rows: [] as string[], lastRow: "" };

  get isLong(): boolean {
    return this.#head.length >= SHORTEST;
  }

  /** The paragraph's source, with any unfinished markup closed. */
  get content(): string {
    return this.#head + this.#closedTail;
  }

  /** Whether `source` starts with the paragraph's finished pieces. */
  begins(source: string): boolean {
    return source.startsWith(this.#head);
  }

  /** Replaces the text after the finished pieces with the corresponding part of `source`. */
  growTo(source: string): void {
    this.#tail = "";
    this.extend(source.slice(this.#head.length));
  }

  extend(text: string): void {
    this.#tail += text;
    for (let end = pieceEnd(this.#tail); end !== undefined; end = pieceEnd(this.#tail)) {
      this.#pieces.push(this.#tail.slice(0, end));
      this.#head += this.#tail.slice(0, end);
      this.#tail = this.#tail.slice(end);
    }
  }

  /** `needs` lists everything that the two functions depend on, and serves as the cache key. */
  rows(needs: unknown[], style: (source: string) => string, wrap: (text: string) => string[]): string[] {
    const madeFor = [...needs, this.#isPlain];
    if (madeFor.some((need, at) => need !== this.#wrapped.madeFor[at]))
      this.#wrapped = { madeFor, pieces: 0, rows: [], lastRow: "" };
    const done = this.#wrapped;
    const goOn = (source: string) => wrap(done.lastRow + (this.#isPlain ? source : style(source)));
    while (done.pieces < this.#pieces.length) {
      done.rows.push(...goOn(this.#pieces[done.pieces++]));
      done.lastRow = done.rows.pop() as string;
    }
    return done.rows.concat(goOn(this.#closedTail));
  }

  get #isPlain(): boolean {
    return this.#head.length + this.#tail.length > LONGEST_PARAGRAPH;
  }

  get #closedTail(): string {
    return this.#isPlain ? this.#tail.trimEnd() : closed(this.#tail.trimEnd());
  }
}
