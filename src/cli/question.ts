import type { Verdict } from "../base/verdict.js";
import type { InputEvent, KeyEvent, PasteEvent } from "../input/events.js";
import type { Panel } from "../ui/tree/panel.js";

/** The result of handling a key: a verdict if the key submits, or a promise if the next key has to wait. */
export type Step<Answer> = Verdict<Answer> | "cancel" | undefined | Promise<Verdict<Answer> | undefined>;

/**
 * One kind of prompt. It defines the prompt's widgets and keys, and how to parse a plain line of input when the
 * terminal cannot show widgets.
 */
export interface Question<Answer> {
  /** The panels to show below the message. */
  readonly panels: readonly Panel[];
  /** Handles a key or a paste. `pass` sends an event to the widgets, and returns whether they handled it. */
  handle(event: KeyEvent | PasteEvent, pass: (event?: KeyEvent) => boolean): Step<Answer>;
  /** `opened` is called when the interactive prompt appears, and `closed` when the prompt ends. */
  opened?(): void;
  closed?(): void;
  /** Prefills an earlier answer, if that answer is still possible. */
  offer?(answer: Answer, summary: string, oldInitial: unknown): void;
  /** The prompt's initial value, if that value differs from `fallback`. */
  readonly initial?: unknown;
  /** Formats the answer briefly, for the summary line that stays after the prompt ends. */
  summary(answer: Answer): string;
  /** The lines to print before a plain line is read, such as numbered choices. */
  readonly menu: string[];
  /** The text to print after the message when a plain line is read. */
  readonly hint: string;
  /** Whether the typed text must be hidden. */
  readonly isSecret?: boolean;
  /** Set if a bare Enter gives consent. An Enter left over from the previous prompt is then ignored. */
  readonly isConsent?: boolean;
  /**
   * Parses a plain line. `sawMenu` is true for a typed line, and false for a piped line, where nobody has seen the
   * numbered menu.
   */
  parse(line: string, sawMenu: boolean): Verdict<Answer> | Promise<Verdict<Answer>>;
  /** The answer to use when there is no user to ask, if there is such a default. */
  readonly fallback: Verdict<Answer> | undefined;
}

export const nameOf = (event: InputEvent): string => (event.type === "key" ? event.name : "");
