import { Pen } from "../ansi/pen.js";
import { escapeEnd } from "../ansi/scan.js";
import { applyEscape } from "../ansi/sgr.js";
import { clamp } from "../base/numbers.js";
import type { Position } from "../terminal/info/queries.js";
import type { Redirect } from "../terminal/output/printer.js";
import { TAB_SIZE } from "../text/measure.js";
import type { CellView } from "./view.js";

const CONTROLS = /[\x00-\x1f]/g;

/**
 * Interprets the output of `output`, `cursor`, `clear`, `scroll`, `text` and `draw`, and paints it onto one view, so
 * that those functions work inside a panel. Positions are screen coordinates. A line starts at the view's left edge,
 * and does not wrap.
 */
export class Interpreter implements Redirect {
  readonly #view: CellView<unknown>;
  readonly #pen = new Pen();
  #row = 1;
  #col = 1;
  #saved: [row: number, col: number] = [1, 1];
  #region: [top: number, bottom: number] = [1, Infinity];
  #showsCursor = false;

  constructor(view: CellView<unknown>) {
    this.#view = view;
    this.reset();
  }

  get position(): Position {
    return { row: this.#view.row + this.#row - 1, col: this.#view.col + this.#col - 1 };
  }

  reset(): void {
    this.#pen.copyFrom(this.#view.pen);
    this.#row = this.#col = 1;
    this.#region[0] = 1;
    this.#region[1] = Infinity;
    this.#showsCursor = false;
  }

  write(text: string): void {
    for (let from = 0; from < text.length; ) {
      CONTROLS.lastIndex = from;
      const at = CONTROLS.exec(text)?.index ?? text.length;
      if (at > from) {
        const piece = text.slice(from, at);
        this.#view.write(this.#row, this.#col, piece, this.#pen);
        this.#col += this.#view.measure(piece);
      }
      from = text[at] === "\x1b" ? escapeEnd(text, at) : at + 1;
      if (text[at] !== "\x1b") this.#control(text[at]);
      else if (!applyEscape(this.#pen, text, at, from, this.#view.pen)) this.#sequence(text.slice(at + 1, from));
    }
    if (this.#showsCursor) this.#view.setCursor(this.#row, this.#col);
  }

  #control(char: string | undefined): void {
    if (char === "\n") this.#row++;
    if (char === "\n" || char === "\r") this.#col = 1;
    else if (char === "\b") this.#col--;
    else if (char === "\t") this.#col += TAB_SIZE - ((this.#col - 1) % TAB_SIZE);
  }

  #sequence(body: string): void {
    if (body === "7" || body === "[s") this.#saved = [this.#row, this.#col];
    else if (body === "8" || body === "[u") [this.#row, this.#col] = this.#saved;
    else if (body === "[?25h" || body === "[?25l") {
      this.#showsCursor = body === "[?25h";
      this.#view.grid.caret = undefined;
    } else {
      const [, first, second, final] = /^\[(\d{0,5})(?:;(\d{0,5}))?([A-Za-z])$/.exec(body) ?? [];
      if (final !== undefined) this.#csi(final, Number(first), Number(second ?? 0));
    }
  }

  #csi(final: string, first: number, second: number): void {
    const view = this.#view;
    const count = first || 1;
    if ("AF".includes(final)) this.#row -= count;
    if ("BE".includes(final)) this.#row += count;
    if ("EF".includes(final)) this.#col = 1;
    if ("Hfd".includes(final)) this.#row = count - view.row + 1;
    if ("Hf".includes(final)) this.#col = (second || 1) - view.col + 1;
    if (final === "C") this.#col += count;
    else if (final === "D") this.#col -= count;
    else if (final === "G") this.#col = count - view.col + 1;
    else if (final === "X") view.sub(this.#row, this.#col, 1, count).erase();
    else if ((final === "J" || final === "K") && first <= 2) this.#erase(first, final === "J");
    else if (final === "r")
      this.#region = [first ? first - view.row + 1 : 1, second ? second - view.row + 1 : Infinity];
    else if (final === "S" || final === "T") this.#scroll(final === "S" ? count : -count);
  }

  /** `part` is 0 for after the cursor, 1 for before it and 2 for both. */
  #erase(part: number, otherRows: boolean): void {
    const view = this.#view;
    const pen = view.pen.clone();
    pen.bg = this.#pen.bg;
    const from = part === 0 ? this.#col : 1;
    view.sub(this.#row, from, 1, (part === 1 ? this.#col : view.width) - from + 1).erase(pen);
    if (otherRows && part !== 0) view.sub(1, 1, this.#row - 1, view.width).erase(pen);
    if (otherRows && part !== 1) view.sub(this.#row + 1, 1, view.height - this.#row, view.width).erase(pen);
  }

  #scroll(lines: number): void {
    const view = this.#view;
    view.log?.abandon();
    const [first, last] = this.#region.map((row) => clamp(row, 1, view.height));
    const { top, bottom, left, right, grid } = view.sub(first, 1, last - first + 1, view.width);
    for (let step = 0; step < bottom - top; step++) {
      const y = lines > 0 ? top + step : bottom - 1 - step;
      if (y + lines >= top && y + lines < bottom) grid.copy(y, y + lines, left, right);
      else view.sub(y - view.row + 2, 1, 1, view.width).erase();
    }
  }
}
