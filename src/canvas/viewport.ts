import { aNumber, knownOptions, oneOf } from "../base/check.js";
import { Bitmap } from "./bitmap.js";
import { bitmapOf, type Canvas } from "./canvas.js";
import { Drawing, type Mapping } from "./drawing.js";
import { pixelAt } from "./lines.js";

/** `"stretch"` scales each axis by itself. `"fit"` keeps the proportions and shows all; `"fill"` keeps them and crops. */
export type ScaleMode = "stretch" | "fit" | "fill";

/** Where a picture goes whose proportions are not the canvas's. */
export type ViewportAnchor = "center" | "topLeft";

/** Options of {@link Viewport}. */
export interface ViewportOptions {
  /** What is drawn on. */
  canvas: Canvas;
  /** The width in the viewport's own units. */
  width: number;
  /** The height in those units. */
  height: number;
  /** Default `"stretch"`. */
  scaleMode?: ScaleMode | undefined;
  /** Default `"center"`. */
  anchor?: ViewportAnchor | undefined;
}

/** Draws on a canvas in units of your own. It keeps no pixels, and follows the canvas when that is resized. */
export class Viewport extends Drawing {
  #canvas: Canvas;
  readonly #width: number;
  readonly #height: number;
  readonly #scaleMode: ScaleMode;
  readonly #anchor: ViewportAnchor;

  constructor(options: ViewportOptions) {
    super();
    knownOptions("Viewport", options, ["canvas", "width", "height", "scaleMode", "anchor"]);
    bitmapOf(options.canvas);
    this.#canvas = options.canvas;
    this.#width = aNumber("width", options.width, 0);
    this.#height = aNumber("height", options.height, 0);
    this.#scaleMode = oneOf("scaleMode", options.scaleMode ?? "stretch", ["stretch", "fit", "fill"]);
    this.#anchor = oneOf("anchor", options.anchor ?? "center", ["center", "topLeft"]);
  }

  /** Draws on another canvas from now on. */
  setCanvas(canvas: Canvas): void {
    bitmapOf(canvas);
    this.#canvas = canvas;
  }

  /** The pixels to a unit, across and down. */
  getScale(): {
    /** Across. */
    sx: number;
    /** Down. */
    sy: number;
  } {
    const { sx, sy } = this.mapping();
    return { sx, sy };
  }

  /** @internal */
  protected override mapping(): Mapping {
    const bitmap = bitmapOf(this.#canvas);
    let sx = bitmap.width / this.#width;
    let sy = bitmap.height / this.#height;
    // A viewport with no area shows nothing.
    if (!Number.isFinite(sx + sy)) return { bitmap: new Bitmap(0, 0), sx: 0, sy: 0, left: 0, top: 0 };
    if (this.#scaleMode !== "stretch") sx = sy = this.#scaleMode === "fit" ? Math.min(sx, sy) : Math.max(sx, sy);
    const offset = (spare: number) => (this.#anchor === "center" ? pixelAt(spare / 2) : 0);
    const left = offset(bitmap.width - this.#width * sx);
    return { bitmap, sx, sy, left, top: offset(bitmap.height - this.#height * sy) };
  }
}
