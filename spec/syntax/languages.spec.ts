import { parseAnsi } from "termstack";
import { highlight, registerLanguage } from "termstack/documents";
import { expect, it } from "vitest";
import { addedLanguages } from "../../src/syntax/mode.js";

const colored = (source: string, language: string): string[] =>
  parseAnsi(highlight(source, { language, fidelity: "ansi" }))
    .flat()
    .flatMap(({ text, attr }) => (attr.fg ? [text.trim()] : []));

it.each([
  ["tsx", "const a = <p id={1}>it's</p>; let b", ["const", "a", "p", "id", "1", "p", "let", "b"]],
  ["x.php", "<b><?php echo 'a' ?> it's", ["b", "echo", "'a'"]],
  ["src/Makefile", "all: a\n\techo $@", ["all", "$@"]],
  ["README.md", "# A\nit's\n```js\nlet a\n```", ["# A", "let", "a"]],
  ["main.tf", 'a = "b"', ["a", '"b"']],
  ["zig", "fn a() u8", ["fn", "a", "u8"]],
  ["ex", 'def a, do: "b"', ["def", "a", "do:", '"b"']],
  ["graphql", "type A { b: Int }", ["type", "A", "b", "Int"]],
  ["console", "$ echo 'a'\nif it's 1", ["echo", "'a'"]],
])("highlights %s", (language, source, expected) => expect(colored(source, language)).toEqual(expected));

it.each([
  ["an indented here-document", "sh", "x <<-END\n\tit's\n\tEND\nx 1", ["<<-END", "it's", "END", "1"]],
  ["a backslash in single quotes", "bash", "x 'a\\' y 1", ["'a\\'", "1"]],
  ["a # inside a word", "zsh", "x a#b 'c' # d", ["'c'"]],
  ["POD", "x.pm", "=head1 it's\n\nit's\n=cut\nmy", ["my"]],
  ["a bracket in a regular expression", "rb", "x(/[(]/) if 1", ["/[(]/", "if", "1"]],
  ["nested brackets in a literal", "rb", "x %r((a)\n`)\nif 1", ["%r((a)", "`)", "if", "1"]],
  ["an escaped character", "rs", "('\\u{b}', '\"') as u8", ["'\\u{b}'", "'\"'", "as", "u8"]],
  ["a bracket comment", "cmake", "#[=[\nit's ]] \"\n]=]\nset(A 1)", ["set", "1"]],
  ["an apostrophe and an escaped quote", "CMakeLists.txt", 'x(it\'s "a\\"" 1)', ["x", '"a\\""', "1"]],
  ["a comment that starts with a star", "tcl", '#*a\nputs "b"', ["puts", '"b"']],
  ["a quote in braces", "tcl", 'x {"} 1', ["1"]],
])("goes on correctly after %s in %s", (_, language, source, expected) =>
  expect(colored(source, language)).toEqual(expected),
);

it("loads every grammar", () => {
  for (const [, load] of addedLanguages) expect(load().token).toBeTypeOf("function");
});

it("uses a registered grammar, and refuses a wrong one", () => {
  registerLanguage([".Todo"], () => ({ start: [[/DONE/, "keyword"]] }));
  expect(colored("UNDONE DONE", "a.todo")).toEqual(["DONE"]);
  expect(() => registerLanguage(["x"], { start: [[/a/, "string", "nowhere"]] })).toThrow(/nowhere/);
});
