// Predicts how the end of a streaming text will look when it is complete, so that Markdown marks do not flicker.
import type { Block } from "./block.js";
import { MATH } from "./extensions.js";

/** A line that contains only markup characters could still become any kind of block. */
const UNDECIDED =
  /^(?:[\s>]|[-*+] |\d{1,9}[.)] )*(?:[-*+#=_~`|:<\s]*|\d{1,9}[.)]?|\[[ xX]?\]? ?|(?:`{3,}|~{3,}).*|\[[^\]]*\]:.*|\[[!^][^\]]*\]?|\$\$?|\\\[?)$/;
/** A link definition cannot interrupt a paragraph, so after a line of text this is more text. */
const LIKE_DEFINITION = /^[\s>]*\[[^\]!^][^\]]*\]:/;
const IN_TABLE = /^[\s>]*\|/;

/** Returns the part of `pending` that can be shown. `endsIn` is the kind of block that has the last complete line. */
export function decidedPart(pending: string, endsIn: Block["kind"] | undefined): string {
  const isInTable = endsIn === "row";
  const start = pending.lastIndexOf("\n") + 1;
  const partial = pending.slice(start);
  if (endsIn === "code" || endsIn === "verbatim")
    return /^[\s>]*(`*|~*)$/.test(partial) ? pending.slice(0, start) : pending;
  if (endsIn === "text" && LIKE_DEFINITION.test(partial)) return pending;
  if (!isInTable && partial.length < 2000 && !UNDECIDED.test(partial) && !IN_TABLE.test(partial)) return pending;
  if (partial.length >= 2000) return isInTable ? pending.slice(0, start) : pending;
  // A line counts as a table header only once the line below it has ended.
  const previous = pending.lastIndexOf("\n", start - 2) + 1;
  return pending.slice(0, start > 0 && !isInTable && IN_TABLE.test(pending.slice(previous, start)) ? previous : start);
}

/**
 * A line that starts like this can only continue a paragraph. A line that so far matches only `MAY_CONTINUE` may still
 * do so.
 */
const CONTINUES = /^ *(?:[*_`]{1,2}\p{L}|\d+[^\d.)]|\[[^!^]|[^\s\d#>+*_=`~<|:$[\\-])/u;
const MAY_CONTINUE = /^ *(?:[*_`]{0,2}|\d{1,9})$/;
const NO_DEFINITION = /^(?:[^[]|\[[^\]\\]*\][^:])/;
/** This many characters are enough to tell what kind of line it is. */
const DECIDING_LENGTH = 8;

/** Source text that has not been added to a paragraph yet. `margin` is the prefix of each line in a quote or a list. */
export interface Untaken {
  text: string;
  margin: string;
}

/**
 * Returns the text that follows the paragraph `content` in `pending`. Returns `undefined` if more text on the last line
 * could still turn the paragraph into another kind of block.
 */
export function untakenAfter(content: string, decided: string, pending: string): Untaken | undefined {
  const line = content.slice(content.lastIndexOf("\n") + 1);
  const source = decided.replace(/\n$/, "");
  const isSettled = line.length >= DECIDING_LENGTH || source !== decided;
  if (!isSettled || !CONTINUES.test(line) || !NO_DEFINITION.test(content) || !source.endsWith(line)) return undefined;
  const margin = source.slice(source.lastIndexOf("\n") + 1, -line.length);
  return { text: pending.slice(source.length), margin: /^[ >]*$/.test(margin) ? margin : "" };
}

/** Removes and returns the text that certainly continues the paragraph, unless any of it needs parsing. */
export function takeContinuation(untaken: Untaken): string | undefined {
  const { text, margin } = untaken;
  const [first, ...sources] = text.split("\n");
  const lines = sources.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line));
  const last = sources.at(-1);
  const waits = last !== undefined && (margin.startsWith(last) || MAY_CONTINUE.test(lines[lines.length - 1]));
  if (waits) lines.pop();
  if (!lines.every((line) => CONTINUES.test(line))) return undefined;
  untaken.text = waits ? `\n${last}` : "";
  return [first, ...lines].join("\n");
}

/**
 * After one of these characters, a single `*` or `_` is more likely a multiplication or part of a name than emphasis.
 * Chinese and Japanese are excluded, because they have no spaces between words.
 */
const IN_WORD = /(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}]/u;

const MARKS = new RegExp(`${MATH.source}|\\\\[^]|\`+|\\*+|_+|~~+`, "giu");

/** Closes any open emphasis and code spans, and reduces an unfinished link to its text. */
export function closeMarks(content: string): string {
  const open: string[] = [];
  let text = content.replace(/<(?=https?:[^\s<>]{0,2000}$)/, "");
  text = text.replace(
    /(?<!\\)!?\[((?:[^[\]`]|`[^`]{0,200}`){0,200}(?:`[^`\]]{0,200})?)(?:\](?:\([^)]{0,2000})?)?$/,
    (all, label: string, at: number) =>
      // An array index, as in a[0], is not a link.
      /\w/.test(text[at - 1] ?? "") || text.slice(0, at).split("`").length % 2 === 0 ? all : label,
  );
  for (const { 0: run, index } of text.matchAll(MARKS)) {
    const last = open.at(-1);
    const [before, after] = [text[index - 1] ?? " ", text[index + run.length]];
    if (run[0] === "\\" || run[0] === "$" || (last?.[0] === "`" && run !== last)) continue;
    if (last?.[0] === run[0] && (run[0] === "`" || /\S/.test(before)) && !(run[0] === "_" && /\w/.test(after ?? ""))) {
      for (let left = run.length; left > 0 && open.at(-1)?.[0] === run[0]; ) {
        const mark = open.pop() as string;
        if (mark.length > left) open.push(mark.slice(left));
        left -= mark.length;
      }
    } else if (after === undefined) text = text.slice(0, index);
    else if (run[0] === "`" || (/\S/.test(after) && !IN_WORD.test(run.length > 1 && run[0] !== "_" ? "" : before)))
      open.push(run);
  }
  if (open.at(-1)?.[0] !== "`") text = text.replace(/(?<![\\~])[\\~]$/, "");
  return (open.length > 0 ? text.trimEnd() : text) + open.reverse().join("");
}
