import type { Token } from "markdown-it";
import { type Pen, PLAIN, transition } from "../../ansi/pen.js";
import { hueOf } from "../../draw/look.js";
import { type Attr, penOf } from "../../style/attr.js";
import { defused, type Ink } from "../document-text.js";
import { parseInline, type References } from "./parser.js";

/** A longer paragraph shows as the text that it is. */
export const LONGEST_PARAGRAPH = 100_000;
const MAY_HAVE_MARKS = /[\n!&*:<@[\\_`~]|www\./;
const SPANS: Record<string, Attr | undefined> = {
  strong: { bold: true },
  em: { italic: true },
  s: { strikethrough: true },
};

/** A paragraph as a styled string, with a line feed for each hard break. What the output cannot show stays as marks. */
export function styleInline(content: string, base: Attr | undefined, ink: Ink, references: References): string {
  if (content.length > LONGEST_PARAGRAPH || !MAY_HAVE_MARKS.test(content)) return ink.paint(content, base);
  const pens = [penOf(base, ink.dark)];
  const links: { address: string; start: number }[] = [];
  let [result, plain, current] = ["", "", PLAIN as Pen];
  const top = () => pens[pens.length - 1];
  const put = (given: string, attr?: Attr) => {
    const pen = attr ? penOf(attr, ink.dark, top()) : top();
    // An entity may stand for a control.
    const text = defused(given);
    if (text === "") return;
    result += (pen === current ? "" : transition(current, pen)) + text;
    plain += text;
    current = pen;
  };
  const openLink = (address: string) => {
    links.push({ address, start: plain.length });
    pens.push(penOf({ ...ink.look.accent, underline: true, link: address }, ink.dark, top()));
  };
  const closeLink = (isOwnText: boolean) => {
    const { address = "", start } = links.pop() ?? {};
    pens.pop();
    if (!ink.hasLinks && !isOwnText && address !== "" && plain.slice(start) !== address)
      put(` (${address})`, ink.look.muted);
  };
  const visit = (tokens: readonly Token[]) => {
    for (const token of tokens) {
      const { type, content: text, nesting } = token;
      const span = SPANS[token.tag];
      if (span && !ink.hasStyles) put(token.tag === "s" ? "~~" : "");
      else if (span && nesting > 0) pens.push(penOf(span, ink.dark, top()));
      else if (span) pens.pop();
      else if (type === "link_open") openLink(String(token.attrGet("href") ?? ""));
      else if (type === "link_close") closeLink(token.info === "auto");
      else if (type === "image") {
        openLink(String(token.attrGet("src") ?? ""));
        put(token.children?.length ? "[image: " : "[image");
        visit(token.children ?? []);
        put("]");
        closeLink(false);
      } else if (type === "code_inline") put(ink.hasColor ? text : `\`${text}\``, hueOf(ink, "yellow", "magenta"));
      else if (type === "hardbreak" || (type === "html_inline" && /^<br ?\/?>$/i.test(text))) put("\n");
      else if (type === "softbreak") put(" ");
      else put(text.replaceAll("\n", " "), type === "html_inline" ? ink.look.muted : undefined);
    }
  };
  visit(parseInline(content, references));
  return result + transition(current, PLAIN);
}
