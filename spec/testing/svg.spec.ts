import { parseAnsi } from "termstack";
import { toSvg } from "termstack/testing";
import { themes } from "termstack/themes";
import { expect, it } from "vitest";

it("makes an SVG whose glyphs keep to their cells, and whose text is no markup", () => {
  const svg = toSvg(parseAnsi("日本\x1b[7m<b>&\x1b[0m"), { theme: themes.nord });
  expect([...svg.matchAll(/<tspan x="(\d+)" textLength="(\d+)"[^>]*>([^<]*)/g)].map((match) => match.slice(1))).toEqual(
    [
      ["12", "18", "日"],
      ["30", "18", "本"],
      ["48", "36", "&#60;b&#62;&#38;"],
    ],
  );
  expect(svg).toContain('<rect x="48" y="12" width="36" height="17" fill="#d8dee9"/>');
});
