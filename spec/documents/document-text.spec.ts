import { renderToString } from "termstack";
import { Code, Diff } from "termstack/documents";
import { expect, it } from "vitest";
import { selectedBy } from "../support/screens.js";

it("shows what is invisible in code, but not what belongs to an emoji or a script", () => {
  const shown = (text) => renderToString(new Code({ text, lineNumbers: false }), { fidelity: "plain" });
  expect(shown("a\u200e\u00adb\u200cc\u{e0041}")).toBe("a<U+200E><U+00AD>b<U+200C>c<U+E0041>");
  expect(shown("👩‍💻 ❤️ 1️⃣ می\u200cخواهم")).not.toContain("U+");
});

it.each([
  ["code", (text) => new Code({ text }), 1],
  ["a diff", (text) => new Diff({ patch: `@@ -0,0 +1 @@\n+${text}\n` }), 2],
])("copies the source of %s, and not the signs in it", async (_, make, row) => {
  expect(await selectedBy(3, make("one\u200btwo\tthree"), row)).toBe("one\u200btwo\tthree");
});
