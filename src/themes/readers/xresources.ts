// X resources, which xrdb passes through the C preprocessor.
import { included, mayHoldColors, type Reading, type Settings } from "./settings.js";

const RESOURCE = /^([\w.*?-]*?)\b(color\d+|foreground|background|cursorColor|highlight(?:Text)?Color)\s*:\s*(.*)$/i;
/** The programs whose resources describe a terminal. Other resources, such as `Emacs.background`, are ignored. */
const TERMINAL = /^(u?xterm|u?rxvt|st)(-\w+)?$/i;
/** A macro may refer to another macro, and two macros may refer to each other, so expansion needs a limit. */
const MOST_EXPANSIONS = 16;

/**
 * Yields the lines that the preprocessor's conditions keep. `isCertain` is false inside an `#if`, which may depend on
 * the display.
 */
function* keptLines(text: string, macros: Map<string, string>): Generator<{ line: string; isCertain: boolean }> {
  const conditions: (boolean | undefined)[] = [];
  // A comment may start with "!" and hold "/*".
  const code = text.replace(/^[ \t]*!.*/gm, "").replace(/\/\*[\s\S]*?(\*\/|$)|\\\n/g, "");
  for (const line of code.split("\n").map((one) => one.trim())) {
    const [, directive, name, rest] = /^#\s*([a-z]+)\s*(\w*)\s*(.*)$/.exec(line) ?? [];
    if (directive === "ifdef" || directive === "ifndef") conditions.push(macros.has(name) === (directive === "ifdef"));
    else if (directive === "if") conditions.push(/^\d+$/.test(name + rest) ? Number(name) !== 0 : undefined);
    else if (directive === "endif") conditions.pop();
    else if (directive === "else" || directive === "elif") {
      const held = conditions.pop();
      conditions.push(held === undefined || directive === "elif" ? undefined : !held);
    } else if (!conditions.includes(false)) {
      const isCertain = !conditions.includes(undefined);
      if (directive === "define") macros.set(name, isCertain ? rest : `${name}, which depends on an #if`);
      else if (directive === "undef") macros.delete(name);
      else yield { line, isCertain };
    }
  }
}

/** Removes a comment, and the opacity that urxvt takes in brackets before a colour. */
const bare = (value: string): string => value.replace(/^\[\w+\]|\s!.*/g, "").trim();

function expand(value: string, macros: Map<string, string>): string {
  let text = bare(value);
  for (let count = 0; count < MOST_EXPANSIONS; count++) text = bare(macros.get(text) ?? text);
  return text;
}

export function readXresources(text: string): Reading {
  const macros = new Map<string, string>();
  const general: Settings = new Map();
  const byTerminal = new Map<string, Settings>();
  let include: string | undefined;
  const ranks = new Map<string, number>();
  for (const { line, isCertain } of keptLines(text, macros)) {
    const path = /^#\s*include\s*["<](.*)[">]/.exec(line)?.[1];
    if (path && mayHoldColors(path)) {
      include = path;
      for (const earlier of [general, byTerminal, ranks]) earlier.clear();
    }
    const [, scope, key, value] = RESOURCE.exec(line) ?? [];
    if (key === undefined) continue;
    const [program = "", ...widgets] = scope.split(/[.*?]/).filter((name) => name !== "" && !/^vt100$/i.test(name));
    if (widgets.length > 0 || (program !== "" && !TERMINAL.test(program))) continue;
    if (!isCertain) throw new Error(`its "${key}" depends on an #if. Pass the output of "xrdb -query" instead`);
    const terminal = program.toLowerCase();
    if (terminal && !byTerminal.has(terminal)) byTerminal.set(terminal, new Map());
    // Wherever the lines are, X prefers a resource that names the widget, and then one that has "." in place of "*".
    const rank = 2 * Number(/vt100/i.test(scope)) + Number(/\w\.$/.test(scope));
    const resource = `${terminal}.${key.toLowerCase()}`;
    if (rank < (ranks.get(resource) ?? 0)) continue;
    ranks.set(resource, rank);
    // X fills a short colour with zeros, where CSS repeats each digit.
    const color = expand(value, macros).replace(
      /^#(\w)(\w)(\w)$/,
      (_, ...digits) => `#${digits.slice(0, 3).join("0")}0`,
    );
    (byTerminal.get(terminal) ?? general).set(key.toLowerCase(), color);
  }
  const own: Settings = new Map();
  for (const [key, color] of [...byTerminal.values()].flatMap((settings) => [...settings])) {
    if ((own.get(key) ?? color).toLowerCase() !== color.toLowerCase())
      throw new Error(
        `its "${key}" differs between ${[...byTerminal.keys()].join(" and ")}. Pass the lines of one terminal`,
      );
    own.set(key, color);
  }
  return { settings: new Map([...general, ...own]), format: "Xresources", elsewhere: included(include) };
}
