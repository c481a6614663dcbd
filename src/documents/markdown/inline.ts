import type { Token } from "markdown-it";
import { type Pen, PLAIN, transition } from "../../ansi/pen.js";
import { hueOf } from "../../draw/look.js";
import { type Attr, penOf } from "../../style/attr.js";
import { type DocumentStyle, defused } from "../document-text.js";
import { readTag, startsLine, type Tag } from "./html.js";
import { loadEmoji } from "./lazy-markdown.cjs";
import { parseInline, type References } from "./parser.js";

/** The options that change how a document is read. */
export interface Dialect {
  html: boolean;
  breaks: boolean;
}

/** A longer paragraph is shown as plain source text. */
export const LONGEST_PARAGRAPH = 100_000;
const MAY_HAVE_MARKS = /[\n!&*:<@[\\_`~]|www\./;
const [BOLD, ITALIC, STRUCK, UNDERLINED]: Attr[] = [
  { bold: true },
  { italic: true },
  { strikethrough: true },
  { underline: true },
];
// biome-ignore format: a table
const SPANS: Record<string, Attr | undefined> = {
  strong: BOLD, b: BOLD, em: ITALIC, i: ITALIC, var: ITALIC, cite: ITALIC, dfn: ITALIC, s: STRUCK, del: STRUCK,
  strike: STRUCK, u: UNDERLINED, ins: UNDERLINED, mark: { reverse: true },
};
const CODE_TAGS = new Set(["code", "tt", "samp", "kbd"]);
/** Not within a word or a time, such as a:b:c or 1:100:2. */
const EMOJI_NAME = /(?<![a-z\d]):([a-z\d_+-]{1,60}):(?![a-z\d])/gi;

const withEmoji = (text: string): string =>
  text.replace(EMOJI_NAME, (all, name: string) => (Object.hasOwn(loadEmoji(), name) ? loadEmoji()[name] : all));

interface Span {
  name: string;
  pen: Pen;
  /** The text to write when the span ends. */
  closer?: string;
  /** For a link: its address, and where its text starts. */
  link?: { address: string; start: number };
}

/**
 * Writes the tokens of one paragraph as a styled string. Styles that the output cannot show are kept as Markdown marks.
 */
class InlineWriter {
  readonly #docStyle: DocumentStyle;
  readonly #dialect: Dialect;
  /** HTML may close its spans in any order, or not at all. */
  readonly #spans: Span[];
  #result = "";
  #plain = "";
  #pen: Pen = PLAIN;

  constructor(base: Attr | undefined, docStyle: DocumentStyle, dialect: Dialect) {
    this.#docStyle = docStyle;
    this.#dialect = dialect;
    this.#spans = [{ name: "", pen: penOf(base, docStyle.dark) }];
  }

  finish(): string {
    while (this.#spans.length > 1) this.#close(this.#top.name);
    return this.#result + transition(this.#pen, PLAIN);
  }

  write(tokens: readonly Token[]): void {
    const docStyle = this.#docStyle;
    for (const token of tokens) {
      const { type, content, nesting, tag } = token;
      if (nesting < 0) this.#close(tag, token.info === "auto");
      else if (type === "link_open") this.#openLink(String(token.attrGet("href") ?? ""));
      else if (nesting > 0) this.#openStyle(tag);
      else if (type === "image") this.#image(String(token.attrGet("src") ?? ""), token.children ?? []);
      else if (type === "code_inline")
        this.#put(docStyle.hasColor ? content : `\`${content}\``, hueOf(docStyle, "yellow", "magenta"));
      else if (type === "footnote_mark") this.#put(`[${content}]`, docStyle.look.accent);
      else if (type === "html_inline") this.#html(content);
      else if (type === "hardbreak") this.#put("\n");
      else if (type === "softbreak") this.#put(this.#dialect.breaks ? "\n" : " ");
      else {
        const text = content.replaceAll("\n", " ");
        this.#put(
          type === "text" && docStyle.widths.unicode && text.includes(":") && !text.includes("://")
            ? withEmoji(text)
            : text,
        );
      }
    }
  }

  get #top(): Span {
    return this.#spans[this.#spans.length - 1];
  }

  #put(given: string, attr?: Attr): void {
    const pen = attr ? penOf(attr, this.#docStyle.dark, this.#top.pen) : this.#top.pen;
    // An HTML entity may decode to a control character.
    const text = defused(given);
    if (text === "") return;
    this.#result += (pen === this.#pen ? "" : transition(this.#pen, pen)) + text;
    this.#plain += text;
    this.#pen = pen;
  }

  #open(name: string, attr: Attr | undefined, rest?: Partial<Span>): void {
    this.#spans.push({ name, pen: attr ? penOf(attr, this.#docStyle.dark, this.#top.pen) : this.#top.pen, ...rest });
  }

  #openStyle(name: string): void {
    const docStyle = this.#docStyle;
    const isCode = CODE_TAGS.has(name);
    const fallback = isCode && !docStyle.hasColor ? "`" : SPANS[name] === STRUCK && !docStyle.hasStyles ? "~~" : "";
    const [opener, closer] = name === "kbd" ? "[]" : name === "q" ? '""' : [fallback, fallback];
    this.#open(name, isCode ? hueOf(docStyle, "yellow", "magenta") : docStyle.hasStyles ? SPANS[name] : undefined, {
      closer,
    });
    this.#put(opener);
  }

  #openLink(address: string, name = "a"): void {
    // A data URL is not a useful link target, and may be megabytes long.
    if (/^data:/i.test(address)) this.#open(name, undefined);
    else
      this.#open(
        name,
        { ...this.#docStyle.look.accent, underline: true, link: address },
        { link: { address, start: this.#plain.length } },
      );
  }

  #close(name: string, isOwnText = false): void {
    const at = this.#spans.findLastIndex((span) => span.name === name);
    while (at > 0 && this.#spans.length > at) {
      const { closer = "", link } = this.#top;
      this.#put(closer);
      this.#spans.pop();
      const { address = "", start } = link ?? {};
      if (!this.#docStyle.hasLinks && !isOwnText && /^[^#]/.test(address) && this.#plain.slice(start) !== address)
        this.#put(` (${address})`, this.#docStyle.look.muted);
    }
  }

  /** An image inside a link, such as a badge, uses the address of that link. */
  #image(address: string, label: readonly Token[] | string): void {
    if (this.#spans.some(({ link }) => link)) this.#open("img", undefined);
    else this.#openLink(address, "img");
    this.#put(label.length > 0 ? "[image: " : "[image");
    if (typeof label === "string") this.#put(label);
    else this.write(label);
    this.#put("]");
    this.#close("img");
  }

  #html(source: string): void {
    const tag = this.#dialect.html ? readTag(source) : undefined;
    if (/^<br ?\/?>$/i.test(source)) this.#put("\n");
    else if (tag === undefined) this.#put(source.replaceAll("\n", " "), this.#docStyle.look.muted);
    else if (tag !== "comment") this.#tag(tag);
  }

  #tag({ name, isEnd, attributes: { href, src = "", alt = "" } }: Tag): void {
    if (name === "br") this.#put("\n");
    else if (isEnd) this.#close(name);
    else if (name === "img") this.#image(src, alt.replaceAll("\n", " ").trim());
    else if (name === "a" && href && !/^\s*(javascript|vbscript|file):/i.test(href))
      this.#openLink(href.replace(/[\0- \x7f-\x9f]/g, encodeURIComponent));
    else if (startsLine(name))
      this.#put((/[^\n]$/.test(this.#plain.slice(-1)) ? "\n" : "") + (name === "li" ? "- " : ""));
    else if (name === "sup" && /[\p{L}\d]$/u.test(this.#plain.slice(-1))) this.#put("^");
    else if (SPANS[name] || CODE_TAGS.has(name) || name === "q") this.#openStyle(name);
  }
}

/** A paragraph as a styled string, with a line feed for each hard break. */
export function styleInline(
  content: string,
  base: Attr | undefined,
  docStyle: DocumentStyle,
  document: Dialect & { references: References },
): string {
  if (content.length > LONGEST_PARAGRAPH || !MAY_HAVE_MARKS.test(content)) return docStyle.paint(content, base);
  const writer = new InlineWriter(base, docStyle, document);
  writer.write(parseInline(content, document.references));
  return writer.finish();
}
