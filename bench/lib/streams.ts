import { PassThrough, Writable } from "node:stream";

/** Streams that pass for a terminal's, and hand what is written to `take`. The terminal answers no queries. */
export function fakeStreams(rows: number, columns: number, take: (chunk: string | Uint8Array) => void = () => {}) {
  const write = (chunk: string | Uint8Array, _encoding: string, done: () => void) => {
    take(chunk);
    done();
  };
  const nothing = () => {};
  const window = { rows, columns, getColorDepth: () => 8, getWindowSize: () => [columns, rows] };
  const stdout = Object.assign(new Writable({ decodeStrings: false, highWaterMark: 1 << 24, write }), window, {
    isTTY: true,
  });
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: nothing, ref: nothing, unref: nothing });
  return { stdout: stdout as unknown as NodeJS.WriteStream, stdin: stdin as unknown as NodeJS.ReadStream };
}
