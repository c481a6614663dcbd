import { open, readFile, stat } from "node:fs/promises";
import { createStyle, type Panel, TextPanel } from "termstack";
import { Code, Markdown } from "termstack/documents";
import { Image } from "termstack/image";
import { encodingOf } from "./encoding.js";
import { type Entry, explain, formatBytes, listDirectory } from "./entries.js";

/** The screen is on stderr, which may be a terminal when stdout is not. */
const style = createStyle({ stream: process.stderr });

const TEXT_LIMIT = 1024 * 1024;
const PICTURE_LIMIT = 32 * 1024 * 1024;
const BINARY_LIMIT = 16 * 1024;

export interface Preview {
  panel: Panel;
  /** What it is, in a few words. */
  summary: string;
}

export function entryLabel({ label, kind, linksTo }: Entry): string {
  const name = kind === "directory" ? style.bold.fg({ light: "blue", dark: "brightBlue" })(`${label}/`) : label;
  return linksTo === undefined ? name : name + style.dim(` -> ${linksTo}`);
}

function hexLines(bytes: Buffer): string[] {
  return Array.from({ length: Math.ceil(bytes.length / 16) }, (_, row) => {
    const chunk = bytes.subarray(row * 16, row * 16 + 16);
    const hex = chunk.toString("hex").replace(/.{4}/g, "$& ").padEnd(40);
    const offset = style.dim((row * 16).toString(16).padStart(6, "0"));
    return `${offset}  ${hex} ${chunk.toString("latin1").replace(/[^ -~]/g, ".")}`;
  });
}

const asLines = (lines: string[], summary = ""): Preview => ({
  panel: new TextPanel({ lines, scrollbar: true }),
  summary,
});

async function previewFile({ path, label }: Entry): Promise<Preview> {
  const { size } = await stat(path);
  if (size === 0) return asLines([style.dim("Empty file")], "0 B");
  if (/\.(png|jpe?g|gif)$/i.test(label) && size <= PICTURE_LIMIT)
    return { panel: new Image({ source: await readFile(path) }), summary: `${formatBytes(size)}, picture` };
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(TEXT_LIMIT), 0, TEXT_LIMIT, 0).finally(() => file.close());
  const encoding = encodingOf(buffer.subarray(0, bytesRead));
  const shown = buffer.subarray(0, Math.min(bytesRead, encoding ? TEXT_LIMIT : BINARY_LIMIT));
  const cut = size > shown.length ? `, of which the first ${formatBytes(shown.length)} shows` : "";
  const summary = `${formatBytes(size)}, ${encoding?.toUpperCase() ?? "binary"}${cut}`;
  if (encoding === undefined) return asLines(hexLines(shown), summary);
  const text = new TextDecoder(encoding).decode(shown, { stream: true }).replace(/\r\n?/g, "\n");
  const isMarkdown = /\.(md|markdown)$/i.test(label);
  return {
    panel: isMarkdown ? new Markdown({ text, scrollbar: true }) : new Code({ text, language: label, scrollbar: true }),
    summary,
  };
}

export async function previewOf(entry: Entry): Promise<Preview> {
  try {
    if (entry.kind === "file") return await previewFile(entry);
    if (entry.kind === "special") {
      // Opening a pipe or a device could wait for ever. A broken link throws here.
      await stat(entry.path);
      return asLines([style.dim("Not a regular file")]);
    }
    const lines = (await listDirectory(entry.path)).map(entryLabel);
    return asLines(lines.length > 0 ? lines : [style.dim("Empty directory")]);
  } catch (error) {
    return asLines([style.bold(`Cannot read this: ${explain(error)}`)]);
  }
}
