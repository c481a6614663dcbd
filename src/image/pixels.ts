/** A picture's pixels. */
export interface Pixels {
  /** From left to right. */
  width: number;
  /** From top to bottom. */
  height: number;
  /** Four bytes for each pixel, row by row: red, green, blue and opacity. */
  data: Uint8Array | Uint8ClampedArray;
}

/** No more source pixels than this, in each direction, are averaged for one. */
const MOST_SAMPLES = 6;

/** Averages the pixels that each new one covers, by their opacity, so that what cannot be seen leaves no fringe. */
export function resize(
  { width: fromWidth, height: fromHeight, data: from }: Pixels,
  width: number,
  height: number,
): Pixels {
  const data = new Uint8Array(width * height * 4);
  const [stepX, stepY] = [fromWidth / width, fromHeight / height];
  const [strideX, strideY] = [Math.ceil(stepX / MOST_SAMPLES), Math.ceil(stepY / MOST_SAMPLES)];
  for (let y = 0, out = 0; y < height; y++) {
    const top = Math.floor(y * stepY);
    const bottom = Math.max(top + 1, Math.floor((y + 1) * stepY));
    for (let x = 0; x < width; x++, out += 4) {
      const left = Math.floor(x * stepX);
      const right = Math.max(left + 1, Math.floor((x + 1) * stepX));
      let [red, green, blue, opacity, count] = [0, 0, 0, 0, 0];
      for (let row = top; row < bottom; row += strideY) {
        for (let at = (row * fromWidth + left) * 4; at < (row * fromWidth + right) * 4; at += 4 * strideX, count++) {
          const alpha = from[at + 3];
          red += from[at] * alpha;
          green += from[at + 1] * alpha;
          blue += from[at + 2] * alpha;
          opacity += alpha;
        }
      }
      data[out] = red / (opacity || 1) + 0.5;
      data[out + 1] = green / (opacity || 1) + 0.5;
      data[out + 2] = blue / (opacity || 1) + 0.5;
      data[out + 3] = opacity / count + 0.5;
    }
  }
  return { width, height, data };
}

/** Copies a rectangle, which may reach past the picture: what lies there is clear. */
export function crop(source: Pixels, left: number, top: number, width: number, height: number): Pixels {
  const data = new Uint8Array(width * height * 4);
  const count = Math.max(0, Math.min(width, source.width - left)) * 4;
  for (let y = 0; y < Math.min(height, source.height - top); y++) {
    const start = ((top + y) * source.width + left) * 4;
    data.set(source.data.subarray(start, start + count), y * width * 4);
  }
  return { width, height, data };
}
