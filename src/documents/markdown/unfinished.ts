// The end of a text that is still coming, made to look as it most likely will, so that marks do not flicker.

/** A line of nothing but marks could still become any kind of block. */
const UNDECIDED =
  /^(?:[\s>]|[-*+] |\d{1,9}[.)] )*(?:[-*+#=_~`|:<\s]*|\d{1,9}[.)]?|\[[ xX]?\]? ?|(?:`{3,}|~{3,}).*|\[[^\]]*\]:.*)$/;
const IN_TABLE = /^[\s>]*\|/;

/** The part of `pending` that can be shown. The flags say what its last whole line is part of. */
export function decidedPart(pending: string, isInTable: boolean, isInCode: boolean): string {
  const start = pending.lastIndexOf("\n") + 1;
  const partial = pending.slice(start);
  if (isInCode) return /^[\s>]*(`*|~*)$/.test(partial) ? pending.slice(0, start) : pending;
  if (!isInTable && partial.length < 2000 && !UNDECIDED.test(partial) && !IN_TABLE.test(partial)) return pending;
  if (partial.length >= 2000) return isInTable ? pending.slice(0, start) : pending;
  // A header is one only once the line below it has ended.
  const previous = pending.lastIndexOf("\n", start - 2) + 1;
  return pending.slice(0, start > 0 && !isInTable && IN_TABLE.test(pending.slice(previous, start)) ? previous : start);
}

/** A line that starts so can only go on with a paragraph, and one that is no more than `MAY_GO_ON` may still do. */
const GOES_ON = /^(?:[*_`]{1,2}\p{L}|\d+[^\d.)]|[^\s\d#>+*_=`~<|:-])/u;
const MAY_GO_ON = /^(?:[*_`]{0,2}|\d{1,9})$/;
const NO_DEFINITION = /^(?:[^[]|\[[^\]\\]*\][^:])/;
/** So many characters show what a line is. */
const SETTLED = 8;

/** Whether `source` ends in the paragraph `content`, and nothing more on its last line could make that anything else. */
export function staysParagraph(content: string, source: string): boolean {
  const line = content.slice(content.lastIndexOf("\n") + 1);
  return line.length >= SETTLED && GOES_ON.test(line) && NO_DEFINITION.test(content) && source.endsWith(line);
}

/** The part of `text` that surely goes on with such a paragraph, or `undefined` if any of it needs parsing. */
export function continuation(text: string): string | undefined {
  const lines = text.split("\n");
  if (lines.length > 1 && MAY_GO_ON.test(lines[lines.length - 1])) lines.pop();
  return lines.every((line, at) => at === 0 || GOES_ON.test(line)) ? lines.join("\n") : undefined;
}

/** Closes the emphasis and the code that are open, and leaves of an unfinished link only its text. */
export function closeMarks(content: string): string {
  const open: string[] = [];
  let text = content.replace(
    /(?<!\\)!?\[([^[\]`]{0,200})(?:\](?:\([^)]{0,2000})?)?$/,
    (all, label: string, at: number) =>
      // An index, as in a[0], is no link.
      /\w/.test(content[at - 1] ?? "") || content.slice(0, at).split("`").length % 2 === 0 ? all : label,
  );
  for (const { 0: run, index } of text.matchAll(/\\.|`+|\*+|_+|~~+/gs)) {
    const last = open.at(-1);
    const [before, after] = [text[index - 1] ?? " ", text[index + run.length]];
    if (run[0] === "\\" || (last?.[0] === "`" && run !== last)) continue;
    if (last?.[0] === run[0] && (run[0] === "`" || /\S/.test(before)) && !(run[0] === "_" && /\w/.test(after ?? ""))) {
      for (let left = run.length; left > 0 && open.at(-1)?.[0] === run[0]; ) {
        const mark = open.pop() as string;
        if (mark.length > left) open.push(mark.slice(left));
        left -= mark.length;
      }
    } else if (after === undefined) text = text.slice(0, index);
    else if (
      run[0] === "`" ||
      (/\S/.test(after) && !/[\p{L}\p{N}]/u.test(run.length > 1 && run[0] !== "_" ? "" : before))
    )
      open.push(run);
  }
  if (open.at(-1)?.[0] !== "`") text = text.replace(/(?<![\\~])[\\~]$/, "");
  return (open.length > 0 ? text.trimEnd() : text) + open.reverse().join("");
}
