import { BOLD, Pen, SINGLE_UNDERLINE, transition, UNDERLINE } from "../ansi/pen.js";
import { ESC, escapeEnd } from "../ansi/scan.js";
import { applyEscape } from "../ansi/sgr.js";

/**
 * `text` with some ranges in bold and underlined, on top of its own styles. The ranges are offsets into its unstyled
 * form.
 */
export function emphasize(text: string, ranges: readonly (readonly [from: number, to: number])[]): string {
  if (ranges.length === 0) return text;
  const [own, wanted, written] = [new Pen(), new Pen(), new Pen()];
  let result = "";
  for (let at = 0, offset = 0, next = 0; at < text.length; ) {
    if (text.charCodeAt(at) === ESC) {
      const end = escapeEnd(text, at);
      applyEscape(own, text, at, end);
      at = end;
      continue;
    }
    while (next < ranges.length && ranges[next][1] <= offset) next++;
    wanted.copyFrom(own);
    if (next < ranges.length && offset >= ranges[next][0])
      wanted.flags = (own.flags & ~UNDERLINE) | BOLD | SINGLE_UNDERLINE;
    result += transition(written, wanted) + text[at++];
    written.copyFrom(wanted);
    offset++;
  }
  return result + transition(written, own);
}
