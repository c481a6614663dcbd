import { Code } from "termstack/documents";
import { expect, it } from "vitest";
import { running } from "../support/screens.js";

it("numbers lines, carries a comment across them, and scrolls sideways behind the numbers", async () => {
  const source = `\ufeff/*\r\n\tlong comment\r\n*/\r\n${"let a;\n".repeat(100_000)}`;
  const { terminal } = await running(new Code({ text: source, language: "js" }), { rows: 2, cols: 18 });
  expect((await terminal.screenSpans())[1].slice(-2)).toMatchObject([
    { text: "long ", attr: { italic: true } },
    { text: "…" },
  ]);
  await terminal.press("right");
  expect(await terminal.screenLines()).toEqual(["     1", "     2  ng comment"]);
  await terminal.press("end");
  expect((await terminal.screenLines())[1]).toBe("100003  let a;");
});

it("replaces its text and its language, and scrolls to the start", async () => {
  const code = new Code({ text: "a\n".repeat(50), lineNumbers: false });
  const { terminal } = await running(code, { rows: 3 });
  code.scrollToEnd();
  code.setText("def f\nend", "ruby");
  const [[first]] = await terminal.screenSpans();
  expect([code.getText(), code.getPosition(), first.text.trim()]).toEqual(["def f\nend", 1, "def"]);
  expect(first.attr.fg).toBeDefined();
});
