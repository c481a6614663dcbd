import { CSI, OSC, ST } from "../../ansi/sequences.js";
import { aNumber, aString, lookUp, whole } from "../../base/check.js";
import { inert } from "../../text/measure.js";
import type { Core } from "../core.js";
import { copyText } from "./clipboard.js";
import { twins, type WithSeq } from "./twins.js";

/** The state of the progress indicator in the taskbar. */
export type TaskbarState = "none" | "normal" | "error" | "busy" | "paused";

/**
 * Functions that affect the desktop outside the terminal's cells. Characters that could end the escape sequence early
 * are removed from any text.
 */
export interface DesktopCalls {
  /**
   * Sets the window title. If the terminal is initialized, the previous title is restored at shutdown on terminals that
   * support this.
   */
  title(text: string): void;
  /** Shows a desktop notification. If the terminal is not known to support notifications, rings the bell instead. */
  notify(text: string): void;
  /**
   * Shows progress, from 0 to 1, on the taskbar or tab, if the terminal is known to support this. The indicator is
   * cleared at exit.
   */
  progress(state: TaskbarState, fraction?: number): void;
  /**
   * Asks the terminal, or tmux, to put `text` on the clipboard. Returns false where copying is known not to work. A
   * terminal may also refuse without saying so.
   */
  copy(text: string): boolean;
  /** Asks the terminal to resize its window. Many terminals refuse. If the terminal agrees, a resize event follows. */
  resize(rows: number, cols: number): void;
}

const LARGEST_WINDOW = 4096;
const TASKBAR_STATES = { none: 0, normal: 1, error: 2, busy: 3, paused: 4 };

/** Makes GNU screen forward `sequence` to the outer terminal, in pieces that fit its buffer. */
function passedThrough(sequence: string, longest: number): string {
  return sequence.replace(new RegExp(`.{1,${longest}}`, "gs"), `\x1bP$&${ST}`);
}

export function createDesktop(core: Core, isInitialized: () => boolean): WithSeq<DesktopCalls> {
  const { connection, info } = core;
  const takesStrings = () => connection.sendsEscapes && info.traits.controlStrings;
  const cut = (body: string) => {
    const { longestString } = info.traits;
    return longestString < Infinity
      ? Buffer.from(body)
          .toString("utf8", 0, longestString)
          .replace(/\ufffd$/, "")
      : body;
  };
  const osc = (body: string) => (takesStrings() ? OSC + cut(body) + ST : "");
  const calls = twins<DesktopCalls>((sequence) => core.printer.deliver(sequence), {
    title: (text) => osc(`2;${inert(aString("title", text))}`),
    notify(text) {
      const message = inert(aString("notification", text));
      // A message that starts with a number and ";" would be taken for a command.
      if (info.traits.notifications) return osc(`9;${/^\d+(;|$)/.test(message) ? " " : ""}${message}`);
      return connection.sendsEscapes ? "\x07" : "";
    },
    progress(state, fraction = 0) {
      const body = `9;4;${lookUp("taskbar state", state, TASKBAR_STATES)};${Math.round(aNumber("fraction", fraction, 0, 1) * 100)}`;
      return info.traits.taskbar ? osc(body) : "";
    },
    resize(rows, cols) {
      const sequence = `${CSI}8;${whole("rows", rows, 1, LARGEST_WINDOW)};${whole("columns", cols, 1, LARGEST_WINDOW)}t`;
      return connection.sendsEscapes ? sequence : "";
    },
    copy(text) {
      const body = `52;c;${Buffer.from(aString("text", text)).toString("base64")}`;
      const { needsPassthrough, longestString } = info.traits;
      if (!takesStrings() || (!needsPassthrough && body.length <= longestString)) return osc(body);
      // The sequence ends with BEL, because ST would end the enclosing passthrough string.
      return passedThrough(`${OSC}${body}\x07`, longestString);
    },
  });
  return {
    ...calls,
    copy: (text) => copyText(core, text, calls.copySeq(text)),
    title(text) {
      const sequence = calls.titleSeq(text);
      if (sequence && isInitialized() && !core.modes.isOn("title")) core.modes.hold("title");
      core.printer.deliver(sequence);
    },
  };
}
