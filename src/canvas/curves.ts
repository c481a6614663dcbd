import type { Bitmap, DotStyle } from "./bitmap.js";

/** A centre and two radii, in whole pixels. */
export interface Oval {
  readonly x: number;
  readonly y: number;
  readonly rx: number;
  readonly ry: number;
}

const TURN = 2 * Math.PI;

/**
 * The horizontal distance from the centre to the outline, `dy` rows from the centre. Returns -1 outside the ellipse.
 */
function reach({ rx, ry }: Oval, dy: number): number {
  if (dy > ry) return -1;
  if (dy === 0) return rx;
  const halfWidth = (at: number) => (rx * Math.sqrt((ry - at) * (ry + at))) / ry;
  // Where the curve is steep, use the nearest pixel. Where the curve is flat, use its last pixel in this row.
  return Math.max(Math.round(halfWidth(dy)), Math.floor(halfWidth(dy - 0.5)));
}

/** The midpoint rule solved for each row, so that only the bitmap's rows are visited. */
export function drawEllipse(bitmap: Bitmap, oval: Oval, fill: boolean, dotStyle: DotStyle): void {
  const { x, y, ry } = oval;
  const last = Math.min(y + ry, bitmap.height - 1);
  for (let row = Math.max(y - ry, 0); row <= last; row++) {
    const dy = Math.abs(row - y);
    const outer = reach(oval, dy);
    const inner = fill ? 0 : Math.min(outer, reach(oval, dy + 1) + 1);
    bitmap.span(x - outer, x - inner, row, dotStyle);
    bitmap.span(x + inner, x + outer, row, dotStyle);
  }
}

interface Sample {
  readonly step: number;
  readonly quadrant: number;
  readonly x: number;
  readonly y: number;
}

const bothOutside = (a: number, b: number, size: number): boolean => Math.max(a, b) < 0 || Math.min(a, b) >= size;

/**
 * Samples the curve at points at most one pixel apart. The range is bisected repeatedly, to skip the parts outside the
 * bitmap.
 */
export function drawArc(bitmap: Bitmap, oval: Oval, angleStart: number, angleEnd: number, dotStyle: DotStyle): void {
  const start = angleStart % TURN;
  const sweep = Math.min(angleEnd - angleStart, TURN);
  const radius = Math.max(oval.rx, oval.ry, 1);

  function plot(step: number): Sample {
    const angle = start + Math.min(step / radius, sweep);
    const x = oval.x + Math.round(oval.rx * Math.cos(angle));
    const y = oval.y + Math.round(oval.ry * Math.sin(angle));
    bitmap.dot(x, y, dotStyle);
    return { step, quadrant: Math.floor(angle / (TURN / 4)), x, y };
  }

  function between(a: Sample, b: Sample): void {
    if (b.step - a.step < 2) return;
    // Within a quadrant the curve stays in the rectangle between its ends.
    if (a.quadrant === b.quadrant) {
      if (Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < 2) return;
      if (bothOutside(a.x, b.x, bitmap.width) || bothOutside(a.y, b.y, bitmap.height)) return;
    }
    const middle = plot(a.step + Math.floor((b.step - a.step) / 2));
    between(a, middle);
    between(middle, b);
  }

  between(plot(0), plot(Math.ceil(sweep * radius)));
}
