// Parses the header of a picture file.

/** Reads at most `length` bytes of a file, starting at offset `at`. */
export type ReadBytes = (at: number, length: number) => Buffer;

/** A size in pixels. */
export interface Size {
  width: number;
  height: number;
}

/** A file's header. The size is the picture's size after the Exif rotation. */
export interface Header extends Size {
  format: "png" | "jpeg" | "gif";
  /** The Exif orientation, which says how to rotate the stored picture. From 5 up, rows and columns are swapped. */
  orientation: number;
  /** Where a JPEG's first scan, or a PNG's first data, starts. */
  dataAt: number;
}

const MOST_PIXELS = 64_000_000;
/** Real files have a few hundred segments or chunks before their data at most. */
const MOST_SEGMENTS = 20_000;
const ORIENTATION_TAG = 0x0112;

export const damaged = (): RangeError => new RangeError("damaged");

export function checkSize({ width, height }: Size): void {
  if (width * height > MOST_PIXELS) throw new Error(`it has ${width} x ${height} pixels, and the limit is 64 million`);
  if (width * height === 0) throw new Error("it has no pixels");
}

/** Only the first directory of Exif describes the picture. The second describes its thumbnail. */
function exifOrientation(tiff: Buffer): number {
  const number = (at: number, length: number): number =>
    at + length > tiff.length ? 0 : tiff[0] === 0x4d ? tiff.readUIntBE(at, length) : tiff.readUIntLE(at, length);
  const directory = number(4, 4);
  for (let index = 0, at = directory + 2; index < number(directory, 2); index++, at += 12) {
    if (number(at, 2) !== ORIENTATION_TAG) continue;
    const isLong = number(at + 2, 2) === 4;
    const value = number(at + 8, isLong ? 4 : 2);
    return value >= 1 && value <= 8 ? value : 1;
  }
  return 1;
}

/** Whether a JPEG marker starts a frame. The range of frame markers includes three markers with other meanings. */
export const startsFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

function jpegSize(marker: number, frame: Buffer): Size {
  const size = { height: frame.readUInt16BE(1), width: frame.readUInt16BE(3) };
  const kind =
    marker >= 0xc9
      ? "arithmetic coding"
      : marker > 0xc2
        ? "lossless or hierarchical coding"
        : `${frame[0]}-bit samples`;
  if (marker > 0xc2 || frame[0] !== 8) throw new Error(`it is a kind of JPEG that cannot be decoded, with ${kind}`);
  return size;
}

function jpegHeader(read: ReadBytes): Header {
  let size: Size | undefined;
  let orientation: number | undefined;
  for (let at = 2, count = 0; count < MOST_SEGMENTS; count++) {
    const start = read(at, 10);
    const [marker, length] = [start[1], start.readUInt16BE(2)];
    // Some programs leave padding between segments.
    if (start[0] !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    if (marker === 0xda && size) return { format: "jpeg", ...size, orientation: orientation ?? 1, dataAt: at };
    if (startsFrame(marker)) {
      size = jpegSize(marker, start.subarray(4));
      checkSize(size);
    } else if (marker === 0xe1 && start.toString("latin1", 4, 8) === "Exif")
      orientation ??= exifOrientation(read(at + 10, Math.max(0, length - 8)));
    at += 2 + length;
  }
  throw damaged();
}

function pngHeader(read: ReadBytes): Header {
  const start = read(0, 24);
  const size = { width: start.readUInt32BE(16), height: start.readUInt32BE(20) };
  if (start.toString("latin1", 12, 16) !== "IHDR") throw damaged();
  checkSize(size);
  let orientation = 1;
  for (let at = 8, count = 0; count < MOST_SEGMENTS; count++) {
    const chunk = read(at, 8);
    const [length, type] = [chunk.readUInt32BE(0), chunk.toString("latin1", 4)];
    if (type === "IDAT") return { format: "png", ...size, orientation, dataAt: at };
    if (type === "eXIf") orientation = exifOrientation(read(at + 8, Math.min(length, 0xffff)));
    at += length + 12;
  }
  throw damaged();
}

function gifHeader(read: ReadBytes): Header {
  const start = read(0, 10);
  const size = { width: start.readUInt16LE(6), height: start.readUInt16LE(8) };
  checkSize(size);
  return { format: "gif", ...size, orientation: 1, dataAt: 0 };
}

/** Reads only the header of a file. Throws if the picture is too large or its format is unknown. */
export function readHeader(read: ReadBytes): Header {
  const start = read(0, 4).toString("latin1");
  const reader =
    start === "\x89PNG" ? pngHeader : start === "GIF8" ? gifHeader : start.startsWith("\xff\xd8") && jpegHeader;
  if (!reader) throw new Error("it is no PNG, JPEG or GIF");
  const header = reader(read);
  return header.orientation >= 5 ? { ...header, width: header.height, height: header.width } : header;
}
