// Shrinks the usual kind of large PNG row by row, so that its pixels are never all in memory.
import { isUsualGamma, type Job, storedSize } from "./decode.js";
import { damaged, type Size } from "./header.js";
import { type Pixels, resizeRow, sourceRows, upright } from "./pixels.js";
import { runInSlices } from "./steps.js";

/** The bytes that are checked, or unfiltered, in one turn of the event loop. */
const SLICE = 128 * 1024;
/** The bytes in a pixel of 8-bit RGB and RGBA, by colour type. */
const PIXEL_BYTES: Readonly<Record<number, number>> = { 2: 3, 6: 4 };
/** Chunks whose names start in lower case are optional. Of those, only transparency and gamma change the pixels. */
const HARMLESS_CHUNK = /^(IHDR|PLTE|IDAT|IEND|(?!tRNS)[a-z]...)$/;

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}

/** Undoes a row's filter in place. Both rows start with one pixel of zeros, which is `step` bytes long. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const end = row.length;
  if (filter === 1) for (let at = step; at < end; at++) row[at] += row[at - step];
  else if (filter === 2) for (let at = step; at < end; at++) row[at] += above[at];
  else if (filter === 3) for (let at = step; at < end; at++) row[at] += (row[at - step] + above[at]) >> 1;
  else if (filter === 4)
    for (let at = step; at < end; at++) row[at] += paeth(row[at - step], above[at], above[at - step]);
  else if (filter !== 0) throw damaged();
}

function copyRgb(row: Uint8Array, rgba: Uint8Array): void {
  for (let at = 3, out = 0; at < row.length; at += 3, out += 4) {
    rgba[out] = row[at];
    rgba[out + 1] = row[at + 1];
    rgba[out + 2] = row[at + 2];
    rgba[out + 3] = 255;
  }
}

/** The compressed pixels, in slices. Throws for a wrong checksum, and for a chunk that needs the general decoder. */
function* compressedData(file: Buffer): Generator<Buffer> {
  const { crc32 } = process.getBuiltinModule("node:zlib");
  for (let at = 8, type = ""; type !== "IEND"; ) {
    const [start, end] = [at + 8, at + 8 + file.readUInt32BE(at)];
    const expected = file.readUInt32BE(end);
    type = file.toString("latin1", at + 4, start);
    if (!HARMLESS_CHUNK.test(type) || (type === "gAMA" && !isUsualGamma(file.readUInt32BE(start) / 100_000)))
      throw new Error(`unsupported ${type} chunk`);
    at = end + 4;
    if (/^[a-z]/.test(type)) continue;
    let checksum = crc32(type);
    for (let from = start; from < end; from += SLICE) {
      const slice = file.subarray(from, Math.min(end, from + SLICE));
      checksum = crc32(slice, checksum);
      if (type === "IDAT") yield slice;
    }
    if (checksum !== expected) throw damaged();
  }
}

/** Makes pixels of size `to` from inflated data. Keeps only the source rows that the next new row is averaged from. */
async function shrink(inflated: AsyncIterable<Buffer>, from: Size, to: Size, step: number): Promise<Pixels> {
  const stepY = from.height / to.height;
  const data = new Uint8Array(4 * to.width * to.height);
  const height = Math.ceil(stepY) + 1;
  const band = { width: from.width, height, data: new Uint8Array(4 * from.width * height) };
  let [row, above] = [new Uint8Array(step * (from.width + 1)), new Uint8Array(step * (from.width + 1))];
  // Each row starts with one pixel of zeros. The row's filter byte is read into the last byte of that pixel.
  let [filled, y, top] = [step - 1, 0, 0];
  const finishRow = () => {
    if (y === from.height) throw damaged();
    const filter = row[step - 1];
    row[step - 1] = 0;
    unfilter(filter, row, above, step);
    if (top < to.height) {
      const [first, end] = sourceRows(top, stepY);
      const rgba = band.data.subarray(4 * from.width * (y - first));
      if (step === 4) rgba.set(row.subarray(step));
      else copyRgb(row, rgba);
      if (y + 1 === end)
        resizeRow(band, [0, end - first], stepY, data.subarray(4 * to.width * top, 4 * to.width * ++top));
    }
    [row, above, filled, y] = [above, row, step - 1, y + 1];
  };
  for await (const chunk of inflated) {
    for (let at = 0; at < chunk.length; ) {
      const count = chunk.copy(row, filled, at);
      at += count;
      filled += count;
      if (filled === row.length) finishRow();
    }
  }
  if (y < from.height || top < to.height) throw damaged();
  return { ...to, data };
}

/**
 * Decodes a non-interlaced PNG in 8-bit RGB or RGBA, unless the picture has to be enlarged. Node inflates the data in
 * its thread pool. Resolves to `undefined` for any other file and for a damaged file. The general decoder then reports
 * the damage.
 */
export async function streamPng(job: Job, signal: AbortSignal): Promise<Pixels | undefined> {
  const { bytes, header } = job;
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const [from, to] = [storedSize(header, header), storedSize(job.size, header)];
  const [depth, colorType, ...methods] = file.subarray(24, 29);
  const step = PIXEL_BYTES[colorType];
  if (header.format !== "png" || depth !== 8 || !step || methods.some(Boolean)) return undefined;
  if (to.height > from.height || step * from.width > SLICE) return undefined;
  const { pipeline } = process.getBuiltinModule("node:stream/promises");
  const inflate = process.getBuiltinModule("node:zlib").createInflate({ chunkSize: SLICE });
  try {
    const pixels = await pipeline(compressedData(file), inflate, (data) => shrink(data, from, to, step), { signal });
    return await runInSlices(upright(pixels, header.orientation), signal);
  } catch {
    signal.throwIfAborted();
    return undefined;
  }
}
