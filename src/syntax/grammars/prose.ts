// Grammars of text with markup.
import { copyState, type Mode, modeFor, startState } from "../mode.js";
import { type Grammar, ruleMode, take } from "../rules.js";
import { until } from "./parts.js";

const markdownText = (): Grammar => ({
  start: [
    [/^ {0,3}(?:#{1,6}(?:\s.*|$)|=+\s*$)/, "definition"],
    [/^ {0,3}([-*_])(?: *\1){2,} *$|^[ :-]*\|[ |:-]*-[ |:-]*$/, "meta"],
    [/^(?:\s*(?:>|(?:[-*+]|\d{1,9}[.)])(?=\s|$)))+(?: \[[ xX]\](?= ))?/, "keyword"],
    [/\\./, "plain"],
    [/(`+)(?!`).*?(?<!`)\1(?!`)/, "string"],
    [/`+/, "plain"],
    [/<!--/, "comment", "comment"],
    [/\*\*(?=\S).+?(?<=\S)\*\*|__(?=\S).+?(?<=\S)__(?!\w)/, "strong"],
    [/\*(?=[^\s*])[^*`]+(?<=\S)\*|_(?=[^\s_])[^_`]+(?<=\S)_(?!\w)/, "emphasis"],
    [/!?\[(?:[^[\]]|\[[^[\]]*\])*\](?=[([:])/, "property"],
    [/(?<=\])(?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])|(?<=\]: +)\S+/, "meta"],
    [/<?https?:\/\/[^\s<>)"]+>?/, "property"],
    [/(?<=<\/?)[a-z][a-z\d-]*(?=[\s/>]|$)/i, "tag"],
    [/(?<=\w=)"[^"]*"/, "string"],
  ],
  comment: until(/-->/, "comment"),
});

interface MarkdownState {
  text: unknown;
  /** The open fence, with the mode of its language. */
  fence?: { marker: string; mode: Mode | undefined; state: unknown } | undefined;
}

/** Markdown, in which each fence is highlighted in its own language. */
export function markdown(): Mode<MarkdownState> {
  const text: Mode = ruleMode(markdownText());
  return {
    startState: () => ({ text: startState(text) }),
    copyState: ({ text: state, fence }) => ({
      text: copyState(text, state),
      fence: fence && { ...fence, state: fence.mode && copyState(fence.mode, fence.state) },
    }),
    blankLine: ({ fence }) => fence?.mode?.blankLine?.(fence.state, 2),
    token(stream, state) {
      const { fence } = state;
      if (fence === undefined) {
        const opening = take(stream, /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?!.*`)|~{3,})\s*(.*)/y);
        if (opening === null) return text.token(stream, state.text);
        const mode = modeFor(opening[2]);
        state.fence = { marker: opening[1], mode, state: mode && startState(mode) };
        return "meta";
      }
      if (stream.sol() && /^[\s>]*(`+|~+)\s*$/.exec(stream.string)?.[1].startsWith(fence.marker)) {
        state.fence = undefined;
        stream.skipToEnd();
        return "meta";
      }
      if (fence.mode) return fence.mode.token(stream, fence.state);
      stream.skipToEnd();
      return null;
    },
  };
}

export const restructuredText = (): Grammar => ({
  start: [
    [/^([=~^"'`#*+-])\1{2,}\s*$/, "definition"],
    [/^\s*\.\. (?:[\w:-]+::|_[^:]+:|\[[^\]]+\]|\|[^|]+\|)/, "keyword"],
    [/^\s*\.\. .*/, "comment"],
    [/^\s*(?:[-*+]|(?:\d+|#)\.)(?= )/, "keyword"],
    [/``.+?``/, "string"],
    [/(?::[\w:-]+:)?`[^`]+`_{0,2}|^\s*:[^:`]+:(?=\s|$)/, "property"],
    [/\*\*(?=\S).+?\*\*/, "strong"],
    [/\*(?=[^\s*])[^*]+(?<=\S)\*/, "emphasis"],
  ],
});

export const commitMessage = (): Grammar => ({
  start: [
    [/^#.*/, "comment"],
    [/^(?:pick|reword|edit|squash|fixup|drop)(?= [\da-f]{7})/, "keyword"],
    [/^[A-Z]\w*(?:-\w+)+:/, "property"],
    [/[\da-f]{7,40}\b/, "number"],
  ],
});
