// Parses the output of `git diff`, `git show` and `diff -u`. Any line that is not recognised is kept as plain text.
import { strip } from "../text/measure.js";
import { defused, revealed } from "./document-text.js";

/** A run of removed lines and the added lines that follow. */
export interface Change {
  removed: PatchLine[];
  added: PatchLine[];
  /** Set when the lines have been paired. */
  rows?: PatchLine[];
}

/** The lines of one hunk, and the paths of its file before and after the change. */
export interface Hunk {
  paths: readonly [from: string, to: string];
  lines: PatchLine[];
}

export interface PatchLine {
  kind: "text" | "file" | "hunk" | "note" | "context" | "removed" | "added";
  text: string;
  /** For a line of code: the text as it is in the file, without the symbols that reveal invisible characters. */
  source?: string;
  /** `old` and `new` are the line numbers in the old file and the new file. */
  old?: number;
  new?: number;
  hunk?: Hunk;
  change?: Change;
  /** In the side-by-side view, the added or removed line that shares a row with this line. */
  partner?: PatchLine;
  resemblesPartner?: boolean;
  endsInReturn?: boolean;
  /** The note that the file ends at this line without a line ending. */
  endNote?: string;
}

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Git quotes a path that has unusual characters, and writes each byte of those characters in octal. */
function unquoted(field: string): string {
  const path = field.replace(/\t.*$/, "");
  if (!/^".*"$/.test(path)) return path;
  const bytes = Buffer.from(path.slice(1, -1))
    .toString("latin1")
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(bytes, "latin1").toString();
}

const HEADER =
  /^(diff --git|diff --cc|diff --combined|index|old mode|new mode|new file mode|deleted file mode|(?:dis)?similarity index|(?:rename|copy) (?:from|to)|---|\+\+\+) (.*)$/;

/**
 * Parses a file header. Returns a one-line title with the file's name and status, the index of the line after the
 * header, and the old and new paths.
 */
