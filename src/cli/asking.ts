import { isOn } from "../base/env.js";
import type { Verdict } from "../base/verdict.js";
import { ALARM } from "../color/theme.js";
import type { LookSource } from "../draw/look.js";
import { isCancelKey, isTyped } from "../input/events.js";
import { connector } from "../progress/series.js";
import { liveAreaOf } from "../render/live-area.js";
import type { Core } from "../terminal/core.js";
import type { Terminal } from "../terminal/terminal.js";
import { guardAgainstTypeAhead, notePromptEnded } from "../terminal/unseen-keys.js";
import { inert, measure } from "../text/measure.js";
import { truncate } from "../text/slice.js";
import { InputTurn } from "../ui/screen/input-turn.js";
import { TypingGuard } from "../ui/screen/typing-guard.js";
import { problemIn } from "../ui/widgets/controls/form-problems.js";
import { Label } from "../ui/widgets/text/label.js";
import type { Decor } from "./decor.js";
import type { Visit } from "./group.js";
import type { Heading } from "./heading.js";
import { readPipedLine, readTypedLine } from "./lines.js";
import { type PromptScreen, showPrompt } from "./prompt-screen.js";
import { nameOf, type Question } from "./question.js";
import type { Turns } from "./turns.js";

/**
 * Validates an answer. Return `false` or an error message to reject the answer. Any other result accepts it. It may be
 * async.
 */
export type Validator<Answer> = (
  answer: Answer,
) => string | boolean | undefined | Promise<string | boolean | undefined>;

/** The options that every prompt takes. */
export interface AskOptions {
  /** The question to show. */
  message: string;
  /** Erases the prompt when it ends, instead of leaving a summary of the answer. */
  clear?: boolean | undefined;
  /** Reads the answer from stdin if stdin is a pipe, as in `yes | program`, even when a terminal is available. */
  piped?: boolean | undefined;
  /**
   * Turns on screen reader mode, in which the prompt only appends plain text and numbers its choices. Default: true if
   * the `ACCESSIBLE` environment variable is set.
   */
  accessible?: boolean | undefined;
  /** Cancels the prompt when aborted. */
  signal?: AbortSignal | undefined;
  /** The terminal to ask on. Default: the process's terminal. */
  terminal?: Terminal | undefined;
  /**
   * Changes the prompt's appearance, like the `look` option of a Screen. Default: the look of the full-window Screen
   * that the prompt appears on, or the look given to `cli.intro`.
   */
  look?: LookSource | undefined;
}

export type Options<Answer> = AskOptions & { validate?: Validator<Answer> };

/** One run of a prompt. The prompt runs in one of three modes, depending on what the streams support. */
export class Asking<Answer> {
  readonly #question: Question<Answer>;
  readonly #options: Options<Answer>;
  readonly #decor: Decor;
  readonly #core: Core;
  readonly #turns: Turns;
  /** The line below the prompt. */
  readonly #notice = new Label();
  readonly #heading: Heading;
  #isCancelled = false;
  isAnswered = false;

  constructor(question: Question<Answer>, options: Options<Answer>, heading: Heading, turns: Turns) {
    const { decor } = heading;
    this.#heading = heading;
    this.#turns = turns;
    this.#question = question;
    this.#options = options;
    this.#decor = decor;
    this.#core = decor.core;
  }

