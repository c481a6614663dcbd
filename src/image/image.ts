import type { CellView, Extent } from "../render/view.js";
import { coreOf } from "../terminal/terminal.js";
import {
  applyOptions,
  declareOptions,
  defineOptions,
  defineWidget,
  option,
  Panel,
  type View,
  type WidgetOptions,
} from "../ui/kit/index.js";
import { paintBlocks } from "./blocks.js";
import { graphicsOf } from "./graphics.js";
import type { Size } from "./header.js";
import { LargePicture } from "./large-picture.js";
import { crop, type Pixels, resize } from "./pixels.js";
import { type ImageSource, openSource } from "./source.js";

/** Options of {@link Image}. */
export interface ImageOptions extends WidgetOptions {
  /**
   * The picture: a PNG, a JPEG or the first frame of a GIF, with at most 64 million pixels. The source is read
   * immediately, and an error is thrown if it cannot be read. On a running Screen, a file of more than 500,000 pixels
   * is decoded in the background and appears when it is ready.
   */
  source?: ImageSource | undefined;
  /** With `false`, the picture is drawn with half-block characters even if the terminal supports graphics. */
  graphics?: boolean | undefined;
  /**
   * Called if background decoding finds that the file is damaged. The error's message is shown in place of the picture.
   */
  onError?: ((error: Error) => unknown) | undefined;
}

const imageOptions = () =>
  declareOptions("Image", {
    source: { ...option.custom(undefined, "layout", (source: ImageSource) => source), depth: 1 },
    graphics: option.flag(true, "paint"),
    onError: option.handler<ImageOptions["onError"]>(),
  });

/** Half-block characters show two pixels in each cell. */
const HALF_BLOCKS: Extent = { height: 2, width: 1 };
/** A window full of new colours makes a slow frame, so a large picture appears this many cells at a time. */
const CELLS_PER_FRAME = 800;

/**
 * Shows a picture at the largest size that fits, keeping its aspect ratio. On a full-window Screen, it uses the
 * terminal's graphics protocol if there is one. In all other cases, including inline and printed output, it is drawn
 * with half-block characters.
 */
export class Image extends Panel<ImageOptions> {
  readonly #options = defineOptions(this, imageOptions, (changed) => "source" in changed && this.#load(changed.source));
  readonly #context = defineWidget(this, {
    contentWidth: () => this.#picture?.width ?? 0,
    contentHeight: (width) =>
      this.#picture ? Math.ceil((Math.min(1, width / this.#picture.width) * this.#picture.height) / 2) : 0,
    describe: () => ({
      role: "image",
      value: this.#picture && `${this.#picture.width} by ${this.#picture.height} pixels`,
    }),
  });
  #picture: Pixels | LargePicture | undefined;
  #scaled: { key: string; from: Pixels; pixels: Pixels } | undefined;
  /** How many of the visible rows of a large picture have appeared. */
  #revealed = 0;

  constructor(options: ImageOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** Replaces the picture, or removes it if `source` is `undefined`. If this throws, the old picture stays. */
  setSource(source: ImageSource | undefined): void {
    this.#load(source);
    this.#options.source = source;
    this.invalidate();
  }

  #load(source: ImageSource | undefined): void {
    const opened = source === undefined ? undefined : openSource(source);
    if (this.#picture instanceof LargePicture) this.#picture.cancel();
    this.#picture = opened && "header" in opened ? new LargePicture(opened, (error) => this.#settle(error)) : opened;
    this.#scaled = undefined;
    this.#revealed = 0;
  }

  #settle(error: Error | undefined): void {
    this.invalidate();
    if (error) this.#context.watch(Promise.resolve(error).then(this.#options.onError));
  }

  /** The pixels to draw from, or `undefined` while there are none yet. */
  #pixelsFor(source: Pixels | LargePicture, size: Size, usesGraphics: boolean): Pixels | undefined {
    if (!(source instanceof LargePicture)) return source;
    const { signal, isPrinted } = this.#context;
    if (isPrinted) return source.now(size);
    if (signal === undefined || signal.aborted) {
      // This is a Screen's last frame, which stays in the scrollback. Stopping must not fail because of a picture.
      try {
        return source.now(size);
      } catch {
        return undefined;
      }
    }
    // After a resize, the old pixels are shown in the meantime if that is cheap.
    return source.request(size, signal) ?? (usesGraphics ? undefined : source.latest);
  }

  /**
   * Returns the part of `area` to paint in this frame. Requests another frame until the whole area has been painted.
   */
  #reveal(area: View): View {
    const { signal, isPrinted } = this.#context;
    if (!(this.#picture instanceof LargePicture) || isPrinted || !signal || signal.aborted) return area;
    this.#revealed += Math.ceil(CELLS_PER_FRAME / area.width);
    const rows = area.firstVisibleRow - 1 + this.#revealed;
    if (rows >= area.lastVisibleRow) {
      this.#revealed = Infinity;
      return area;
    }
    setImmediate(() => this.invalidate());
    return area.sub(1, 1, rows, area.width);
  }

  protected override paint(view: View): void {
    const source = this.#picture;
    if (source === undefined) return;
    if (source instanceof LargePicture && source.error && !this.#context.isPrinted) {
      view.text(1, 1, source.error.message);
      return;
    }
    const { fidelity, signal, dark } = this.#context;
    const core = coreOf(this.terminal);
    const hasColor = fidelity !== "plain" && fidelity !== "noColor";
    const mayUseGraphics = this.#options.graphics && hasColor && signal && (view as CellView<Panel>).grid.takesGraphics;
    const support = mayUseGraphics ? graphicsOf(core).support() : undefined;
    if (support instanceof Promise) {
      void support.then(() => this.invalidate());
      return;
    }
    const cell = support?.cell ?? HALF_BLOCKS;
    const scale = Math.min(
      Math.min(view.width * cell.width, support?.largest?.width ?? Infinity) / source.width,
      Math.min(view.height * cell.height, support?.largest?.height ?? Infinity) / source.height,
    );
    const [width, height] = [source.width, source.height].map((length) => Math.max(1, Math.round(length * scale)));
    const [rows, cols] = [Math.ceil(height / cell.height), Math.ceil(width / cell.width)];
    const key = [width, height, rows, cols].join();
    const from = this.#pixelsFor(source, { width, height }, support !== undefined);
    if (from === undefined) return;
    if (this.#scaled?.key !== key || this.#scaled.from !== from) {
      const sized = from.width === width && from.height === height ? from : resize(from, width, height);
      this.#scaled = { key, from, pixels: crop(sized, 0, 0, cols * cell.width, rows * cell.height) };
    }
    const area = view.sub(1 + ((view.height - rows) >> 1), 1 + ((view.width - cols) >> 1), rows, cols);
    if (support && signal)
      graphicsOf(core).place(area as CellView<Panel>, this.#scaled.pixels, signal, () => this.invalidate());
    else
      paintBlocks(this.#reveal(area), this.#scaled.pixels, {
        hasColor,
        dark,
        hasHalfBlocks: core.widths.unicode && view.measure("▀") === 1,
      });
  }
}
