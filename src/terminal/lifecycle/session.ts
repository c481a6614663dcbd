import { isOn } from "../../base/env.js";
import { afterPolling, nextTurn } from "../../base/system.js";
import type { Connection } from "../connection.js";
import type { TerminalInfo } from "../info/info.js";
import type { Reader } from "../input/reader.js";
import type { Suspension } from "../input/suspension.js";
import type { Hold, Ledger, Mode, Page } from "../modes/ledger.js";
import type { ModeName, Modes, MouseMode } from "../modes/modes.js";
import type { Printer } from "../output/printer.js";
import { flushStream } from "../output/writer.js";
import { DRAIN_TIMEOUT, drainSync } from "./drain.js";
import { Guard } from "./guard.js";
import { controlsOurJob, isBackgroundJob, noteContinued } from "./job-control.js";
import { Probe } from "./probe.js";

export interface Needs {
  altScreen?: boolean;
  mouse?: MouseMode;
  focus?: boolean;
  /** Lets a reader that the program attaches later receive the keys that none of our readers is waiting for. */
  sharesKeys?: boolean;
  /** Further modes, switched on last. */
  modes?: readonly (ModeName | Mode)[];
  /**
   * Set for a screen reader, which would speak the width samples and parts of the newer sequences. Default: whether
   * `ACCESSIBLE` is set.
   */
  isQuiet?: boolean;
  /** Ask the terminal about itself even if that has been done. */
  probeAgain?: boolean;
  signal?: AbortSignal;
}

/** The use of the terminal by `initialize`, a Screen or a prompt. */
export interface Loan {
  /** Resolves when the terminal has answered the initial queries, or when they time out. */
  readonly ready: Promise<void>;
  readonly hold: Omit<Hold, "release">;
  giveBack(): Promise<void>;
}

interface Parts {
  connection: Connection;
  info: TerminalInfo;
  ledger: Ledger;
  modes: Modes;
  printer: Pick<Printer, "resetStacks" | "endRedirect">;
  reader: Reader;
}

