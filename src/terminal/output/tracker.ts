import { Pen, PLAIN, transition } from "../../ansi/pen.js";
import { escapeEnd } from "../../ansi/scan.js";
import { CSI, linkTo, OSC, RESET, RESTORE_CURSOR, SAVE_CURSOR, ST } from "../../ansi/sequences.js";
import { applyEscape } from "../../ansi/sgr.js";
import type { Connection } from "../connection.js";
import type { Mode } from "../modes/ledger.js";
import { RANK } from "../modes/ledger.js";
import type { ModeName, Modes } from "../modes/modes.js";

// biome-ignore format: a table
const ON_WHEN_SET: Readonly<Record<string, ModeName | undefined>> = {
  1000: "mouseButtons", 1002: "mouseDrag", 1003: "mouseMove", 1004: "focus", 1049: "altScreen", 2004: "paste",
};
const ON_WHEN_RESET: Readonly<Record<string, ModeName | undefined>> = { 7: "noWrap", 25: "hiddenCursor" };

/** Setting or resetting a scroll region sends the cursor home. */
const inPlace = (sequence: string): string => SAVE_CURSOR + sequence + RESTORE_CURSOR;

interface Sinks {
  send: Connection["send"];
  note: Modes["note"];
}

/** A setting whose last value is kept, to be sent again when the terminal is taken back. */
class Setting implements Mode {
  value = "";

  constructor(
    readonly sinks: Sinks,
    readonly rank: number,
    readonly undo: string,
  ) {}

  set(value: string): void {
    this.value = value;
    this.sinks.note(this, value !== "");
  }

  on(): void {
    this.sinks.send(this.value);
  }

  off(): void {
    this.sinks.send(this.undo);
  }
}

/**
 * Records in the ledger the modes that the program's own output turns on. It parses the bytes instead of watching the
 * calls, so it also sees `Seq` strings that are written later and hand-written sequences.
 */
export class Tracker {
  /** The attributes that the program's output has left on. */
  readonly pen = new Pen();
  readonly #modes: Pick<Modes, "note">;
  readonly #penMode: Mode;
  readonly #shape: Setting;
  readonly #region: Setting;
  readonly #taskbar: Setting;

  constructor(connection: Pick<Connection, "send">, modes: Pick<Modes, "note">) {
    const sinks: Sinks = { send: (sequence) => connection.send(sequence), note: (mode, on) => modes.note(mode, on) };
    this.#modes = modes;
    this.#shape = new Setting(sinks, RANK.look, `${CSI}0 q`);
    this.#region = new Setting(sinks, RANK.region, inPlace(`${CSI}r`));
    this.#taskbar = new Setting(sinks, RANK.look, `${OSC}9;4;0;0${ST}`);
    const setAside = new Pen();
    this.#penMode = {
      rank: RANK.look,
      harmless: true,
      on: () => sinks.send(transition(PLAIN, this.pen.copyFrom(setAside))),
      off: () => {
        sinks.send(RESET + (this.pen.link && linkTo("")));
        setAside.copyFrom(this.pen);
        this.pen.copyFrom(PLAIN);
      },
    };
  }

  observe(text: string): void {
    let at = text.indexOf("\x1b");
    if (at < 0) return;
    while (at >= 0) {
      const end = escapeEnd(text, at);
      if (!applyEscape(this.pen, text, at, end) && "hlqr\\\x07".includes(text[end - 1]))
        this.#note(text.slice(at, end));
      at = text.indexOf("\x1b", end);
    }
    this.#modes.note(this.#penMode, !this.pen.isPlain);
  }

  #note(sequence: string): void {
    const privateModes = /^\x1b\[\?([\d;]+)([hl])$/.exec(sequence);
    if (privateModes) for (const code of privateModes[1].split(";")) this.#notePrivate(code, privateModes[2] === "h");
    else if (/^\x1b\[\d* q$/.test(sequence)) this.#shape.set(/[1-9]/.test(sequence) ? sequence : "");
    else if (/^\x1b\[[\d;]*r$/.test(sequence)) this.#region.set(/\d/.test(sequence) ? inPlace(sequence) : "");
    else if (sequence.startsWith(`${OSC}9;4;`)) this.#taskbar.set(sequence[6] === "0" ? "" : sequence);
  }

  #notePrivate(code: string, set: boolean): void {
    const mode = ON_WHEN_RESET[code] ?? ON_WHEN_SET[code];
    if (mode) this.#modes.note(mode, set === code in ON_WHEN_SET);
  }
}
