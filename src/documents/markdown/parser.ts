import type { MarkdownIt, StateBlock, Token } from "markdown-it";
import { addExtensions, type ParseEnv } from "./extensions.js";
import { loadCjkFriendly, loadMarkdownIt } from "./lazy-markdown.cjs";

/** Link definitions by their normalised labels. */
export type References = ParseEnv["references"];

/** A quote counts as one level, and a list as two. Anything deeper is shown as plain source text. */
const MAX_LEVEL = 64;

function keepTooDeep(state: StateBlock, line: number): boolean {
  if (state.level < MAX_LEVEL) return false;
  const token = state.push("too_deep", "", 0);
  token.content = state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
  token.map = [line, line + 1];
  state.line = line + 1;
  return true;
}

/** Chinese and Japanese put no space after an address, so their punctuation ends it. */
const CJK_PUNCTUATION = /[、。〈-】〜（），；：！？～“”]/g;
const CJK = /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\ufe10-\uffef\u{20000}-\u{3ffff}]/u;

let hasCjkRules = false;
let shared: MarkdownIt | undefined;

function parser(): MarkdownIt {
  if (shared) return shared;
  const made = loadMarkdownIt()({ html: true, linkify: true });
  made.block.ruler.before("table", "too_deep", keepTooDeep);
  // markdown-it accepts only a few kinds of embedded picture, and would show the data of an SVG as text.
  const { validateLink } = made;
  made.validateLink = (address) => /^data:image\//i.test(address) || validateLink(address);
  // As on GitHub: "www.example.com" is a link, and "main.py" is not.
  made.linkify.set({ fuzzyLink: false, fuzzyEmail: true }).add("www.", {
    validate: (text: string, at: number) =>
      /^[\w-]+(\.[\w-]+)+([^\s<]*[^\s<?!.,:*_~)'"])?/.exec(text.slice(at, at + 2000))?.[0].length ?? 0,
    normalize: (match: { url: string }) => {
      match.url = `http://${match.url}`;
    },
  });
  const { linkify } = made;
  const [match, matchAtStart] = [linkify.match.bind(linkify), linkify.matchAtStart.bind(linkify)];
  linkify.match = (text) => match(text.replace(CJK_PUNCTUATION, " "));
  linkify.matchAtStart = (text) => matchAtStart(text.slice(0, 4000).replace(CJK_PUNCTUATION, " "));
  addExtensions(made);
  shared = made;
  return made;
}

/** Parses the block structure, and adds any link definitions to `references`. Inline markup is parsed later. */
export function parseBlocks(source: string, references: References, isAtStart = false): Token[] {
  const tokens: Token[] = [];
  parser().block.parse(source, parser(), { references, isAtStart }, tokens);
  return tokens;
}

export function parseInline(source: string, references: References): Token[] {
  // The CJK rules are loaded only when needed, because they have no effect on a text without CJK characters.
  if (!hasCjkRules && CJK.test(source)) {
    loadCjkFriendly()(parser());
    hasCjkRules = true;
  }
  return parser().parseInline(source, { references })[0]?.children ?? [];
}
