import { errorCode, fs, sleepSync } from "../../base/system.js";
import { Scanner } from "../../input/scanner.js";
import { FENCE, FENCE_REPLY } from "../input/queries.js";
import { openControllingTerminal } from "../streams.js";

/** The longest wait for pending input while the terminal is being restored. */
export const DRAIN_TIMEOUT = 1000;

/** Sends a fence and reads synchronously until its reply arrives. The replies to `owed` earlier fences come first. */
export function drainSync(owed: number, send: (sequence: string) => void): void {
  const { constants, readSync, closeSync } = fs();
  // Open a separate descriptor, because a blocking read cannot be timed out.
  const descriptor =
    process.platform === "win32" ? undefined : openControllingTerminal(constants.O_RDONLY | constants.O_NONBLOCK);
  if (descriptor === undefined) return;
  const scanner = new Scanner();
  const buffer = Buffer.alloc(4096);
  let fences = owed + 1;
  send(FENCE);
  for (const deadline = performance.now() + DRAIN_TIMEOUT; fences > 0 && performance.now() < deadline; ) {
    try {
      const length = readSync(descriptor, buffer);
      if (length === 0) break;
      fences -= scanner
        .push(buffer.subarray(0, length))
        .filter((token) => token.type === "reply" && FENCE_REPLY.test(token.raw)).length;
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") break;
      sleepSync(2);
    }
  }
  closeSync(descriptor);
}
