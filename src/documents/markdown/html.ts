// Converts the HTML of a README to Markdown's blocks and markers. Nothing in the HTML is ever fetched or run.
import type { Align } from "../../text/slice.js";
import type { Block } from "./block.js";
import { loadHtmlParser } from "./lazy-markdown.cjs";

const names = (list: string): Set<string> => new Set(list.split(" "));

/** The tags that are drawn within a line. */
const INLINE = names(
  "a abbr b bdo big br cite code del dfn em font g-emoji i img ins kbd mark nobr picture q rp rt ruby s samp small source span strike strong sub sup time tt u var wbr",
);
/** The tags that start a line. Any other tag, such as the `<T>` of a type, is shown as it was written. */
const BLOCK = names(
  "article aside blockquote caption center col colgroup dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section summary table tbody td tfoot th thead tr ul video",
);

/** A start or an end tag. */
export interface Tag {
  name: string;
  isEnd: boolean;
  attributes: Record<string, string | undefined>;
}

/**
 * Parses one piece of inline HTML. Returns the tag, `"comment"` for a comment, or `undefined` if the HTML should be
 * shown as source text.
 */
export function readTag(html: string): Tag | "comment" | undefined {
  if (html.startsWith("<!--")) return "comment";
  const [, slash, given = ""] = /^<(\/?)([\w-]+)/.exec(html) ?? [];
  const name = given.toLowerCase();
  if (!INLINE.has(name) && !BLOCK.has(name)) return undefined;
  const tag: Tag = { name, isEnd: slash === "/", attributes: {} };
  if (!tag.isEnd && html.includes("="))
    new (loadHtmlParser())({ onopentag: (_, attributes) => Object.assign(tag, { attributes }) }).end(html);
  return tag;
}

export const startsLine = (name: string): boolean => BLOCK.has(name);

/** A square bracket becomes an entity, because `\[` can start a formula. */
const asMarkdown = (text: string): string =>
  text.replace(/[\\`*_[\]<>&~$]/g, (char) => (char === "[" ? "&#91;" : `\\${char}`));

/** Whether a start tag is really text with a comparison, such as `a<b then c</p>`. */
const isComparison = (source: string): boolean =>
  source.includes("<", 1) && source.replace(/"[^"]*"|'[^']*'/g, "").includes("<", 1);

function integerOf(text: string | undefined): number | undefined {
  const number = Math.abs(Number.parseInt(text ?? "", 10));
  return Number.isNaN(number) ? undefined : number;
}
const attribute = (name: string, value: string | undefined): string =>
  value === undefined ? "" : ` ${name}="${value.replace(/[&"\n]/g, (char) => `&#${char.charCodeAt(0)};`)}"`;

interface Element {
  name: string;
  align?: Align | undefined;
  /** For a list, the number of its next item, or `NaN` for bullets. */
  next?: number;
  /** For a list item or a quote: the marker, which is kept here until the element's first line takes it. */
  mark?: string;
  /** For an inline tag: the tag's source text, which is repeated to reopen the tag on the next line. */
  source?: string;
}

/** Collects the lines of one block of HTML. Their content is Markdown with inline tags. */
class HtmlLines {
  readonly blocks: Block[] = [];
  /** The line of the source that is being read. */
  line = 0;
  /** The source lines on which the open tags start, including tags that are not rendered. */
  readonly tagLines: number[] = [];
  /** The lines whose last tag continues on the next line. Such a line cannot be parsed alone. */
  readonly brokenLines = new Set<number>();
  /**
   * For each block, the earlier lines that open its enclosing elements. The entry is `undefined` if those lines are not
   * enough to resume parsing.
   */
  readonly openings: (number[] | undefined)[] = [];
  readonly #firstLine: number;
  readonly #open: Element[] = [];
  #content = "";
  #hasWords = false;
  #startLine = 0;
  #group: Block["group"];
  #row: { line: number; cells: string[] } | undefined;
  /** How many cells are open. A table inside a cell becomes lines of that cell. */
  #cellDepth = 0;
  /**
   * Set once a row or a cell is misplaced, or a tag splits a line of code. The later output then depends on more than
   * the open tags, so parsing cannot resume from the open tags alone.
   */
  isMalformed = false;

  constructor(firstLine: number) {
    this.#firstLine = firstLine;
  }

