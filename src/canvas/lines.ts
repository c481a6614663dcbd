import { clamp, floorExact } from "../base/numbers.js";
import type { Bitmap, DotStyle } from "./bitmap.js";

/** A point. `x` grows to the right and `y` grows downwards. Both start at 0. */
export type Point = readonly [x: number, y: number];

/** The largest coordinate for which sums of coordinates and the steps around an arc are still exact. */
const FARTHEST = 1e15;
/** Beyond this length, the products in a line's formula need more than a double's 53 bits. */
const LONG_LINE = 2 ** 25;

/** The pixel that `value` falls in. */
export function pixelAt(value: number): number {
  return floorExact(clamp(value, -FARTHEST, FARTHEST));
}

/**
 * How far a line has risen after `step` of its `run` steps, rounded to the nearest pixel. A tie picks the earlier
 * pixel.
 */
function riseAt(step: number, rise: number, run: number): number {
  if (rise === 0) return 0;
  if (run < LONG_LINE) return Math.floor((2 * step * rise + run - 1) / (2 * run));
  return Number((2n * BigInt(step) * BigInt(rise) + BigInt(run - 1)) / BigInt(2 * run));
}

/**
 * Draws the pixels of Bresenham's algorithm, but computes each from a formula, so the steps outside the bitmap can be
 * skipped.
 */
export function drawLine(bitmap: Bitmap, from: Point, to: Point, dotStyle: DotStyle): void {
  const steep = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
  const along = steep ? 1 : 0;
  const across = 1 - along;
  const run = Math.abs(to[along] - from[along]);
  const rise = to[across] - from[across];
  const last = Math.min(Math.max(from[along], to[along]), (steep ? bitmap.height : bitmap.width) - 1);
  for (let major = Math.max(Math.min(from[along], to[along]), 0); major <= last; major++) {
    const minor = from[across] + Math.sign(rise) * riseAt(Math.abs(major - from[along]), Math.abs(rise), run);
    if (steep) bitmap.dot(minor, major, dotStyle);
    else bitmap.dot(major, minor, dotStyle);
  }
}

export function drawPath(bitmap: Bitmap, points: readonly Point[], open: boolean, dotStyle: DotStyle): void {
  if (points.length === 1) bitmap.dot(...points[0], dotStyle);
  // A path of two points is not closed, because the line back may use different pixels.
  const edges = open || points.length < 3 ? points.length - 1 : points.length;
  for (let at = 0; at < edges; at++) drawLine(bitmap, points[at], points[(at + 1) % points.length], dotStyle);
}

/** Fills the inside of a polygon by the even-odd rule. The outline is drawn separately, by `drawPath`. */
export function fillPolygon(bitmap: Bitmap, points: readonly Point[], dotStyle: DotStyle): void {
  if (points.length < 3) return;
  const top = points.reduce((least, [, y]) => Math.min(least, y), Infinity);
  const bottom = points.reduce((most, [, y]) => Math.max(most, y), -Infinity);
  for (let y = Math.max(top, 0); y < Math.min(bottom, bitmap.height); y++) {
    const crossings: number[] = [];
    for (let at = 0; at < points.length; at++) {
      const [x1, y1] = points[at];
      const [x2, y2] = points[(at + 1) % points.length];
      // An edge includes its top end but not its bottom end, so a corner counts once.
      if (y1 <= y !== y2 <= y) crossings.push(x1 + ((y - y1) * (x2 - x1)) / (y2 - y1));
    }
    crossings.sort((a, b) => a - b);
    for (let at = 0; at < crossings.length; at += 2)
      bitmap.span(Math.ceil(crossings[at]), Math.floor(crossings[at + 1]), y, dotStyle);
  }
}
