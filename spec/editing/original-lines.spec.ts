import fc from "fast-check";
import { TextInput } from "termstack";
import { expect, it } from "vitest";

it("keeps the ends of the lines that are not edited", () => {
  const ends = fc.array(fc.constantFrom("\n", "\r\n", "\f\n"), { minLength: 1 });
  fc.assert(
    fc.property(ends, fc.nat(), (given, pick) => {
      const lines = [...given.map((end, at) => `${at}${end}`), "\flast"];
      const field = new TextInput({ multiline: true, value: lines.join("") });
      const line = pick % given.length;
      field.setCaret({ line, index: 0 });
      field.replaceSelection("x");
      const after = field.getValue().split(/(?<=\n)/);
      expect(after.toSpliced(line, 1)).toEqual(lines.toSpliced(line, 1));
      expect(after[line].trimEnd()).toBe(`x${line}`);
    }),
  );
});

it("does not join a lone CR with the end of a line that has been emptied", () => {
  const field = new TextInput({ multiline: true, value: "a\rb\n\nc" });
  field.setCaret({ line: 1, index: 1 }, { line: 1, index: 0 });
  field.replaceSelection("");
  expect(field.getValue().split(/\r\n?|\n/)).toEqual(["a", "", "", "c"]);
});

it("keeps the controls and line ends of the lines that were not edited", () => {
  const value = "first\r\n\f\n\n\x1b[31mred\x1b[0m\r\nlast";
  const field = new TextInput({ multiline: true, value });
  field.replaceSelection("X");
  field.setCaret({ line: 0, index: 0 });
  field.replaceSelection("new\n");
  expect(field.getValue()).toBe(`new\n${value}X`);
});
