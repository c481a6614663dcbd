import fc from "fast-check";
import { renderToString, Screen } from "termstack";
import { Markdown } from "termstack/documents";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it, vi } from "vitest";
import * as parser from "../../../src/documents/markdown/parser.js";

const PHRASES = [
  "plain words go on",
  "**bold over three words** then",
  "`some code` and *a slant* too",
  "[a link with words](http://a.b) here",
  "日本語の文、そして次の文。終わり",
  "a hard break  \nfollows",
  "a soft one\nfollows",
  "a line\n2026-01-01 dated",
  "a line\n[INFO] logged",
  "a line\n  indented",
  "a line\n> quoted, which ends any other paragraph\n> and more",
];
const ENDINGS = ["\n", "\n\nnext", "\n===\n", "\n- item", "\n# title", "\na | b\n-|-\n", "\n```\ncode", "\n1. one"];
const styled = (panel) => renderToString(panel, { width: 37, fidelity: "trueColor" });

it("shows a long paragraph on the way as it would the whole, whatever ends it", () => {
  const phrases = fc.array(fc.constantFrom(...PHRASES), { minLength: 50, maxLength: 60 });
  fc.assert(
    fc.property(
      fc.constantFrom("", "- ", "> ", "first\n\n"),
      phrases,
      fc.constantFrom(...ENDINGS),
      fc.integer({ min: 1, max: 25 }),
      (start, parts, ending, size) => {
        const markdown = new Markdown({ streaming: true, text: start });
        const stream = (text) => {
          for (let at = 0; at < text.length; at += size) {
            markdown.append(text.slice(at, at + size));
            markdown.search("never there");
          }
        };
        for (const [at, part] of parts.entries()) {
          stream(at > 0 ? ` ${part}` : part);
          if (at % 7 === 0) expect(styled(markdown)).toBe(styled(new Markdown({ text: markdown.getText() })));
        }
        stream(ending);
        markdown.end();
        expect(styled(markdown)).toBe(styled(new Markdown({ text: markdown.getText() })));
      },
    ),
    { numRuns: 20 },
  );
});

it("shows a mark that spans a very long stretch once the paragraph has ended", () => {
  const text = `**${"word ".repeat(2000)}end**`;
  const markdown = new Markdown({ streaming: true, text });
  expect(renderToString(markdown, { fidelity: "plain" }).match(/word/g)).toHaveLength(2000);
  markdown.append("\n\n");
  expect(styled(markdown)).toBe(styled(new Markdown({ text })));
});

it.each([
  ["on one line", "some **words** "],
  ["of many lines", "some **words**\n"],
  ["of a log", "[INFO] 12 *done*\n"],
  ["in Japanese", "日本語の`文`、そして。"],
  ["in a quote", "> some words\n"],
  ["that is indented", "  some words\n"],
  ["with a stray mark", "it`s "],
])("parses only the end of a long paragraph %s", (_, part) => {
  const markdown = new Markdown({ streaming: true, text: part.repeat(3000), follow: true });
  const screen = new Screen({ terminal: createVirtualTerminal(), body: markdown });
  screen.render();
  const spies = [vi.spyOn(parser, "parseBlocks"), vi.spyOn(parser, "parseInline")];
  markdown.append(part);
  screen.render();
  const parsed = spies.flatMap((spy) => spy.mock.calls.map(([source]) => source)).join("");
  for (const spy of spies) spy.mockRestore();
  expect(parsed).toContain(part.replace(">", "").trim().slice(0, 4));
  expect(parsed.length).toBeLessThan(4100);
});
