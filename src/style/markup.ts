import { type Pen, PLAIN, transition } from "../ansi/pen.js";
import { aString } from "../base/check.js";
import { type Color, packString } from "../color/color.js";
import type { Attr } from "./attr.js";
import { Brush } from "./brush.js";
import type { StyleContext } from "./context.js";
import { BUILT_IN_STYLES } from "./fluent.js";

/**
 * Turns BBCode-like tags into styles: `[b]`, `[red on #0000cc]`, `[link=https://…]`, `[/b]`, `[/]`. `[[` is a bracket.
 */
export interface Markup {
  /**
   * Converts markup to a styled string. Use it as a template tag or call it on a string. Interpolated values in a
   * template are never parsed as markup.
   */
  (source: string | TemplateStringsArray, ...values: unknown[]): string;
  /** Returns the text with all recognized tags removed. */
  strip(source: string | TemplateStringsArray, ...values: unknown[]): string;
  /** Escapes `text`, so that it can be placed in a markup string without being parsed as tags. */
  escape(text: string): string;
}

const SHORT_NAMES = new Map([
  ["b", "bold"],
  ["i", "italic"],
  ["u", "underline"],
  ["s", "strikethrough"],
]);
const TOKEN = /\[\[|\[([^[\]\n]{1,2100})\]/g;
const WORD = /(?:[^\s(]|\([^()]*\)|\()+/g;
/** Matches an unfinished `[link=` tag. An even number of brackets before the tag are escaped brackets. */
const OPEN_LINK = /\[link=(?<=(?<!\[)(?:\[\[)*\[link=)[^[\]\s]*$/;
const LINE_OR_BREAK = /([\r\n]+)|[^\r\n]+/g;

/** Normalises the words of a tag, so that `[/b]` closes `[bold]` and `[/link]` closes any link. */
function tagName(body: string): string {
  return body.replace(/\S+/g, (word) => (word.startsWith("link=") ? "link" : (SHORT_NAMES.get(word) ?? word)));
}

function colorNamed(word: string): Color | undefined {
  // A bare number is left alone: "[1]" is far more often a footnote.
  const index = /^color\((\d{1,3})\)$/.exec(word)?.[1];
  if (index !== undefined) return Number(index) <= 255 ? Number(index) : undefined;
  return word === word.toLowerCase() || /^(#|bright)/.test(word)
    ? packString(word) === undefined
      ? undefined
      : word
    : undefined;
}

/** The attributes that a tag's words stand for, if every word is known. */
function parseTag(body: string, context: StyleContext): Attr | undefined {
  const words = body.match(WORD) ?? [];
  const attr: Attr = {};
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const named = context.named.get(word) ?? BUILT_IN_STYLES.get(SHORT_NAMES.get(word) ?? word);
    if (named) Object.assign(attr, named);
    else if (word.startsWith("link=")) attr.link = word.slice(5);
    else {
      const color = colorNamed(word === "on" ? (words[++at] ?? "") : word);
      if (color === undefined) return undefined;
      attr[word === "on" ? "bg" : "fg"] = color;
    }
  }
  return words.length > 0 ? attr : undefined;
}

class Renderer {
  readonly #context: StyleContext;
  readonly #styled: boolean;
  readonly #open: { name: string; attr: Attr; pen: Pen }[] = [];
  #current = PLAIN;
  #result = "";

  constructor(context: StyleContext, styled: boolean) {
    this.#context = context;
    this.#styled = styled;
  }

  get #wanted(): Pen {
    return this.#open.at(-1)?.pen ?? PLAIN;
  }

  /** Styles close at the end of each line, as those of `style` do. */
  text(text: string): void {
    for (const [piece, isBreak] of text.matchAll(LINE_OR_BREAK)) {
      const pen = isBreak ? PLAIN : this.#wanted;
      this.#result += transition(this.#current, pen);
      this.#result += piece.includes("\x1b") ? new Brush(pen).restoreAfterNested(piece) : piece;
      this.#current = pen;
    }
  }

  markup(source: string): void {
    let from = 0;
    for (const match of source.matchAll(TOKEN)) {
      this.text(source.slice(from, match.index));
      from = match.index + match[0].length;
      if (match[1] === undefined) this.text("[");
      else if (!this.#tag(match[1])) this.text(match[0]);
    }
    this.text(source.slice(from));
  }

  open(name: string, attr: Attr): void {
    this.#open.push({ name, attr, pen: this.#styled ? this.#context.penFor([attr], this.#wanted) : PLAIN });
  }

  finish(): string {
    return this.#styled ? this.#context.finish(this.#result + transition(this.#current, PLAIN)) : this.#result;
  }

  #tag(body: string): boolean {
    if (!body.startsWith("/")) {
      const attr = parseTag(body, this.#context);
      if (attr) this.open(tagName(body), attr);
      return attr !== undefined;
    }
    const closing = tagName(body.slice(1));
    const index = this.#open.findLastIndex(
      ({ name }) => closing === "" || name === closing || name.startsWith(`${closing} `),
    );
    if (index < 0) return false;
    for (const { name, attr } of this.#open.splice(index).slice(1)) this.open(name, attr);
    return true;
  }
}

function render(renderer: Renderer, source: string | TemplateStringsArray, values: unknown[]): string {
  const parts = Array.isArray(source)
    ? source.map((part, at) => part ?? (source as TemplateStringsArray).raw[at])
    : [aString("markup", source)];
  /**
   * Set while inside a `[link=…]` whose address contains an interpolated value. Only there can a value be part of a
   * tag.
   */
  let address: string | undefined;
  parts.forEach((literal: string, at) => {
    let part = literal;
    const value = at < parts.length - 1 ? String(values[at]) : undefined;
    if (address !== undefined) {
      const end = part.indexOf("]");
      if (end < 0) {
        address += part + (value ?? "");
        return;
      }
      renderer.open("link", { link: address + part.slice(0, end) });
      part = part.slice(end + 1);
      address = undefined;
    }
    const link = value === undefined ? null : OPEN_LINK.exec(part);
    renderer.markup(link ? part.slice(0, link.index) : part);
    if (link) address = link[0].slice("[link=".length) + value;
    else renderer.text(value ?? "");
  });
  if (address !== undefined) renderer.text(`[link=${address}`);
  return renderer.finish();
}

export function buildMarkup(context: StyleContext): Markup {
  const renderWith =
    (styled: boolean) =>
    (source: string | TemplateStringsArray, ...values: unknown[]) =>
      render(new Renderer(context, styled), source, values);
  return Object.assign(renderWith(true), {
    strip: renderWith(false),
    escape: (text: string) => aString("text", text).replaceAll("[", "[["),
  });
}
