import { CSI, HIDE_CURSOR, RESET, SHOW_CURSOR, WRAP_OFF, WRAP_ON } from "../../ansi/sequences.js";
import type { Connection } from "../connection.js";
import type { TerminalInfo } from "../info/info.js";
import { type Hold, type Ledger, type Mode, RANK } from "./ledger.js";

/**
 * Which mouse events are reported. `true` reports buttons and the wheel. `"drag"` adds movement with a button held
 * down. `"move"` adds all movement.
 */
export type MouseMode = boolean | "drag" | "move";

type Switch = readonly [on: string, off: string];

const setAndReset = (mode: number): Switch => [`${CSI}?${mode}h`, `${CSI}?${mode}l`];

const NEGOTIATED = ["keyProtocol", "graphemes", "themeReports", "resizeReports"] as const;

function standardModes(connection: Connection, info: TerminalInfo, ledger: Ledger, onNormalScreen: () => void) {
  const fixed = (rank: number, [on, off]: Switch): Mode => ({
    rank,
    on: () => connection.send(on),
    off: () => connection.send(off),
  });

  /**
   * A mode whose sequences depend on the terminal's capabilities. It is turned on again once the capabilities are
   * known.
   */
  function negotiated(choose: () => Switch | undefined): Mode {
    let undo: string | undefined;
    return {
      rank: RANK.reporting,
      on() {
        const sequences = undo === undefined ? choose() : undefined;
        if (sequences === undefined) return;
        connection.send(sequences[0]);
        undo = sequences[1];
      },
      off() {
        connection.send(undo ?? "");
        undo = undefined;
      },
    };
  }

  const keyProtocol = negotiated(() => {
    // Kitty's flags: 1 tells keys apart, 4 adds the shifted and base-layout key, 2 adds repeats and releases.
    if (info.facts.kittyKeys) return [`${CSI}>${connection.settings.keyReleases ? 7 : 5}u`, `${CSI}<u`];
    return info.facts.probed && info.traits.ignoresUnknown ? [`${CSI}>4;2m`, `${CSI}>4m`] : undefined;
  });

  /**
   * The normal and the alternate screen have separate stacks of kitty's flags, so our flags are moved on each switch.
   */
  const switchScreen = (sequence: string) => {
    const moves = info.facts.kittyKeys && ledger.isOn(keyProtocol);
    if (moves) keyProtocol.off("released");
    connection.send(sequence);
    if (moves) keyProtocol.on();
  };

  // On a terminal without an alternate screen, the line feeds save the shell's rows in the scrollback, and the erase
  // leaves a clean screen for the shell. On other terminals, neither has a visible effect.
  const altScreen: Mode = {
    rank: RANK.screen,
    on: () => switchScreen(`${CSI}?1049h${"\n".repeat(info.traits.savesAltScreen ? 0 : info.size().rows)}${CSI}H`),
    off() {
      switchScreen(`${RESET}${CSI}H${CSI}J${CSI}?1049l`);
      onNormalScreen();
    },
  };

  // A terminal has one tracking mode at a time, and resetting any of them ends it.
  const trackers = [1000, 1002, 1003].map((code) => {
    const mode: Mode = {
      rank: RANK.reporting,
      on: () => connection.send(widestTracking()),
      off: () => connection.send(`${CSI}?${code}l${widestTracking() || `${CSI}?1006l`}`),
    };
    return { code, mode };
  });
  const widestTracking = (): string => {
    const widest = trackers.findLast(({ mode }) => ledger.isOn(mode));
    return widest ? `${CSI}?${widest.code}h${CSI}?1006h` : "";
  };

  return {
    /** Resets whatever the program wrote to the terminal without going through us. */
    baseline: fixed(RANK.look, ["", RESET + SHOW_CURSOR]),
    hiddenCursor: fixed(RANK.look, [HIDE_CURSOR, SHOW_CURSOR]),
    noWrap: fixed(RANK.look, [WRAP_OFF, WRAP_ON]),
    title: fixed(RANK.look, [`${CSI}22;2t`, `${CSI}23;2t`]),
    altScreen,
    paste: fixed(RANK.reporting, setAndReset(2004)),
    focus: fixed(RANK.reporting, setAndReset(1004)),
    mouseButtons: trackers[0].mode,
    mouseDrag: trackers[1].mode,
    mouseMove: trackers[2].mode,
    keyProtocol,
    graphemes: negotiated(() => (info.facts.graphemes === "off" ? setAndReset(2027) : undefined)),
    themeReports: negotiated(() => (info.facts.themeReports ? setAndReset(2031) : undefined)),
    // A terminal device gets SIGWINCH. On other streams, the terminal itself has to report resizes.
    resizeReports: negotiated(() =>
      info.facts.resizeReports && !connection.writer.isDevice ? setAndReset(2048) : undefined,
    ),
  };
}

export type ModeName = keyof ReturnType<typeof standardModes>;

/** The interface to the ledger. It accepts the standard modes by name, and custom modes as objects. */
export class Modes {
  readonly #ledger: Ledger;
  readonly #standard: Record<ModeName, Mode>;

  constructor(connection: Connection, info: TerminalInfo, ledger: Ledger, onNormalScreen: () => void) {
    this.#ledger = ledger;
    this.#standard = standardModes(connection, info, ledger, onNormalScreen);
  }

  /** Switches `mode` on unless it is on already. It goes off when the last hold is released. */
  hold(mode: ModeName | Mode): Hold {
    return this.#ledger.hold(this.#find(mode));
  }

  isOn(mode: ModeName | Mode): boolean {
    return this.#ledger.isOn(this.#find(mode));
  }

  /** Whether the mode is on because of a hold, and not only because of the program's own output. */
  isHeld(mode: ModeName): boolean {
    return this.#ledger.isHeld(this.#find(mode));
  }

  /** Records that the program's own output switched `mode` on or off. */
  note(mode: ModeName | Mode, on: boolean): void {
    this.#ledger.note(this.#find(mode), on);
  }

  /** Sends the modes that were waiting for the terminal to report its capabilities. */
  renegotiate(): void {
    for (const name of NEGOTIATED) if (this.isOn(name)) this.#standard[name].on();
  }

  #find(mode: ModeName | Mode): Mode {
    return typeof mode === "string" ? this.#standard[mode] : mode;
  }
}
