import { invalid } from "../base/check.js";
import { fs } from "../base/system.js";

/** Where keys come from: `process.stdin`, a socket, any readable stream. */
export interface InputStream extends NodeJS.ReadableStream {
  /** Whether a person is typing at the other end. */
  isTTY?: boolean | undefined;
  /** Called to switch echo and line buffering off and on. */
  setRawMode?(raw: boolean): unknown;
}

/** Where output goes: `process.stderr`, a socket, any writable stream. It may emit `"resize"`. */
export interface OutputStream extends NodeJS.WritableStream {
  /** Whether a terminal is at the other end. */
  isTTY?: boolean | undefined;
  /** The window's height. */
  rows?: number | undefined;
  /** The window's width. */
  columns?: number | undefined;
}

export function checkStreams({ input, output }: { input?: InputStream; output?: OutputStream }): void {
  if (input !== undefined && typeof input?.on !== "function") throw invalid("input", input, "a readable stream");
  if (output !== undefined && typeof output?.write !== "function") throw invalid("output", output, "a writable stream");
}

export function descriptorOf(stream: object): number | undefined {
  const { fd } = stream as { fd?: unknown };
  return typeof fd === "number" ? fd : undefined;
}

/** Whether `stream` is one of this machine's terminal devices: it has a line discipline, and outlives the process. */
export function isDevice(stream: InputStream | OutputStream): boolean {
  if (!stream.isTTY) return false;
  if (descriptorOf(stream) !== undefined) return true;
  // Loaded here because it brings node:net with it, which would slow every import.
  const tty = process.getBuiltinModule("node:tty");
  return stream instanceof tty.WriteStream || stream instanceof tty.ReadStream;
}

/** Whether two descriptors write to the same terminal. */
export function sharesScreen(first: number | undefined, second: number | undefined): boolean {
  const { isatty } = process.getBuiltinModule("node:tty");
  if (first === undefined || second === undefined || !isatty(first) || !isatty(second)) return false;
  if (process.platform === "win32") return true;
  const devices = [first, second].map((descriptor) => fs().fstatSync(descriptor).rdev);
  // /dev/tty has its own device number, whichever terminal it refers to.
  return (
    devices[0] === devices[1] || devices.includes(fs().statSync("/dev/tty", { throwIfNoEntry: false })?.rdev ?? -1)
  );
}

/** A descriptor for the terminal that this process runs in, if there is one. */
export function openControllingTerminal(flags: string | number = "r+"): number | undefined {
  const console = flags === "w" ? "\\\\.\\CONOUT$" : "\\\\.\\CONIN$";
  try {
    return fs().openSync(process.platform === "win32" ? console : "/dev/tty", flags === "w" ? "r+" : flags);
  } catch {
    return undefined;
  }
}

/**
 * Marks an output whose terminal reports a resize before it processes any more output. Only a virtual terminal can do
 * that.
 */
export const RESIZES_INSTANTLY = Symbol("resizes instantly");
