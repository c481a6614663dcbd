import { readSync } from "node:fs";
import type { Readable } from "node:stream";
import { errorCode } from "../base/system.js";

/** The most milliseconds between two reads of a quiet pty. */
const LONGEST_WAIT = 16;

/**
 * Makes `stream` poll its descriptor. Bun reads a pty as a file, and closes the pty the first time that it is empty.
 */
export function readByPolling(stream: Readable, descriptor: number): void {
  const buffer = Buffer.allocUnsafe(16_384);
  const poll = (wait: number): void => {
    if (stream.destroyed) return;
    let length: number;
    try {
      length = readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      if (errorCode(error) === "EAGAIN") setTimeout(poll, wait, Math.min(wait * 2, LONGEST_WAIT));
      else stream.destroy(error as Error);
      return;
    }
    stream.push(length === 0 ? null : Buffer.from(buffer.subarray(0, length)));
  };
  // Each read waits for a turn of the event loop, so a flood cannot hold up keys and timers.
  stream._read = () => void setImmediate(poll, 1);
}
