import { left, RESTORE_CURSOR, SAVE_CURSOR } from "../ansi/sequences.js";
import { aNumber, aString, invalid, knownOptions, whole } from "../base/check.js";
import { isAppendOnly } from "../render/live-area.js";
import { type Attr, checkedAttr } from "../style/attr.js";
import { styledOnStack } from "../terminal/api/text.js";
import { coreOf, processTerminal, type Terminal } from "../terminal/terminal.js";
import { clean, measure } from "../text/measure.js";
import { Animation } from "./animation.js";
import type { SpriteName, Sprites } from "./sprites.js";

/** Options of `progress.spinner`. */
export interface SpinnerOptions {
  /**
   * The animation: a built-in name, or your own frames. Default `"dot3Snake"`, or `"spinner"` if the locale is not
   * UTF-8.
   */
  sprites?: Sprites | SpriteName | undefined;
  /** How long each frame lasts, in milliseconds. Default 200. */
  stepsize?: number | undefined;
  /** The attributes of the frames. */
  textAttr?: Attr | undefined;
  /** The attributes of the final frame. Default: `textAttr`. */
  doneTextAttr?: Attr | undefined;
  /** The final frame, which is drawn when the spinner is done. Default: frame 0 of `sprites`. */
  doneSprite?: string | undefined;
  /** The row to draw on, instead of at the cursor. Use it together with `col`. */
  row?: number | undefined;
  /** The column to draw in, instead of at the cursor. Use it together with `row`. */
  col?: number | undefined;
  /** The terminal to draw on. Default: the process's terminal. */
  terminal?: Terminal | undefined;
}

export function spinner(options: SpinnerOptions = {}): (done?: boolean) => void {
  knownOptions("spinner", options, [
    "sprites",
    "stepsize",
    "textAttr",
    "doneTextAttr",
    "doneSprite",
    "row",
    "col",
    "terminal",
  ]);
  const { terminal = processTerminal, row, col } = options;
  const core = coreOf(terminal);
  const { widths } = core;
  const animation = new Animation(options.sprites, widths);
  const stepsize = aNumber("stepsize", options.stepsize ?? 200, 0);
  const attr = checkedAttr(options.textAttr);
  const doneAttr = checkedAttr(options.doneTextAttr) ?? attr;
  const doneSprite = clean(aString("doneSprite", options.doneSprite ?? animation.done), widths);
  if ((row === undefined) !== (col === undefined))
    throw invalid("spinner position", { row, col }, "both a row and a column, or neither");
  const place = row === undefined ? undefined : ([whole("row", row), whole("column", col)] as const);
  let step = -1;
  let due = -Infinity;
  let lastWidth = 0;

  function draw(sprite: string, look: Attr | undefined): void {
    const width = measure(sprite, widths);
    const covered = Math.max(width, lastWidth);
    const text = styledOnStack(core, sprite, look) + " ".repeat(covered - width);
    lastWidth = width;
    if (place === undefined) core.printer.print(text + left(covered));
    else {
      // Inside a panel, the saved position belongs to the panel. On the terminal, this overwrites the single saved
      // position that backup() also uses.
      core.printer.print(SAVE_CURSOR + terminal.cursor.position.setSeq(...place) + text + RESTORE_CURSOR);
    }
  }

  return (done = false) => {
    if (!core.printer.redirect && isAppendOnly(core)) {
      if (done && doneSprite.trim() !== "") core.printer.print(styledOnStack(core, doneSprite, doneAttr));
      return;
    }
    if (done) return draw(doneSprite, doneAttr);
    const now = Date.now();
    if (now >= due || now < due - stepsize) {
      step++;
      due = now + stepsize;
    } else if (!core.printer.redirect) return;
    // A panel is cleared for every frame, so inside a panel the current sprite is drawn again.
    draw(animation.frame(step), attr);
  };
}
