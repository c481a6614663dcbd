import { Pen, PLAIN, transition } from "../ansi/pen.js";
import { escapeEnd } from "../ansi/scan.js";
import { CSI, linkTo, OSC, RESET, RESTORE_CURSOR, SAVE_CURSOR, ST } from "../ansi/sequences.js";
import { applyEscape } from "../ansi/sgr.js";
import type { Core } from "./core.js";
import type { Mode } from "./ledger.js";
import { RANK } from "./modes.js";

/** Setting or resetting a scroll region sends the cursor home. */
const inPlace = (sequence: string): string => SAVE_CURSOR + sequence + RESTORE_CURSOR;

/** A setting whose last value is kept, to be sent again when the terminal is taken back. */
class Setting implements Mode {
  value = "";

  constructor(
    readonly core: Core,
    readonly rank: number,
    readonly undo: string,
  ) {}

  set(value: string): void {
    this.value = value;
    this.core.ledger.note(this, value !== "");
  }

  on(): void {
    this.core.send(this.value);
  }

  off(): void {
    this.core.send(this.undo);
  }
}

/**
 * Enters in the ledger whatever the program's own output switches on. Reading the bytes, and not the calls, covers
 * `Seq` strings written later and sequences written by hand.
 */
export class Tracker {
  /** The attributes that the program's output has left on. */
  readonly pen = new Pen();
  readonly #core: Core;
  readonly #penMode: Mode;
  readonly #shape: Setting;
  readonly #region: Setting;
  readonly #taskbar: Setting;

  constructor(core: Core) {
    this.#core = core;
    this.#shape = new Setting(core, RANK.look, `${CSI}0 q`);
    this.#region = new Setting(core, RANK.region, inPlace(`${CSI}r`));
    this.#taskbar = new Setting(core, RANK.look, `${OSC}9;4;0;0${ST}`);
    const setAside = new Pen();
    this.#penMode = {
      rank: RANK.look,
      harmless: true,
      on: () => core.send(transition(PLAIN, this.pen.copyFrom(setAside))),
      off: () => {
        core.send(RESET + (this.pen.link && linkTo("")));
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
    this.#core.ledger.note(this.#penMode, !this.pen.isPlain);
  }

  #note(sequence: string): void {
    const privateModes = /^\x1b\[\?([\d;]+)([hl])$/.exec(sequence);
    if (privateModes) for (const code of privateModes[1].split(";")) this.#notePrivate(code, privateModes[2] === "h");
    else if (/^\x1b\[\d* q$/.test(sequence)) this.#shape.set(/[1-9]/.test(sequence) ? sequence : "");
    else if (/^\x1b\[[\d;]*r$/.test(sequence)) this.#region.set(/\d/.test(sequence) ? inPlace(sequence) : "");
    else if (sequence.startsWith(`${OSC}9;4;`)) this.#taskbar.set(sequence[6] === "0" ? "" : sequence);
  }

  #notePrivate(code: string, set: boolean): void {
    const { modes, ledger } = this.#core;
    const onWhenReset: Record<string, Mode | undefined> = { 7: modes.noWrap, 25: modes.hiddenCursor };
    const onWhenSet: Record<string, Mode | undefined> = {
      1000: modes.mouseButtons,
      1002: modes.mouseDrag,
      1003: modes.mouseMove,
      1004: modes.focus,
      1049: modes.altScreen,
      2004: modes.paste,
    };
    const mode = onWhenReset[code] ?? onWhenSet[code];
    if (mode) ledger.note(mode, set === code in onWhenSet);
  }
}
