import { RGB } from "../ansi/pen.js";
import { WORDS } from "../render/cells.js";
import type { Frames } from "../render/frames.js";
import { type GraphicsLayer, GraphicsSlot } from "../render/full-screen.js";
import type { Grid } from "../render/grid.js";
import type { CellView, Rect } from "../render/view.js";
import type { Core } from "../terminal/core.js";
import { type Hold, type Mode, RANK } from "../terminal/modes/ledger.js";
import { encodePieces, intoStrips, PIXELS_PER_FRAME } from "./pieces.js";
import type { Pixels } from "./pixels.js";
import { detectSupport, kitty, kittyTransmit, type Support } from "./protocols.js";

/**
 * A picture at one position. Its cells are spaces with a unique ink value, so the grid itself shows which parts are not
 * painted over.
 */
interface Placement {
  pixels: Pixels;
  rect: Rect;
  ink: number;
  /** The parts of the picture that have been sent to the terminal. */
  shown: string[];
  /** Whether every visible part has been sent to the terminal. */
  isWhole: boolean;
  /** Asks for another frame. */
  redraw(): void;
}

/** A placement, and its visible parts in this frame. */
interface Visible {
  placement: Placement;
  parts: Rect[];
}

type Encoder = Frames["encoder"];

function sendAt(encoder: Encoder, { rect }: Placement, part: Rect, sequence: string): void {
  encoder.resetStyle();
  encoder.moveTo(rect.row - 1 + part.row, rect.col - 1 + part.col);
  encoder.send(sequence);
  encoder.forgetCursor();
}

/**
 * Sends the strips that the terminal does not have yet. Strips that would make this frame slow are deferred to the
 * next.
 */
function presentInCells(encoder: Encoder, visible: Visible[], support: Support): void {
  let budget = PIXELS_PER_FRAME;
  for (const { placement, parts } of visible) {
    const strips = intoStrips(parts, placement.pixels, support);
    const before = new Set(placement.shown);
    placement.shown = [];
    for (const strip of strips) {
      if (!before.has(keyOf(strip))) {
        const cost = strip.width * support.cell.width * strip.height * support.cell.height;
        if (cost > budget && budget < PIXELS_PER_FRAME) continue;
        budget -= cost;
        for (const [cells, sequence] of encodePieces(placement.pixels, strip, support))
          sendAt(encoder, placement, cells, sequence);
      }
      placement.shown.push(keyOf(strip));
    }
    placement.isWhole = placement.shown.length === strips.length;
    if (!placement.isWhole) setImmediate(placement.redraw);
  }
}

/** The rectangles, counted from the picture's top left, that nothing has been painted over. */
function visibleParts({ rect, ink }: Placement, grid: Grid, lastRow: number): Rect[] {
  const parts: Rect[] = [];
  const right = Math.min(grid.cols, rect.col - 1 + rect.width);
  for (let y = Math.max(0, rect.row - 1); y < Math.min(lastRow, rect.row - 1 + rect.height); y++) {
    const isOwn = (x: number) =>
      x < right && grid.cells[y * grid.stride + x * WORDS] === 0 && grid.cells[y * grid.stride + x * WORDS + 1] === ink;
    for (let x = Math.max(0, rect.col - 1); x < right; x++) {
      const start = x;
      while (isOwn(x)) x++;
      if (x === start) continue;
      const run = { row: y - rect.row + 1, col: start - rect.col + 1, height: 1, width: x - start };
      const above = parts.find(
        ({ row, col, height, width }) => row + height === run.row && col === run.col && width === run.width,
      );
      if (above) above.height++;
      else parts.push(run);
    }
  }
  return parts;
}

