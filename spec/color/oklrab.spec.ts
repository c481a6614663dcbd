import { color } from "termstack";
import { expect, it } from "vitest";

it("has the revised lightness, which puts middle grey near a half", () => {
  expect(color.convert("#777777", "oklrab")[0]).toBeCloseTo(0.5, 2);
  expect(color.convert("#ff0000", "oklrch").slice(1)).toEqual(color.convert("#ff0000", "oklch").slice(1));
  expect(color.interpolate(["#000000", "#ffffff"], { space: "oklrab" })(0.5)).toEqual([119, 119, 119]);
});

it("measures distance in that space", () => {
  expect(color.distance("#000000", "#ffffff")).toBeCloseTo(1, 6);
  expect(color.distance("#336699", [0x33, 0x66, 0x99])).toBeCloseTo(0, 9);
});

it("tells which gamut holds a colour", () => {
  const pink = "oklch(0.716 0.349 335)";
  expect(["rgb", "hsl", "p3", "oklab"].map((space) => color.inGamut(pink, space))).toEqual([false, false, true, true]);
  expect(color.inGamut("#ffffff", "rec2020")).toBe(true);
  expect(() => color.inGamut(pink, "cmyk")).toThrow("colour space");
});

it("reads a colour in a space that is not part of CSS", () => {
  expect(color.parse("color(--okhsl 0 0 1)")).toEqual([255, 255, 255]);
});
