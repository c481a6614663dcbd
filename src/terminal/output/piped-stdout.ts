// Output that is piped to `tee` or `cat` may appear on the screen at an unpredictable time.
import { tapOutput } from "./taps.js";
import type { Writer } from "./writer.js";

/** Node represents a piped stdout as a socket. That is also true on Windows, where `fstat` cannot detect a pipe. */
const isPiped = (writer: Writer): boolean =>
  writer.isDevice && !process.stdout.isTTY && process.stdout instanceof process.getBuiltinModule("node:net").Socket;

/** Set by a write that bypassed the stream, because `bytesWritten` does not count such a write. */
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
