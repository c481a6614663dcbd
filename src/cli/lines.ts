import type { Readable } from "node:stream";
import { previousBoundary } from "../editing/boundaries.js";
import { editableLine } from "../editing/edit-line.js";
import { isTyped } from "../input/events.js";
import type { Core } from "../terminal/core.js";
import { measure } from "../text/measure.js";
import type { InputTurn } from "../ui/screen/input-turn.js";
import { isCancelKey } from "./question.js";

const LONGEST_LINE = 32 * 1024 * 1024;

/** The next line of a pipe, or `undefined` at its end or on abort. What follows the line stays in the stream. */
export function readPipedLine(core: Core, signal: AbortSignal | undefined): Promise<string | undefined> {
  const stream = core.reader.stream as Readable;
  if (stream.readableEnded || stream.destroyed) return Promise.resolve(undefined);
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
      // A stream reads ahead after each chunk, and an open pipe that is being read keeps the process alive. This event is
      // what makes stdin stop.
      setImmediate(() => stream.readableFlowing || stream.emit("pause"));
    };
    const line = () =>
      Buffer.concat(chunks)
        .toString()
        .replace(/^\ufeff|\r$/g, "");
    const onData = (data: Buffer | string) => {
      const chunk = typeof data === "string" ? Buffer.from(data, readableEncoding ?? "utf8") : data;
      const end = chunk.indexOf(0x0a);
      chunks.push(end < 0 ? chunk : chunk.subarray(0, end));
      length += chunk.length;
      if (end >= 0) {
        stop(chunk.subarray(end + 1));
        resolve(line());
      } else if (length > LONGEST_LINE) {
        stop(Buffer.concat(chunks));
        reject(new Error("A piped answer is longer than 32 MiB"));
      }
    };
    const onEnd = () => {
      stop(Buffer.alloc(0));
      resolve(length > 0 ? line() : undefined);
    };
    const onAbort = () => {
      stop(Buffer.concat(chunks));
      resolve(undefined);
    };
    signal?.addEventListener("abort", onAbort);
    stream.on("data", onData).on("end", onEnd).on("error", onEnd).on("close", onEnd).resume();
  });
}

/** A line typed with nothing but an echo, Backspace, Ctrl-W and Ctrl-U, or `undefined` when it is cancelled. */
export async function readTypedLine(core: Core, isSecret: boolean, turn: InputTurn): Promise<string | undefined> {
  const echo = (text: string) => isSecret || core.printer.print(text);
  let line = "";
  try {
    for (let event = await turn.read(); event; event = await turn.read()) {
      if (!isTyped(event)) continue;
      const name = event.type === "key" ? event.name : "";
      if (name === "enter") return line;
      if (isCancelKey(event) || (name === "ctrl+d" && line === "")) break;
      if (name === "backspace" || name === "ctrl+w" || name === "ctrl+u") {
        const wordStart = name === "ctrl+w" && !isSecret ? line.trimEnd().lastIndexOf(" ") + 1 : 0;
        const start = name === "backspace" ? previousBoundary(line, line.length, core.widths) : wordStart;
        echo("\b \b".repeat(measure(line.slice(start), core.widths)));
        line = line.slice(0, start);
      } else {
        const text = editableLine(event.text ?? "");
        echo(text);
        line += text;
      }
    }
    return undefined;
  } finally {
    core.printer.print("\n");
  }
}
