import { type Pen, PLAIN, transition } from "../ansi/pen.js";
import { escapeEnd } from "../ansi/scan.js";
import { applyEscape, applyEscapes } from "../ansi/sgr.js";
import { BoundedCache } from "../base/cache.js";

/** Wraps strings in one style, and restores that style after any nested styles and line breaks in them. */
export class Brush {
  readonly #pen: Pen;
  readonly #open: string;
  readonly #close: string;
  /**
   * Caches the sequence that restores this style after a nested sequence. Two-digit SGR codes are by far the most
   * common, so they are looked up by number.
   */
  #repairsByCode: (string | undefined)[] | undefined;
  #repairs: BoundedCache<string, string> | undefined;

  constructor(pen: Pen) {
    this.#pen = pen;
    this.#open = transition(PLAIN, pen);
    this.#close = transition(pen, PLAIN);
  }

  paint(text: string): string {
    if (text === "" || this.#open === "") return text;
    const firstEscape = text.indexOf("\x1b");
    if (text.indexOf("\n") >= 0) return this.#paintLines(text);
    return this.#open + (firstEscape < 0 ? text : this.#repair(text, firstEscape)) + this.#close;
  }

  /** Turns this style back on after each sequence in `text` that turns part of it off. */
  restoreAfterNested(text: string): string {
    const firstEscape = text.indexOf("\x1b");
    return firstEscape < 0 ? text : this.#repair(text, firstEscape);
  }

  /**
   * Closes the style on each line, because an open background colours the rest of the row and pagers reset styles at
   * line ends.
   */
  #paintLines(text: string): string {
    const pen = this.#pen.clone();
    return text.replace(/[^\r\n]+/g, (line) => {
      const opening = transition(PLAIN, pen);
      const body = this.restoreAfterNested(line);
      return opening + body + transition(applyEscapes(pen, body), PLAIN);
    });
  }

  #repair(text: string, firstEscape: number): string {
    let result = "";
    let copied = 0;
    for (let at = firstEscape; at >= 0; ) {
      const end = escapeEnd(text, at);
      const repair = this.#repairAfter(text, at, end);
      if (repair !== "") {
        result += text.slice(copied, end) + repair;
        copied = end;
      }
      at = text.indexOf("\x1b", end);
    }
    return result + text.slice(copied);
  }

  #repairAfter(text: string, start: number, end: number): string {
    if (end - start === 5 && text.charCodeAt(start + 1) === 0x5b && text.charCodeAt(start + 4) === 0x6d) {
      const code = (text.charCodeAt(start + 2) - 0x20) * 32 + text.charCodeAt(start + 3) - 0x20;
      this.#repairsByCode ??= new Array(1024);
      this.#repairsByCode[code] ??= this.#computeRepair(text.slice(start, end));
      return this.#repairsByCode[code];
    }
    const sequence = text.slice(start, end);
    this.#repairs ??= new BoundedCache(256);
    return this.#repairs.get(sequence) ?? this.#repairs.remember(sequence, this.#computeRepair(sequence));
  }

  #computeRepair(sequence: string): string {
    const actual = this.#pen.clone();
    const wanted = this.#pen.clone();
    applyEscape(actual, sequence, 0, sequence.length);
    applyEscape(wanted, sequence, 0, sequence.length, this.#pen);
    return transition(actual, wanted);
  }
}