function readHeader(lines: readonly string[], start: number): [title: string, next: number, paths: Hunk["paths"]] {
  const fields = new Map<string, string>();
  let at = start;
  for (; !fields.has("+++"); at++) {
    const [, name, value] = HEADER.exec((lines[at] ?? "").replace(/\r$/, "")) ?? [];
    if (name === undefined || fields.has(name)) break;
    fields.set(name, value);
  }
  const both = fields.get("diff --git");
  const merged = fields.get("diff --cc") ?? fields.get("diff --combined");
  // With --no-prefix, the two paths are identical.
  const hasPrefixes =
    both === undefined
      ? /^"?(a\/|\/dev\/null)/.test(fields.get("---") ?? "") && /^"?(b\/|\/dev\/null)/.test(fields.get("+++") ?? "")
      : both.slice(0, both.length >> 1) !== both.slice((both.length + 1) >> 1);
  const path = (given: string | undefined) =>
    merged && given !== "/dev/null"
      ? unquoted(merged)
      : given && unquoted(given).replace(hasPrefixes ? /^[abciow]\// : /^$/, "");
  const named = (name: string) => (fields.has(name) ? unquoted(fields.get(name) as string) : undefined);
  const from = named("rename from") ?? named("copy from") ?? path(fields.get("---"));
  // Without any other field, the two paths on the "diff" line are equal. The new path is then the second half.
  const to = named("rename to") ?? named("copy to") ?? path(fields.get("+++") ?? both?.slice((both.length + 1) >> 1));
  const notes = [
    (fields.has("new file mode") || from === "/dev/null") && "new",
    (fields.has("deleted file mode") || to === "/dev/null") && "deleted",
    merged && "merge",
    fields.has("rename from") && `renamed from ${from}`,
    fields.has("copy from") && `copied from ${from}`,
    !both && from !== to && from !== "/dev/null" && to !== "/dev/null" && `against ${from}`,
    fields.has("old mode") && `mode ${fields.get("old mode")} to ${fields.get("new mode")}`,
  ].filter(Boolean);
  return [
    `${to === "/dev/null" ? from : to}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`.replaceAll("\n", " "),
    at,
    [from ?? "", to ?? ""],
  ];
}

function groupChanges(lines: readonly PatchLine[]): void {
  let change: Change | undefined;
  for (const line of lines) {
    if (line.kind === "removed" || line.kind === "added") {
      if (change === undefined || (line.kind === "removed" && change.added.length > 0))
        change = { removed: [], added: [] };
      change[line.kind].push(line);
      line.change = change;
    } else if (line.kind !== "note") change = undefined;
  }
}

/** Whether `body` starts with `oldCount` old lines and `newCount` new lines, of which at least one is changed. */
function fitsCounts(body: readonly string[], oldCount: number, newCount: number): boolean {
  let [oldLeft, newLeft, hasChange] = [oldCount, newCount, false];
  for (const line of body) {
    if (oldLeft <= 0 && newLeft <= 0) break;
    const sign = line === "" || line === "\r" ? " " : line[0];
    if (sign === "\\") continue;
    if (!" +-".includes(sign)) return false;
    oldLeft -= Number(sign !== "+");
    newLeft -= Number(sign !== "-");
    hasChange ||= sign !== " ";
  }
  return hasChange && oldLeft === 0 && newLeft === 0;
}

/**
 * Parses the lines from `start` to the end of the hunk, if they are the output of `git diff --word-diff`. Such lines
 * have no `+` or `-` signs. `colored` holds the same lines with their colours, because `--color-words` marks changes
 * only by colour.
 */
function wordDiffAt(
  lines: readonly string[],
  start: number,
  counts: [number, number],
  colored?: readonly string[],
): string[] | undefined {
  let end = start;
  while (end < lines.length && !/^(@@+ -\d|diff --|commit [\da-f]{7})/.test(lines[end])) end++;
  const body = lines.slice(start, end);
  if (fitsCounts(body, ...counts)) return undefined;
  if (body.some((line) => line === "~" || /\[-.*-\]|\{\+.*\+\}/.test(line.slice(0, 2000)))) return body;
  const marked = colored?.slice(start, end) ?? [];
  if (!marked.some((line) => /\x1b\[3[12]m/.test(line) && !/^\x1b\[3[12]m[-+]/.test(line))) return undefined;
  return marked.map((line) =>
    strip(line.replace(/\x1b\[31m([^\x1b]*)/g, "[-$1-]").replace(/\x1b\[32m([^\x1b]*)/g, "{+$1+}")),
  );
}

export function parsePatch(patch: string): PatchLine[] {
  // The colours of `git diff --color` are removed. Any other escape sequence is part of a file, and is shown as visible
  // symbols.
  const isColored = /^\x1b\[[\d;]*m(diff|@@|commit)/m.test(patch);
  const source = (isColored ? strip(patch) : patch).replace(/^\ufeff/, "").replace(/\n$/, "");
  const lines = source === "" ? [] : source.split("\n");
  const colored = isColored ? patch.split("\n") : undefined;
  const result: PatchLine[] = [];
  let current: Hunk = { paths: ["", ""], lines: [] };
  let [old, now, oldLeft, newLeft, parents] = [0, 0, 0, 0, 1];
  for (let at = 0; at < lines.length; ) {
    const endsInReturn = lines[at].endsWith("\r");
    const given = endsInReturn ? lines[at].slice(0, -1) : lines[at];
    const text = revealed(given);
    // Editors and mail programs strip the space from an empty context line.
    const sign = text[0] ?? " ";
    const [takesOld, takesNew] = [sign === " " || sign === "-", sign === " " || sign === "+"];
    const hunk = /^@@+ -(\d+)(?:,(\d+))?(?: -[\d,]+)* \+(\d+)(?:,(\d+))? @@/.exec(text);
    const signs = text.slice(0, parents);
    if (parents > 1 && /^[ +-]*$/.test(signs) && (newLeft > 0 || (signs.includes("-") && !text.startsWith("--- ")))) {
      // A merge diff has one sign column for each parent. The old line numbers refer to the first parent.
      const kind = signs.includes("-") ? "removed" : signs.includes("+") ? "added" : "context";
      const isInFirst = sign === "-" || (sign === " " && kind !== "removed");
      result.push({
        kind,
        text: text.slice(parents),
        source: given.slice(parents),
        old: isInFirst ? old++ : undefined,
        new: kind === "removed" ? undefined : now++,
        endsInReturn,
        hunk: current,
      });
      current.lines.push(result[result.length - 1]);
      newLeft -= Number(kind !== "removed");
    } else if (parents === 1 && (takesOld || takesNew) && (!takesOld || oldLeft > 0) && (!takesNew || newLeft > 0)) {
      const kind = sign === " " ? "context" : sign === "-" ? "removed" : "added";
      result.push({
        kind,
        text: text.slice(1),
        source: given.slice(1),
        old: takesOld ? old++ : undefined,
        new: takesNew ? now++ : undefined,
        endsInReturn,
        hunk: current,
      });
      current.lines.push(result[result.length - 1]);
      oldLeft -= Number(takesOld);
      newLeft -= Number(takesNew);
    } else if (hunk) {
      [old, oldLeft, now, newLeft] = hunk.slice(1).map((count) => Number(count ?? 1));
      parents = text.indexOf(" ") - 1;
      result.push({ kind: "hunk", text });
      current = { paths: current.paths, lines: [] };
      for (const line of (parents === 1 && wordDiffAt(lines, at + 1, [oldLeft, newLeft], colored)) || []) {
        result.push({ kind: "text", text: revealed(line.replace(/\r$/, "")) });
        [oldLeft, newLeft] = [0, 0];
        at++;
      }
    } else if (text.startsWith("\\ ") && result.length > 0) {
      result[result.length - 1].endNote = text;
      result.push({ kind: "note", text });
    } else {
      [oldLeft, newLeft, parents] = [0, 0, 1];
      if (/^diff --(git|cc|combined) /.test(text) || (text.startsWith("--- ") && lines[at + 1]?.startsWith("+++ "))) {
        const [title, next, paths] = readHeader(lines, at);
        current = { paths, lines: [] };
        while (result.at(-1)?.kind === "text" && result.at(-1)?.text === "") result.pop();
        if (result.length > 0) result.push({ kind: "text", text: "" });
        result.push({ kind: "file", text: defused(title) });
        at = Math.max(next, at + 1);
        continue;
      }
      result.push({ kind: /^(Binary files .* differ|GIT binary patch)$/.test(text) ? "note" : "text", text });
    }
    at++;
  }
  groupChanges(result);
  return result;
}
