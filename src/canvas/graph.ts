import { aFlag, aNumber, anArray, aString, invalid, knownOptions, whole } from "../base/check.js";
import { clamp } from "../base/numbers.js";
import { numberFormatter } from "../base/printf.js";
import type { Color } from "../color/color.js";
import type { Surface } from "../render/view.js";
import { type Attr, checkedAttr } from "../style/attr.js";
import { styledOnStack } from "../terminal/api/text.js";
import { coreOf } from "../terminal/terminal.js";
import { clean, measure, oneLine } from "../text/measure.js";
import { pad, truncate } from "../text/slice.js";
import { Axis } from "./axis.js";
import { Bitmap, type DotStyle, dotStyleFor, PLAIN_DOTS } from "./bitmap.js";
import { bitmapOf, type Canvas } from "./canvas.js";
import { drawLine, type Point, pixelAt } from "./lines.js";
import { aSurface, joinRows, paintBitmap, type StringOptions, styledRuns } from "./show.js";

/** One line of a {@link TimeSeriesGraph}. */
export interface GraphSeries {
  /** The colour of the line. Default: the colour of `graphAttr`, or of the text around the graph. */
  color?: Color | undefined;
  /** The name to show in the legend, with the latest sample. The legend takes the last row in `paint` and `render`. */
  name?: string | undefined;
}

/** Options of {@link TimeSeriesGraph}. */
export interface TimeSeriesGraphOptions {
  /** How many samples of each series are kept and spread over the width, from 1 to a million. Default 100. */
  history?: number | undefined;
  /** The value at the bottom. By default, it decreases in round steps to fit the samples. */
  min?: number | undefined;
  /** The value at the top. By default, it increases in round steps to fit the samples. */
  max?: number | undefined;
  /** The values that get a tick mark on the vertical axis. Default: round values, as many as suit the height. */
  ticks?: readonly number[] | undefined;
  /**
   * The lines of the graph, in the order of `push`'s arguments. Default: one uncoloured line for each value that is
   * pushed.
   */
  series?: readonly GraphSeries[] | undefined;
}

/** Options of `graph.paint`. */
export interface GraphPaintOptions {
  /**
   * Formats the labels at the top and the bottom of the axis, which are shown if there is room. Use a printf format
   * such as `"%d%%"`, or a function.
   */
  format?: string | ((value: number) => string) | undefined;
  /** The attributes of the axes and the lines. A series' own `color` takes priority. */
  graphAttr?: Attr | undefined;
  /** The attributes of the labels. */
  labelAttr?: Attr | undefined;
}

/** Options of `graph.render`. */
export interface GraphRenderOptions extends GraphPaintOptions, StringOptions {
  /** The height in cells. */
  rows: number;
  /** The width in cells, with the labels. */
  cols: number;
}

const MAX_HISTORY = 1_000_000;
const PAINT_OPTIONS = ["format", "graphAttr", "labelAttr"];

/** A line graph of the latest samples, the oldest at the left. */
export class TimeSeriesGraph {
  readonly #history: number;
  readonly #axis: Axis;
  readonly #ticks: readonly number[] | undefined;
  readonly #dotStyles: readonly DotStyle[] | undefined;
  /** A ring of `history` samples for each series. */
  #rings: Float64Array[] = [];
  readonly #legend: GraphSeries[] = [];
  #pushed = 0;

