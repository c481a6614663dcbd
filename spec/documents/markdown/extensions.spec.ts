import { Panel, parseAnsi, renderToString } from "termstack";
import { Markdown } from "termstack/documents";
import { describe, expect, it } from "vitest";
import { running } from "../../support/screens.js";

const plain = (text, options = {}) =>
  renderToString(new Markdown({ text, ...options }), { width: 40, fidelity: "plain" });
const spans = (text, options = {}) =>
  parseAnsi(renderToString(new Markdown({ text, ...options }), { width: 60, fidelity: "trueColor" })).flat();

it.each([
  ["$$\\{x\\} \\\\ y$$ and \\(x^2\\)", "$$\\{x\\} \\\\ y$$ and \\(x^2\\)"],
  ["$a*b$ and $c*d_1$", "$a*b$ and $c*d_1$"],
  ["from $5 to **$10**, \\(so\\) \\[1\\]", "from $5 to $10, (so) [1]"],
  ["see\n\\[\na_1\n- b\n=\n\\]\nso", "see\n\n\\[\na_1\n- b\n=\n\\]\n\nso"],
  ["a | b\n-|-\n| `a|b` | either |\n1 | 2 | 3", "a     │ b\n──────┼───────\n`a|b` │ either\n1     │ 2 | 3"],
  ["\\(f(x)\\) \\(x-1\\) \\(a*b*c\\) \\(10\\)", "\\(f(x)\\) \\(x-1\\) \\(a*b*c\\) \\(10\\)"],
  ["\\[ x_1 \\] \\[a+b\\]", "\\[ x_1 \\] \\[a+b\\]"],
  ["ls\\(1\\) \\[x\\] \\[ \\] \\(or so\\)", "ls(1) [x] [ ] (or so)"],
  ["\\begin{align}\na &= b \\\\\n- c\n\\end{align}\n*so*", "\\begin{align}\na &= b \\\\\n- c\n\\end{align}\n\nso"],
  ["\\begin{x} a \\\\ b \\end{x}\n*so*", "\\begin{x} a \\\\ b \\end{x}\n\nso"],
  ["a | b\n-|-\n$|x|$ | size\n$5|$6|7", "a     │ b\n──────┼───────\n$|x|$ │ size\n$5    │ $6 | 7"],
  ["![dot](data:image/svg+xml;base64,AAAA)", "[image: dot]"],
  ["1. a\n5. b\n8. c", "1. a\n5. b\n8. c"],
  ["1. a\n1. b\n1. c", "1. a\n2. b\n3. c"],
  ["3. a\n2. b\n1. c", "3. a\n2. b\n1. c"],
  ["> [!WARNING]\n> Hot\n>\n> - very", "│ Warning\n│ Hot\n│\n│ • very"],
  [
    "Claim[^1][^why], not [^a-z]\n\n[^1]: Source\n[^why]: Because",
    "Claim[1][why], not [^a-z]\n\n[1] Source\n\n[why] Because",
  ],
  ["---\ntitle: Hi\ntags:\n  - a\n---\nText", "  title: Hi\n  tags:\n    - a\n\nText"],
  [":tada: at 1:100:2, :nope: `:tada:`", "🎉 at 1:100:2, :nope: `:tada:`"],
  ["[![CI](badge.svg)](https://e.example)", "[image: CI] (https://e.example)"],
  ["[Usage](#usage) ![dot](data:image/png;base64,AAAA)", "Usage [image: dot]"],
])("shows %j", (text, shown) => expect(plain(text)).toBe(shown));

it("keeps single line breaks on request", () => {
  expect([plain("a\nb"), plain("a\nb", { breaks: true })]).toEqual(["a b", "a\nb"]);
});

it("reads marks and addresses beside CJK punctuation", () => {
  expect(spans("这是**「重点」**内容").find(({ attr }) => attr.bold)?.text).toBe("「重点」");
  for (const address of ["www.example.com/a", "https://example.com/a"])
    expect(spans(`见 ${address}，然后**继续**`).map(({ text }) => text)).toEqual(["见 ", address, "，然后", "继续"]);
  expect(spans("见 https://example.com/a～好")[1].text).toBe("https://example.com/a");
});

it("colours an alert, and links a badge to its target", () => {
  expect(spans("> [!CAUTION]\n> No").find(({ text }) => text === "Caution")?.attr).toMatchObject({
    fg: "red",
    bold: true,
  });
  expect(spans("[![CI](badge.svg)](https://e.example/ci)")[0].attr.link).toBe("https://e.example/ci");
});

