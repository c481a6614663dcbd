import { CSI, HIDE_CURSOR, RESET, SHOW_CURSOR, WRAP_OFF, WRAP_ON } from "../ansi/sequences.js";
import { isBasicTerminal } from "../base/env.js";
import type { Core } from "./core.js";
import type { Mode } from "./ledger.js";

/** The order in which modes go on; they go off in reverse. */
export const RANK = {
  /** First on and last off, so that nothing is echoed while the others change. */
  input: 0,
  /** Leaving the alternate screen brings back the attributes saved on entering it, so these are undone after that. */
  look: 1,
  screen: 2,
  region: 3,
  reporting: 4,
  /** A Screen or a live area: it draws once everything else is in place. */
  painter: 5,
} as const;

/** `true` reports buttons and the wheel, `"drag"` also movement with a button down, `"move"` all movement. */
export type MouseMode = boolean | "drag" | "move";

/** A mode that depends on what the terminal offers. It is switched on again when that becomes known. */
function negotiated(core: Core, choose: () => readonly [on: string, off: string] | undefined): Mode {
  let undo: string | undefined;
  return {
    rank: RANK.reporting,
    on() {
      const sequences = undo === undefined ? choose() : undefined;
      if (sequences === undefined) return;
      core.send(sequences[0]);
      undo = sequences[1];
    },
    off() {
      core.send(undo ?? "");
      undo = undefined;
    },
  };
}

const setAndReset = (mode: number) => [`${CSI}?${mode}h`, `${CSI}?${mode}l`] as const;

/** The modes of one terminal. */
export function createModes(core: Core) {
  const fixed = (rank: number, on: string, off: string): Mode => ({
    rank,
    on: () => core.send(on),
    off: () => core.send(off),
  });

  const keyProtocol = negotiated(core, () => {
    // Kitty's flags: 1 tells keys apart, 4 adds the shifted and base-layout key, 2 adds repeats and releases.
    if (core.facts.kittyKeys) return [`${CSI}>${core.settings.keyReleases ? 7 : 5}u`, `${CSI}<u`];
    return core.facts.probed && !isBasicTerminal(core.env) ? [`${CSI}>4;2m`, `${CSI}>4m`] : undefined;
  });

  /** Each screen has its own stack of kitty's flags, so ours move with us. */
  const switchScreen = (sequence: string) => {
    const moves = core.facts.kittyKeys && core.ledger.isOn(keyProtocol);
    if (moves) keyProtocol.off("released");
    core.send(sequence);
    if (moves) keyProtocol.on();
  };

  // A terminal has one tracking mode at a time, and resetting any of them ends it.
  const trackers = [1000, 1002, 1003].map((code) => {
    const mode: Mode = {
      rank: RANK.reporting,
      on: () => core.send(widestTracking()),
      off: () => core.send(`${CSI}?${code}l${widestTracking() || `${CSI}?1006l`}`),
    };
    return { code, mode };
  });
  const widestTracking = (): string => {
    const widest = trackers.findLast(({ mode }) => core.ledger.isOn(mode));
    return widest ? `${CSI}?${widest.code}h${CSI}?1006h` : "";
  };

  return {
    input: { rank: RANK.input, on: () => core.keyboard.start(), off: () => core.keyboard.stop() } satisfies Mode,
    /** Covers what the program wrote to the terminal behind our back. */
    baseline: fixed(RANK.look, "", RESET + SHOW_CURSOR),
    hiddenCursor: fixed(RANK.look, HIDE_CURSOR, SHOW_CURSOR),
    noWrap: fixed(RANK.look, WRAP_OFF, WRAP_ON),
    title: fixed(RANK.look, `${CSI}22;2t`, `${CSI}23;2t`),
    altScreen: {
      rank: RANK.screen,
      on: () => switchScreen(`${CSI}?1049h${CSI}H`),
      off() {
        switchScreen(`${CSI}?1049l`);
        core.capture.replay();
      },
    } satisfies Mode,
    paste: fixed(RANK.reporting, ...setAndReset(2004)),
    focus: fixed(RANK.reporting, ...setAndReset(1004)),
    mouseButtons: trackers[0].mode,
    mouseDrag: trackers[1].mode,
    mouseMove: trackers[2].mode,
    keyProtocol,
    graphemes: negotiated(core, () => (core.facts.graphemes === "off" ? setAndReset(2027) : undefined)),
    themeReports: negotiated(core, () => (core.facts.themeReports ? setAndReset(2031) : undefined)),
    // A device has SIGWINCH; other streams need the terminal's own word.
    resizeReports: negotiated(core, () =>
      core.facts.resizeReports && !core.writer.isDevice ? setAndReset(2048) : undefined,
    ),
  };
}

export type Modes = ReturnType<typeof createModes>;
