import { lstat, readdir, readlink, stat } from "node:fs/promises";
import { sep } from "node:path";

export interface Entry {
  /** For showing: controls in the real name are made visible. */
  label: string;
  /** Bytes, because a name need not be valid UTF-8. */
  path: Buffer;
  kind: "directory" | "file" | "special";
  linksTo?: string;
}

const collator = new Intl.Collator(undefined, { numeric: true });

const childPath = (directory: Buffer, name: Buffer): Buffer =>
  Buffer.concat([directory, Buffer.from(directory.toString().endsWith(sep) ? "" : sep), name]);

/** Replaces each control with its picture, so that a name with a line break or an escape in it shows as it is. */
export const printable = (name: string): string =>
  name.replace(/[\x00-\x1f\x7f]/g, (char) =>
    String.fromCharCode(char === "\x7f" ? 0x2421 : 0x2400 + char.charCodeAt(0)),
  );

/** The entries of a directory, directories first. */
export async function listDirectory(directory: Buffer): Promise<Entry[]> {
  const found = await readdir(directory, { withFileTypes: true, encoding: "buffer" });
  const entries = await Promise.all(
    found.map(async (item): Promise<Entry> => {
      const path = childPath(directory, item.name);
      const target = item.isSymbolicLink() ? await stat(path).catch(() => item) : item;
      const linksTo = item.isSymbolicLink() ? printable(await readlink(path).catch(() => "?")) : undefined;
      const kind = target.isDirectory() ? "directory" : target.isFile() ? "file" : "special";
      return { label: printable(item.name.toString()), path, kind, linksTo };
    }),
  );
  const rank = (entry: Entry) => (entry.kind === "directory" ? 0 : 1);
  return entries.sort((a, b) => rank(a) - rank(b) || collator.compare(a.label, b.label));
}

export interface Usage {
  bytes: number;
  files: number;
}

/** Adds the files under `directory` to `usage` as it finds them. Links are not followed; what cannot be read is skipped. */
export async function addUp(directory: Buffer, usage: Usage, signal: AbortSignal): Promise<void> {
  for (const name of await readdir(directory, { encoding: "buffer" }).catch(() => [])) {
    if (signal.aborted) return;
    const path = childPath(directory, name);
    const info = await lstat(path).catch(() => undefined);
    if (info?.isDirectory()) await addUp(path, usage, signal);
    else if (info) Object.assign(usage, { bytes: usage.bytes + info.size, files: usage.files + 1 });
  }
}

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return power === 0 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${"KMGT"[power - 1]}iB`;
}

export function explain(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  const known: Record<string, string> = {
    EACCES: "permission denied",
    ENOENT: "no such file or directory",
    ENOTDIR: "not a directory",
  };
  return known[code ?? ""] ?? message;
}
