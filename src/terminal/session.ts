import { Scanner } from "../input/scanner.js";
import { Absence } from "./absence.js";
import { Core, type TerminalOptions } from "./core.js";
import { letSignalsThrough, nextTurn } from "./guard.js";
import type { Hold, Mode, Page } from "./ledger.js";
import type { MouseMode } from "./modes.js";
import { probe, queryTheme } from "./probe.js";
import { FENCE, FENCE_REPLY } from "./queries.js";
import { errorCode, fs, openControllingTerminal, sleepSync } from "./streams.js";
import { ask } from "./waiting.js";

/** The longest wait, on leaving, for input that is still on its way. */
const DRAIN_TIMEOUT = 1000;

export interface Needs {
  altScreen?: boolean;
  mouse?: MouseMode;
  focus?: boolean;
  /** Further modes, switched on last. */
  modes?: readonly Mode[];
  /** Ask the terminal about itself even if that has been done. */
  probeAgain?: boolean;
  signal?: AbortSignal;
}

/** The use of the terminal by `initialize`, a Screen or a prompt. */
export interface Loan {
  /** Resolves when the terminal has answered the opening questions, or has had its time. */
  readonly ready: Promise<void>;
  readonly hold: Omit<Hold, "release">;
  giveBack(): Promise<void>;
}

/** Takes the terminal, lends it out and gives it back, by way of the ledger. */
export class Session {
  readonly core: Core;
  #probing: Promise<void> | undefined;
  #probedFor: object | undefined;
  /** Set once a terminal has let a whole drain pass without a word: waiting for it again would be of no use. */
  #silent = false;
  /** What is put aside while the terminal is lent out, the innermost last. */
  #suspensions: { page: Page; waiters: Core["inbox"]["waiters"]; absence: Absence }[] = [];
  #stopping = false;

  constructor(options: TerminalOptions) {
    this.core = new Core(options, {
      onExit: () => this.#endNow(),
      onStop: (wholeJob) => void this.#stop(wholeJob),
      onThemeReport: (dark) => void this.#followTheme(dark),
    });
  }

  borrow(needs: Needs): Loan {
    const { core } = this;
    const { modes, ledger } = core;
    const screenIsBlank = Boolean(needs.altScreen) && !ledger.isOn(modes.altScreen);
    const wanted: Mode[] = [];
    // A pipe is left alone until somebody reads: it may be the program's data.
    if (core.keyboard.isInteractive) wanted.push(modes.input);
    if (needs.altScreen && core.sendsEscapes) wanted.push(modes.altScreen);
    if (core.canAsk) {
      wanted.push(modes.paste, modes.keyProtocol, modes.themeReports, modes.resizeReports);
      if (core.settings.calibrateWidth) wanted.push(modes.graphemes);
      if (needs.focus) wanted.push(modes.focus);
      if (needs.mouse)
        wanted.push(
          needs.mouse === "move" ? modes.mouseMove : needs.mouse === "drag" ? modes.mouseDrag : modes.mouseButtons,
        );
    }
    const marker: Mode = { rank: 0, harmless: true, on() {}, off() {} };
    const holds: Hold[] = [];
    core.writer.batch(() => {
      for (const mode of [marker, ...wanted]) holds.push(ledger.hold(mode));
      if (needs.probeAgain || this.#probedFor !== core.facts) {
        this.#probedFor = core.facts;
        this.#probing = probe(core, screenIsBlank, { timeout: core.settings.queryTimeout, signal: needs.signal });
      }
      for (const mode of needs.modes ?? []) holds.push(ledger.hold(mode));
    });
    return {
      ready: this.#probing ?? Promise.resolve(),
      hold: holds[0],
      giveBack: () => this.#leave(() => holds.toReversed().map((hold) => hold.release())),
    };
  }

