// Rules that several grammars share.
import type { GrammarRule, TokenKind } from "../rules.js";

/** Matches any of the words in `list`, which has spaces between them. */
export const words = (list: string, kind: TokenKind, flags = ""): GrammarRule => [
  new RegExp(`(?<![.$])(?:${list.replaceAll(" ", "|")})(?![\\w-])`, flags),
  kind,
];

/** The rules of a state in which all text is of one kind until `end`. `inner` are tried before the text is taken. */
export const until = (end: RegExp, kind: TokenKind, ...inner: GrammarRule[]): GrammarRule[] => [
  [end, kind, "pop"],
  ...inner,
  [/\w+|./u, kind],
];

export const NUMBER: GrammarRule = [/0[xob][\da-f_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d+)?/i, "number"];
export const ESCAPE: GrammarRule = [/\\./, "string"];
export const DOUBLE_QUOTED: GrammarRule = [/"(?:\\.|[^"\\])*"/, "string"];
export const SINGLE_QUOTED: GrammarRule = [/'(?:\\.|[^'\\])*'/, "string"];
export const HASH_COMMENT: GrammarRule = [/#.*/, "comment"];
export const SLASH_COMMENT: GrammarRule = [/\/\/.*/, "comment"];
export const CAPITALIZED: GrammarRule = [/[A-Z]\w*/, "type"];

/** A grammar with this rule needs `comment: BLOCK_COMMENT` too. */
export const OPEN_COMMENT: GrammarRule = [/\/\*/, "comment", "comment"];
export const BLOCK_COMMENT: GrammarRule[] = until(/\*\//, "comment");

/** The states for code inside a string, which ends at the brace that matches the opening one. */
export const interpolation = (code: readonly GrammarRule[]): Record<"code" | "braces", GrammarRule[]> => ({
  code: [[/\}/, "keyword", "pop"], [/\{/, "plain", "braces"], ...code],
  braces: [[/\}/, "plain", "pop"], [/\{/, "plain", "braces"], ...code],
});
