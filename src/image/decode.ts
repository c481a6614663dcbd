// Decodes a picture file to pixels.
import { checkGifData, wholePng } from "./damage.js";
import { checkSize, type Header, type Size } from "./header.js";
import { decodeJpeg } from "./jpeg/decode.js";
import { loadGif, loadPng } from "./lazy-image.cjs";
import { type Pixels, resizeInSteps, upright } from "./pixels.js";
import type { Steps } from "./steps.js";

/** A file, and the size at which its pixels are wanted. */
export interface Job {
  bytes: Uint8Array;
  header: Header;
  size: Size;
}

/** A JPEG is decoded this much larger than it is wanted, so that shrinking has pixels to average. */
const MARGIN = 1.5;

/** The gamma of sRGB, which terminals show. */
const USUAL_GAMMA = 1 / 2.2;

/** Whether a PNG needs no gamma correction. 0 means that the file gives no gamma. */
export const isUsualGamma = (gamma: number): boolean => gamma === 0 || Math.abs(gamma - USUAL_GAMMA) <= 0.01;

/** Converts a size of the upright picture to the orientation in which the file stores it. */
export const storedSize = ({ width, height }: Size, { orientation }: Header): Size =>
  orientation >= 5 ? { width: height, height: width } : { width, height };

function decodePng(file: Buffer): Pixels {
  const { width, height, data, gamma } = loadPng().sync.read(wholePng(file));
  if (!isUsualGamma(gamma)) {
    const levels = Uint8ClampedArray.from({ length: 256 }, (_, level) => 255 * (level / 255) ** (USUAL_GAMMA / gamma));
    for (let at = 0; at < data.length; at++) if (at % 4 !== 3) data[at] = levels[data[at]];
  }
  return { width, height, data };
}

function decodeGif(file: Buffer): Pixels {
  const gif = new (loadGif().GifReader)(file);
  const frame = gif.frameInfo(0);
  checkSize(frame);
  checkGifData(file, frame.data_offset, frame.width * frame.height);
  const data = new Uint8Array(gif.width * gif.height * 4);
  gif.decodeAndBlitFrameRGBA(0, data);
  return { width: gif.width, height: gif.height, data };
}

export function* decode({ bytes, header, size }: Job): Steps<Pixels> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const { format, orientation } = header;
  const scale = Math.max(size.width / header.width, size.height / header.height);
  const stored =
    format === "jpeg"
      ? yield* decodeJpeg(file, Math.min(8, Math.ceil(8 * MARGIN * scale)))
      : format === "png"
        ? decodePng(file)
        : decodeGif(file);
  const { width, height } = storedSize(size, header);
  const fits = stored.width === width && stored.height === height;
  const sized = fits ? { width, height, data: stored.data } : yield* resizeInSteps(stored, width, height);
  return yield* upright(sized, orientation);
}