  open(name: string, { href, src, alt, align, start, value }: Tag["attributes"]): void {
    this.isMalformed ||= this.#isIn("pre") && (name === "br" || !INLINE.has(name));
    if (INLINE.has(name)) {
      const source = `<${name}${attribute("href", href)}${attribute("src", src)}${attribute("alt", alt)}>`;
      this.#open.push({ name, source: name === "br" || name === "img" ? "" : source });
      if (this.#isIn("pre") && name === "br") this.text("\n");
      else if (!this.#isIn("pre")) this.#add(source, name === "img");
      else if (name === "img" && alt) this.#add(`[image: ${alt.replaceAll("\n", " ")}]`, true);
      return;
    }
    if (this.#isIn("pre")) {
      this.#open.push({ name: `${name} in code` });
      return;
    }
    this.endLine();
    if (this.#cellDepth === 0) this.isMalformed ||= !this.#mayOpen(name);
    const element: Element = {
      name,
      align: name === "center" ? "center" : (/^(center|right|left)$/i.exec(align ?? "")?.[0].toLowerCase() as Align),
    };
    const list = this.#open.findLast(({ next }) => next !== undefined);
    if (name === "ul" || name === "ol") element.next = name === "ol" ? (integerOf(start) ?? 1) : Number.NaN;
    else if (name === "li" && list?.next !== undefined && !Number.isNaN(list.next)) {
      const number = integerOf(value) ?? list.next;
      element.mark = `${number}.`;
      list.next = number + 1;
    } else if (name === "li") element.mark = "*";
    else if (name === "blockquote") element.mark = ">";
    else if (name === "dd") element.mark = " ";
    else if (name === "td" || name === "th") this.#openCell();
    else if (name === "video" && src) this.#add(`<a${attribute("href", src)}>\\[video\\]</a>`, true);
    else if (this.#cellDepth === 0 && name === "hr") this.#push({ line: this.line, kind: "rule", content: "" });
    else if (this.#cellDepth === 0 && name === "table") this.#group = { line: this.line, aligns: [] };
    else if (this.#cellDepth === 0 && name === "pre") this.#group = { line: this.line, language: "" };
    else if (this.#cellDepth === 0 && name === "tr") this.#openRow();
    this.#open.push(element);
  }

  close(name: string): void {
    if (this.#open.at(-1)?.name !== name) {
      if (this.#open.at(-1)?.name === `${name} in code`) this.#open.pop();
      return;
    }
    if (!INLINE.has(name)) this.endLine();
    else if (this.#open.at(-1)?.source && !this.#isIn("pre") && this.#content !== "") this.#content += `</${name}>`;
    this.#open.pop();
    if (name === "td" || name === "th") this.#cellDepth--;
    if (name === "tr" && this.#cellDepth === 0) this.endRow();
  }

  text(text: string): void {
    if (!this.#isIn("pre")) this.#add(asMarkdown(text).replace(/[ \t\n]+/g, " "), /\S/.test(text));
    else
      for (const [at, part] of text.split("\n").entries()) {
        if (at > 0) this.#endCodeLine();
        if (at > 0) this.line++;
        this.#add(part, part !== "");
      }
  }

  endLine(): void {
    const content = this.#isIn("pre") ? this.#content : this.#content.replace(/^(?: |<br>)+|(?: |<br>)+$/g, "");
    const [line, hasWords] = [this.#startLine, this.#hasWords];
    [this.#content, this.#hasWords] = ["", false];
    if (!hasWords) return;
    const cells = this.#cellDepth > 0 ? this.#row?.cells : undefined;
    const level = Number(this.#open.findLast(({ name }) => /^h\d$/.test(name))?.name[1]);
    const align = this.#open.findLast((element) => element.align)?.align;
    if (cells) cells.push([cells.pop(), level ? `<b>${content}</b>` : content].filter(Boolean).join("<br>"));
    else if (this.#isIn("pre")) this.#push({ line, kind: "code", content, group: this.#group });
    else if (level) this.#push({ line, kind: "heading", content, level, align });
    else if (this.#isIn("summary") || this.#isIn("dt"))
      this.#push({ line, kind: "text", content: `<b>${content}</b>`, isSummary: this.#isIn("summary") });
    else this.#push({ line, kind: "text", content, align });
  }

  endRow(): void {
    const row = this.#row;
    this.#row = undefined;
    if (!row?.cells.some(Boolean)) return;
    if (this.#group?.aligns === undefined)
      this.#group = { line: this.blocks.length === 0 ? this.#firstLine : row.line, aligns: [] };
    this.#push({ ...row, kind: "row", content: "", group: this.#group });
  }

  /** Whether HTML's table rules allow this element here. Call this only for elements that are not inside a cell. */
  #mayOpen(name: string): boolean {
    if (name === "td" || name === "th") return this.#isIn("tr");
    return this.#row === undefined && (name === "tr" ? this.#isIn("table") : name !== "table" || !this.#isIn("table"));
  }

  /** Starts a row. Any cells that came without a `<tr>` are first finished as a row of their own. */
  #openRow(): void {
    this.endRow();
    this.#row = { line: this.line, cells: [] };
  }

  #openCell(): void {
    if (this.#cellDepth++ > 0) return;
    this.#row ??= { line: this.line, cells: [] };
    this.#row.cells.push("");
  }

  /** A blank line of code is kept, except right after the start tag. */
  #endCodeLine(): void {
    if (!this.#hasWords && this.blocks.at(-1)?.group === this.#group) this.#add("", true);
    this.endLine();
  }

  #add(source: string, hasWords: boolean): void {
    if (!this.#hasWords) this.#startLine = this.line;
    // A link or a style that spans several lines is reopened on each line.
    if (this.#content === "" && !this.#isIn("pre"))
      this.#content = this.#open.map((element) => (element.source === source ? "" : (element.source ?? ""))).join("");
    this.#content += this.#content.endsWith(" ") && !this.#isIn("pre") ? source.replace(/^ /, "") : source;
    this.#hasWords ||= hasWords;
  }

  #isIn(name: string): boolean {
    return this.#open.some((element) => element.name === name) && (name !== "pre" || this.#cellDepth === 0);
  }

  #push(block: Omit<Block, "marks">): void {
    const marks = this.#open.flatMap(({ mark }) => mark ?? []);
    for (const element of this.#open)
      if (element.mark && element.mark !== ">") element.mark = " ".repeat(element.mark.length);
    this.isMalformed ||= this.#row !== undefined;
    // Any content between two rows, such as a caption, ends the table.
    if (block.group === undefined && this.blocks.at(-1)?.group === this.#group) this.#group = undefined;
    const opening = [...new Set([this.#firstLine, ...this.tagLines.filter((line) => line < block.line)])];
    const isOpened = block.group ? opening.includes(block.group.line) : this.#row === undefined;
    this.openings.push(isOpened && !opening.some((line) => this.brokenLines.has(line)) ? opening : undefined);
    this.blocks.push({ ...block, marks, isHtml: true });
  }
}

/** Deeper tags are shown as written, which keeps the cost of a line bounded. */
const MAX_TAG_DEPTH = 64;

/**
 * The lines of a block of HTML that starts on line `firstLine`. A tag or a comment that is never closed is shown as
 * written, unless the block `mayGrow`.
 */
export function htmlBlocks(html: string, firstLine: number, mayGrow: boolean): Pick<HtmlLines, "blocks" | "openings"> {
  const lines = new HtmlLines(firstLine);
  const drawn: boolean[] = [];
  let [line, offset] = [firstLine, 0];
  let unfinishedTagStart: number | undefined;
  const source = () => html.slice(parser.startIndex, parser.endIndex + 1);
  const locate = () => {
    for (; offset < parser.startIndex; offset++) if (html[offset] === "\n") line++;
    lines.line = line;
    return lines;
  };
  const parser: InstanceType<ReturnType<typeof loadHtmlParser>> = new (loadHtmlParser())({
    onopentagname() {
      unfinishedTagStart = parser.startIndex;
    },
    onopentag(name, attributes, isImplied) {
      unfinishedTagStart = undefined;
      const isDrawn = (INLINE.has(name) || BLOCK.has(name)) && drawn.length < MAX_TAG_DEPTH && !isComparison(source());
      drawn.push(isDrawn);
      if (isDrawn) locate().open(name, attributes);
      else if (!isImplied) locate().text(source());
      if (source().includes("\n")) lines.brokenLines.add(line);
      if (drawn.length <= MAX_TAG_DEPTH) lines.tagLines.push(line);
    },
    onclosetag(name, isImplied) {
      if (drawn.pop()) locate().close(name);
      else if (!isImplied) locate().text(source());
      lines.tagLines.length = Math.min(lines.tagLines.length, drawn.length);
    },
    ontext: (text) => locate().text(text),
    oncomment(text) {
      // The parser reports a CDATA section as a comment, but the section holds text.
      if (/^<!\[CDATA\[.*\]\]>$/s.test(source())) locate().text(text.slice("[CDATA[".length, -"]]".length));
      else if (!mayGrow && !/--!?>$/.test(source())) locate().text(source());
    },
    onprocessinginstruction: () => locate().text(source()),
  });
  parser.write(html);
  if (unfinishedTagStart !== undefined && !mayGrow) locate().text(html.slice(unfinishedTagStart));
  parser.end();
  lines.endLine();
  lines.endRow();
  return { blocks: lines.blocks, openings: lines.isMalformed ? [] : lines.openings };
}
