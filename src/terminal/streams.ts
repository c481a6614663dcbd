import { invalid } from "../base/check.js";

/** Where keys come from: `process.stdin`, a socket, any readable stream. */
export interface InputStream extends NodeJS.ReadableStream {
  /** Whether a person is typing at the other end. */
  isTTY?: boolean;
  /** Called to switch echo and line buffering off and on. */
  setRawMode?(raw: boolean): unknown;
}

/** Where output goes: `process.stderr`, a socket, any writable stream. It may emit `"resize"`. */
export interface OutputStream extends NodeJS.WritableStream {
  /** Whether a terminal is at the other end. */
  isTTY?: boolean;
  /** The window's height. */
  rows?: number;
  /** The window's width. */
  columns?: number;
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

export function isSameDevice(a: OutputStream, b: OutputStream): boolean {
  const [first, second] = [a, b].map(descriptorOf);
  if (!a.isTTY || !b.isTTY || first === undefined || second === undefined) return false;
  return process.platform === "win32" || fs().fstatSync(first).rdev === fs().fstatSync(second).rdev;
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

export const fs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
