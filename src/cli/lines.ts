import type { Readable } from "node:stream";
import { Editor } from "../editing/editor.js";
import { editWith } from "../editing/keymap.js";
import { isCancelKey, isTyped } from "../input/events.js";
import type { Core } from "../terminal/core.js";
import { measure } from "../text/measure.js";
import type { InputTurn } from "../ui/screen/input-turn.js";

const LONGEST_LINE = 32 * 1024 * 1024;

/** The encoding of a pipe, as detected from its byte-order mark. PowerShell writes UTF-16. */
class PipeEncoding {
  name: "utf-8" | "utf-16le" | "utf-16be" = "utf-8";
  /** `initialize` can give a terminal another input stream, which starts as UTF-8 again. */
  stream: Readable | undefined;
}

function lineEndIn(bytes: Buffer, pipe: PipeEncoding): { at: number; next: number } | undefined {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe" || mark === "feff") pipe.name = mark === "fffe" ? "utf-16le" : "utf-16be";
  const lineEnd = Buffer.from(pipe.name === "utf-8" ? [0x0a] : pipe.name === "utf-16le" ? [0x0a, 0] : [0, 0x0a]);
  let at = bytes.indexOf(lineEnd);
  while (at > 0 && at % lineEnd.length !== 0) at = bytes.indexOf(lineEnd, at + 1);
  return at < 0 ? undefined : { at, next: at + lineEnd.length };
}

/**
 * Reads the next line from a pipe. Resolves to `undefined` at the end of input or on abort. The data after the line
 * stays in the stream.
 */
export function readPipedLine(core: Core, signal: AbortSignal | undefined): Promise<string | undefined> {
  const stream = core.reader.stream as Readable;
  if (stream.readableEnded || stream.destroyed) return Promise.resolve(undefined);
  const pipe = core.attachments.get(PipeEncoding);
  if (pipe.stream !== stream) Object.assign(pipe, { stream, name: "utf-8" });
  const { readableFlowing, readableEncoding } = stream;
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const stop = (unread: Buffer) => {
      signal?.removeEventListener("abort", onAbort);
      stream.off("data", onData).off("end", onEnd).off("error", onEnd).off("close", onEnd).pause();
      if (unread.length > 0)
        stream.unshift(readableEncoding ? unread.toString(readableEncoding) : unread, readableEncoding ?? undefined);
      // After pause(), a later "data" listener would not start the stream again by itself.
      if (!readableFlowing) Reflect.set(stream, "readableFlowing", readableFlowing);
      // A stream reads ahead after each chunk, and an open pipe that is being read keeps the process alive. This event
      // is what makes stdin stop.
      setImmediate(() => stream.readableFlowing || stream.emit("pause"));
    };
    const finish = (bytes: Buffer) => {
      const encoding = pipe.name;
      try {
        resolve(new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r$/, ""));
      } catch {
        const guess = encoding === "utf-8" ? "; it may be Windows-1252 or another older encoding" : "";
        reject(new Error(`A piped answer is not valid ${encoding.toUpperCase()}${guess}. Convert it to UTF-8`));
      }
    };
    const onData = (data: Buffer | string) => {
      const chunk = typeof data === "string" ? Buffer.from(data, readableEncoding ?? "utf8") : data;
      const mayEnd = chunk.includes(0x0a) || chunks.at(-1)?.at(-1) === 0x0a;
      chunks.push(chunk);
      length += chunk.length;
      const bytes = mayEnd ? Buffer.concat(chunks) : undefined;
      const end = bytes && lineEndIn(bytes, pipe);
      if (bytes && end) {
        stop(bytes.subarray(end.next));
        finish(bytes.subarray(0, end.at));
      } else if (length > LONGEST_LINE) {
        stop(Buffer.concat(chunks));
        reject(new Error("A piped answer is longer than 32 MiB"));
      }
    };
    const onEnd = () => {
      stop(Buffer.alloc(0));
      const bytes = Buffer.concat(chunks);
      lineEndIn(bytes, pipe);
      if (length > 0) finish(bytes);
      else resolve(undefined);
    };
    const onAbort = () => {
      stop(Buffer.concat(chunks));
      resolve(undefined);
    };
    signal?.addEventListener("abort", onAbort);
    stream.on("data", onData).on("end", onEnd).on("error", onEnd).on("close", onEnd).resume();
  });
}

/** When a line is only echoed, the caret always stays at the end. So these are the only editing keys. */
const ERASING_KEYS = ["backspace", "ctrl+w", "ctrl+u"];

/** Reads a typed line, and only echoes the keys instead of rendering widgets. Resolves to `undefined` if cancelled. */
export async function readTypedLine(core: Core, isSecret: boolean, turn: InputTurn): Promise<string | undefined> {
  const editor = new Editor({ wordDelimiters: " ", mask: isSecret ? "" : undefined });
  try {
    for (let event = await turn.read(); event; event = await turn.read()) {
      if (!isTyped(event)) continue;
      const name = event.type === "key" ? event.name : "";
      const before = editor.text;
      if (name === "enter") return before;
      if (isCancelKey(event) || (name === "ctrl+d" && before === "")) break;
      if (event.text !== undefined || ERASING_KEYS.includes(name)) editWith(editor, event);
      const after = editor.text;
      const erased = "\b \b".repeat(measure(before.slice(after.length), core.widths));
      if (!isSecret && after !== before) core.printer.print(erased + after.slice(before.length));
    }
    return undefined;
  } finally {
    core.printer.print("\n");
  }
}
