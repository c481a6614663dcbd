import { text } from "termstack";
import { highlight } from "termstack/documents";
import { expect, it } from "vitest";
import { LANGUAGES } from "../../src/syntax/lazy-modes.cjs";

it.each(LANGUAGES.map(([names]) => names.split(" ")[0]))("highlights %s and changes none of it", (language) => {
  const source = 'FROM x\r\n+ if (a) { return "日本👨‍👩‍👧" + 12 } // c\n\n# d\n<a b="c">\n[k]\n\tk = 1\nk: "v"';
  const styled = highlight(source, { language, fidelity: "ansi" });
  expect([text.strip(styled), styled === source]).toEqual([source, false]);
});

it("knows a language by its path, and shows an unknown one plain and inert", () => {
  expect(highlight("let a", { language: "src/a b/Main.TS", fidelity: "ansi" })).toBe(
    "\x1b[95mlet\x1b[39m \x1b[94ma\x1b[39m",
  );
  expect(highlight("let \x1b[2J", "nothing")).toBe("let ␛[2J");
});