/** Takes over, suspends and restores the terminal, using the ledger of modes. */
export class Session {
  readonly probe: Probe;
  readonly #parts: Parts;
  readonly #guard = new Guard({
    onEnd: () => this.#endNow(),
    onStop: () => void this.#stop(process.pid),
    onContinue: () => this.#retake(),
  });
  #probing: Promise<void> | undefined;
  #probedFor: object | undefined;
  /** Set once a terminal has sent nothing during a whole drain. Waiting for it again would be pointless. */
  #isUnresponsive = false;
  /** The modes and reads that are saved while the terminal is suspended. The innermost suspension is last. */
  readonly #suspended: { page: Page; reads: Suspension }[] = [];
  #stopping = false;
  #hasJustResumed = false;
  #stopWatchingSize: (() => void) | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.probe = new Probe(parts.connection, parts.info, parts.reader, parts.modes);
  }

  /** Whether something else controls the terminal: it is suspended, or this job is in the background. */
  get isAway(): boolean {
    return this.#suspended.length > 0 || this.isInBackground;
  }

  get isInBackground(): boolean {
    return this.#parts.connection.writer.isDevice && isBackgroundJob();
  }

  borrow(needs: Needs): Loan {
    const { connection, info, modes, reader } = this.#parts;
    const { isQuiet = isOn(connection.env.ACCESSIBLE) } = needs;
    const wanted: ModeName[] = [];
    if (needs.altScreen && connection.sendsEscapes) wanted.push("altScreen");
    if (reader.getsReports) {
      wanted.push("paste");
      if (needs.focus) wanted.push("focus");
      if (needs.mouse)
        wanted.push(needs.mouse === "move" ? "mouseMove" : needs.mouse === "drag" ? "mouseDrag" : "mouseButtons");
    }
    if (reader.canAsk && !isQuiet) {
      wanted.push("keyProtocol", "themeReports", "resizeReports");
      if (connection.settings.calibrateWidth) wanted.push("graphemes");
    }
    const holds: Hold[] = [];
    this.#take(() => {
      holds.push(modes.hold({ rank: 0, harmless: true, on() {}, off() {} }));
      // A pipe is not read until something asks for input, because it may carry the program's data.
      if (reader.isInteractive) holds.push(reader.listen(), ...(needs.sharesKeys ? [] : [reader.claim()]));
      for (const mode of wanted) holds.push(modes.hold(mode));
      const waiting = { timeout: connection.settings.queryTimeout, signal: needs.signal };
      if (isQuiet) this.#probing = this.probe.presence(waiting);
      else if (needs.probeAgain || this.#probedFor !== info.facts) {
        this.#probedFor = info.facts;
        this.#probing = this.probe.all(waiting);
      }
      for (const mode of needs.modes ?? []) holds.push(modes.hold(mode));
    });
    return {
      ready: this.#probing ?? Promise.resolve(),
      hold: holds[0],
      giveBack: () => this.#leave(() => holds.toReversed().map((hold) => hold.release())),
    };
  }

  /** Turns off every mode, whoever turned it on, and waits until all output has been written. */
  async end(): Promise<void> {
    const { connection, ledger, printer, reader } = this.#parts;
    for (const { page, reads } of this.#suspended.splice(0).reverse()) {
      page.clear();
      reads.end(false);
    }
    printer.resetStacks();
    await this.#leave(() => {
      ledger.turnPage("ended");
      reader.endReads();
    });
    const standard = [process.stdout, process.stderr];
    if (standard.some((stream) => stream === connection.writer.stream))
      await Promise.all(standard.map((stream) => flushStream(stream)));
  }

  /** Restores the terminal to its original state while `work` runs. */
  async suspend<T>(work: () => T | Promise<T>): Promise<T> {
    // Ctrl-C in a pager reaches the whole job, and is not meant for us.
    const ignore = () => {};
    const signals = this.#parts.connection.writer.isDevice ? (["SIGINT", "SIGQUIT"] as const) : [];
    for (const signal of signals) process.on(signal, ignore);
    try {
      return await this.#lend(work);
    } finally {
      await afterPolling();
      for (const signal of signals) process.off(signal, ignore);
    }
  }

  /** Raises the signal that the terminal driver would have raised for this key outside raw mode. */
  signalKey(signal: NodeJS.Signals): void {
    const reachesJob = controlsOurJob(this.#parts.reader.stream);
    if (signal === "SIGTSTP") void this.#stop(reachesJob ? 0 : process.pid);
    else if (reachesJob) this.#guard.raiseInJob(signal);
    else this.#guard.raise(signal);
  }

  /** Raises SIGHUP for this process, because the kernel sends that signal only to the session leader. */
  hangUp(): void {
    if (process.listenerCount("SIGHUP") === 1) this.#guard.raise("SIGHUP");
  }

  async followTheme(dark: boolean): Promise<void> {
    const { info, modes, reader } = this.#parts;
    if (modes.isOn("themeReports")) await this.probe.theme({ timeout: DRAIN_TIMEOUT });
    info.theme.current = { ...info.theme.current, dark };
    info.changed();
    reader.announce({ type: "theme", dark });
  }

  /** Listens for exits and resizes only while the ledger has a mode to undo. */
  followLedger(): void {
    const { connection, ledger, reader } = this.#parts;
    const modes = [...ledger.modes];
    const inUse = modes.length > 0;
    const outlivesUs = inUse && (connection.writer.isDevice || (reader.isListening && reader.isDevice));
    this.#guard.set(!outlivesUs ? "none" : modes.every((mode) => mode.harmless) ? "exit" : "signals");
    if (inUse) this.#stopWatchingSize ??= this.#watchSize();
    else {
      this.#stopWatchingSize?.();
      this.#stopWatchingSize = undefined;
    }
  }

  #watchSize(): () => void {
    const { connection, info, reader } = this.#parts;
    const { stream } = connection.writer;
    const onResize = () => {
      info.learn({ size: undefined });
      info.changed();
      if (reader.isListening) reader.announce({ type: "resize", ...info.size() });
    };
    stream.on?.("resize", onResize);
    return () => stream.off?.("resize", onResize);
  }

  async #lend<T>(work: () => T | Promise<T>): Promise<T> {
    const { ledger, printer, reader } = this.#parts;
    const aside = { page: new Map() as Page, reads: reader.suspend() };
    const restoreStacks = printer.resetStacks();
    const reopen = this.#reopener();
    this.#suspended.push(aside);
    await this.#leave(() => Object.assign(aside, { page: ledger.turnPage("suspended") }));
    // Node stops reading a paused stdin on a later tick. A child that started sooner could lose keys to us.
    await nextTurn();
    try {
      return await aside.reads.run(work);
    } finally {
      if (this.#suspended.includes(aside)) {
        this.#suspended.splice(this.#suspended.indexOf(aside), 1);
        restoreStacks();
        aside.reads.end(true);
        reopen(aside.page);
      }
    }
  }

  /**
   * Returns a function that turns a page of modes back on, and notifies readers if the window has been resized since
   * this call.
   */
  #reopener(): (page: Page) => void {
    const { info, ledger, reader } = this.#parts;
    const before = info.size();
    return (page) => {
      info.refreshSize();
      this.#take(() => ledger.reopen(page));
      const size = info.size();
      if (size.rows !== before.rows || size.cols !== before.cols) reader.announce({ type: "resize", ...size });
    };
  }

  /** Ctrl-Z stops the whole job, whose id is 0: a parent such as npm has to stop too before the shell takes over. */
  async #stop(id: number): Promise<void> {
    if (this.#stopping) return;
    this.#stopping = true;
    await this.#lend(() => {
      process.kill(id, "SIGTSTP");
      noteContinued();
    }).finally(() => {
      this.#stopping = false;
    });
  }

  /**
   * After SIGSTOP, the shell has drawn over our output and reset the line discipline. So every mode is turned on again.
   */
  #retake(): void {
    const { connection, ledger } = this.#parts;
    noteContinued();
    if (!this.#hasJustResumed) connection.writer.batch(() => this.#reopener()(ledger.turnPage("interrupted")));
  }

  /**
   * In a background job, entering raw mode stops the job until `fg`. The resulting SIGCONT arrives after all modes are
   * already on.
   */
  #take(switchOn: () => void): void {
    const wasInBackground = this.isInBackground;
    this.#parts.connection.writer.batch(switchOn);
    if (!wasInBackground) return;
    noteContinued();
    if (this.isInBackground) return;
    this.#hasJustResumed = true;
    this.#parts.info.refreshSize();
    this.#parts.info.changed();
    void afterPolling().then(() => {
      this.#hasJustResumed = false;
    });
  }

  /**
   * Runs `undo`. If that stops all listening, first reads up to a fence, so that no pending reply reaches the shell.
   */
  async #leave(undo: () => unknown): Promise<void> {
    const { connection, reader } = this.#parts;
    const { writer } = connection;
    const { keyboard, isListening: wasListening } = reader;
    if (wasListening) keyboard.start();
    try {
      writer.batch(undo);
      if (wasListening && !reader.isListening) {
        if (this.#mayHaveInputOnItsWay()) {
          await reader.ask([], { timeout: DRAIN_TIMEOUT });
          this.#isUnresponsive = !reader.hasAnswered;
        }
        reader.forgetPending();
      }
    } finally {
      if (wasListening) keyboard.stop();
    }
    await writer.flush();
  }

  #mayHaveInputOnItsWay(): boolean {
    const { reader } = this.#parts;
    return reader.canAsk && (reader.hasAnswered || (reader.owed > 0 && !this.#isUnresponsive));
  }

  /** The synchronous form of `end`, for when the process is exiting. */
  #endNow(): void {
    const { connection, ledger, printer, reader } = this.#parts;
    const { writer } = connection;
    const { keyboard } = reader;
    const drains = keyboard.isListening && keyboard.isDevice && this.#mayHaveInputOnItsWay();
    if (drains) keyboard.start();
    writer.beginExit();
    printer.endRedirect();
    writer.batch(() => ledger.turnPage("ended"));
    if (drains) drainSync(reader.owed, (sequence) => connection.send(sequence));
    keyboard.stopReading();
  }
}
