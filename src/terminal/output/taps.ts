// Intercepts writes to streams and file descriptors. Loggers such as pino bypass `process.stdout` and write directly to
// its descriptor.
import type { Writable } from "node:stream";
import { fs, wrapMethod } from "../../base/system.js";
import type { OutputStream } from "../streams.js";
import { routeConsole } from "./console.js";

/** Receives bytes before they are written. Returns true to consume them, which prevents the write. */
export type Tap = (bytes: Buffer) => boolean;

/** The descriptors that a path may stand for. */
const STANDARD_PATHS = new Map<unknown, number[]>([
  ...["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"].map((path): [string, number[]] => [path, [1]]),
  ...["/dev/stderr", "/dev/fd/2", "/proc/self/fd/2"].map((path): [string, number[]] => [path, [2]]),
  ["/dev/tty", [1, 2]],
]);

const allOf = (undos: (() => void)[]) => () => {
  for (const undo of undos) undo();
};

function bytesOf(data: unknown, encoding: unknown): Buffer | undefined {
  if (ArrayBuffer.isView(data)) return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  if (typeof data !== "string") return undefined;
  return Buffer.from(data, typeof encoding === "string" && Buffer.isEncoding(encoding) ? encoding : "utf8");
}

/** Taps a stream, except while `isOwn` says that the write is ours. Returns a function that removes the tap. */
function tapStream(stream: OutputStream, tap: Tap, isOwn: () => boolean): () => void {
  const writable = stream as Writable;
  /** Set while the stream may have buffered chunks that the tap has already seen. */
  let isPassing = false;
  return allOf([
    wrapMethod(writable, "write", (write, args) => {
      const bytes = isOwn() ? undefined : bytesOf(args[0], args[1]);
      if (bytes && tap(bytes)) {
        const callback = args.at(-1);
        if (typeof callback === "function") process.nextTick(callback, null);
        return true;
      }
      isPassing = true;
      try {
        return write(...args);
      } finally {
        isPassing = writable.writableLength > 0;
      }
    }),
    // Covers code that saved a reference to `write` before it was wrapped.
    wrapMethod(writable, "_write", (write, args) => {
      const bytes = isPassing || isOwn() ? undefined : bytesOf(args[0], args[1]);
      if (bytes === undefined || writable.writableLength > (args[0] as Buffer).length) return write(...args);
      // Complete this write first, so that anything the tap writes is sent immediately.
      (args[2] as () => void)();
      return tap(bytes) || writable.write(bytes);
    }),
  ]);
}

/** The bytes that `fs.write` would send for these arguments, after the descriptor. */
function writtenBy([data, second, third]: unknown[]): Buffer | undefined {
  if (typeof data === "string") return bytesOf(data, third);
  const range = typeof second === "object" && second !== null ? second : { offset: second, length: third };
  const { offset, length } = range as { offset?: unknown; length?: unknown };
  const start = typeof offset === "number" ? offset : 0;
  return bytesOf(data, undefined)?.subarray(start, typeof length === "number" ? start + length : undefined);
}

const joined = ([buffers]: unknown[]): Buffer | undefined =>
  Array.isArray(buffers) && buffers.every((part) => part instanceof Uint8Array) ? Buffer.concat(buffers) : undefined;

const fileContent = ([data, options]: unknown[]): Buffer | undefined =>
  bytesOf(data, (options as { encoding?: string } | undefined)?.encoding ?? options);

/** Updates the named imports of built-in modules, which do not see a replaced method until they are synced. */
function syncNamedImports(): void {
  try {
    process.getBuiltinModule("node:module").syncBuiltinESMExports();
  } catch {
    // Deno 2.8 lacks the function. A named import of `node:fs` then bypasses the tap.
  }
}

/** Taps the `node:fs` writes to the descriptors that `isTapped` selects. Returns a function that removes the tap. */
function tapDescriptors(isTapped: (descriptor: number) => boolean, tap: Tap): () => void {
  const readers = {
    write: writtenBy,
    writeSync: writtenBy,
    writev: joined,
    writevSync: joined,
    writeFileSync: fileContent,
  };
  const undos = Object.entries(readers).map(([name, read]) =>
    wrapMethod(fs(), name as keyof typeof readers, (write, args) => {
      const [target, ...rest] = args;
      const descriptors = typeof target === "number" ? [target] : STANDARD_PATHS.get(target);
      const bytes = descriptors?.some(isTapped) ? read(rest) : undefined;
      if (bytes === undefined || !tap(bytes)) return write(...args);
      const callback = rest.at(-1);
      if (typeof callback === "function") setImmediate(() => callback(null, bytes.length, rest[0]));
      return name === "writeSync" || name === "writevSync" ? bytes.length : undefined;
    }),
  );
  syncNamedImports();
  return allOf([...undos, syncNamedImports]);
}

/** Taps `streams`, and the descriptors that `isTapped` selects. Returns a function that removes the taps. */
export function tapOutput(
  streams: OutputStream[],
  isTapped: (descriptor: number) => boolean,
  tap: Tap,
  isOwn: () => boolean = () => false,
): () => void {
  const isForeign = (descriptor: number) => !isOwn() && isTapped(descriptor);
  return allOf([
    ...streams.map((stream) => tapStream(stream, tap, isOwn)),
    tapDescriptors(isForeign, tap),
    routeConsole(),
  ]);
}
