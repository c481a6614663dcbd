// Converts a JPEG's components to red, green and blue.
import type { Pixels } from "../pixels.js";
import type { Steps } from "../steps.js";
import type { Counts, Plane } from "./plane.js";

/** The colour information in a file's application segments. */
export interface ColorHints {
  isJfif: boolean;
  /** From Adobe's segment: 0 for RGB or CMYK, 1 for YCbCr, 2 for YCCK. */
  transform: number | undefined;
}

/**
 * Whether the first three components are luma and chroma. JFIF allows nothing else, so a JFIF segment overrides Adobe's
 * segment.
 */
function hasChroma(planes: Plane[], { isJfif, transform }: ColorHints): boolean {
  if (planes.length !== 3) return planes.length === 4 && Boolean(transform);
  if (String.fromCharCode(...planes.map(({ component }) => component.id)) === "RGB") return Boolean(transform);
  return isJfif || transform !== 0;
}

function convertRow(row: Uint8ClampedArray, isChroma: boolean, isInk: boolean): void {
  for (let at = 0; at < row.length; at += 4) {
    if (isChroma) {
      const luma = row[at];
      const blue = row[at + 1] - 128;
      const red = row[at + 2] - 128;
      row[at] = luma + 1.402 * red;
      row[at + 1] = luma - 0.344136 * blue - 0.714136 * red;
      row[at + 2] = luma + 1.772 * blue;
    }
    // CMYK files store each ink inverted. In YCCK, the three converted channels are not inverted.
    if (isInk)
      for (let channel = at; channel < at + 3; channel++)
        row[channel] = ((isChroma ? 255 - row[channel] : row[channel]) * row[at + 3]) / 255;
    row[at + 3] = 255;
  }
}

/** `unit` is the size in pixels of one unit of an interleaved scan. */
export function* toPixels(planes: Plane[], hints: ColorHints, size: Counts, unit: Counts): Steps<Pixels> {
  const { across: width, down: height } = size;
  const data = new Uint8ClampedArray(4 * width * height);
  const isChroma = hasChroma(planes, hints);
  const channels = (planes.length === 1 ? [planes[0], planes[0], planes[0]] : planes).map((plane) => {
    const { across, down } = plane.component.sampling;
    const columnOf = (_: unknown, x: number) => ((x + 0.5) * across * plane.size.across) / unit.across;
    return { plane, columns: Int32Array.from({ length: width }, columnOf), step: (down * plane.size.down) / unit.down };
  });
  for (let y = 0; y < height; y++) {
    const row = data.subarray(4 * width * y, 4 * width * (y + 1));
    channels.forEach(({ plane: { samples, stride }, columns, step }, channel) => {
      const start = Math.floor((y + 0.5) * step) * stride;
      for (let x = 0; x < width; x++) row[4 * x + channel] = samples[start + columns[x]];
    });
    convertRow(row, isChroma, planes.length === 4);
    yield;
  }
  return { width, height, data };
}
