import { runAtOnce, type Steps } from "./steps.js";

/** A picture's pixels. */
export interface Pixels {
  /** The width in pixels. */
  width: number;
  /** The height in pixels. */
  height: number;
  /** Four bytes for each pixel, row by row: red, green, blue and opacity. */
  data: Uint8Array | Uint8ClampedArray;
}

/** The maximum number of source pixels, in each direction, that are averaged for one new pixel. */
const MOST_SAMPLES = 6;

/** The source rows that new row `top` covers, when each new row is `stepY` source rows tall. */
export function sourceRows(top: number, stepY: number): [first: number, end: number] {
  const first = Math.floor(top * stepY);
  return [first, Math.max(first + 1, Math.floor((top + 1) * stepY))];
}

/**
 * Averages the source pixels that each new pixel covers, weighted by opacity, so that transparent pixels leave no
 * fringe.
 */
export function resizeRow(source: Pixels, [first, end]: [number, number], stepY: number, row: Uint8Array): void {
  const { width: fromWidth, data: from } = source;
  const stepX = (4 * fromWidth) / row.length;
  const [strideX, strideY] = [Math.ceil(stepX / MOST_SAMPLES), Math.ceil(stepY / MOST_SAMPLES)];
  for (let x = 0, out = 0; out < row.length; x++, out += 4) {
    const left = Math.floor(x * stepX);
    const right = Math.max(left + 1, Math.floor((x + 1) * stepX));
    let red = 0;
    let green = 0;
    let blue = 0;
    let opacity = 0;
    let count = 0;
    for (let y = first; y < end; y += strideY) {
      for (let at = (y * fromWidth + left) * 4; at < (y * fromWidth + right) * 4; at += 4 * strideX, count++) {
        const alpha = from[at + 3];
        red += from[at] * alpha;
        green += from[at + 1] * alpha;
        blue += from[at + 2] * alpha;
        opacity += alpha;
      }
    }
    row[out] = red / (opacity || 1) + 0.5;
    row[out + 1] = green / (opacity || 1) + 0.5;
    row[out + 2] = blue / (opacity || 1) + 0.5;
    row[out + 3] = opacity / count + 0.5;
  }
}

export function* resizeInSteps(source: Pixels, width: number, height: number): Steps<Pixels> {
  const data = new Uint8Array(width * height * 4);
  const stepY = source.height / height;
  for (let y = 0; y < height; y++) {
    resizeRow(source, sourceRows(y, stepY), stepY, data.subarray(4 * width * y, 4 * width * (y + 1)));
    yield;
  }
  return { width, height, data };
}

export const resize = (source: Pixels, width: number, height: number): Pixels =>
  runAtOnce(resizeInSteps(source, width, height));

/** Cameras store a picture in the sensor's orientation, with a tag that says how to rotate it. */
export function* upright(pixels: Pixels, orientation: number): Steps<Pixels> {
  if (orientation === 1) return pixels;
  const swaps = orientation >= 5;
  const [width, height] = swaps ? [pixels.height, pixels.width] : [pixels.width, pixels.height];
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const data = new Uint8Array(pixels.data.length);
  for (let y = 0, out = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const col = swaps ? y : x;
      const row = swaps ? x : y;
      const at =
        4 * ((flipsY ? pixels.height - 1 - row : row) * pixels.width + (flipsX ? pixels.width - 1 - col : col));
      for (let channel = 0; channel < 4; channel++) data[out++] = pixels.data[at + channel];
    }
    yield;
  }
  return { width, height, data };
}

/** Copies a rectangle of pixels. Any part of the rectangle that is outside the picture is transparent. */
export function crop(source: Pixels, left: number, top: number, width: number, height: number): Pixels {
  const data = new Uint8Array(width * height * 4);
  const count = Math.max(0, Math.min(width, source.width - left)) * 4;
  for (let y = 0; y < Math.min(height, source.height - top); y++) {
    const start = ((top + y) * source.width + left) * 4;
    data.set(source.data.subarray(start, start + count), y * width * 4);
  }
  return { width, height, data };
}
