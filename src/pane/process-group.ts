import { loadSignalExit } from "../base/lazy.cjs";
import { sleepSync } from "../base/system.js";

/** The milliseconds that a group has between SIGHUP and SIGKILL. */
const GRACE = 1000;
/** The grace period while this process is exiting. It is short because the wait delays the exit. */
const GRACE_AT_EXIT = 200;
const POLL_INTERVAL = 10;

const runningGroups = new Set<ProcessGroup>();
let stopWatchingExit: (() => void) | undefined;

/** No timer runs once the process is exiting, so this waits by blocking. */
function endAllNow(): void {
  const groups = [...runningGroups];
  for (const group of groups) group.signal("SIGHUP");
  for (let waited = 0; waited < GRACE_AT_EXIT && groups.some((group) => group.signal(0)); waited += POLL_INTERVAL)
    sleepSync(POLL_INTERVAL);
  for (const group of groups) group.signal("SIGKILL");
}

/** A program and the processes that it starts. The group does not outlive this process. */
export class ProcessGroup {
  /** Set once the group's first process has exited. The system may then reuse its id for another process. */
  hasLostLeader = false;
  readonly #id: number;
  #timer: NodeJS.Timeout | undefined;

  constructor(id: number) {
    this.#id = id;
    runningGroups.add(this);
    // Run last, because the terminal must be restored first. The terminal's listener removes itself, which would make
    // signal-exit skip the next listener.
    stopWatchingExit ??= loadSignalExit().onExit(endAllNow, { alwaysLast: true });
  }

  /** Returns whether any process got the signal. */
  signal(signal: NodeJS.Signals | 0): boolean {
    if (!runningGroups.has(this)) return false;
    // Just after the fork, the program has no group of its own yet.
    return (this.hasLostLeader ? [-this.#id] : [-this.#id, this.#id]).some((target) => {
      try {
        return process.kill(target, signal);
      } catch {
        return false;
      }
    });
  }

  /** Sends SIGHUP, as a closing terminal does, and later kills the processes that ignore the signal. */
  end(): void {
    if (this.#timer || !runningGroups.has(this)) return;
    const deadline = performance.now() + GRACE;
    this.signal("SIGHUP");
    // A stopped process handles no signal until it is continued.
    this.signal("SIGCONT");
    this.#timer = setInterval(() => {
      if (this.signal(0) && performance.now() < deadline) return;
      this.signal("SIGKILL");
      this.#forget();
    }, POLL_INTERVAL);
  }

  #forget(): void {
    clearInterval(this.#timer);
    runningGroups.delete(this);
    if (runningGroups.size > 0) return;
    stopWatchingExit?.();
    stopWatchingExit = undefined;
  }
}