  constructor(options: TimeSeriesGraphOptions = {}) {
    knownOptions("TimeSeriesGraph", options, ["history", "min", "max", "ticks", "series"]);
    const { history = 100, min, max, ticks, series } = options;
    this.#history = whole("history", history, 1, MAX_HISTORY);
    this.#axis = new Axis(min, max);
    if (ticks !== undefined) this.#ticks = Array.from(anArray("ticks", ticks), (tick) => aNumber("tick", tick));
    if (series !== undefined) {
      this.#dotStyles = Array.from(anArray("series", series), (one) => {
        knownOptions("series", one, ["color", "name"]);
        this.#legend.push({ ...one, name: oneLine(aString("name", one.name ?? "")) });
        return dotStyleFor(one.color);
      });
    }
  }

  /** Adds one sample to each series, dropping the oldest. A sample that is omitted or not finite leaves a gap. */
  push(...values: number[]): void {
    if (this.#dotStyles && values.length > this.#dotStyles.length)
      throw invalid("samples", values, `at most ${this.#dotStyles.length}, one for each series`);
    for (const value of values) if (typeof value !== "number") throw invalid("sample", value, "a number");
    while (this.#rings.length < values.length) this.#rings.push(new Float64Array(this.#history).fill(NaN));
    const at = this.#pushed++ % this.#history;
    for (const [index, ring] of this.#rings.entries()) ring[at] = values[index] ?? NaN;
    this.#axis.include(values.filter(Number.isFinite));
  }

  /** Removes all samples. This is the only way to shrink an automatic range. */
  clear(): void {
    this.#rings = [];
    this.#pushed = 0;
    this.#axis.reset();
  }

  /** The value at the bottom; `undefined` while it is automatic and there has been no sample. */
  getMin(): number | undefined {
    return Number.isFinite(this.#axis.min) ? this.#axis.min : undefined;
  }

  /** The value at the top; `undefined` while it is automatic and there has been no sample. */
  getMax(): number | undefined {
    return Number.isFinite(this.#axis.max) ? this.#axis.max : undefined;
  }

  /**
   * Draws the axes and the lines across the whole `canvas`, on top of its content. Draws nothing until the graph has a
   * range.
   */
  draw(canvas: Canvas): void {
    this.#draw(bitmapOf(canvas));
  }

  /** Fills `view` with the graph. */
  paint(view: Surface, options: GraphPaintOptions = {}): void {
    knownOptions("paint", options, PAINT_OPTIONS);
    const legend = this.#legendFor(aSurface(view).height, options);
    const [height, width] = [view.height - Math.min(1, legend.length), view.width];
    let col = 1;
    for (const { text, attr } of legend)
      col += view.text(height + 1, col, truncate(text, width - col + 1, coreOf().widths), attr);
    const { labelOf, indent, bitmap } = this.#layOut(height, width, options, (text) => view.measure(text));
    for (let row = 0; row < height; row++) view.text(row + 1, 1, labelOf(row), options.labelAttr);
    paintBitmap(view.sub(1, 1 + indent, height, bitmap.cols), bitmap, options.graphAttr);
  }

  /** Renders the graph as a string, with the colours that the terminal supports. */
  render(options: GraphRenderOptions): string {
    knownOptions("render", options, ["rows", "cols", ...PAINT_OPTIONS, "print", "terminal"]);
    const legend = this.#legendFor(whole("rows", options.rows, 0), options);
    const rows = Math.floor(options.rows) - Math.min(1, legend.length);
    const cols = whole("cols", options.cols, 0);
    const core = coreOf(options.terminal);
    const { labelOf, bitmap } = this.#layOut(rows, cols, options, (text) => measure(text, core.widths));
    const lines = Array.from({ length: rows }, (_, row) => {
      const label = styledOnStack(core, clean(labelOf(row), core.widths), options.labelAttr);
      return label + styledRuns(core, bitmap.runs(row, 0, bitmap.cols), options.graphAttr);
    });
    const names = legend.map(({ text, attr }) => styledOnStack(core, clean(text, core.widths), attr)).join("");
    if (legend.length > 0) lines.push(pad(truncate(names, cols, core.widths), cols, "left", core.widths));
    return joinRows(lines, cols, aFlag("print", options.print));
  }

  /** Each name is followed by its latest sample, which identifies the lines when there is no colour. */
  #legendFor(rows: number, { format, graphAttr, labelAttr }: GraphPaintOptions): { text: string; attr?: Attr }[] {
    const show = format ? numberFormatter("format", format) : (value: number) => String(Number(value.toPrecision(4)));
    return this.#legend.flatMap(({ name, color }, series) => {
      if (!name || rows < 3) return [];
      const latest = this.#rings[series]?.[(this.#pushed - 1) % this.#history];
      return [
        { text: "⠶⠶ ", attr: color === undefined ? graphAttr : { ...graphAttr, fg: color } },
        { text: `${name}${Number.isFinite(latest) ? ` ${show(latest).trim()}` : ""}  `, attr: labelAttr },
      ];
    });
  }

  /** Divides the space between the axis labels and the plot. The labels are `indent` columns wide. */
  #layOut(
    rows: number,
    cols: number,
    options: GraphPaintOptions,
    widthOf: (text: string) => number,
  ): { labelOf: (row: number) => string; indent: number; bitmap: Bitmap } {
    checkedAttr(options.graphAttr);
    checkedAttr(options.labelAttr);
    const format = numberFormatter("format", options.format ?? "");
    const { min, max, hasRange } = this.#axis;
    // Replace tabs, because the width of a tab would depend on the padding before it.
    let labels = hasRange && rows >= 2 ? [max, min].map((bound) => format(bound).replaceAll("\t", " ")) : ["", ""];
    if (labels.some((label) => widthOf(label) >= cols)) labels = ["", ""];
    const indent = Math.max(...labels.map(widthOf));
    const bitmap = new Bitmap(rows, cols - indent);
    this.#draw(bitmap);
    const labelOf = (row: number) => {
      const label = row === 0 ? labels[0] : row === rows - 1 ? labels[1] : "";
      return " ".repeat(indent - widthOf(label)) + label;
    };
    return { labelOf, indent, bitmap };
  }

  #draw(bitmap: Bitmap): void {
    const axis = this.#axis;
    const { height, width } = bitmap;
    if (!axis.hasRange || height === 0) return;
    // The axes are drawn first, so that a line keeps its colour where it crosses an axis.
    const rowOf = (value: number) => pixelAt(clamp(axis.depthOf(value), -1, 2) * (height - 1));
    drawLine(bitmap, [0, 0], [0, height - 1], PLAIN_DOTS);
    bitmap.span(0, width - 1, clamp(rowOf(0), 0, height - 1), PLAIN_DOTS);
    for (const tick of this.#ticks ?? axis.ticks(height)) bitmap.dot(1, rowOf(tick), PLAIN_DOTS);

    const history = this.#history;
    const count = Math.min(this.#pushed, history);
    // The range covers 100/101 of the height, so that `min` itself falls inside the bitmap. The margin is at most one
    // pixel.
    const span = height - Math.min(1, height / 101);
    for (const [series, ring] of this.#rings.entries()) {
      const dotStyle = this.#dotStyles?.[series] ?? PLAIN_DOTS;
      let previous: Point | undefined;
      for (let index = 0; index < count; index++) {
        const value = ring[(this.#pushed - count + index) % history];
        const point: Point | undefined = Number.isFinite(value)
          ? [pixelAt((index * width) / history), pixelAt(axis.depthOf(value) * span)]
          : undefined;
        if (point) drawLine(bitmap, previous ?? point, point, dotStyle);
        previous = point;
      }
    }
  }
}
