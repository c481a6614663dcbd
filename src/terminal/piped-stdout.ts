// What goes down a pipe may come back onto the screen by way of `tee` or `cat`, at a time that cannot be known.
import type { Core } from "./core.js";
import { fs } from "./streams.js";

function isPiped({ writer }: Core): boolean {
  if (!writer.isDevice || process.stdout.isTTY || process.stdout.fd === undefined) return false;
  const kind = fs().fstatSync(process.stdout.fd);
  return kind.isFIFO() || kind.isSocket();
}

export const hasPipedOutput = (core: Core): boolean => isPiped(core) && process.stdout.bytesWritten > 0;

/** Calls `listener` just before the next write to a piped stdout, unless the returned function is called first. */
export function beforePipedOutput(core: Core, listener: () => void): () => void {
  if (!isPiped(core)) return () => {};
  const { stdout } = process;
  const original = stdout.write;
  let isWatching = true;
  const stop = () => {
    isWatching = false;
    if (stdout.write === write) stdout.write = original;
  };
  const write = ((...args: Parameters<typeof original>) => {
    if (isWatching) {
      stop();
      listener();
    }
    return original.apply(stdout, args);
  }) as typeof original;
  stdout.write = write;
  return stop;
}
