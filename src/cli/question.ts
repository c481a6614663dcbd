import { ACCENT } from "../color/theme.js";
import type { InputEvent, KeyEvent, PasteEvent } from "../input/events.js";
import type { Picture } from "../render/live-area.js";
import type { Attr } from "../style/attr.js";
import { styledOnStack } from "../terminal/api/text.js";
import type { Core } from "../terminal/core.js";
import { clean } from "../text/measure.js";

/** An answer, or what is wrong with it. */
export type Verdict<Answer> = { answer: Answer } | { problem: string };

/** One kind of prompt: how it looks and takes keys, and how it reads a line where there is no cursor to move. */
export interface Question<Answer> {
  /** The prompt in at most `rows` rows, starting with the last line of its message, which is `heading`. */
  picture(heading: string, rows: number, cols: number): Picture;
  /** Takes a key or a paste. Gives a verdict when that submits. */
  handle(event: KeyEvent | PasteEvent): Verdict<Answer> | "cancel" | undefined | Promise<undefined>;
  /** The answer in a few words, for the line that is left behind. */
  summary(answer: Answer): string;
  /** Printed before a line is read, such as numbered choices. */
  readonly menu: string[];
  /** Goes after the message on the line that is read. */
  readonly hint: string;
  /** Whether what is typed must not be shown. */
  readonly isSecret?: boolean;
  /** Set where a bare Enter is so weighty that one left over from the prompt before does not count. */
  readonly isConsent?: boolean;
  /** `sawMenu` tells a typed line from a piped one, for which nobody was shown numbers. */
  parse(line: string, sawMenu: boolean): Verdict<Answer>;
  /** The answer when nobody can be asked, if there is one. */
  readonly fallback: { answer: Answer } | undefined;
}

/** Ctrl-C gets here only where it is no signal: on a socket, or with `disableSigint`. */
export const isCancelKey = (event: InputEvent): boolean =>
  event.type === "key" && event.action !== "release" && (event.name === "escape" || event.name === "ctrl+c");

// biome-ignore format: Unicode first, then ASCII
const MARKS = {
  asking: "◇?", answered: "◆*", problem: "!!", rail: "│|", railEnd: "└`", on: "●>", off: "○ ", checked: "■x", unchecked: "□-",
};

/** The marks and looks that all prompts share. */
export class Decor {
  constructor(readonly core: Core) {}

  mark(name: keyof typeof MARKS): string {
    return MARKS[name][this.core.widths.unicode ? 0 : 1];
  }

  paint(text: string, attr: Attr = {}): string {
    return text === "" ? "" : styledOnStack(this.core, clean(text, this.core.widths), attr);
  }

  accent(text: string): string {
    return this.paint(text, { fg: ACCENT });
  }

  muted(text: string): string {
    return this.paint(text, { dim: true });
  }
}
