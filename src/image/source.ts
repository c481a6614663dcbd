// Validates and reads the `source` option of an Image.
import { invalid, whole } from "../base/check.js";
import { fs } from "../base/system.js";
import { causeOf } from "../text/cause.js";
import { checkEnd } from "./damage.js";
import { decode } from "./decode.js";
import { type Header, readHeader, type Size } from "./header.js";
import type { Pixels } from "./pixels.js";
import { runAtOnce } from "./steps.js";

/** The source of a picture: a file's path or URL, the file's bytes, or decoded pixels. */
export type ImageSource = string | URL | Uint8Array | Pixels;

/** A picture that is decoded only when the size to show is known. */
export interface LargeFile extends Size {
  /** The file's bytes. They are in shared memory, so that a worker thread can read them without a copy. */
  bytes: Buffer;
  header: Header;
  path: string | URL | undefined;
}

const LARGEST_FILE = 256 * 1024 * 1024;
/** Up to this many pixels, decoding takes about as long as starting a thread. */
const MOST_AT_ONCE = 500_000;

const sharedBuffer = (length: number): Buffer => Buffer.from(new SharedArrayBuffer(length));

function readPath(path: string | URL): { bytes: Buffer; header: Header } {
  const status = fs().statSync(path);
  // Reading a pipe or a device might never end.
  if (!status.isFile() || status.size > LARGEST_FILE) throw new Error("it is no regular file of at most 256 MiB");
  const descriptor = fs().openSync(path, "r");
  const fill = (buffer: Buffer, at: number): Buffer => {
    let length = 0;
    for (let count = -1; count !== 0 && length < buffer.length; length += count)
      count = fs().readSync(descriptor, buffer, length, buffer.length - length, at + length);
    return buffer.subarray(0, length);
  };
  try {
    const header = readHeader((at, length) => fill(Buffer.alloc(length), at));
    return { header, bytes: fill(sharedBuffer(status.size), 0) };
  } finally {
    fs().closeSync(descriptor);
  }
}

function readBytes(source: Uint8Array): { bytes: Buffer; header: Header } {
  const given = Buffer.from(source.buffer, source.byteOffset, source.length);
  const header = readHeader((at, length) => given.subarray(at, at + length));
  // The caller may reuse its bytes before they are decoded.
  const bytes = sharedBuffer(given.length);
  bytes.set(given);
  return { header, bytes };
}

function checkedPixels(source: unknown): Pixels {
  const { width, height, data } = Object(source) as Pixels;
  if (!(data instanceof Uint8Array || data instanceof Uint8ClampedArray))
    throw invalid("image source", typeof source, "a path, the bytes of a file, or { width, height, data }");
  const size = { width: whole("width", width, 1), height: whole("height", height, 1) };
  if (data.length !== 4 * size.width * size.height)
    throw invalid("length of data", data.length, `${4 * size.width * size.height}, four bytes for each pixel`);
  return { ...size, data };
}

export function unreadable(path: string | URL | undefined, cause: unknown): Error {
  const reason = cause instanceof RangeError ? "it is cut short or damaged" : causeOf(cause);
  return new Error(`Cannot read the image${path === undefined ? "" : ` "${path}"`}: ${reason}`, { cause });
}

/** Returns the decoded pixels of a small picture, or the undecoded file of a large picture. */
export function openSource(source: ImageSource): Pixels | LargeFile {
  const isPath = typeof source === "string" || source instanceof URL;
  if (!isPath && !(source instanceof Uint8Array)) return checkedPixels(source);
  const path = isPath ? source : undefined;
  try {
    const { bytes, header } = isPath ? readPath(source) : readBytes(source);
    const size = { width: header.width, height: header.height };
    if (size.width * size.height <= MOST_AT_ONCE) return runAtOnce(decode({ bytes, header, size }));
    checkEnd(bytes, header);
    return { ...size, bytes, header, path };
  } catch (cause) {
    throw unreadable(path, cause);
  }
}
