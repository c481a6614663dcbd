import type { ITerminalOptions } from "@xterm/headless";

/**
 * A way in which some real terminal departs from xterm.js.
 *
 * - `"noAltScreen"`: mode 1049 is ignored, as in mosh and GNU screen.
 * - `"noCsiSave"`: `CSI s` and `CSI u` do nothing, as in mosh.
 * - `"keyQueryRestoresCursor"`: `CSI ? u` is taken for `CSI u`, as in st.
 * - `"printsModeQueries"`: the end of a DECRQM shows as text, as in Terminal.app.
 * - `"lateColorReplies"`: colours are reported after later questions have been answered, as in GNU screen.
 * - `"shortStrings"`: what a control string has past 768 characters shows as text, as in GNU screen.
 * - `"misreadsUnderlines"`: SGR `4:3` is 43, and the parameters of SGR 58 are attributes, as in urxvt.
 * - `"cutsOnResize"`: a narrower window cuts rows off, as in xterm and st.
 * - `"wrapsOnResize"`: it wraps all of them again, the cursor's too, as in VTE and tmux.
 */
export type Quirk =
  | "noAltScreen"
  | "noCsiSave"
  | "keyQueryRestoresCursor"
  | "printsModeQueries"
  | "lateColorReplies"
  | "shortStrings"
  | "misreadsUnderlines"
  | "cutsOnResize"
  | "wrapsOnResize";

interface Imitation {
  /** Rewrites the output so that xterm.js behaves like the imitated terminal. */
  rewrite?(sent: string): string;
  options?: ITerminalOptions;
  /** How many more milliseconds a reply takes. */
  delay?(reply: string): number;
}

export const QUIRKS: Readonly<Record<Quirk, Imitation>> = {
  noAltScreen: { rewrite: (sent) => sent.replace(/\x1b\[\?1049[hl]/g, "") },
  noCsiSave: { rewrite: (sent) => sent.replace(/\x1b\[[su]/g, "") },
  keyQueryRestoresCursor: { rewrite: (sent) => sent.replaceAll("\x1b[?u", "\x1b8") },
  printsModeQueries: { rewrite: (sent) => sent.replace(/\x1b\[\?\d+\$p/g, "p") },
  lateColorReplies: { delay: (reply) => (reply.startsWith("\x1b]") ? 30 : 0) },
  shortStrings: { rewrite: (sent) => sent.replace(/\x1b[\]P][^\x07\x1b]{768}/g, "") },
  misreadsUnderlines: {
    rewrite: (sent) => sent.replace(/\x1b\[[\d;:]*m/g, (sgr) => sgr.replace(/\b58[;:]/, "").replaceAll(":", "")),
  },
  // xterm.js leaves wrapping to an old ConPTY.
  cutsOnResize: { options: { windowsPty: { backend: "conpty", buildNumber: 19000 } } },
  wrapsOnResize: { options: { reflowCursorLine: true } },
};

/** Returns a function that rewrites a stream of output, however its chunks cut the sequences. */
export function createRewriter(imitations: readonly Imitation[]): (chunk: string | Uint8Array) => string {
  const decoder = new TextDecoder();
  let unfinished = "";
  return (chunk) => {
    const text = unfinished + (typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true }));
    unfinished = /\x1b(\[[ -?]*|[\]P][^\x07\x1b]*\x1b?)?$/.exec(text)?.[0] ?? "";
    const whole = text.slice(0, text.length - unfinished.length);
    return imitations.reduce((sent, { rewrite }) => rewrite?.(sent) ?? sent, whole);
  };
}
