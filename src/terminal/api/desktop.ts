import { OSC, ST } from "../../ansi/sequences.js";
import { aNumber, aString, lookUp } from "../../base/check.js";
import { isConsole, isGnuScreen } from "../../base/env.js";
import { inert } from "../../text/measure.js";
import type { Core } from "../core.js";
import { twins, type WithSeq } from "./twins.js";

/** What the taskbar shows besides a fraction. */
export type TaskbarState = "none" | "normal" | "error" | "busy" | "paused";

/** What reaches past the terminal's own cells. Text is stripped of anything that could end its sequence. */
export interface DesktopCalls {
  /** Sets the window's title. Within `initialize`, the old one comes back at shutdown where the terminal can. */
  title(text: string): void;
  /** Shows a notification, or rings the bell where the terminal is not known to have them. */
  notify(text: string): void;
  /** Shows progress, from 0 to 1, on the taskbar or tab where the terminal is known to. It is cleared at exit. */
  progress(state: TaskbarState, fraction?: number): void;
  /** Asks the terminal to put `text` on the clipboard. A terminal may refuse, and does not say. */
  copy(text: string): void;
}

const TASKBAR_STATES = { none: 0, normal: 1, error: 2, busy: 3, paused: 4 };

/** Inside tmux or screen, the variables describe a terminal that our sequences do not reach. */
const isMultiplexed = ({ env }: Core): boolean => Boolean(env.TMUX) || isGnuScreen(env);

function identity(core: Core): string {
  const { TERM_PROGRAM = "", TERM_PROGRAM_VERSION = "", TERM = "" } = core.env;
  return core.facts.name ?? (isMultiplexed(core) ? "" : `${TERM_PROGRAM} ${TERM_PROGRAM_VERSION} ${TERM}`);
}

/** Only where it is known: elsewhere, OSC 9;4 pops up as a notification that says "4;1;50". */
export function hasTaskbar(core: Core): boolean {
  const { env } = core;
  if (!core.sendsEscapes || isMultiplexed(core)) return false;
  return Boolean(env.WT_SESSION || env.ConEmuANSI === "ON") || /ghostty (1\.([2-9]|\d\d)|[2-9])/i.test(identity(core));
}

export function createDesktop(core: Core, isInitialized: () => boolean): WithSeq<DesktopCalls> {
  const osc = (body: string) => (core.sendsEscapes && !isConsole(core.env) ? OSC + body + ST : "");
  const calls = twins<DesktopCalls>((sequence) => core.capture.deliver(sequence), {
    title: (text) => osc(`2;${inert(aString("title", text))}`),
    notify(text) {
      const message = inert(aString("notification", text));
      // A message that starts with a number and ";" would be taken for a command.
      if (/iterm|kitty|wezterm|ghostty|foot/i.test(identity(core)))
        return osc(`9;${/^\d+(;|$)/.test(message) ? " " : ""}${message}`);
      return core.sendsEscapes ? "\x07" : "";
    },
    progress(state, fraction = 0) {
      const body = `9;4;${lookUp("taskbar state", state, TASKBAR_STATES)};${Math.round(aNumber("fraction", fraction, 0, 1) * 100)}`;
      return hasTaskbar(core) ? osc(body) : "";
    },
    copy: (text) => osc(`52;c;${Buffer.from(aString("text", text)).toString("base64")}`),
  });
  return {
    ...calls,
    title(text) {
      const sequence = calls.titleSeq(text);
      if (sequence && isInitialized() && !core.ledger.isOn(core.modes.title)) core.ledger.hold(core.modes.title);
      core.capture.deliver(sequence);
    },
  };
}