  /** Undoes everything, whoever switched it on. */
  async end(): Promise<void> {
    const { core } = this;
    for (const { page, waiters, absence } of this.#suspensions.splice(0)) {
      absence.end(false);
      page.clear();
      core.inbox.waiters.push(...waiters);
    }
    core.currentStacks = core.absence = undefined;
    await this.#leave(() => {
      core.ledger.turnPage("ended");
      core.inbox.endReads();
    });
  }

  /** Hands the terminal over, as it was found, while `work` runs. */
  async suspend<T>(work: () => T | Promise<T>): Promise<T> {
    // Ctrl-C in a pager reaches the whole job, and is not meant for us.
    const ignore = () => {};
    const signals = this.core.writer.isDevice ? (["SIGINT", "SIGQUIT"] as const) : [];
    for (const signal of signals) process.on(signal, ignore);
    try {
      return await this.#setAside(work);
    } finally {
      await letSignalsThrough();
      for (const signal of signals) process.off(signal, ignore);
    }
  }

  async #setAside<T>(work: () => T | Promise<T>): Promise<T> {
    const { core } = this;
    const suspension = { page: new Map() as Page, waiters: core.inbox.waiters, absence: new Absence() };
    const stacks = core.currentStacks;
    const sizeBefore = core.size();
    this.#suspensions.push(suspension);
    core.absence = suspension.absence;
    core.inbox.waiters = [];
    core.currentStacks = undefined;
    await this.#leave(() => Object.assign(suspension, { page: core.ledger.turnPage("suspended") }));
    // Node stops reading a paused stdin on a later tick. A child that started sooner could lose keys to us.
    await nextTurn();
    try {
      return await suspension.absence.run(work);
    } finally {
      if (this.#suspensions.includes(suspension)) {
        this.#suspensions.splice(this.#suspensions.indexOf(suspension), 1);
        core.refreshSize();
        core.currentStacks = stacks;
        core.absence = this.#suspensions.at(-1)?.absence;
        suspension.absence.end(true);
        core.inbox.endReads();
        core.inbox.waiters = suspension.waiters;
        core.writer.batch(() => core.ledger.reopen(suspension.page));
        while (core.inbox.size > 0 && core.inbox.waiters.length > 0) core.inbox.waiters.shift()?.(core.inbox.take());
        const size = core.size();
        if (size.rows !== sizeBefore.rows || size.cols !== sizeBefore.cols)
          core.inbox.offer({ type: "resize", ...size });
      }
    }
  }

  /** Ctrl-Z stops the whole job, as the kernel would: a parent such as npm has to stop too before the shell takes over. */
  async #stop(wholeJob: boolean): Promise<void> {
    if (this.#stopping) return;
    this.#stopping = true;
    await this.#setAside(() => process.kill(wholeJob ? 0 : process.pid, "SIGTSTP")).finally(() => {
      this.#stopping = false;
    });
  }

  async #followTheme(dark: boolean): Promise<void> {
    const { core } = this;
    if (core.ledger.isOn(core.modes.themeReports)) await queryTheme(core, { timeout: DRAIN_TIMEOUT });
    core.theme.current = { ...core.theme.current, dark };
    core.changed();
    core.post({ type: "theme", dark });
  }

  /** Runs `undo`. If that ends all listening, first reads up to a fence, so that nothing on its way reaches the shell. */
  async #leave(undo: () => unknown): Promise<void> {
    const { core } = this;
    const { keyboard, ledger, modes, writer } = core;
    const wasListening = ledger.isOn(modes.input);
    if (wasListening) keyboard.start();
    try {
      writer.batch(undo);
      if (wasListening && !ledger.isOn(modes.input)) {
        if (this.#mayHaveInputOnItsWay()) {
          await ask(core, [], { timeout: DRAIN_TIMEOUT });
          this.#silent = !core.queries.hasAnswered;
          if (!ledger.isOn(modes.input)) core.queries.forget();
        }
        core.inbox.keepTyping();
      }
    } finally {
      if (wasListening) keyboard.stop();
    }
    await writer.flush();
  }

  #mayHaveInputOnItsWay(): boolean {
    const { queries, canAsk } = this.core;
    return canAsk && (queries.hasAnswered || (queries.owed > 0 && !this.#silent));
  }

  /** The process is ending, so this is `end` with nothing asynchronous in it. */
  #endNow(): void {
    const { core } = this;
    const { keyboard, writer } = core;
    const drains = keyboard.isListening && keyboard.isDevice && this.#mayHaveInputOnItsWay();
    writer.isExiting = true;
    core.redirect = undefined;
    if (drains) keyboard.start();
    writer.endBatch();
    writer.batch(() => core.ledger.turnPage("ended"));
    if (drains) this.#drainNow();
    keyboard.letGo();
  }

  #drainNow(): void {
    const { constants, readSync, closeSync } = fs();
    // A descriptor of our own, since a read that blocks could not be timed out.
    const descriptor =
      process.platform === "win32" ? undefined : openControllingTerminal(constants.O_RDONLY | constants.O_NONBLOCK);
    if (descriptor === undefined) return;
    const scanner = new Scanner();
    const buffer = Buffer.alloc(4096);
    let fences = this.core.queries.owed + 1;
    this.core.send(FENCE);
    for (const deadline = performance.now() + DRAIN_TIMEOUT; fences > 0 && performance.now() < deadline; ) {
      try {
        const length = readSync(descriptor, buffer);
        if (length === 0) break;
        fences -= scanner
          .push(buffer.subarray(0, length))
          .filter((token) => token.type === "reply" && FENCE_REPLY.test(token.raw)).length;
      } catch (error) {
        if (errorCode(error) !== "EAGAIN") break;
        sleepSync(2);
      }
    }
    closeSync(descriptor);
  }
}
