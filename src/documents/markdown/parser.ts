import type { MarkdownIt, StateBlock, Token } from "markdown-it";
import { loadMarkdownIt } from "../lazy-documents.cjs";

/** Link definitions by their normalised labels. */
export type References = Record<string, { href: string; title: string }>;

/** Quotes count one level, and lists two. Anything deeper shows as the text that it is. */
const MAX_LEVEL = 64;

function keepTooDeep(state: StateBlock, line: number): boolean {
  if (state.level < MAX_LEVEL) return false;
  const token = state.push("html_block", "", 0);
  token.content = state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
  token.map = [line, line + 1];
  state.line = line + 1;
  return true;
}

let shared: MarkdownIt | undefined;

function parser(): MarkdownIt {
  if (shared) return shared;
  const made = loadMarkdownIt()({ html: true, linkify: true });
  made.block.ruler.before("table", "too_deep", keepTooDeep);
  // As on GitHub: "www.example.com" is a link, and "main.py" is not.
  made.linkify.set({ fuzzyLink: false, fuzzyEmail: true }).add("www.", {
    validate: (text: string, at: number) =>
      /^[\w-]+(\.[\w-]+)+([^\s<]*[^\s<?!.,:*_~)'"])?/.exec(text.slice(at, at + 2000))?.[0].length ?? 0,
    normalize: (match: { url: string }) => {
      match.url = `http://${match.url}`;
    },
  });
  shared = made;
  return made;
}

/** Adds the definitions that it finds to `references`. Inline marks are left for later. */
export function parseBlocks(source: string, references: References): Token[] {
  const tokens: Token[] = [];
  parser().block.parse(source, parser(), { references }, tokens);
  return tokens;
}

export function parseInline(source: string, references: References): Token[] {
  return parser().parseInline(source, { references })[0]?.children ?? [];
}
