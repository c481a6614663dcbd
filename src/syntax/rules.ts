// Turns a table of regular expressions into a stream mode.
import type { StringStream } from "@codemirror/streamparser";
import { anArray, invalid, oneOf } from "../base/check.js";
import type { Mode } from "./mode.js";

/** What a piece of source code is. The kind decides the colour. */
// biome-ignore format: a list of words
export type TokenKind =
  | "plain" | "comment" | "keyword" | "string" | "number" | "atom" | "property" | "definition" | "type" | "tag" | "meta"
  | "inserted" | "deleted" | "strong" | "emphasis";

// biome-ignore format: a list of words
const KINDS: readonly TokenKind[] = [
  "plain", "comment", "keyword", "string", "number", "atom", "property", "definition", "type", "tag", "meta",
  "inserted", "deleted", "strong", "emphasis",
];

/**
 * A pattern, the kind of the text that the pattern matches, and an optional change of state. `next` is the name of a
 * state to enter, or `"pop"` to return to the previous state. A pattern sees one line.
 */
export type GrammarRule = readonly [pattern: RegExp, kind: TokenKind, next?: string | undefined];

/** The rules of a language, by state. At each position, the first rule of the current state that matches is used. */
export interface Grammar {
  /** The rules of the state in which a text starts. */
  readonly start: readonly GrammarRule[];
  /** The rules of another state, such as the inside of a block comment. */
  readonly [state: string]: readonly GrammarRule[];
}

/** A CodeMirror stream mode, such as an export of `@codemirror/legacy-modes`. */
export interface StreamMode {
  /** Reads one token from the stream and returns the token's name. */
  token(stream: never, state: never): string | null;
}

/** A stack of states that is never changed, so that copies can share it. */
interface Frame {
  readonly name: string;
  /**
   * The text that the group named `end` matched when the state was entered. A "pop" rule with such a group must match
   * the same text.
   */
  readonly end?: string | undefined;
  readonly outer?: Frame | undefined;
}

export interface RuleState {
  frame: Frame;
}

function compile(grammar: Grammar): Map<string, GrammarRule[]> {
  anArray("grammar.start", grammar?.start);
  const targets = [...Object.keys(grammar), "pop"];
  const compileRule = (rule: GrammarRule): GrammarRule => {
    const [pattern, kind, next] = anArray("rule", rule) as GrammarRule;
    if (!(pattern instanceof RegExp)) throw invalid("pattern", pattern, "a regular expression");
    if (next !== undefined) oneOf("next state", next, targets);
    return [new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}y`), oneOf("token kind", kind, KINDS), next];
  };
  return new Map(Object.entries(grammar).map(([name, rules]) => [name, anArray(name, rules).map(compileRule)]));
}

/** Reads a match of a sticky pattern. Unlike in `stream.match`, `^` and lookbehinds see the whole line. */
export function take(stream: StringStream, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = stream.pos;
  const match = pattern.exec(stream.string);
  if (match) stream.pos += match[0].length;
  return match;
}

export function ruleMode(grammar: Grammar): Mode<RuleState> {
  const states = compile(grammar);
  return {
    startState: () => ({ frame: { name: "start" } }),
    copyState: ({ frame }) => ({ frame }),
    token(stream, state) {
      const { frame } = state;
      for (const [pattern, kind, next] of states.get(frame.name) ?? []) {
        const match = take(stream, pattern);
        if (match === null || (match[0] === "" && next === undefined)) continue;
        const end = match.groups?.end;
        if (next === "pop" && end !== undefined && end !== frame.end) {
          stream.pos = match.index;
          continue;
        }
        if (next !== undefined)
          state.frame = next === "pop" ? (frame.outer ?? frame) : { name: next, end, outer: frame };
        return kind;
      }
      // Skipping a whole word keeps a keyword from matching inside a longer name.
      take(stream, /[\p{L}\p{N}_]+|./suy);
      return null;
    },
  };
}
