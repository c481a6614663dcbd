// Checks the data before it is decoded. The decoders accept some damaged files as complete, and omggif hangs on others.
import { damaged, type Header } from "./header.js";
import { loadGif } from "./lazy-image.cjs";

const JPEG_END = Buffer.from([0xff, 0xd9]);

/** Throws for a file that stops before its last marker or chunk, as a broken download does. Nothing is decoded. */
export function checkEnd(file: Buffer, { format, dataAt }: Header): void {
  if (format === "gif") {
    // The reader follows the blocks of every frame.
    new (loadGif().GifReader)(file).frameInfo(0);
  } else if (file.lastIndexOf(format === "png" ? "IEND" : JPEG_END) < dataAt) throw damaged();
}

/**
 * Walks the LZW codes of a GIF frame without decoding the pixels. Throws if the codes do not produce `pixels` pixels.
 */
export function checkGifData(file: Buffer, offset: number, pixels: number): void {
  const clear = 1 << file[offset];
  const lengths = new Uint16Array(4096).fill(1);
  let [size, next, previous, total] = [file[offset] + 1, clear + 2, 0, 0];
  let [at, blockEnd, bits, count] = [offset + 1, offset + 1, 0, 0];
  if (!(size >= 2 && size <= 12)) throw damaged();
  for (;;) {
    while (count < size && at < file.length) {
      if (at < blockEnd) {
        bits |= file[at++] << count;
        count += 8;
      } else if (file[at] === 0) break;
      else blockEnd = at + 1 + file[at++];
    }
    const code = bits & ((1 << size) - 1);
    if (count < size || code === clear + 1) break;
    bits >>= size;
    count -= size;
    if (code === clear) {
      [size, next, previous] = [file[offset] + 1, clear + 2, 0];
      continue;
    }
    if (code > next || (code === next && previous === 0)) throw damaged();
    if (previous > 0 && next < 4096) {
      lengths[next++] = previous + 1;
      if (next >> size > 0 && size < 12) size++;
    }
    previous = lengths[code];
    total += previous;
  }
  if (total !== pixels) throw damaged();
}

/** The samples in a pixel, by a PNG's colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

/**
 * Returns a PNG without any data after its last chunk. Throws if the PNG has too little pixel data, or far too much.
 */
export function wholePng(file: Buffer): Buffer {
  const data: Buffer[] = [];
  let end = 8;
  for (let type = ""; type !== "IEND"; ) {
    const length = file.readUInt32BE(end);
    type = file.toString("latin1", end + 4, end + 8);
    if (type === "IDAT") data.push(file.subarray(end + 8, end + 8 + length));
    end += length + 12;
  }
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const least = height * (1 + Math.ceil((width * file[24] * CHANNELS[file[25]]) / 8));
  // Interlacing adds a few bytes a row.
  const options = { maxOutputLength: least + 8 * height + 64 };
  if (
    end > file.length ||
    process.getBuiltinModule("node:zlib").inflateSync(Buffer.concat(data), options).length < least
  )
    throw damaged();
  return file.subarray(0, end);
}
