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
import { decode, type ImageSource } from "./decode.js";
import { graphicsOf } from "./graphics.js";
import { crop, type Pixels, resize } from "./pixels.js";

/** Options of {@link Image}. */
export interface ImageOptions extends WidgetOptions {
  /** A PNG, a JPEG or a GIF's first frame, of at most 64 million pixels. It is read at once, and throws if it cannot be. */
  source?: ImageSource | undefined;
  /** With `false`, it is drawn in half blocks even where the terminal has graphics. */
  graphics?: boolean | undefined;
}

const imageOptions = () =>
  declareOptions("Image", {
    source: { ...option.custom(undefined, "layout", (source: ImageSource) => source), depth: 1 },
    graphics: option.flag(true, "paint"),
  });

/** Two pixels to a cell. */
const HALF_BLOCKS: Extent = { height: 2, width: 1 };

/**
 * A picture, as large as fits with its proportions kept. On a full Screen it uses the terminal's graphics, if there are
 * any; inline, printed and everywhere else it is drawn in half blocks.
 */
export class Image extends Panel<ImageOptions> {
  readonly #options = defineOptions(this, imageOptions, (changed) => "source" in changed && this.#load(changed.source));
  readonly #context = defineWidget(this, {
    contentWidth: () => this.#pixels?.width ?? 0,
    contentHeight: (width) =>
      this.#pixels ? Math.ceil((Math.min(1, width / this.#pixels.width) * this.#pixels.height) / 2) : 0,
    describe: () => ({
      role: "image",
      value: this.#pixels && `${this.#pixels.width} by ${this.#pixels.height} pixels`,
    }),
  });
  #pixels: Pixels | undefined;
  #scaled: { key: string; pixels: Pixels } | undefined;

  constructor(options: ImageOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** Replaces the picture, or with `undefined` takes it away. If this throws, the old picture stays. */
  setSource(source: ImageSource | undefined): void {
    this.#load(source);
    this.#options.source = source;
    this.invalidate();
  }

  #load(source: ImageSource | undefined): void {
    this.#pixels = source === undefined ? undefined : decode(source);
    this.#scaled = undefined;
  }

  protected override paint(view: View): void {
    const source = this.#pixels;
    if (source === undefined) return;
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
    const scale = Math.min((view.width * cell.width) / source.width, (view.height * cell.height) / source.height);
    const [width, height] = [source.width, source.height].map((length) => Math.max(1, Math.round(length * scale)));
    const [rows, cols] = [Math.ceil(height / cell.height), Math.ceil(width / cell.width)];
    const key = [width, height, rows, cols].join();
    if (this.#scaled?.key !== key)
      this.#scaled = { key, pixels: crop(resize(source, width, height), 0, 0, cols * cell.width, rows * cell.height) };
    const area = view.sub(1 + ((view.height - rows) >> 1), 1 + ((view.width - cols) >> 1), rows, cols);
    if (support && signal) graphicsOf(core).place(area as CellView<Panel>, this.#scaled.pixels, signal);
    else
      paintBlocks(area, this.#scaled.pixels, {
        hasColor,
        dark,
        hasHalfBlocks: core.widths.unicode && view.measure("▀") === 1,
      });
  }
}
