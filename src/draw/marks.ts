import { anArray, aString, knownOptions } from "../base/check.js";
import { inert, isPrintableAscii } from "../text/measure.js";

/** The names of the symbols that widgets and prompts draw. */
// biome-ignore format: a list
export type MarkName =
  | "asking" | "answered" | "problem" | "rail" | "railStart" | "railEnd" | "line" | "on" | "off" | "checked" | "unchecked"
  | "pointer" | "closed" | "open" | "up" | "down" | "buttonStart" | "buttonEnd" | "tabStart" | "tabEnd";

type Marks = Partial<Record<MarkName, string | readonly [unicode: string, ascii: string]>>;

// biome-ignore format: Unicode first, then ASCII
const MARKS: Record<MarkName, string> = {
  asking: "◇?", answered: "◆*", problem: "!!", rail: "│|", railStart: "┌.", railEnd: "└`", line: "─-", on: "●>", off: "○ ",
  checked: "■x", unchecked: "□-", pointer: "›>", closed: "▸+", open: "▾-", up: "↑^", down: "↓v",
  buttonStart: "[[", buttonEnd: "]]", tabStart: "[[", tabEnd: "]]",
};

/**
 * Returns the look's symbol for `name`, or the default symbol. If the terminal supports only ASCII, a non-ASCII symbol
 * from the look is ignored.
 */
export function markFor(name: MarkName, unicode: boolean, marks: Marks | undefined): string {
  const given = marks?.[name];
  if (typeof given === "object") return given[unicode ? 0 : 1];
  return given !== undefined && (unicode || isPrintableAscii(given)) ? given : MARKS[name][unicode ? 0 : 1];
}

export function checkedMarks(marks: Marks): Marks {
  knownOptions("marks", marks, Object.keys(MARKS));
  const text = (mark: string) => inert(aString("mark", mark));
  const entries = Object.entries(marks).filter(([, mark]) => mark !== undefined);
  return Object.fromEntries(
    entries.map(([name, mark]) => [
      name,
      typeof mark === "object" ? [text(anArray("mark", mark)[0]), text(mark[1])] : text(mark),
    ]),
  );
}
