import { aFlag, aNumber, anArray, invalid, knownOptions } from "../base/check.js";
import type { Color } from "../color/color.js";
import { type Bitmap, type DotStyle, dotStyleFor, ERASER } from "./bitmap.js";
import { drawArc, drawEllipse, type Oval } from "./curves.js";
import { drawLine, drawPath, fillPolygon, type Point, pixelAt } from "./lines.js";

/** The options that every shape takes. */
export interface ShapeOptions {
  /** The colour of the cells that the shape touches. By default, they use the colour of the surrounding text. */
  color?: Color | undefined;
  /** Turns the shape's pixels off, and leaves the colours as they are. */
  erase?: boolean | undefined;
}

/** Options of `line`. */
export interface LineOptions extends ShapeOptions {
  /** The x coordinate of the start. */
  x1: number;
  /** The y coordinate of the start. */
  y1: number;
  /** The x coordinate of the end. */
  x2: number;
  /** The y coordinate of the end. */
  y2: number;
}

/** Options of `circle`. */
export interface CircleOptions extends ShapeOptions {
  /** The x coordinate of the centre. */
  x: number;
  /** The y coordinate of the centre. */
  y: number;
  /** The radius, at least 0. */
  r: number;
  /** Fills the shape. */
  fill?: boolean | undefined;
}

/** Options of `ellipse`. */
export interface EllipseOptions extends Omit<CircleOptions, "r"> {
  /** The horizontal radius, at least 0. */
  rx: number;
  /** The vertical radius, at least 0. */
  ry: number;
}

/** Options of `arc`. */
export interface ArcOptions extends Omit<EllipseOptions, "fill"> {
  /** The angle at which the arc starts, in radians, clockwise from the right. */
  angleStart: number;
  /** The angle at which the arc ends, in radians. It must be at least `angleStart`. */
  angleEnd: number;
}

/** Options of `polygon`. */
export interface PolygonOptions extends ShapeOptions {
  /** The corners. One point draws a dot, and two points draw a line. */
  points: readonly Point[];
  /** Leaves out the edge from the last point to the first. */
  open?: boolean | undefined;
  /** Fills the polygon, using the even-odd rule. It cannot be combined with `open`. */
  fill?: boolean | undefined;
}

/** Maps drawing coordinates to pixels. A coordinate is scaled, floored, and then offset. */
export interface Mapping {
  readonly bitmap: Bitmap;
  readonly sx: number;
  readonly sy: number;
  readonly left: number;
  readonly top: number;
}

/** Checks the option names of a shape, and returns the style to draw the shape with. */
function dotStyleOfShape(what: string, options: ShapeOptions, own: readonly string[]): DotStyle {
  knownOptions(what, options, [...own, "color", "erase"]);
  const dotStyle = dotStyleFor(options.color);
  return aFlag("erase", options.erase) ? ERASER : dotStyle;
}

function place({ sx, sy, left, top }: Mapping, x: number, y: number, xName = "x", yName = "y"): Point {
  return [pixelAt(aNumber(xName, x) * sx) + left, pixelAt(aNumber(yName, y) * sy) + top];
}

function ovalOf(mapping: Mapping, options: Oval): Oval {
  const [x, y] = place(mapping, options.x, options.y);
  const rx = pixelAt(aNumber("rx", options.rx, 0) * mapping.sx);
  const ry = pixelAt(aNumber("ry", options.ry, 0) * mapping.sy);
  return { x, y, rx, ry };
}

/**
 * The drawing methods of `Canvas` and `Viewport`. Coordinates start at 0 in the top left corner and may be fractional.
 * Anything outside the canvas is clipped at no cost. Coordinates are clamped to ±1e15 pixels.
 */
export abstract class Drawing {
  /** @internal */
  protected abstract mapping(): Mapping;

  /** Turns a pixel on, and gives its cell `color`. */
  set(x: number, y: number, color?: Color): void {
    const mapping = this.mapping();
    mapping.bitmap.dot(...place(mapping, x, y), dotStyleFor(color));
  }

  /** Turns a pixel off. */
  unset(x: number, y: number): void {
    const mapping = this.mapping();
    mapping.bitmap.dot(...place(mapping, x, y), ERASER);
  }

  /** Draws a line, including both end points. */
  line(options: LineOptions): void {
    const dotStyle = dotStyleOfShape("line", options, ["x1", "y1", "x2", "y2"]);
    const mapping = this.mapping();
    const from = place(mapping, options.x1, options.y1, "x1", "y1");
    drawLine(mapping.bitmap, from, place(mapping, options.x2, options.y2, "x2", "y2"), dotStyle);
  }

  /** Draws an ellipse. If one radius is 0, the result is a line. If both are 0, it is a dot. */
  ellipse(options: EllipseOptions): void {
    const dotStyle = dotStyleOfShape("ellipse", options, ["x", "y", "rx", "ry", "fill"]);
    const mapping = this.mapping();
    drawEllipse(mapping.bitmap, ovalOf(mapping, options), aFlag("fill", options.fill), dotStyle);
  }

  /** Draws a circle. In a viewport that stretches, the circle becomes an ellipse. */
  circle(options: CircleOptions): void {
    knownOptions("circle", options, ["x", "y", "r", "fill", "color", "erase"]);
    const { r, ...rest } = options;
    this.ellipse({ ...rest, rx: aNumber("r", r, 0), ry: r });
  }

  /** Draws a part of an ellipse's outline, clockwise. */
  arc(options: ArcOptions): void {
    const dotStyle = dotStyleOfShape("arc", options, ["x", "y", "rx", "ry", "angleStart", "angleEnd"]);
    const start = aNumber("angleStart", options.angleStart);
    const end = aNumber("angleEnd", options.angleEnd);
    if (end < start) throw invalid("angleEnd", end, `at least angleStart, which is ${start}`);
    const mapping = this.mapping();
    drawArc(mapping.bitmap, ovalOf(mapping, options), start, end, dotStyle);
  }

  /** Draws lines from point to point. */
  polygon(options: PolygonOptions): void {
    const dotStyle = dotStyleOfShape("polygon", options, ["points", "open", "fill"]);
    const open = aFlag("open", options.open);
    const fill = aFlag("fill", options.fill);
    if (open && fill) throw invalid("polygon options", { open, fill }, "one or the other");
    const mapping = this.mapping();
    const points = Array.from(anArray("points", options.points), (point) => {
      if (!Array.isArray(point) || point.length !== 2) throw invalid("point", point, "[x, y]");
      return place(mapping, point[0], point[1]);
    });
    if (fill) fillPolygon(mapping.bitmap, points, dotStyle);
    drawPath(mapping.bitmap, points, open, dotStyle);
  }
}