/** The pictures on one terminal's full screen. */
export class Graphics implements GraphicsLayer {
  readonly #core: Core;
  #support: Support | undefined;
  #asked: { size: string; done: Promise<void> | undefined } | undefined;
  #grid: Grid | undefined;
  #placements: Placement[] = [];
  #serial = 0;
  /** The ids of the pictures that kitty holds. Other programs' ids are usually small. */
  readonly #ids = new Map<Pixels, number>();
  /** The deflated data of each picture for kitty. The value is `undefined` while compression is running. */
  readonly #packed = new WeakMap<Pixels, Buffer | undefined>();
  #nextId = 0x100000 + (process.pid % 0x1000) * 0x1000;
  #hold: Hold | undefined;
  /** Deletes kitty's pictures before the alternate screen is left, however the program ends. */
  readonly #mode: Mode = {
    rank: RANK.reporting,
    on() {},
    off: () => {
      this.#core.connection.send([...this.#ids.values()].map((id) => kitty(`a=d,d=I,i=${id}`)).join(""));
      this.#ids.clear();
      this.#placements = [];
    },
  };

  constructor(core: Core) {
    this.#core = core;
  }

  get isInUse(): boolean {
    return this.#placements.length > 0;
  }

  get isBehind(): boolean {
    return this.#placements.some(({ isWhole }) => !isWhole);
  }

  /**
   * The terminal's graphics support, or a promise while it is being queried. A resize may mean a new font, so it
   * triggers a new query.
   */
  support(): Support | undefined | Promise<void> {
    const size = JSON.stringify(this.#core.info.size());
    if (this.#asked?.size !== size) {
      const asked: { size: string; done: Promise<void> | undefined } = { size, done: undefined };
      asked.done = detectSupport(this.#core).then((support) => {
        this.#support = support;
        asked.done = undefined;
      });
      this.#asked = asked;
    }
    return this.#asked.done ?? this.#support;
  }

  /** Claims the cells of `view` for `pixels`, until they are painted over or `until` aborts. */
  place(view: CellView<unknown>, pixels: Pixels, until: AbortSignal, redraw: () => void): void {
    const { grid, row, col, height, width } = view;
    if (!this.#hold?.active) {
      const hold = this.#core.modes.hold(this.#mode);
      this.#hold = hold;
      until.addEventListener("abort", () => hold.release());
    }
    this.#follow(grid);
    view.log?.abandon();
    let placement = this.#placements.find(
      (other) => other.pixels === pixels && other.rect.row === row && other.rect.col === col,
    );
    if (placement === undefined) {
      const ink = RGB | (++this.#serial & 0xffffff);
      placement = { pixels, rect: { row, col, height, width }, ink, shown: [], isWhole: false, redraw };
      this.#placements.push(placement);
    }
    for (let y = view.top; y < view.bottom; y++) {
      for (let x = view.left; x < view.right; x++) grid.cells[y * grid.stride + x * WORDS + 1] = placement.ink;
      // The spaces must be sent before the pixels. In a later frame they would erase the pixels.
      grid.dirty[y] = 1;
    }
  }

  present({ grid, encoder }: Frames): void {
    if (this.#support === undefined || (!this.isInUse && this.#ids.size === 0)) return;
    this.#follow(grid);
    const { protocol, cell } = this.#support;
    // Pixels in the last row would make the screen scroll.
    const lastRow = protocol === "kitty" ? grid.rows : grid.rows - 1;
    const visible = this.#placements.map((placement) => ({ placement, parts: visibleParts(placement, grid, lastRow) }));
    this.#placements = visible.flatMap(({ placement, parts }) => (parts.length > 0 ? placement : []));
    if (protocol === "kitty") this.#presentKitty(encoder, visible, cell);
    else presentInCells(encoder, visible, this.#support);
  }

  #presentKitty(encoder: Encoder, visible: Visible[], cell: Support["cell"]): void {
    const changed = new Set(
      visible
        .filter(({ placement, parts }) => parts.map(keyOf).join() !== placement.shown.join())
        .map(({ placement }) => placement.pixels),
    );
    for (const [pixels, id] of this.#ids) {
      const stays = this.#placements.some((placement) => placement.pixels === pixels);
      // A lower-case "i" removes the picture from the screen. An upper-case "I" also frees it in the terminal's memory.
      if (!stays || changed.has(pixels)) encoder.send(kitty(`a=d,d=${stays ? "i" : "I"},i=${id}`));
      if (!stays) this.#ids.delete(pixels);
    }
    for (const { placement, parts } of visible) {
      const { pixels } = placement;
      if (!changed.has(pixels) || parts.length === 0) continue;
      if (!this.#ids.has(pixels)) {
        const packed = this.#pack(placement);
        if (packed === undefined) continue;
        this.#ids.set(pixels, ++this.#nextId);
        encoder.send(kittyTransmit(this.#nextId, pixels, packed));
      }
      for (const [index, part] of parts.entries()) {
        const area = `x=${part.col * cell.width},y=${part.row * cell.height},w=${part.width * cell.width},h=${part.height * cell.height}`;
        sendAt(encoder, placement, part, kitty(`a=p,i=${this.#ids.get(pixels)},p=${index + 1},${area},C=1`));
      }
      placement.shown = parts.map(keyOf);
      placement.isWhole = true;
    }
  }

  /** A new grid starts by clearing the screen. Some terminals then also discard the pictures that they have stored. */
  #follow(grid: Grid): void {
    if (grid !== this.#grid) this.#mode.off("released");
    this.#grid = grid;
  }

  /** A large picture is deflated on one of Node's own threads, and sent in a later frame. */
  #pack({ pixels, redraw }: Placement): Buffer | undefined {
    const { deflate, deflateSync } = process.getBuiltinModule("node:zlib");
    if (pixels.width * pixels.height <= PIXELS_PER_FRAME) return deflateSync(pixels.data, { level: 1 });
    if (!this.#packed.has(pixels)) {
      this.#packed.set(pixels, undefined);
      deflate(pixels.data, { level: 1, chunkSize: 1 << 20 }, (_, packed) => {
        this.#packed.set(pixels, packed);
        redraw();
      });
    }
    return this.#packed.get(pixels);
  }
}

const keyOf = ({ row, col, height, width }: Rect): string => `${row} ${col} ${height} ${width}`;

export function graphicsOf(core: Core): Graphics {
  const slot = core.attachments.get(GraphicsSlot);
  slot.layer ??= new Graphics(core);
  return slot.layer as Graphics;
}
