import { spoken } from "../../print/painted-text.js";
import type { DescribedText } from "../../tree/behavior.js";

/** A full stop after a number is more likely the marker of a list item. */
const SENTENCE_END = /(?:[!?…]|(?<!^\d+)\.)["'”’)\]]*(?= )|[。！？]/g;

/** Tracks a text that grows at its end, and returns each new part once, in whole sentences or lines. */
export class TextReader {
  /** The index of the line that was read last. Lines that have been dropped from the start still count. */
  #line = 0;
  /** How much of that line has been read. */
  #read = "";
  /** The line before the last one read. If this line changes, the text has been replaced. */
  #before: string | undefined;
  #wasGrowing = false;

  /** Whether the text is no longer the one that has been read. */
  isReplacedBy(text: DescribedText): boolean {
    // The end of a streamed text may be formatted anew at any time.
    if (this.#wasGrowing && text.length > 0) return false;
    const index = this.#line - (text.dropped ?? 0);
    if (index < 0) return false;
    if (index >= text.length) return this.#read !== "" || index > 0;
    if (index > 0 && spoken(text.at(index - 1)) !== this.#before) return true;
    const line = spoken(text.at(index));
    const splitsWord = /[\p{L}\p{N}]$/u.test(this.#read) && /^[\p{L}\p{N}]/u.test(line.slice(this.#read.length));
    return !line.startsWith(this.#read) || splitsWord;
  }

  /** Marks the whole text as read. */
  skip(text: DescribedText): void {
    const index = lastWithWords(text, 0);
    this.#moveTo(text, index, index < text.length ? spoken(text.at(index)) : "");
  }

  /** Returns the unread text. Unless `isWhole` is true, the last line is read only up to its last complete sentence. */
  take(text: DescribedText, isWhole: boolean): string[] {
    const from = this.#line - (text.dropped ?? 0);
    const last = lastWithWords(text, Math.max(0, from));
    const parts: string[] = [];
    for (let index = Math.max(0, from); index <= last && index < text.length; index++) {
      const line = spoken(text.at(index));
      const start = index === from ? this.#read.length : 0;
      const end = index < last || isWhole ? line.length : Math.max(start, endOfSentences(line));
      parts.push(line.slice(start, end).trim());
      if (index === last) this.#moveTo(text, index, line.slice(0, end));
    }
    this.#wasGrowing = text.isGrowing === true;
    return parts.filter(Boolean);
  }

  #moveTo(text: DescribedText, index: number, read: string): void {
    this.#line = index + (text.dropped ?? 0);
    this.#read = read;
    this.#before = index > 0 ? spoken(text.at(index - 1)) : undefined;
    this.#wasGrowing = text.isGrowing === true;
  }
}

function lastWithWords(text: DescribedText, from: number): number {
  let index = Math.max(from, text.length - 1);
  while (index > from && spoken(text.at(index)) === "") index--;
  return index;
}

function endOfSentences(line: string): number {
  const last = [...line.matchAll(SENTENCE_END)].at(-1);
  return last ? last.index + last[0].length : 0;
}

/** Splits a string into a `DescribedText`. */
export function linesOf(value: string): DescribedText {
  const lines = value.split("\n");
  return { length: lines.length, at: (index) => lines[index] };
}
