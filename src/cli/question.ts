import type { Verdict } from "../base/verdict.js";
import type { InputEvent, KeyEvent, PasteEvent } from "../input/events.js";
import type { Panel } from "../ui/tree/panel.js";

/** The result of handling a key: a verdict if the key submits, or a promise if the next key has to wait. */
export type Step<Answer> = Verdict<Answer> | "cancel" | undefined | Promise<Verdict<Answer> | undefined>;

/** One kind of prompt: its widgets and keys, and how it reads a line where there is no cursor to move. */
export interface Question<Answer> {
  /** What goes below the message. */
  readonly panels: readonly Panel[];
  /** Handles a key or a paste. `pass` sends an event to the widgets, and returns whether they handled it. */
  handle(event: KeyEvent | PasteEvent, pass: (event?: KeyEvent) => boolean): Step<Answer>;
  /** Called when it starts to show live, and when that ends. */
  opened?(): void;
  closed?(): void;
  /** Prefills an earlier answer, if that answer is still possible. */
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
  /** Set if a bare Enter gives consent. An Enter left over from the previous prompt is then ignored. */
  readonly isConsent?: boolean;
  /** `sawMenu` tells a typed line from a piped one, for which nobody was shown numbers. */
  parse(line: string, sawMenu: boolean): Verdict<Answer> | Promise<Verdict<Answer>>;
  /** The answer when nobody can be asked, if there is one. */
  readonly fallback: Verdict<Answer> | undefined;
}

export const keyNamed = (name: string): KeyEvent => ({ type: "key", name, raw: "" });

export const nameOf = (event: InputEvent): string => (event.type === "key" ? event.name : "");
