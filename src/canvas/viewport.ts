import { aNumber, knownOptions, oneOf } from "../base/check.js";
import { Bitmap } from "./bitmap.js";
import { bitmapOf, type Canvas } from "./canvas.js";
import { Drawing, type Mapping } from "./drawing.js";
import { pixelAt } from "./lines.js";

/**
 * How a viewport is scaled to its canvas. `"stretch"` scales each axis independently. `"fit"` keeps the aspect ratio
 * and shows everything. `"fill"` keeps the aspect ratio and crops.
 */
export type ScaleMode = "stretch" | "fit" | "fill";

/** Where the picture is placed when its aspect ratio differs from the canvas's. */
export type ViewportAnchor = "center" | "topLeft";

/** Options of {@link Viewport}. */
export interface ViewportOptions {
  /** The canvas to draw on. */
  canvas: Canvas;
  /** The width in the viewport's own units. */
  width: number;
  /** The height in the viewport's own units. */
  height: number;
  /** How the viewport is scaled to the canvas. Default `"stretch"`. */
  scaleMode?: ScaleMode | undefined;
  /** Where the picture is placed when its aspect ratio differs from the canvas's. Default `"center"`. */
  anchor?: ViewportAnchor | undefined;
}

/**
 * Draws on a canvas in your own coordinate units. A viewport stores no pixels, and adapts when its canvas is resized.
 */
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

  /** Returns the number of pixels per unit on each axis. */
  getScale(): {
    /** The horizontal scale. */
    sx: number;
    /** The vertical scale. */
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
