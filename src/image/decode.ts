import { invalid, whole } from "../base/check.js";
import { fs } from "../base/system.js";
import { causeOf } from "../text/cause.js";
import { checkGifData, wholePng } from "./damage.js";
import { loadGif, loadJpeg, loadPng } from "./lazy-image.cjs";
import type { Pixels } from "./pixels.js";

/** A file's path, its bytes, or pixels. */
export type ImageSource = string | URL | Uint8Array | Pixels;

const MOST_PIXELS = 64_000_000;
const LARGEST_FILE = 256 * 1024 * 1024;

function checkSize(width: number, height: number): void {
  if (width * height > MOST_PIXELS) throw new Error(`it has ${width} x ${height} pixels, and the limit is 64 million`);
  if (width * height === 0) throw new Error("it has no pixels");
}

/** Reads a JPEG's size and its Exif orientation from the segments before its data. */
function readJpegHeader(file: Buffer): { width: number; height: number; orientation: number } {
  let orientation = 1;
  for (let at = 2; file[at] === 0xff; at += file[at + 1] === 0xff ? 1 : 2 + file.readUInt16BE(at + 2)) {
    const marker = file[at + 1];
    if (marker >= 0xc0 && marker <= 0xc2)
      return { height: file.readUInt16BE(at + 5), width: file.readUInt16BE(at + 7), orientation };
    if (marker !== 0xe1 || file.toString("latin1", at + 4, at + 8) !== "Exif") continue;
    // The tag 0x0112, of type short and with one value, in either byte order.
    const segment = file.subarray(at, at + 2 + file.readUInt16BE(at + 2));
    const isBig = file[at + 10] === 0x4d;
    const tag = segment.indexOf(isBig ? "0112000300000001" : "1201030001000000", 0, "hex");
    if (tag >= 0) orientation = segment[tag + 8 + Number(isBig)];
  }
  throw new Error("it is a kind of JPEG that cannot be decoded, or is damaged");
}

/** Cameras store a picture as the sensor lay, and say how to turn it. */
function upright(pixels: Pixels, orientation: number): Pixels {
  if (!(orientation >= 2 && orientation <= 8)) return pixels;
  const swaps = orientation >= 5;
  const [width, height] = swaps ? [pixels.height, pixels.width] : [pixels.width, pixels.height];
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const data = new Uint8Array(pixels.data.length);
  for (let y = 0, out = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [col, row] = [swaps ? y : x, swaps ? x : y];
      const at =
        4 * ((flipsY ? pixels.height - 1 - row : row) * pixels.width + (flipsX ? pixels.width - 1 - col : col));
      for (let channel = 0; channel < 4; channel++) data[out++] = pixels.data[at + channel];
    }
  }
  return { width, height, data };
}

function decodeFile(file: Buffer): Pixels {
  const start = file.toString("latin1", 0, 4);
  if (start === "\x89PNG") {
    checkSize(file.readUInt32BE(16), file.readUInt32BE(20));
    const { width, height, data } = loadPng().sync.read(wholePng(file));
    return { width, height, data };
  }
  if (start.startsWith("\xff\xd8")) {
    const { width, height, orientation } = readJpegHeader(file);
    checkSize(width, height);
    return upright(
      loadJpeg().decode(file, { useTArray: true, maxResolutionInMP: 64, maxMemoryUsageInMB: 2048 }),
      orientation,
    );
  }
  if (start !== "GIF8") throw new Error("it is no PNG, JPEG or GIF");
  const gif = new (loadGif().GifReader)(file);
  const frame = gif.frameInfo(0);
  for (const { width, height } of [gif, frame]) checkSize(width, height);
  checkGifData(file, frame.data_offset, frame.width * frame.height);
  const data = new Uint8Array(gif.width * gif.height * 4);
  gif.decodeAndBlitFrameRGBA(0, data);
  return { width: gif.width, height: gif.height, data };
}

function readFile(path: string | URL): Buffer {
  const status = fs().statSync(path);
  // Reading a pipe or a device might never end.
  if (!status.isFile() || status.size > LARGEST_FILE) throw new Error("it is no regular file of at most 256 MiB");
  return fs().readFileSync(path);
}

export function decode(source: ImageSource): Pixels {
  const isPath = typeof source === "string" || source instanceof URL;
  if (!isPath && !(source instanceof Uint8Array)) {
    const { width, height, data } = Object(source) as Pixels;
    if (!(data instanceof Uint8Array || data instanceof Uint8ClampedArray))
      throw invalid("image source", typeof source, "a path, the bytes of a file, or { width, height, data }");
    const size = { width: whole("width", width, 1), height: whole("height", height, 1) };
    if (data.length !== 4 * size.width * size.height)
      throw invalid("length of data", data.length, `${4 * size.width * size.height}, four bytes for each pixel`);
    return { ...size, data };
  }
  try {
    return decodeFile(isPath ? readFile(source) : Buffer.from(source.buffer, source.byteOffset, source.length));
  } catch (cause) {
    const reason = cause instanceof RangeError ? "it is cut short or damaged" : causeOf(cause);
    throw new Error(`Cannot read the image${isPath ? ` "${source}"` : ""}: ${reason}`, { cause });
  }
}