describe("with html", () => {
  it.each([
    ['<p align="center"><img alt="Logo" src="data:x"></p>', `${" ".repeat(13)}[image: Logo]`],
    ["<details>\n<summary>More</summary>\n\nInside\n\n</details>\n\nAfter", "▾ More\n\nInside\n\nAfter"],
    ["Press <kbd>Ctrl</kbd><!-- no --> for x<sup>2</sup>", "Press [Ctrl] for x^2"],
    ["<!-- a\nb -->\n\nA `<b>` and List<T>", "A `<b>` and List<T>"],
    ["<div>*a* &amp; <T> <script>b()</script></div>", "*a* & <T> <script>b()</script>"],
    ["<ol start=3><li>a<ul><li>b</ul><li>c</ol>", "3. a\n   ◦ b\n4. c"],
    ["<table><tr><th>a<th>b<tr><td>1<td>2<td>3</table>", "a  │ b  │\n───┼────┼───\n1  │ 2  │ 3"],
    ["<pre>\n<code>a  &lt;\n\n b</code></pre>", "  a  <\n\n   b"],
    ['<h2><a href="http://a.b">Go</a></h2>', "Go (http://a.b)\n───────────────"],
    ['<a href="javascript:x()">a</b>b <b><i>c</b>', "ab c"],
    ['<div>{[<a href="#k">K</a>]} [a=b]</div>', "{[K]} [a=b]"],
    ["<ol start=0><li>a<li value=5>b<li>c</ol>", "0. a\n5. b\n6. c"],
    ["<pre>a <img alt=dot src=x> b</pre>", "  a [image: dot] b"],
    ["<div><![CDATA[a word]]></div>", "a word"],
    ["<!-- never closed\n\nwords", "<!-- never closed words"],
    ['<div>see <a href="x>this</a>\n\nAfter', 'see <a href="x>this</a>\n\nAfter'],
    ["<div><![CDATA[a word", "<![CDATA[a word"],
    ["<p>if a<b then c</p>", "if a<b then c</p>"],
    ["<td>first\n<tr><td>second", "first\n──────\nsecond"],
  ])("draws %j", (text, shown) => expect(plain(text, { html: true })).toBe(shown));

  it("hides a tag or a comment that is still streaming", () => {
    for (const end of ['<img src="a', "<!-- note"])
      expect(plain(`<div>Logo ${end}`, { html: true, streaming: true })).toBe("Logo");
  });

  it("is off by default", () => expect(plain("<b>a</b>")).toBe("<b>a</b>"));
});

it.each(["by itself", "in a split"])("scrolls %s to the heading of an anchor", async (where) => {
  const markdown = new Markdown({
    text: `[Go](#set-up-1)\n\n### Set up\n\n${"a\n\n".repeat(9)}### Set up!\n\n${"b\n\n".repeat(9)}`,
  });
  const body = where === "by itself" ? markdown : new Panel({ scroll: true, scrollbar: false, children: [markdown] });
  const { terminal } = await running(body, { rows: 5 });
  await terminal.click(1, 1);
  expect((await terminal.screenLines())[0]).toBe("### Set up!");
});

it("prints a wide command so that the terminal copies it as it was written", async () => {
  const command = `run --first  ${"x".repeat(6)} ${"y".repeat(18)}日本 --last`;
  const { terminal, screen } = await running(new Panel({ size: 1 }), { cols: 20, screen: { inline: true } });
  screen.print(new Markdown({ text: `- Do:\n  \`\`\`sh\n  cd a\n  ${command}\n  \`\`\`` }));
  await terminal.waitFor("last");
  const { active } = terminal.emulator.buffer;
  const rows = [1, 2, 3, 4].map((y) => active.getLine(y));
  expect(
    rows
      .map((row) => (row.isWrapped ? "" : "\n") + row.translateToString(true))
      .join("")
      .trim(),
  ).toBe(`cd a\n${command}`);
});

it("copies the code of a fence in a list without the list's indent", async () => {
  const body = new Markdown({ text: "1. Do:\n   ```\n   a\n     b\n   ```" });
  const { terminal, screen } = await running(body, { screen: { selectable: true } });
  await terminal.drag({ row: 2, col: 6 }, { row: 3, col: 20 });
  expect(screen.getSelectedText()).toBe("a\n  b");
});

it.each([
  "<div><tr>\none </div>\n<ul>two \n<td>three \n",
  "<div>a<tr><b><pre>\nb</b>\n<td>c\n",
  "<table><b><th>a</b><pre>one \ntwo \n<p>\n",
  "<div>\n<tr>\none <table></tr>two \n</table>three \n",
  "<pre>a<br>\n\n</pre>",
  "<ol>\n<li>a\n<li value=5>b\n<li>c\n<li>d\n<li>e\n</ol>\n",
  "<div>\n<![CDATA[a\nb\nc]]>\n<p>d\n<p>e<b f\n<p>g\n<p>h\n",
])("streams the unusual HTML %j as it shows the whole", async (text) => {
  const body = new Markdown({ html: true, streaming: true });
  const { screen } = await running(body);
  for (const line of text.split(/(?<=\n)/)) {
    body.append(line);
    screen.render();
  }
  body.end();
  expect(renderToString(body, { width: 40, fidelity: "plain" })).toBe(plain(text, { html: true }));
});
