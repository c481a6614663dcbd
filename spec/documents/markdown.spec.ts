import { tests } from "commonmark-spec";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { Label, parseAnsi, renderToString, Screen } from "termstack";
import { Markdown } from "termstack/documents";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, vi } from "vitest";
import { flatten } from "../../src/documents/markdown/blocks.js";
import * as parser from "../../src/documents/markdown/parser.js";
import { MarkdownStream } from "../../src/documents/markdown/stream.js";
import { running } from "../support/screens.js";

const plain = (panel, width = 30) => renderToString(panel, { width, fidelity: "plain" });
const EXAMPLES = tests.map(({ markdown }) => markdown.replaceAll("→", "\t"));
const PIECES = [
  "# Title\n",
  "text with **bold** and [a link]\n",
  "\n",
  "\n",
  "- item\n",
  "  - inner\n",
  "1. one\n",
  "   ```js\n",
  "```ts\n",
  "```\n",
  "/* c\n",
  "> quote\n",
  "> - in quote\n",
  "| a | b |\n|--|-:|\n",
  "| 日本 | a much wider cell |\n",
  "[a link]: /url\n",
  "    code\n",
  "===\n",
  "- [x] done\r\n",
  "a | b\n",
  "-|-\n",
  "---\n",
  "key: value\n",
  "5. five\n",
  "> [!NOTE]\n",
  "[^1]: a note\n",
  "$$\n",
  "$a_1 * b$ costs $5[^1] :tada:\n",
  "| `a|b` | c | d |\n",
  '<p align="center">\n',
  "<table>\n",
  "<tr><td>a</td><td><b>b</b></td></tr>\n",
  "<ul><li>x\n",
  "<pre>\n",
  "<tr>\n<td>\ncell\n",
  "</pre>\n",
  "<!-- c -->\n",
  "<!-- open\n",
  '<div><a href="open\n',
];
const anyMarkdown = fc
  .array(fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...PIECES) }, fc.constantFrom(...EXAMPLES)), {
    maxLength: 25,
    size: "max",
  })
  .map((parts) => parts.join(""));
const chunksOf = (text, sizes) => {
  const chunks = [];
  for (let at = 0; at < text.length; at += chunks.at(-1).length)
    chunks.push(text.slice(at, at + sizes[chunks.length % sizes.length]));
  return chunks;
};
const anySizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });

it("is clear without colour", () => {
  const text =
    "# Title\n\nSome `code`, ~~old~~ and [a link](http://a.b).\n\n1. one\n1. two, which has to wrap here\n   - [x] done\n\n> quoted\n\n| a | b |\n|--|-:|\n| 日本 | 1 |\n\n```js\nlet a\n```\n### Small";
  expect(plain(new Markdown({ text }), 28).split("\n")).toEqual([
    "Title",
    "━━━━━",
    "",
    "Some `code`, ~~old~~ and a",
    "link (http://a.b).",
    "",
    "1. one",
    "2. two, which has to wrap",
    "   here",
    "   ■ done",
    "",
    "│ quoted",
    "",
    "a    │  b",
    "─────┼───",
    "日本 │  1",
    "",
    "  let a",
    "",
    "### Small",
  ]);
});

it("links what GitHub does, and lets no control out", () => {
  const text = "www.example.com main.py <http://a.b> \x1b[2J &#27;[2J &#7; [x](http://a/&#27;]0;t&#7;) `\x9b`";
  const styled = renderToString(new Markdown({ text }), { fidelity: "trueColor" });
  expect(
    parseAnsi(styled)
      .flat()
      .flatMap(({ attr }) => attr.link ?? []),
  ).toEqual(["http://www.example.com", "http://a.b", expect.stringMatching(/^[!-~]+$/)]);
  expect(styled.replace(/\x1b\[[\d;]*m|\x1b\]8;;[!-~]*?\x1b\\/g, "")).not.toMatch(/[\x00-\x09\x0b-\x1f\x80-\x9f]/);
});

