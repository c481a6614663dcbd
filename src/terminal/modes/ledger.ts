/**
 * Why a mode is turned off: its last holder released it, the terminal is suspended, the shell took the terminal without
 * warning, or the session has ended.
 */
export type Reason = "released" | "suspended" | "interrupted" | "ended";

/** The order in which modes are turned on. They are turned off in the reverse order. */
export const RANK = {
  /** First on and last off, so that nothing is echoed while the others change. */
  input: 0,
  /**
   * Leaving the alternate screen restores the attributes that were saved on entering it. So these modes are turned off
   * afterwards.
   */
  look: 1,
  screen: 2,
  region: 3,
  reporting: 4,
  /** A Screen or a live area: it draws once everything else is in place. */
  painter: 5,
} as const;

/** A terminal mode that can be turned on and off again. */
export interface Mode {
  /** Modes go on from the lowest rank up, and off from the highest down. */
  readonly rank: number;
  /**
   * Set if it is harmless to leave this mode on when a signal kills the process. No signal listener is then needed. A
   * listener would stop Ctrl-C from interrupting a busy loop.
   */
  readonly harmless?: boolean;
  on(): void;
  off(reason: Reason): void;
}

/** One user's claim on a mode. */
export interface Hold {
  /** False while the terminal is suspended, and permanently false after a release or a shutdown. */
  readonly active: boolean;
  /** Whether a shutdown has ended this hold. */
  readonly ended: boolean;
  /** Releases the hold. Further calls do nothing. */
  release(): void;
}

interface Entry {
  holds: number;
  /** Set if the program's own output turned the mode on. */
  noted: boolean;
}

/**
 * A set of modes that are in use together. While the terminal is suspended, an empty page replaces the current page.
 */
export type Page = Map<Mode, Entry>;

const byRank = (modes: Iterable<Mode>): Mode[] => [...modes].sort((a, b) => a.rank - b.rank);

/**
 * Records every mode that is turned on. However the program leaves the terminal, this record is used to turn the modes
 * off.
 */
export class Ledger {
  #page: Page = new Map();
  /** The modes that are on right now. This differs from the page while the page is being replayed. */
  readonly #on = new Set<Mode>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get modes(): ReadonlySet<Mode> {
    return this.#on;
  }

  isOn(mode: Mode): boolean {
    return this.#on.has(mode);
  }

  isHeld(mode: Mode): boolean {
    return (this.#page.get(mode)?.holds ?? 0) > 0;
  }

  /** Switches `mode` on unless it is on already. It goes off when the last hold is released. */
  hold(mode: Mode): Hold {
    const page = this.#page;
    const entry = this.#entryFor(mode);
    const isCurrent = () => page === this.#page;
    let held = true;
    entry.holds++;
    const hold: Hold = {
      get active() {
        return held && isCurrent();
      },
      get ended() {
        return held && !page.has(mode);
      },
      release: () => {
        if (!held) return;
        held = false;
        if (--entry.holds > 0 || entry.noted) return;
        page.delete(mode);
        if (isCurrent()) this.#switchOff(mode, "released");
      },
    };
    this.#switchOn(mode);
    return hold;
  }

  /** Records that the program's own output switched `mode` on or off. */
  note(mode: Mode, on: boolean): void {
    if (on === (this.#page.get(mode)?.noted ?? false)) return;
    const entry = this.#entryFor(mode);
    entry.noted = on;
    if (on) this.#on.add(mode);
    else if (entry.holds === 0) {
      this.#page.delete(mode);
      this.#on.delete(mode);
    }
    this.#onChange();
  }

  /** Turns off every mode and starts an empty page. Returns the old page, which can be passed to `reopen`. */
  turnPage(reason: Reason): Page {
    const page = this.#page;
    this.#page = new Map();
    for (const mode of byRank(this.#on).reverse()) this.#switchOff(mode, reason);
    if (reason === "ended") page.clear();
    return page;
  }

  reopen(page: Page): void {
    this.turnPage("ended");
    this.#page = page;
    for (const mode of byRank(page.keys())) this.#switchOn(mode);
  }

  #entryFor(mode: Mode): Entry {
    const entry = this.#page.get(mode) ?? { holds: 0, noted: false };
    this.#page.set(mode, entry);
    return entry;
  }

  #switchOn(mode: Mode): void {
    if (this.#on.has(mode)) return;
    this.#on.add(mode);
    this.#onChange();
    mode.on();
  }

  #switchOff(mode: Mode, reason: Reason): void {
    if (!this.#on.delete(mode)) return;
    mode.off(reason);
    this.#onChange();
  }
}
