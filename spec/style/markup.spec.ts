import { createMarkup, parseAnsi } from "termstack";
import { describe, expect, it } from "vitest";

const options = { fidelity: "trueColor", env: {}, styles: { error: { fg: "red", bold: true } } };

const markup = createMarkup(options);

const spans = (styled) => parseAnsi(styled).flatMap((line) => line.map(({ text, attr }) => [text, attr]));

describe("markup", () => {
  it("sends only what differs", () => {
    expect(markup("[b]Bold[/b]")).toBe("\x1b[1mBold\x1b[22m");
  });

  it("has colours, links and named styles", () => {
    expect(spans(markup`[red on #0000cc]a[/][link=${"https://a.example"}]b[/link][error]c`)).toEqual([
      ["a", { fg: "red", bg: [0, 0, 204] }],
      ["b", { link: "https://a.example" }],
      ["c", { fg: "red", bold: true }],
    ]);
  });

  it("leaves unknown tags, escaped brackets and values as they are", () => {
    expect(markup`[1] [nope] [[b] [/i] ${"[b]x[/b]"}`).toBe("[1] [nope] [b] [/i] [b]x[/b]");
    expect(markup(markup.escape("[b]"))).toBe("[b]");
    expect(markup.strip("[b]a[/b] [x]")).toBe("a [x]");
  });
});
