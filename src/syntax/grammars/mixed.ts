// Modes that hand parts of a text to the mode of another language.
import type { StringStream } from "@codemirror/streamparser";
import { copyState, type Mode, modeFor, startState } from "../mode.js";
import { take } from "../rules.js";

interface Inner {
  mode: Mode;
  state: unknown;
}

const start = (mode: Mode): Inner => ({ mode, state: startState(mode) });
const copy = <T extends Inner | undefined>(inner: T): T =>
  inner && { ...inner, state: copyState(inner.mode, inner.state) };

/** Reads a token from the part of the line before `end`. */
function tokenBefore(stream: StringStream, end: number, { mode, state }: Inner): string | null {
  const line = stream.string;
  stream.string = line.slice(0, end);
  try {
    return mode.token(stream, state);
  } finally {
    stream.string = line;
  }
}

interface PageState {
  markup: Inner;
  /** The text so far of a `script` or `style` tag that is not closed yet. */
  tag?: string | undefined;
  body?: (Inner & { end: RegExp }) | undefined;
}

function bodyAfter(tag: string): PageState["body"] {
  const isStyle = /^style/i.test(tag);
  const given = /\s(?:lang|type)=["']?(?:\w+\/)?(?:\w+\+)?([\w-]+)/i.exec(tag)?.[1] ?? (isStyle ? "css" : "js");
  const mode = modeFor(/^(?:module|babel)$/.test(given) ? "js" : given === "importmap" ? "json" : given);
  return mode && { ...start(mode), end: isStyle ? /<\/style/gi : /<\/script/gi };
}

/** HTML, in which scripts and style sheets are highlighted in their own languages. */
export const withScripts = (markup: Mode): Mode<PageState> => ({
  startState: () => ({ markup: start(markup) }),
  copyState: (state) => ({ ...state, markup: copy(state.markup), body: copy(state.body) }),
  token(stream, state) {
    if (state.body) {
      state.body.end.lastIndex = stream.pos;
      const end = state.body.end.exec(stream.string)?.index ?? stream.string.length;
      if (end > stream.pos) return tokenBefore(stream, end, state.body);
      state.body = undefined;
    }
    const token = markup.token(stream, state.markup.state);
    const text = stream.current();
    if (state.tag === undefined) {
      if (token === "tag" && /^(?:script|style)$/i.test(text) && stream.string[stream.start - 1] === "<")
        state.tag = text;
    } else if (text === ">" || text === "/>") {
      if (text === ">") state.body = bodyAfter(state.tag);
      state.tag = undefined;
    } else state.tag += text;
    return token;
  },
});

/** A prompt such as `$`, `user@host:~$`, `(venv) $`, `[root@host /]#` or `PS C:\>`. */
export const SHELL_PROMPT =
  /^\s*(?:\([\w.-]+\) ?)?(?:(?:\[[^\]]+@[^\]]+\]|[\w.-]+@[\w.-]+(?:[: ][^\s$#%]*)? ?|(?:ba|z)?sh-[\d.]+|[~/][^\s$#%]* ?)?[$#%❯])(?: +|$)|^(?:PS(?: [^>]*)?|[A-Z]:\\[^>]*)> */y;
export const PYTHON_PROMPT = /^\s*(?:>>>|\.\.\.)(?: |$)/y;

interface SessionState {
  /** The command that is being read. */
  command?: Inner | undefined;
  isContinued?: boolean | undefined;
}

/** A transcript. Only the text after a prompt is code, with the lines that a backslash joins to it. */
export const session = (prompt: RegExp, commands: Mode): Mode<SessionState> => ({
  startState: () => ({}),
  copyState: (state) => ({ ...state, command: copy(state.command) }),
  blankLine(state) {
    state.isContinued = false;
  },
  token(stream, state) {
    if (stream.sol()) {
      const wasContinued = state.isContinued;
      const shown = take(stream, wasContinued ? /> /y : prompt)?.[0];
      const goesOn = wasContinued || shown?.trim() === "...";
      if (!goesOn) state.command = shown === undefined ? undefined : start(commands);
      state.isContinued = state.command !== undefined && stream.string.endsWith("\\");
      if (shown !== undefined && state.command) return "meta";
    }
    if (state.command) return commands.token(stream, state.command.state);
    stream.skipToEnd();
    return null;
  },
});
