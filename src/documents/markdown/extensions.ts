// Parser rules for the syntax that GitHub and language models add to CommonMark. The existing plugins move footnotes to
// the end or look ahead without limit, so they cannot parse a text that is still streaming.
import type { MarkdownIt, StateBlock, StateInline } from "markdown-it";

/** The state that the parser rules share with the code that calls the parser. */
export interface ParseEnv {
  /** Link definitions, keyed by normalised label. A footnote's key is `^` plus its label. */
  references: Record<string, { href: string; title: string }>;
  /** Whether the source is the start of the document. */
  isAtStart?: boolean;
}

const envOf = (state: StateBlock | StateInline): ParseEnv => state.env as unknown as ParseEnv;
const lineAt = (state: StateBlock, line: number): string =>
  state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);

function pushLines(state: StateBlock, type: string, from: number, to: number, content: string): true {
  const token = state.push(type, "", 0);
  token.content = content;
  token.map = [from, to];
  state.line = to;
  return true;
}

const LONGEST_FRONT_MATTER = 500;
const YAML_KEY = /^["']?[\p{L}\p{N}_$.-]+["']?:(\s|$)/u;

function frontMatter(state: StateBlock, start: number, end: number): boolean {
  if (start > 0 || !envOf(state).isAtStart || state.level > 0 || !/^---[ \t]*\n/.test(state.src)) return false;
  let [line, hasKey] = [1, false];
  for (; line < end && !/^(---|\.\.\.)\s*$/.test(state.getLines(line, line + 1, 0, false)); line++) {
    const text = lineAt(state, line);
    const isData: boolean =
      YAML_KEY.test(text) || text.startsWith("# ") || (hasKey && (state.tShift[line] > 0 || /^([-#\]}]|$)/.test(text)));
    if (!isData || line > LONGEST_FRONT_MATTER) return false;
    hasKey ||= YAML_KEY.test(text);
  }
  return hasKey && pushLines(state, "front_matter", 0, Math.min(end, line + 1), state.getLines(1, line, 0, false));
}

/** A formula on lines of its own. Its lines may look like lists or headings. A blank line ends it, as in TeX. */
function displayMath(state: StateBlock, start: number, end: number, isTest: boolean): boolean {
  const opener = state.src[state.bMarks[start] + state.tShift[start]];
  if (opener !== "$" && opener !== "\\") return false;
  const first = lineAt(state, start).trimEnd();
  const environment = /^\\begin(\{\w+\*?\})/.exec(first)?.[1];
  if (state.sCount[start] - state.blkIndent >= 4) return false;
  if (!environment && !/^(\\\[$|\$\$($|(?!.*\$\$).*\\))/.test(first)) return false;
  if (isTest) return true;
  const closer = environment ? `\\end${environment}` : first[0] === "$" ? "$$" : "\\]";
  // An environment may end on its first line.
  let line = environment ? start : start + 1;
  while (line < end && !state.isEmpty(line) && state.sCount[line] >= state.blkIndent)
    if (lineAt(state, line++).includes(closer)) break;
  return pushLines(state, "verbatim", start, line, state.getLines(start, line, state.sCount[start], false));
}

export const FOOTNOTE = /^\[\^([^\s[\]]{1,100})\]:[ \t]*/;

/** A footnote stays where it was written, as a paragraph that starts with its label. */
function footnoteRule(paragraph: (state: StateBlock, start: number, end: number, isTest: boolean) => boolean) {
  return (state: StateBlock, start: number, end: number, isTest: boolean): boolean => {
    const label = state.sCount[start] - state.blkIndent < 4 && FOOTNOTE.exec(lineAt(state, start))?.[1];
    if (!label || isTest) return Boolean(label);
    envOf(state).references[`^${label}`] ??= { href: "", title: "" };
    return paragraph(state, start, end, false);
  };
}

const FOOTNOTE_MARK = /\[\^([^\s[\]]{1,100})\](?!\()/y;

function footnoteMark(state: StateInline, isTest: boolean): boolean {
  if (state.src[state.pos] !== "[") return false;
  FOOTNOTE_MARK.lastIndex = state.pos;
  const [all, label] = FOOTNOTE_MARK.exec(state.src) ?? [];
  // Without a matching footnote definition, [^a-z] is more likely a regular expression.
  if (!all || state.pos + all.length > state.posMax || !(/^\d+$/.test(label) || envOf(state).references[`^${label}`]))
    return false;
  if (!isTest) state.push("footnote_mark", "", 0).content = label;
  state.pos += all.length;
  return true;
}

/** Single dollar signs follow Pandoc's rule, so that prices stay plain text. */
const IN_DOLLARS = /\$\$[^$`]{1,2000}\$\$|\$(?![\s$])(?:[^$`\\\n]|\\.){1,500}(?<![\s(*~])\$(?![\d\p{sc=Latin}])/u;
/** `\(…\)` with an operator, a command or an unescaped bracket. */
const IN_PARENTHESES =
  /\\\((?=[^`]{0,500}?\\\))(?:(?!\\\))[^`]){0,500}?(?:[\^_=+<>{]|(?<!\\)\(|\\[a-z])[^`]{0,500}?\\\)/u;
/** `\[…\]` with a power, an equation or a command. */
const IN_BRACKETS = /\\\[(?=[^`]{0,500}?\\\])(?:(?!\\\])[^`]){0,500}?(?:[\^={]|\\[a-z])[^`]{0,500}?\\\]/u;
/** Single letters, numbers and operators. Escaped text, such as `\(see below\)`, `ls\(1\)` or `\[1\]`, does not match. */
const WITHOUT_WORDS =
  /(?<![a-z\d])\\\( ?-?[a-z\d|](?:(?<![a-z])[a-z]|[\d ,.|*/!'-]){0,100}\\\)|\\\[ ?[a-z\d]{1,2} ?[_+*/](?:(?<![a-z])[a-z]|[\d ,.()_+*/-]){1,100}\\\]/u;

/** Matches a formula within a paragraph. Escaped brackets count only if their content looks like a formula. */
export const MATH = new RegExp(
  [IN_DOLLARS, IN_PARENTHESES, IN_BRACKETS, /\\\( ?[a-z] ?\\\)/, WITHOUT_WORDS].map(({ source }) => source).join("|"),
  "iuy",
);

function inlineMath(state: StateInline, isTest: boolean): boolean {
  const char = state.src[state.pos];
  if (char !== "$" && char !== "\\") return false;
  MATH.lastIndex = state.pos;
  const [formula] = MATH.exec(state.src) ?? [];
  if (formula === undefined || state.pos + formula.length > state.posMax) return false;
  if (!isTest) state.push("math", "", 0).content = formula;
  state.pos += formula.length;
  return true;
}

export function addExtensions(parser: MarkdownIt): void {
  const { ruler } = parser.block;
  const interrupts = { alt: ["paragraph", "reference", "blockquote"] };
  const paragraph = ruler.getRules("").at(-1) as Parameters<typeof footnoteRule>[0];
  ruler.before("table", "front_matter", frontMatter);
  ruler.before("table", "display_math", displayMath, interrupts);
  ruler.before("reference", "footnote", footnoteRule(paragraph), interrupts);
  parser.inline.ruler.before("escape", "math", inlineMath);
  parser.inline.ruler.before("link", "footnote_mark", footnoteMark);
}