it("loses no text of CommonMark's examples", () => {
  const reference = MarkdownIt({ html: true });
  const textIn = (token) => (token.children ? token.children.map(textIn).join("") : token.content);
  const lost = EXAMPLES.filter((text) => {
    const shown = plain(new Markdown({ text }), 200);
    let from = 0;
    return [
      ...reference
        .parse(text, {})
        .map(textIn)
        .join("")
        .replace(/\s|<br ?\/?>/g, ""),
    ].some((char) => {
      from = shown.indexOf(char, from) + 1;
      return from === 0;
    });
  });
  expect([EXAMPLES.length, lost]).toEqual([652, []]);
});

it("shows what is past its limits as text", () => {
  expect(plain(new Markdown({ text: `${"> ".repeat(5000)}deep` }), 80)).toMatch(/deep$/);
  expect(plain(new Markdown({ text: `${"[*a ".repeat(50_000)}end` }), 80).slice(-7)).toMatch(/\[\*a\send$/);
});

describe("streaming", () => {
  it("parses any chunks as markdown-it does the whole", () => {
    const essence = (blocks) =>
      blocks.map(({ kind, content, marks, cells, level }) => ({ kind, content, marks, cells, level }));
    fc.assert(
      fc.property(anyMarkdown, anySizes, fc.boolean(), (text, sizes, html) => {
        const stream = new MarkdownStream(html);
        for (const chunk of chunksOf(text, sizes)) {
          stream.append(chunk);
          stream.update();
        }
        stream.hasEnded = true;
        stream.update();
        const source = text.replaceAll("\r", "");
        expect(essence(stream.lines)).toEqual(
          essence(flatten(parser.parseBlocks(source, Object.create(null), true), source.split("\n"), [], html).blocks),
        );
      }),
    );
  });

  it("has the same lines on the way as if what has come so far were one chunk", () => {
    const essence = ({ lines }) =>
      lines.flatMap(({ kind, content, marks }) => (kind === "blank" ? [] : { kind, content, marks }));
    fc.assert(
      fc.property(anyMarkdown, anySizes, (text, sizes) => {
        const stream = new MarkdownStream();
        let soFar = "";
        for (const chunk of chunksOf(text, sizes)) {
          const atOnce = new MarkdownStream();
          soFar += chunk;
          stream.append(chunk);
          atOnce.append(soFar);
          for (const each of [stream, atOnce]) each.update();
          expect(essence(stream)).toEqual(essence(atOnce));
        }
      }),
    );
  });

  it("keeps showing a paragraph's line that looks like a link definition", () => {
    expect(plain(new Markdown({ streaming: true, text: "Fixed in\ntwo steps\n[step one]: rename" }), 60)).toBe(
      "Fixed in two steps [step one]: rename",
    );
  });

  it("ends as the same text given whole, however it is cut", () => {
    const styled = (panel) => renderToString(panel, { width: 24, fidelity: "trueColor" });
    const terminal = createVirtualTerminal({ rows: 200, cols: 24 });
    const rowsOf = async (screen) => {
      screen.render();
      await new Promise((resolve) => setImmediate(() => terminal.emulator.write("", resolve)));
      return Array.from({ length: 200 }, (_, y) =>
        terminal.emulator.buffer.active.getLine(y).translateToString(true).trimEnd(),
      );
    };
    return fc.assert(
      fc.asyncProperty(anyMarkdown, anySizes, fc.boolean(), async (text, sizes, html) => {
        const [streamed, whole] = [new Markdown({ streaming: true, html }), new Markdown({ text, html })];
        const screen = new Screen({ terminal, body: streamed });
        for (const chunk of chunksOf(text, sizes)) {
          streamed.append(chunk);
          screen.render();
        }
        streamed.end();
        expect(await rowsOf(screen)).toEqual(await rowsOf(new Screen({ terminal, body: whole })));
        expect(styled(streamed)).toBe(styled(whole));
      }),
    );
  });

  it("never shows a mark that is going to vanish", () => {
    const markdown = new Markdown({ streaming: true });
    for (const char of "## A **bold _and_ more** [link](http://a.b) [`c` d](http://a.b) <http://a.b> 这是*重要*的 ~~x~~\n\n- [ ] *task*\n\n| a | b |\n|---|---|\n| 1 | `2` |\n\n```js\nx\n```\n") {
      markdown.append(char);
      expect(
        parseAnsi(renderToString(markdown, { fidelity: "trueColor" }))
          .flat()
          .map(({ text }) => text)
          .join(""),
      ).not.toMatch(/[-#*_`~|[\]()]|<http:/);
    }
  });

  it.each([
    ["list", "", "1. an item\n"],
    ["run of definitions", "text\n\n", "[a]: /url\n"],
    ["nested list", "- outer\n", "  - an item\n"],
    ["table", "| a | b |\n|-|-|\n", "| 1 | 2 |\n"],
    ["fence in a list", "1. run\n\n   ```js\n", "   let a;\n"],
    ["alert", "> [!TIP]\n", "> a paragraph\n>\n"],
    ["formula", "$$\n", "a + b\n"],
    ["run of footnotes", "", "[^1]: a note\n"],
    ["HTML table", "<table>\n<tbody>\n", "<tr><td>1</td></tr>\n"],
    ["HTML list", "<ul>\n", "<li>an item</li>\n"],
    ["quote", "", "> a paragraph\n>\n"],
  ])("parses only the end of a long %s", (_, start, line) => {
    const parse = vi.spyOn(parser, "parseBlocks");
    const markdown = new Markdown({ streaming: true, text: start + line.repeat(3000), follow: true, html: true });
    const screen = new Screen({ terminal: createVirtualTerminal(), body: markdown });
    screen.render();
    parse.mockClear();
    markdown.append(line);
    screen.render();
    expect(parse.mock.calls.map(([source]) => source).join("").length).toBeLessThan(400);
    expect(parse).toHaveBeenCalled();
    parse.mockRestore();
  });

  it("prints each row once, also through a resize, with late addresses at the end", async () => {
    const { terminal, screen } = await running(new Label({ text: ">" }), {
      rows: 6,
      cols: 40,
      screen: { inline: true },
    });
    const markdown = new Markdown({ streaming: true });
    screen.print(markdown);
    const items = Array.from({ length: 20 }, (_, at) => `item ${at}`);
    for (const chunk of chunksOf(`See [this].\n\n${items.map((item) => `- ${item}\n`).join("")}`, [7])) {
      markdown.append(chunk);
      screen.render();
    }
    await terminal.resize(6, 20);
    markdown.append("\nwords that wrap at the new width\n\n[this]: /url\n");
    markdown.end();
    expect(await terminal.screenLines({ scrollback: true })).toEqual([
      "See [this].",
      "",
      ...items.map((item) => `• ${item}`),
      "",
      "words that wrap at",
      "the new width",
      "",
      "[this]: /url",
      ">",
    ]);
  });
});

it("gives a numbered task its box", () => {
  expect(plain(new Markdown({ text: "1. [x] done\n\n   more\n2. [ ] open" }))).toBe(
    "1. ■ done\n\n     more\n2. □ open",
  );
});

it("goes on streaming after setText", () => {
  const markdown = new Markdown({ text: "old", streaming: true });
  markdown.setText("**new");
  markdown.append("er** text");
  markdown.end();
  expect([markdown.getText(), renderToString(markdown, { fidelity: "plain" })]).toEqual([
    "**newer** text",
    "newer text",
  ]);
});

it("wraps a printed stream again when it is shown in a narrower place", async () => {
  const markdown = new Markdown({ text: "one two three\n\nfour\n\nfive", streaming: true });
  const inline = await running(new Label({ text: "app" }), { screen: { inline: true } });
  inline.screen.print(markdown);
  await inline.terminal.waitFor("five");
  markdown.end();
  inline.screen.stop();
  await inline.done;
  const { terminal } = await running(markdown, { cols: 8 });
  expect((await terminal.screenLines()).slice(0, 2)).toEqual(["one two", "three"]);
});