  async fromPipe(): Promise<Answer | undefined> {
    const { message, signal, clear } = this.#options;
    const line = await readPipedLine(this.#core, signal);
    if (signal?.aborted) return undefined;
    const given = line === undefined ? this.#question.fallback : await this.#question.parse(line, false);
    if (given === undefined)
      throw new Error(`"${inert(message)}" needs an answer, but there is no terminal, no piped line and no default`);
    const verdict = await this.#validate(given);
    if (verdict === undefined) return undefined;
    if ("problem" in verdict) throw new Error(`"${inert(message)}" got a wrong answer: ${inert(verdict.problem)}`);
    const summary = `${inert(message)} ${inert(this.#question.summary(verdict.answer))}`;
    if (!clear) liveAreaOf(this.#core).printLines(`${summary.trimEnd()}\n`);
    return verdict.answer;
  }

  async byLines(): Promise<Answer | undefined> {
    const core = this.#core;
    const { menu, hint, isSecret = false } = this.#question;
    const message = inert(this.#options.message);
    const marksPastes = core.reader.getsReports && !isOn(core.connection.env.CI);
    const dropUnseen = guardAgainstTypeAhead(core, this.#question);
    const holds = [core.reader.listen(), core.reader.claim(), ...(marksPastes ? [core.modes.hold("paste")] : [])];
    const turn = new InputTurn(core, this.#options.signal);
    const disarm = core.attachments.get(TypingGuard).arm();
    try {
      await dropUnseen();
      if (menu.length > 0) core.printer.print(`${[message, ...menu.map(inert)].join("\n")}\n`);
      for (;;) {
        core.printer.print(`${[menu.length > 0 ? "" : message, inert(hint)].filter(Boolean).join(" ")} `);
        const line = await readTypedLine(core, isSecret, turn);
        const verdict = line === undefined ? undefined : await this.#validate(await this.#question.parse(line, true));
        if (verdict === undefined || "answer" in verdict) return verdict?.answer;
        core.printer.print(`${inert(verdict.problem)}\n`);
      }
    } finally {
      disarm();
      turn.release();
      for (const hold of holds.reverse()) hold.release();
      notePromptEnded(core);
    }
  }

  /** `visit` is the step of a group that this prompt belongs to. */
  async live(terminal: Terminal, visit: Visit | undefined): Promise<Answer | undefined> {
    const { signal, clear } = this.#options;
    let verdict: { answer: Answer } | undefined;
    const beforeShowing = guardAgainstTypeAhead(this.#core, this.#question);
    const finalText = () => {
      visit?.rows.checkForOtherOutput(this.#core);
      return clear ? "" : this.#summary(verdict, visit?.canGoBack ? "back" : "cancelled");
    };
    const onPrinted = (text: string) => visit?.rows.add(this.#core, text);
    const disarm = this.#core.attachments.get(TypingGuard).arm();
    const panels = [this.#heading, ...this.#question.panels, this.#notice];
    try {
      this.#question.opened?.();
      await showPrompt(
        panels,
        { decor: this.#decor, terminal, signal, beforeShowing, finalText, onPrinted },
        async (screen) => {
          verdict = await this.#readKeys(screen);
        },
      );
    } finally {
      disarm();
      this.#question.closed?.();
      notePromptEnded(this.#core);
    }
    return verdict?.answer;
  }

  async #readKeys(screen: PromptScreen): Promise<{ answer: Answer } | undefined> {
    const decor = this.#decor;
    while (!this.#isCancelled) {
      const event = await screen.read();
      if (event === undefined || !isTyped(event)) break;
      if (this.#heading.scroll(nameOf(event))) continue;
      // The widgets get these keys first, because Ctrl-C may copy a selection and Escape may close a popup.
      if ((screen.hasPopup || nameOf(event) === "ctrl+c") && screen.dispatch(event)) continue;
      if (isCancelKey(event)) break;
      if (screen.hasPopup) continue;
      this.#notice.setText("");
      const given = await this.#runCallback(() =>
        this.#question.handle(event, (other) => screen.dispatch(other ?? event)),
      );
      if (given === "cancel") break;
      const verdict = given && (await this.#validate(given, () => this.#notice.setText(decor.muted("Checking..."))));
      if (verdict && "answer" in verdict) return verdict;
      if (verdict)
        this.#notice.setText(
          `${decor.paint(decor.mark("problem"), decor.look.error ?? ALARM)} ${inert(verdict.problem)}`,
        );
    }
    return undefined;
  }

  /** Runs the `validate` callback on an answer. Resolves to `undefined` if the prompt is cancelled in the meantime. */
  async #validate(given: Verdict<Answer>, onWait?: () => void): Promise<Verdict<Answer> | undefined> {
    if ("problem" in given) return given;
    const objection = await this.#runCallback(() => this.#options.validate?.(given.answer), onWait);
    if (this.#isCancelled) return undefined;
    const problem = problemIn(objection);
    this.isAnswered = problem === undefined;
    return problem === undefined ? given : { problem };
  }

  /**
   * Runs a callback that may be the app's own code. Escape and the abort signal end the wait early. Other keys are
   * queued.
   */
  #runCallback<Result>(work: () => Result | Promise<Result>, onWait?: () => void): Promise<Result | undefined> {
    return this.#turns.lend(async () => {
      const pending = work();
      if (!(pending instanceof Promise)) return pending;
      onWait?.();
      const { signal } = this.#options;
      const { reader } = this.#core;
      const { active } = this.#turns;
      let giveUp = () => {};
      const aborted = new Promise<undefined>((resolve) => {
        giveUp = () => {
          this.#isCancelled = true;
          resolve(undefined);
        };
      });
      signal?.addEventListener("abort", giveUp);
      const stopIntercepting = reader.intercept((event) => {
        if (!isCancelKey(event) || this.#turns.active > active) return false;
        // Keys typed during the wait, such as an impatient Enter, were not meant for the next prompt.
        reader.keepUnread(() => false);
        giveUp();
        return true;
      });
      return Promise.race([pending, aborted]).finally(() => {
        signal?.removeEventListener("abort", giveUp);
        stopIntercepting();
      });
    });
  }

  #summary(verdict: { answer: Answer } | undefined, otherwise: string): string {
    const decor = this.#decor;
    const mark = verdict
      ? decor.paint(decor.mark("answered"), decor.look.success ?? { fg: "green" })
      : decor.muted(decor.mark("asking"));
    const answer = verdict ? decor.accent(inert(this.#question.summary(verdict.answer))) : decor.muted(otherwise);
    const { widths } = this.#core;
    const { cols } = this.#core.info.size();
    const message = decor.paint(this.#options.message.replace(/\r?\n/g, " "));
    const room = Math.max(cols >> 1, cols - 3 - measure(answer, widths));
    return `${truncate(`${mark} ${truncate(message, room, widths)} ${answer}`.trimEnd(), cols, widths)}\n${connector(this.#core)}`;
  }
}
