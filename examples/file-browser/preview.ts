import { open, stat } from "node:fs/promises";
import { createStyle } from "termstack";
import { type Entry, explain, formatBytes, listDirectory } from "./entries.js";

/** The screen is on stderr, which may be a terminal when stdout is not. */
const style = createStyle({ stream: process.stderr });

const TEXT_LIMIT = 1024 * 1024;
const BINARY_LIMIT = 16 * 1024;

export interface Preview {
  lines: string[];
  /** What it is, in a few words. */
  summary: string;
}

export function entryLabel({ label, kind, linksTo }: Entry): string {
  const name = kind === "directory" ? style.bold.fg({ light: "blue", dark: "brightBlue" })(`${label}/`) : label;
  return linksTo === undefined ? name : name + style.dim(` -> ${linksTo}`);
}

/** By the byte-order mark, or else by where the zero bytes are. `undefined` means that it is not text. */
function encodingOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 4096);
  const zeros = [0, 1].map((side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (zeros[0] === 0 && zeros[1] > start.length / 4) return "utf-16le";
  if (zeros[1] === 0 && zeros[0] > start.length / 4) return "utf-16be";
  const controls = start.filter((byte) => byte < 7 || (byte > 13 && byte < 26)).length;
  if (zeros[0] + zeros[1] > 0 || controls > start.length / 50) return undefined;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: bytes.length === TEXT_LIMIT });
    return "utf-8";
  } catch {
    return "windows-1252";
  }
}

function textLines(text: string): string[] {
  const lines = text.replace(/(\r\n|\r|\n)$/, "").split(/\r\n|\r|\n/);
  // A gutter of 8 columns leaves the text's tab stops where they were.
  return lines.map((line, index) => `${style.dim(String(index + 1).padStart(6))}  ${line}`);
}

function hexLines(bytes: Buffer): string[] {
  return Array.from({ length: Math.ceil(bytes.length / 16) }, (_, row) => {
    const chunk = bytes.subarray(row * 16, row * 16 + 16);
    const hex = chunk.toString("hex").replace(/.{4}/g, "$& ").padEnd(40);
    const offset = style.dim((row * 16).toString(16).padStart(6, "0"));
    return `${offset}  ${hex} ${chunk.toString("latin1").replace(/[^ -~]/g, ".")}`;
  });
}

async function previewFile(path: Buffer): Promise<Preview> {
  const { size } = await stat(path);
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(TEXT_LIMIT), 0, TEXT_LIMIT, 0).finally(() => file.close());
  if (bytesRead === 0) return { lines: [style.dim("Empty file")], summary: "0 B" };
  const encoding = encodingOf(buffer.subarray(0, bytesRead));
  const shown = buffer.subarray(0, Math.min(bytesRead, encoding ? TEXT_LIMIT : BINARY_LIMIT));
  const isCut = size > shown.length;
  const lines = encoding ? textLines(new TextDecoder(encoding).decode(shown, { stream: true })) : hexLines(shown);
  if (isCut) lines.push("", style.dim(`Only the first ${formatBytes(shown.length)} is shown`));
  const kind = encoding === "windows-1252" ? "not UTF-8, shown as Windows-1252" : (encoding?.toUpperCase() ?? "binary");
  return { lines, summary: `${formatBytes(size)}, ${kind}` };
}

export async function previewOf(entry: Entry): Promise<Preview> {
  try {
    if (entry.kind === "file") return await previewFile(entry.path);
    if (entry.kind === "special") {
      // Opening a pipe or a device could wait for ever. A broken link throws here.
      await stat(entry.path);
      return { lines: [style.dim("Not a regular file")], summary: "" };
    }
    const lines = (await listDirectory(entry.path)).map(entryLabel);
    return { lines: lines.length > 0 ? lines : [style.dim("Empty directory")], summary: "" };
  } catch (error) {
    return { lines: [style.bold(`Cannot read this: ${explain(error)}`)], summary: "" };
  }
}
