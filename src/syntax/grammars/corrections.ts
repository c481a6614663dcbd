// Rules for the syntax that some CodeMirror modes misread. Most of those mistakes would colour the rest of the file.
import { copyState, type Mode, startState } from "../mode.js";
import { type Grammar, type RuleState, ruleMode, take } from "../rules.js";
import { ESCAPE, until } from "./parts.js";

/** The state fields in which the corrected modes record what they are parsing. */
interface ModeState {
  tokens?: unknown[];
  tokenize?: unknown;
  chain?: unknown;
  state?: string;
}

interface Correction {
  /** Whether the mode is between tokens, and not inside a string or a comment. */
  isInCode(state: ModeState): boolean;
  /** The `start` rules are tried before the mode. The mode reads nothing while another state is open. */
  grammar: Grammar;
}

const REGEXP_BODY = String.raw`\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[imxo]*`;

const CORRECTIONS: Record<string, (() => Correction) | undefined> = {
  shell: () => ({
    isInCode: ({ tokens }) => tokens?.length === 0,
    grammar: {
      start: [
        [/(?<!<)<<-?\s*\\?(["']?)(?<end>[A-Za-z_][\w.-]*)\1/, "string", "heredoc"],
        // A backslash has no meaning between single quotes.
        [/'/, "string", "single"],
        [/(?<=[^\s;|&()])#/, "plain"],
      ],
      heredoc: [
        [/^\s*(?<end>\S+)$/, "string", "pop"],
        [/.+/, "string"],
      ],
      single: until(/'/, "string"),
    },
  }),
  perl: () => ({
    isInCode: ({ chain }) => !chain,
    grammar: {
      start: [[/^=(?!cut\b)[a-z].*/, "comment", "pod"]],
      pod: [
        [/^=cut\b.*/, "comment", "pop"],
        [/.+/, "comment"],
      ],
    },
  }),
  ruby: () => ({
    isInCode: ({ tokenize }) => Array.isArray(tokenize) && tokenize.length === 1,
    grammar: {
      start: [
        [new RegExp(String.raw`(?:%r|(?<=[(,=~]\s*))${REGEXP_BODY}`), "string"],
        [/(?<=[(,=]\s*)\?(?:\\.|\S)(?=[\s,)]|$)/, "string"],
        // Brackets nest inside a literal such as `%w(a (b))`.
        [/%[rwWiIq]\(/, "string", "round"],
        [/%[rwWiIq]\[/, "string", "square"],
        [/%[rwWiIq]\{/, "string", "curly"],
      ],
      round: until(/\)/, "string", ESCAPE, [/\(/, "string", "round"]),
      square: until(/\]/, "string", ESCAPE, [/\[/, "string", "square"]),
      curly: until(/\}/, "string", ESCAPE, [/\{/, "string", "curly"]),
    },
  }),
  rust: () => ({
    isInCode: ({ state }) => state === "start",
    grammar: { start: [[/b?'(?:\\u\{\w+\}|\\x\w\w|\\.|[^'\\])'/u, "string"]] },
  }),
};

/** The names of the basic modes that `corrected` changes. */
export const CORRECTED_MODES: readonly string[] = Object.keys(CORRECTIONS);

/** Returns the basic mode with this name, with its corrections if it has any. */
export function corrected(name: string, mode: Mode): Mode {
  const correction = CORRECTIONS[name]?.();
  if (correction === undefined) return mode;
  const rules = ruleMode(correction.grammar);
  const starts = correction.grammar.start.map(([pattern]) => new RegExp(pattern, `${pattern.flags}y`));
  const wrapped: Mode<{ own: RuleState; inner: unknown }> = {
    startState: () => ({ own: startState(rules) as RuleState, inner: startState(mode) }),
    copyState: ({ own, inner }) => ({ own: { ...own }, inner: copyState(mode, inner) }),
    blankLine: ({ inner }) => mode.blankLine?.(inner, 2),
    token(stream, { own, inner }) {
      const { pos } = stream;
      const isOwn =
        own.frame.name !== "start" ||
        (correction.isInCode(inner as ModeState) && starts.some((pattern) => take(stream, pattern)));
      stream.pos = pos;
      return isOwn ? rules.token(stream, own) : mode.token(stream, inner);
    },
  };
  return wrapped;
}
