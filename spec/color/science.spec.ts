import { color } from "termstack";
import { describe, expect, it } from "vitest";

describe("text", () => {
  it("simulates colour vision in linear light", () => {
    expect(color.contrast(color.simulate("#f00", "deuteranopia"), "#000")).toBeCloseTo(6.55, 1);
  });
});
