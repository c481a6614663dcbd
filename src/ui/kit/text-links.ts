import type { InputEvent } from "../../input/events.js";
import { parseAnsi } from "../../style/parse.js";
import type { Anchor } from "../../text/anchors.js";
import type { Panel, View } from "../tree/panel.js";
import { defineWidget, type WidgetContext } from "../tree/widget.js";

/** The part of a link that lies in one row. Its cells are counted in the widget's inner area, from 0. */
interface Piece {
  address: string;
  /** Identifies the link that this piece belongs to. The id stays the same while the widget scrolls. */
  id: string;
  y: number;
  x: number;
  width: number;
}

/**
 * The links in a widget's text. A click activates a link. Tab and Shift+Tab go through the links in view, and Enter
 * activates the current one. Activating only calls the handler: nothing is ever opened by the toolkit.
 */
export class TextLinks {
  readonly #panel: Panel;
  readonly #context: WidgetContext;
  readonly #handler: (address?: string) => ((address: string) => unknown) | undefined;
  #pieces: Piece[] = [];
  /** The line of the last piece, and whether that piece reached the end of its row. */
  #open: { line: number; piece: Piece } | undefined;
  /** The id of the current link. `"first"` stands for whichever link is painted first. */
  #current: string | undefined;
  #pressed: string | undefined;

  /**
   * `handler` returns the callback that follows an address. If it returns no callback for a link, that link ignores
   * keys and clicks.
   */
  constructor(panel: Panel, handler: (address?: string) => ((address: string) => unknown) | undefined) {
    this.#panel = panel;
    this.#handler = handler;
    this.#context = defineWidget(panel, {
      onFocus: () => this.#setCurrent("first"),
      onBlur: () => this.#setCurrent(undefined),
      describe: () => (this.#currentPiece ? { role: "link", value: this.#currentPiece.address } : {}),
    });
  }

  /** Call before the rows are painted. */
  startPaint(): void {
    if (this.#context.isPrinted) return;
    this.#pieces = [];
    this.#open = undefined;
  }

  /** Records the links in a row that was drawn starting at `col`, and marks the current link. */
  paint(view: View, y: number, col: number, place: Anchor, row: string): void {
    // The search leaves out the escape character, which styled rows are full of and which would slow it down.
    if (!row.includes("]8;") || this.#context.isPrinted) return;
    const panel = this.#panel;
    let x = col;
    for (const { text, attr } of parseAnsi(row)[0]) {
      const [address, open] = [attr.link, this.#open];
      const width = view.measure(text);
      if (address && this.#handler(address)) {
        const goesOn = open?.line === place.line && open.piece.address === address;
        const id = goesOn ? open.piece.id : `${place.line} ${place.row} ${x - col}`;
        const piece = {
          address,
          id,
          y: view.row + y - 1 - panel.innerRow,
          x: view.col + x - 1 - panel.innerCol,
          width,
        };
        this.#pieces.push(piece);
        this.#open = { line: place.line, piece };
        if (this.#current === "first") this.#current = id;
        if (this.#current === id && panel.hasFocus()) {
          view.text(y, x, text, { ...panel.look.selection, link: address });
          view.keepInView(y);
        }
      } else if (text.trim() !== "") this.#open = undefined;
      x += width;
    }
  }

  /**
   * Returns whether the event was for a link. A press on a link may also start a selection, so pass the event to the
   * `TextSelection` too.
   */
  handle(event: InputEvent): boolean {
    if (this.#pieces.length === 0) return false;
    if (event.type === "key") return this.#handleKey(event.name);
    if (event.type !== "mouse" || event.action === "wheel" || event.action === "move") return false;
    const [y, x] = [event.row - this.#panel.innerRow, event.col - this.#panel.innerCol];
    const piece = this.#pieces.find((other) => other.y === y && x >= other.x && x < other.x + other.width);
    const pressed = this.#pressed;
    this.#pressed = event.action === "press" && event.button === "left" ? piece?.id : undefined;
    if (event.action === "press") this.#setCurrent(undefined);
    if (event.action === "release" && piece && piece.id === pressed) return this.#activate(piece);
    return this.#pressed !== undefined;
  }

  get #currentPiece(): Piece | undefined {
    return this.#pieces.find(({ id }) => id === this.#current);
  }

  #handleKey(name: string): boolean {
    const current = this.#currentPiece;
    if (name === "enter") return current !== undefined && this.#activate(current);
    if ((name !== "tab" && name !== "shift+tab") || !this.#panel.hasFocus()) return false;
    const ids = [...new Set(this.#pieces.map(({ id }) => id))];
    const next = ids[ids.indexOf(current?.id ?? "") + (name === "tab" ? 1 : -1)];
    this.#setCurrent(next);
    return next !== undefined;
  }

  #activate({ address }: Piece): boolean {
    this.#context.watch(this.#handler(address)?.(address));
    return true;
  }

  #setCurrent(id: string | undefined): void {
    this.#current = id;
    if (this.#pieces.length > 0 || this.#handler()) this.#panel.invalidate();
  }
}
