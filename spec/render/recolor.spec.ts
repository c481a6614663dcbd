import { Label, parseAnsi, renderToString } from "termstack";
import { themes } from "termstack/themes";
import { expect, it } from "vitest";

it("draws a panel as a terminal with its theme would", () => {
  const { nord } = themes;
  const hex = (color) => `#${Buffer.from(color).toString("hex")}`;
  const spans = parseAnsi(
    renderToString(new Label({ theme: nord, text: "a\x1b[31mb" }), { width: 2, fidelity: "trueColor" }),
  )[0];
  const shown = spans.map(({ attr }) =>
    [attr.fg, attr.bg].map((color) => (typeof color === "string" ? color : hex(color))),
  );
  expect(shown).toEqual([
    [hex(nord.foreground), hex(nord.background)],
    [hex(nord.ansi[1]), hex(nord.background)],
  ]);
});
