// Follows a log, with search and wrapping. It takes a file, or reads a pipe: cmd | viewer
import { type FileHandle, open } from "node:fs/promises";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Bar, KeyBar, Screen, TextPanel } from "termstack";
import { looks } from "termstack/themes";

const path = process.argv.at(2);
const log = new TextPanel({ follow: true, maxLines: 1_000_000, scrollbar: true, padding: { left: 1 } });
const header = new Bar({ left: { text: path ?? "stdin", truncation: "left" } });
const screen = new Screen({ look: looks.crisp, header, body: log, footer: new KeyBar() });

/** A file's bytes, and whatever is added to it later. */
async function* follow(file: FileHandle): AsyncGenerator<Uint8Array> {
  for (let position = 0; ; ) {
    if ((await file.stat()).size < position) position = 0;
    const { buffer, bytesRead } = await file.read(Buffer.alloc(1 << 16), 0, 1 << 16, position);
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
    if (bytesRead === 0) await sleep(250);
  }
}

async function show(chunks: AsyncIterable<Uint8Array>): Promise<void> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let unfinished = "";
  let count = 0;
  const add = (lines: string[]) => {
    for (const line of lines) log.addLine(line);
    count += lines.length;
    header.setRight(`${count} lines`);
  };
  for await (const chunk of chunks) {
    if (chunk.length > 0) {
      decoder ??= new TextDecoder(chunk[0] === 0xff ? "utf-16le" : chunk[0] === 0xfe ? "utf-16be" : "utf-8");
      const lines = decoder.decode(chunk, { stream: true }).split("\n");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() as string;
      add(lines);
    } else if (unfinished !== "") {
      // The file rests without a line end.
      add([unfinished]);
      unfinished = "";
    }
  }
  if (unfinished !== "") add([unfinished]);
}

function fail(error: Error): never {
  process.once("exit", () => console.error(error.message));
  process.exit(1);
}

if (path === undefined && process.stdin.isTTY) fail(new Error("Give a file to follow, or pipe a command's output in."));
const file = path === undefined ? undefined : await open(resolve(process.env.INIT_CWD ?? ".", path)).catch(fail);
show(file ? follow(file) : process.stdin).catch(fail);

let wraps = false;
function toggleWrap(): void {
  wraps = !wraps;
  log.setLineFormatter(wraps ? "wordWrap" : "truncate");
}

log.focus();
await screen.run({ keys: { w: { desc: "Wrap", run: toggleWrap }, q: { desc: "Quit", run: () => screen.stop() } } });
// The source may never end.
process.exit();
