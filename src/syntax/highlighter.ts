import { type Pen, PLAIN, transition } from "../ansi/pen.js";
import { BoundedCache } from "../base/cache.js";
import type { Palette } from "../color/palette.js";
import { DEFAULT_LOOK, hueOf, type Tone } from "../draw/look.js";
import { type Attr, penOf } from "../style/attr.js";
import { loadStringStream } from "./lazy-modes.cjs";
import { copyState, type Mode, modeFor, startState } from "./mode.js";

/**
 * The styles of tokens, matched by the start of CodeMirror's token name. They use the terminal's own colours, so they
 * suit any theme.
 */
const TOKENS: [RegExp, (tone: Tone) => Attr][] = [
  [/^comment/, ({ look }) => ({ ...look.muted, italic: true })],
  [/^(keyword|controlKeyword|modifier|operatorKeyword)/, (tone) => hueOf(tone, "brightMagenta", "magenta")],
  [/^(string\.?property|string property|property|attribute)/, (tone) => hueOf(tone, "cyan", "blue")],
  [/^(string|inserted|positive)/, (tone) => hueOf(tone, "green")],
  [/^(number|atom|bool|null)/, (tone) => hueOf(tone, "yellow", "red")],
  [/^(deleted|negative)/, (tone) => hueOf(tone, "brightRed", "red")],
  [/^(def|variableName\.(definition|function)|tag|header)/, (tone) => hueOf(tone, "brightBlue", "blue")],
  [/^(type|builtin|variable-[23]|variableName\.(special|standard)|qualifier)/, (tone) => hueOf(tone, "cyan", "blue")],
  [/^meta/, ({ look }) => look.muted],
  [/^strong/, () => ({ bold: true })],
  [/^emphasis/, () => ({ italic: true })],
];

/** The tokenizer's state is saved once per this many lines. */
const STRIDE = 32;
/** A line this far past the last known state is highlighted by restarting the tokenizer a few lines above it. */
const [FARTHEST, WARM_UP_LINES] = [2000, 256];
/** A longer line is shown without highlighting. */
const LONGEST_LINE = 10_000;

/** Highlights the lines of one text on demand. Highlighting a line needs to tokenize only the few lines above it. */
export class Highlighter {
  readonly #mode: Mode | undefined;
  readonly #lineAt: (index: number) => string;
  readonly #palette: Palette | undefined;
  readonly #states = new Map<number, unknown>();
  readonly #styled = new BoundedCache<number, string>(1024);
  readonly #pens = new Map<string | null, Pen>();
  #next: { index: number; state: unknown } | undefined;
  /** The line that changed last, which is likely to change again, and the state at its start. */
  #edited: { index: number; state?: unknown } | undefined;
  #lastState = 0;
  #tone: Tone = { look: DEFAULT_LOOK, dark: true };

  constructor(language: string, lineAt: (index: number) => string, palette?: Palette) {
    this.#mode = modeFor(language);
    this.#lineAt = lineAt;
    this.#palette = palette;
  }

  /** Call when the lines from this index on may have changed. */
  forgetFrom(index: number): void {
    for (; this.#lastState > index; this.#lastState -= STRIDE) this.#states.delete(this.#lastState);
    for (const known of this.#styled.keys()) if (known >= index) this.#styled.delete(known);
    if (this.#next && this.#next.index > index) this.#next = undefined;
    if (this.#edited?.index !== index) this.#edited = { index };
  }

  line(index: number, tone: Tone): string {
    const mode = this.#mode;
    if (mode === undefined) return this.#lineAt(index);
    if (tone.dark !== this.#tone.dark || tone.look !== this.#tone.look)
      for (const cache of [this.#styled, this.#pens]) cache.clear();
    this.#tone = tone;
    const known = this.#styled.get(index);
    if (known !== undefined) return known;
    let { index: at, state } = this.#next?.index === index ? this.#next : this.#startFor(mode, index);
    for (; ; at++) {
      if (at % STRIDE === 0) {
        this.#states.set(at, copyState(mode, state));
        this.#lastState = Math.max(this.#lastState, at);
      }
      if (at === this.#edited?.index) this.#edited.state ??= copyState(mode, state);
      const styled = this.#tokenize(mode, state, this.#lineAt(at));
      if (at < index) continue;
      this.#next = { index: index + 1, state };
      // Keep the cache small. Only lines near the viewport are requested again, and every entry is checked when the
      // text changes.
      if (this.#styled.size > 256) this.#styled.delete(this.#styled.keys().next().value as number);
      return this.#styled.remember(index, styled);
    }
  }

  #startFor(mode: Mode, index: number): { index: number; state: unknown } {
    if (this.#edited?.index === index && this.#edited.state)
      return { index, state: copyState(mode, this.#edited.state) };
    const nearest = index - (index % STRIDE);
    for (let at = nearest; at >= Math.max(0, index - FARTHEST); at -= STRIDE)
      if (this.#states.has(at)) return { index: at, state: copyState(mode, this.#states.get(at)) };
    return { index: index <= FARTHEST ? 0 : nearest - WARM_UP_LINES, state: startState(mode) };
  }

  #tokenize(mode: Mode, state: unknown, text: string): string {
    if (text === "") mode.blankLine?.(state, 2);
    if (text === "" || text.length > LONGEST_LINE) return text;
    const stream = new (loadStringStream())(text, 4, 2);
    let [styled, current] = ["", PLAIN];
    try {
      for (let stalls = 0; !stream.eol() && stalls < 10; stream.start = stream.pos) {
        const name = mode.token(stream, state);
        stalls = stream.pos > stream.start ? 0 : stalls + 1;
        // Some modes read one code unit at a time. A style change there would separate a letter from its accent, or
        // split an emoji.
        const pen = text.charCodeAt(stream.start) >= 0x300 && stream.start > 0 ? current : this.#penFor(name);
        styled += (pen === current ? "" : transition(current, pen)) + stream.current();
        current = pen;
      }
    } catch {
      // If a grammar throws on its input, the text must still be shown.
    }
    return styled + transition(current, PLAIN) + text.slice(stream.start);
  }

  #penFor(name: string | null): Pen {
    let pen = this.#pens.get(name);
    if (pen === undefined) {
      const attr = TOKENS.find(([pattern]) => pattern.test(name ?? ""))?.[1](this.#tone);
      pen = attr ? penOf(attr, this.#tone.dark) : PLAIN;
      pen = this.#palette?.adapt(pen) ?? pen;
      this.#pens.set(name, pen);
    }
    return pen;
  }
}
