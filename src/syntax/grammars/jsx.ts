// Adds JSX elements to CodeMirror's JavaScript and TypeScript modes.
import type { StringStream } from "@codemirror/streamparser";
import { loadStringStream } from "../lazy-modes.cjs";
import { copyState, type Mode, startState } from "../mode.js";
import { take } from "../rules.js";

/** The fields of the script mode's state that say where an element can start. */
interface ScriptState {
  tokenize: unknown;
  lastType: string;
}

/**
 * In a script frame, `depth` counts the open braces. In a tag, `depth` counts the open angle brackets of type
 * arguments. `templates` holds the depth inside each open substitution of a template string.
 */
type Frame =
  | { kind: "script"; state: ScriptState; depth: number; templates?: readonly number[] | undefined }
  | { kind: "opening" | "closing"; depth: number }
  | { kind: "children" }
  | { kind: "quoted"; end: string; token: string };

const BEFORE_EXPRESSION = /^(?:operator|sof|keyword [bcd]|case|default|spread|=>|[[{(,;:?])$/;
const ELEMENT = /^<(?:>|[\p{L}_$][\p{L}\p{N}_$.:-]*(?=[\s/><{]|$))/u;
/** `<T extends U>`, `<T = U>`, `<const T>` and `<T>(value: T) => T` declare type parameters. */
const TYPE_PARAMETERS = /^<(?:const\s|\w+\s+(?:extends\s+[^=\s]|=)|[A-Z]\w*>\((?:$|.*\)\s*(?:=>|:)))/;

export function withJsx(script: Mode): Mode<Frame[]> {
  const newState = () => startState(script) as ScriptState;
  // The script mode has other tokenizers inside strings and comments.
  const codeTokenizer = newState().tokenize;
  const templateTokenizer = feed(newState(), "`").tokenize;

  /** Gives the script mode one token that is not in the text. */
  function feed(state: ScriptState, token: string): ScriptState {
    const stream = new (loadStringStream())(` ${token}`, 4, 2);
    stream.pos = stream.start = 1;
    script.token(stream, state);
    return state;
  }

  function startsElement(stream: StringStream, { lastType }: ScriptState): boolean {
    // Without semicolons, an element on a new line follows the end of any expression.
    if (!BEFORE_EXPRESSION.test(lastType) && stream.string.slice(0, stream.pos).trim() !== "") return false;
    const rest = stream.string.slice(stream.pos);
    return ELEMENT.test(rest) && !TYPE_PARAMETERS.test(rest);
  }

  function inScript(stream: StringStream, frames: Frame[], frame: Frame & { kind: "script" }): string | null {
    const char = frame.state.tokenize === codeTokenizer ? stream.peek() : undefined;
    if (char === "<" && startsElement(stream, frame.state)) {
      // To the script mode, the whole element is one operand.
      feed(frame.state, "0");
      stream.next();
      frames.push({ kind: "opening", depth: 0 });
      return null;
    }
    if (char === "}" && frame.depth === 0 && frames.length > 1) {
      stream.next();
      frames.pop();
      return null;
    }
    const token = script.token(stream, frame.state);
    const opensTemplate = token === "string.special" && stream.current().endsWith("${");
    const closesTemplate = char === "}" && frame.templates?.at(-1) === frame.depth;
    frame.depth += char === "{" || opensTemplate ? 1 : char === "}" ? -1 : 0;
    if (opensTemplate) frame.templates = [...(frame.templates ?? []), frame.depth];
    if (!closesTemplate) return token;
    // After syntax that the script mode does not know, the mode would not return to the template by itself.
    frame.templates = frame.templates?.slice(0, -1);
    frame.state.tokenize = templateTokenizer;
    return "string.special";
  }

  function inTag(stream: StringStream, frames: Frame[], frame: Frame & { kind: "opening" | "closing" }): string | null {
    if (take(stream, /\/\/.*/y)) return "comment";
    const quote = take(stream, /["']|\/\*/y)?.[0];
    if (quote) {
      const token = quote === "/*" ? "comment" : "string";
      frames.push({ kind: "quoted", end: quote === "/*" ? "*/" : quote, token });
      return token;
    }
    const isName = /<\/?$/.test(stream.string.slice(Math.max(0, stream.pos - 2), stream.pos));
    if (take(stream, /[\p{L}_$][\p{L}\p{N}_$.:-]*/uy)) return frame.depth > 0 ? "type" : isName ? "tag" : "attribute";
    const mark = take(stream, /\/>|=>|\s+|./suy)?.[0];
    if (mark === "<") frame.depth++;
    else if (mark === ">" && frame.depth > 0) frame.depth--;
    else if (mark === ">" || mark === "/>") {
      frames.pop();
      if (mark === ">" && frame.kind === "opening") frames.push({ kind: "children" });
    }
    return null;
  }

  return {
    startState: () => [{ kind: "script", state: newState(), depth: 0 }],
    copyState: (frames) =>
      frames.map((frame) =>
        frame.kind === "script" ? { ...frame, state: copyState(script, frame.state) as ScriptState } : { ...frame },
      ),
    token(stream, frames) {
      const frame = frames[frames.length - 1];
      if (frame.kind === "script") return inScript(stream, frames, frame);
      if (frame.kind === "quoted") {
        const end = stream.string.indexOf(frame.end, stream.pos);
        stream.pos = end < 0 ? stream.string.length : end + frame.end.length;
        if (end >= 0) frames.pop();
        return frame.token;
      }
      if (stream.eat("{")) frames.push({ kind: "script", state: feed(newState(), "("), depth: 0 });
      else if (frame.kind !== "children") return inTag(stream, frames, frame);
      else if (stream.match("</")) frames[frames.length - 1] = { kind: "closing", depth: 0 };
      else if (take(stream, /<(?![\s\d=])/y)) frames.push({ kind: "opening", depth: 0 });
      else if (take(stream, /&#?\w+;/y)) return "atom";
      else take(stream, /.[^<{&]*/sy);
      return null;
    },
  };
}
