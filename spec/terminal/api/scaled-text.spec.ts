import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { scaledSequence } from "../../../src/terminal/api/scaled-text.js";

it("sends the width, the fraction and the alignments", () => {
  const options = { width: 1, fraction: [1, 2], verticalAlign: "center", horizontalAlign: "right" };
  expect(scaledSequence("ab", 2, options)).toBe("\x1b]66;s=2:w=1:n=1:d=2:v=2:h=1;ab\x1b\\");
});

it("checks the options also where the text is written at its normal size", () => {
  const { text } = createVirtualTerminal();
  expect(text.scaledSeq("ab", 2, { fraction: [1, 2] })).toBe("ab");
  expect(() => text.scaled("ab", 2, { fraction: [2, 2] })).toThrow("numerator");
});
