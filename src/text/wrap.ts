import { Pen } from "../ansi/pen.js";
import { applyEscapes } from "../ansi/sgr.js";
import { breaksBetween, hyphenBreaks } from "./line-breaks.js";
import { clean, isPrintableAscii } from "./measure.js";
import { Reader } from "./reader.js";
import { enclose } from "./slice.js";
import type { Widths } from "./widths.js";

/** How `text.wrap` breaks lines. */
export interface WrapOptions {
  /**
   * Where lines break. `"word"` (the default) breaks at spaces, after hyphens and between CJK characters. `"hard"`
   * fills every line and keeps spaces.
   */
  mode?: "word" | "hard" | undefined;
  /** The columns available on the very first line, for example after a label. Default: the width. */
  firstWidth?: number | undefined;
  /** Spaces before each continuation line, within the width. Default 0. */
  indent?: number | undefined;
}

export const LINE_BREAK = /\r\n|\n/;

interface Break {
  /** Where the line's text ends. */
  end: number;
  /** Where the next line starts: after the spaces at the break. */
  next: number;
}

/** Reads one line from where `reader` stands. No text is read more than twice, so wrapping is linear. */
function findBreak(reader: Reader, text: string, room: number, byWord: boolean, mayBeEmpty: boolean): Break {
  const { length } = text;
  const start = reader.end;
  let used = 0;
  let before = 0;
  let lastNonSpace = 0;
  /** The character before `before`. */
  let earlier = 0;
  let textEnd = start;
  let end = -1;
  let next = -1;
  while (reader.nextCluster()) {
    const isSpace = byWord && reader.first === 0x20 && reader.end - reader.start === 1;
    if (!isSpace) {
      if (
        byWord &&
        (textEnd > start || mayBeEmpty) &&
        (used === 0 ||
          breaksBetween(lastNonSpace, before === 0x20, reader.first, text.charCodeAt(reader.end)) ||
          hyphenBreaks(earlier, before, reader.first))
      ) {
        end = textEnd;
        next = reader.start;
      }
      if (used + reader.width > room && reader.width > 0) {
        if (end >= 0 && next > start) return { end, next };
        if (end >= 0 || (mayBeEmpty && used === 0)) return { end: start, next: start };
        // The indentation is cut to make room for the text. A glyph wider than the line gets a line to itself, and is
        // not lost.
        if (used > 0) return { end: used > room ? textEnd : reader.start, next: reader.start };
        if (textEnd > start) return { end: reader.start, next: reader.start };
        room = reader.width;
      }
      // An accent that a style sequence separates from its letter has no width, but must not be dropped with the
      // spaces.
      if (reader.width > 0 || (textEnd > start && used <= room)) textEnd = reader.end;
    }
    used += reader.width;
    earlier = before;
    before = reader.first;
    if (!isSpace) lastNonSpace = before;
  }
  return { end: used > room ? textEnd : length, next: length };
}

/** A fast path of `findBreak` for printable ASCII, where only the columns near the edge have to be checked. */
function findAsciiBreak(text: string, start: number, room: number): Break | undefined {
  if (text.length - start <= room) return { end: text.length, next: text.length };
  let end = start + room;
  for (let code = text.charCodeAt(end); end > start && code !== 0x20; code = text.charCodeAt(--end))
    if (code === 0x2d) return undefined;
  let next = end;
  while (end > start && text.charCodeAt(end - 1) === 0x20) end--;
  if (end === start) return undefined;
  while (text.charCodeAt(next) === 0x20) next++;
  return breaksBetween(text.charCodeAt(end - 1), true, text.charCodeAt(next), text.charCodeAt(next + 1))
    ? { end, next }
    : undefined;
}

export function wrap(source: string, width: number, widths: Widths, options: WrapOptions = {}): string[] {
  const byWord = options.mode !== "hard";
  // Indentation never leaves less room than a wide glyph needs.
  const indent = " ".repeat(Math.max(0, Math.min(options.indent ?? 0, width - 2)));
  const lines: string[] = [];
  const pen = new Pen();
  for (const paragraph of source.includes("\n") ? source.split(LINE_BREAK) : [source]) {
    const isAscii = byWord && isPrintableAscii(paragraph);
    const text = isAscii ? paragraph : clean(paragraph, widths);
    const reader = new Reader(text, widths);
    let margin = "";
    let start = 0;
    do {
      const room = lines.length === 0 ? (options.firstWidth ?? width) : width - margin.length;
      reader.end = start;
      const usual = isAscii ? findAsciiBreak(text, start, room) : undefined;
      const { end, next } = usual ?? findBreak(reader, text, room, byWord, lines.length === 0 && room < width);
      lines.push(end > start ? margin + enclose(text.slice(start, end), pen) : "");
      if (next > end) applyEscapes(pen, text.slice(end, next));
      margin = indent;
      start = next;
    } while (start < text.length);
  }
  return lines;
}

/**
 * Splits `text` into lines that each open and close their own styles. `pen` is the initial style, and is updated to the
 * final one.
 */
export function splitLines(text: string, pen: Pen = new Pen()): string[] {
  return text.split(LINE_BREAK).map((line) => enclose(line, pen));
}
