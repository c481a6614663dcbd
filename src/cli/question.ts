import type { Verdict } from "../base/verdict.js";
import type { InputEvent, KeyEvent, PasteEvent } from "../input/events.js";
import type { Panel } from "../ui/tree/panel.js";

/** What a key has led to: a verdict if it submits, and a promise if the next key has to wait. */
export type Step<Answer> = Verdict<Answer> | "cancel" | undefined | Promise<Verdict<Answer> | undefined>;

/** One kind of prompt: its widgets and keys, and how it reads a line where there is no cursor to move. */
export interface Question<Answer> {
  /** What goes below the message. */
  readonly panels: readonly Panel[];
  /** Takes a key or a paste. `pass` hands it, or another, to the widgets, and says whether they took it. */
  handle(event: KeyEvent | PasteEvent, pass: (event?: KeyEvent) => boolean): Step<Answer>;
  /** Called when it starts to show live, and when that ends. */
  opened?(): void;
  closed?(): void;
  /** Starts from an answer that was given before, if that is still possible. */
  offer?(answer: Answer, summary: string, oldInitial: unknown): void;
  /** What it starts with, if that is not its `fallback`. */
  readonly initial?: unknown;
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
  parse(line: string, sawMenu: boolean): Verdict<Answer> | Promise<Verdict<Answer>>;
  /** The answer when nobody can be asked, if there is one. */
  readonly fallback: Verdict<Answer> | undefined;
}

export const keyNamed = (name: string): KeyEvent => ({ type: "key", name, raw: "" });

export const nameOf = (event: InputEvent): string => (event.type === "key" ? event.name : "");
