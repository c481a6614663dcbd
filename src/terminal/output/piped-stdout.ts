// What goes down a pipe may come back onto the screen by way of `tee` or `cat`, at a time that cannot be known.
import { tapOutput } from "./taps.js";
import type { Writer } from "./writer.js";

/** Node makes a socket of a pipe, on Windows too, where `fstat` cannot tell one. */
const isPiped = (writer: Writer): boolean =>
  writer.isDevice && !process.stdout.isTTY && process.stdout instanceof process.getBuiltinModule("node:net").Socket;

/** Set by a write that went past the stream, which does not count it. */
let wasWrittenTo = false;

export const hasPipedOutput = (writer: Writer): boolean =>
  isPiped(writer) && (wasWrittenTo || process.stdout.bytesWritten > 0);

/** Calls `listener` just before the next write to a piped stdout, unless the returned function is called first. */
export function beforePipedOutput(writer: Writer, listener: () => void): () => void {
  if (!isPiped(writer)) return () => {};
  const stop = tapOutput(
    [process.stdout],
    (descriptor) => descriptor === 1,
    () => {
      wasWrittenTo = true;
      stop();
      listener();
      return false;
    },
  );
  return stop;
}
