import { type Pen, PLAIN } from "../ansi/pen.js";
import { escapeEnd } from "../ansi/scan.js";
import { knownOptions, lookUp, oneOf } from "../base/check.js";
import type { Env } from "../base/env.js";
import { detectFidelity, FIDELITIES, type Fidelity } from "../color/fidelity.js";
import { Palette } from "../color/palette.js";
import type { ThemeSlot } from "../color/theme.js";
import { traitsOf } from "../quirks/identify.js";
import { type Attr, applyAttr, checkedAttr } from "./attr.js";

/** Options of `createStyle` and `createMarkup`. */
export interface StyleOptions<Name extends string = never> {
  /** How much colour and styling to output. By default, this is detected from `stream` and `env`. */
  fidelity?: Fidelity | undefined;
  /** The stream that the strings are meant for. Default: `process.stdout`. */
  stream?:
    | {
        /** Whether a terminal is at the other end. */
        isTTY?: boolean | undefined;
      }
    | undefined;
  /** The environment variables that are used to detect colour support. Default: `process.env`. */
  env?: Env | undefined;
  /** Styles of your own, such as `{ error: { fg: "red", bold: true } }`. */
  styles?: Record<Name, Attr> | undefined;
  /**
   * Marks escape sequences as zero-width, for use in the prompt of this shell. Styles are then enabled even in a pipe.
   */
  shellPrompt?: "bash" | "zsh" | undefined;
}

// Readline's own markers. Unlike \[ and \], they also work in the output of a command inside PS1.
const PROMPT_MARKS = { bash: ["\x01", "\x02"], zsh: ["%{", "%}"] };

/** What the styles made by one `createStyle` or `createMarkup` share. */
export class StyleContext {
  readonly theme: ThemeSlot;
  readonly named: ReadonlyMap<string, Attr>;
  readonly promptMarks: readonly string[] | undefined;
  readonly #options: StyleOptions<string>;
  #palette: Palette | undefined;

  constructor(options: StyleOptions<string>, theme: ThemeSlot) {
    knownOptions("style", options, ["fidelity", "stream", "env", "styles", "shellPrompt"]);
    if (options.fidelity !== undefined) oneOf("fidelity", options.fidelity, FIDELITIES);
    this.#options = { ...options };
    this.theme = theme;
    this.named = new Map(Object.entries(options.styles ?? {}).map(([name, attr]) => [name, checkedAttr(attr)]));
    this.promptMarks = options.shellPrompt && lookUp("shellPrompt", options.shellPrompt, PROMPT_MARKS);
  }

  /** The palette is created on first use, because even reading `process.stdout` opens the stream. */
  get palette(): Palette {
    if (this.#palette === undefined) {
      const { fidelity, stream, env = process.env } = this.#options;
      const isTerminal = () => this.promptMarks !== undefined || (stream ?? process.stdout).isTTY === true;
      // If a fidelity is given and no terminal is named, assume that the consumer of the strings supports every
      // feature.
      const extras = fidelity && !env.TERM ? { links: true, shapedUnderlines: true, underlineColors: true } : undefined;
      const traits = traitsOf(env);
      this.#palette = new Palette(
        fidelity ?? detectFidelity(isTerminal(), env),
        this.theme,
        traits.links ? (extras ?? traits) : traits,
      );
    }
    return this.#palette;
  }

  /** Applies `layers` from the outermost to the innermost, and returns the pen reduced to what this output supports. */
  penFor(layers: readonly Attr[], base: Pen = PLAIN): Pen {
    const pen = base.clone();
    for (const attr of layers) applyAttr(pen, attr, this.theme.current.dark);
    return this.palette.adapt(pen);
  }

  /**
   * Removes the shell's zero-width markers from the escape sequences, for code that would mistake the markers for text.
   */
  unmarked(text: string): string {
    if (this.promptMarks === undefined) return text;
    return text.replace(this.promptMarks[0] === "%{" ? /%\{(\x1b.*?)%\}/g : /\x01(\x1b.*?)\x02/g, "$1");
  }

  /** Puts the shell's markers around each escape sequence that has none yet. */
  finish(text: string): string {
    if (this.promptMarks === undefined) return text;
    const [open, close] = this.promptMarks;
    let result = "";
    let from = 0;
    for (let at = text.indexOf("\x1b"); at >= 0; at = text.indexOf("\x1b", from)) {
      let end = at;
      while (text[end] === "\x1b") end = escapeEnd(text, end);
      const marked = text.endsWith(open, at) && text.startsWith(close, end);
      // zsh also expands "%" between the markers, and link addresses often contain "%".
      const run = open === "%{" ? text.slice(at, end).replace(/%%?/g, "%%") : text.slice(at, end);
      result += text.slice(from, at) + (marked ? run : open + run + close);
      from = end;
    }
    return result + text.slice(from);
  }
}
