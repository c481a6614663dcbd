import { isFinalByte, parametersEnd } from "../ansi/scan.js";
import { chordOf, decodeSequence, keyEvent, mouseEvent } from "./decode.js";
import type { InputEvent, Reply } from "./events.js";
import { ALT, parseKeyName } from "./key-names.js";

const MAX_SEQUENCE_BYTES = 64 * 1024;
const MAX_PASTE_BYTES = 32 * 1024 * 1024;

export type Token = InputEvent | Reply;

/** What the buffered bytes may turn out to be. The scanner's owner decides how long to wait for each kind. */
export type Unfinished = "key" | "sequence" | "paste";

const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";
const NEED_MORE = -1;
const NO_SEQUENCE = -2;

/**
 * The characters that start a reply after each control string introducer. With any other character, the introducer is
 * read as Alt plus a key.
 */
const STRING_STARTS: Readonly<Record<string, RegExp | undefined>> = { "]": /[\dLl]/, P: /[\d>!]/, _: /G/ };
/** The prefixes of mouse reports, pastes and replies. No single key press produces one of these. */
const REPORT_START = /^\x1b(\[([<>?]\d|200~|\d+;\d+[R;])|\]\d+;|P>\|)/;
const UNFINISHED_REPORT = /^\x1b\[[<>?][\d;]+$/;
const CONTROL = /[\x00-\x1f]/g;

const utf8 = (bytes: string): string => Buffer.from(bytes, "latin1").toString("utf8");

/**
 * Decodes pasted text, and converts every line ending to LF. The conversion works on the bytes, because a `replace` of
 * half a million line endings would allocate too much temporary memory.
 */
function pastedText(pasted: string): string {
  const bytes = Buffer.from(pasted, "latin1");
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const isReturn = bytes[at] === 0x0d;
    bytes[length++] = isReturn ? 0x0a : bytes[at];
    if (isReturn && bytes[at + 1] === 0x0a) at++;
  }
  return bytes.toString("utf8", 0, length);
}

/**
 * Turns bytes into events. The scanner has no timers and does no I/O. The same bytes produce the same events, however
 * they are split into chunks. Bytes are stored as Latin-1 strings, one character per byte, because legacy mouse reports
 * are not valid UTF-8.
 */
export class Scanner {
  readonly #ownKeys: [sequence: string, name: string][];
  #pending = "";
  /** The start of a sequence that timed out, kept in case the rest still arrives. */
  #timedOutPrefix = "";
  #tokens: Token[] = [];
  #paste: string[] | undefined;
  #pasteBytes = 0;
  /** Set while skipping the rest of a sequence that grew too long. */
  #skipping: "csi" | "string" | undefined;
  #afterReturn = false;
  /** Set during `flush`, when the scanner must not wait for more bytes. */
  #final = false;

  /** `ownKeys` lists this terminal's special keys, whose sequences mean something else in other terminals. */
  constructor(ownKeys: Readonly<Record<string, string>> = {}) {
    this.#ownKeys = Object.entries(ownKeys);
  }

  get unfinished(): Unfinished | undefined {
    if (this.#paste) return "paste";
    if (this.#skipping) return "sequence";
    if (this.#pending === "") return undefined;
    return /^\x1b\x1b?[[\]OP_]?$/.test(this.#pending) ? "key" : "sequence";
  }

  push(bytes: Buffer): Token[] {
    const text = bytes.toString("latin1");
    const start = this.#continues(text) ? this.#timedOutPrefix : "";
    this.#timedOutPrefix = "";
    return this.#scan(start + this.#pending + text);
  }

  /** Call after a pause in the input. A later line feed is then a separate key, and not the second byte of Enter. */
  endLine(): void {
    this.#afterReturn = false;
  }

  /** Call when no more input is expected for now. The buffered bytes are decoded as they are. */
  flush(): Token[] {
    if (!this.#paste && (this.unfinished === "key" || UNFINISHED_REPORT.test(this.#pending)))
      this.#timedOutPrefix = this.#pending;
    // Bytes that are clearly the start of a report must not be decoded as typed text.
    if (UNFINISHED_REPORT.test(this.#timedOutPrefix)) this.#pending = "";
    this.#final = true;
    const tokens = this.#scan(this.#pending);
    this.#final = false;
    this.#skipping = undefined;
    return tokens;
  }

  /** Whether `text` is the rest of the report that timed out. */
  #continues(text: string): boolean {
    const start = this.#timedOutPrefix;
    if (start === "") return false;
    return UNFINISHED_REPORT.test(start)
      ? /^[\d;]*([Mmcu]|\$y|$)/.test(text)
      : REPORT_START.test(start + text.slice(0, 12));
  }

  #scan(bytes: string): Token[] {
    this.#tokens = [];
    let at = 0;
    while (at < bytes.length) {
      const next = this.#paste
        ? this.#readPaste(bytes, at)
        : this.#skipping
          ? this.#skip(bytes, at)
          : this.#read(bytes, at);
      if (next === NEED_MORE) break;
      at = next;
    }
    if (this.#final && this.#paste) this.#endPaste();
    this.#pending = bytes.slice(at);
    return this.#tokens;
  }

  #read(bytes: string, at: number): number {
    const byte = bytes[at];
    // Telnet and files from Windows end a line with two bytes.
    if (this.#afterReturn && (byte === "\n" || byte === "\0")) {
      this.#afterReturn = false;
      return at + 1;
    }
    this.#afterReturn = byte === "\r";
    return byte === "\x1b" ? this.#readEscape(bytes, at) : this.#readCharacter(bytes, at, "");
  }

  #readCharacter(bytes: string, at: number, prefix: string): number {
    const lead = bytes.charCodeAt(at);
    const length = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let end = at + 1;
    while (end < at + length && (bytes.charCodeAt(end) & 0xc0) === 0x80) end++;
    if (end < at + length && end === bytes.length && !this.#final) return NEED_MORE;
    const [char] = lead < 0x80 ? bytes[at] : utf8(bytes.slice(at, end));
    const chord = chordOf(char);
    if (prefix) chord.modifiers |= ALT;
    this.#tokens.push(keyEvent(chord, prefix + char));
    return end;
  }

  #readEscape(bytes: string, at: number): number {
    for (const [sequence, name] of this.#ownKeys) {
      if (!bytes.startsWith(sequence, at)) continue;
      this.#tokens.push(keyEvent(parseKeyName(name), sequence));
      return at + sequence.length;
    }
    const doubled = bytes[at + 1] === "\x1b";
    const start = doubled ? at + 1 : at;
    const end = this.#sequenceEnd(bytes, start);
    if (end === NEED_MORE && !this.#final) {
      if (bytes.length - start <= MAX_SEQUENCE_BYTES + 1) return NEED_MORE;
    } else if (end < 0) {
      return doubled || at + 1 === bytes.length
        ? this.#readCharacter(bytes, at, "")
        : this.#readCharacter(bytes, at + 1, "\x1b");
    }
    const sequence = end < 0 ? "" : bytes.slice(start, end);
    const tooLong = end < 0 || sequence.length > MAX_SEQUENCE_BYTES;
    const token = tooLong ? ({ type: "overflow", limit: "sequence" } as const) : this.#decode(sequence, doubled);
    // A cursor report looks like F3, and has to reach its query as it was sent.
    if (doubled && (token?.type !== "key" || /^..\d+;\d+R$/.test(sequence))) return this.#readCharacter(bytes, at, "");
    if (token) this.#tokens.push(token);
    else this.#paste = [];
    if (end >= 0) return end;
    this.#skipping = bytes[start + 1] in STRING_STARTS ? "string" : "csi";
    return start + 2;
  }

  #decode(sequence: string, withAlt: boolean): Token | undefined {
    if (sequence === PASTE_START) return undefined;
    if (sequence[1] in STRING_STARTS) return { type: "reply", raw: utf8(sequence) };
    if (sequence.startsWith("\x1b[M")) {
      const [bits, col, row] = [3, 4, 5].map((at) => (sequence.charCodeAt(at) - 32) & 255);
      return mouseEvent(bits, col, row, false);
    }
    return decodeSequence(sequence, withAlt ? "\x1b" : "");
  }

  #sequenceEnd(bytes: string, start: number): number {
    const kind = bytes[start + 1];
    if (kind === undefined) return NEED_MORE;
    if (kind !== "[" && kind !== "O" && !(kind in STRING_STARTS)) return NO_SEQUENCE;
    const third = bytes[start + 2];
    if (third === undefined) return NEED_MORE;
    const stringStart = STRING_STARTS[kind];
    if (stringStart) return stringStart.test(third) ? this.#stringEnd(bytes, start) : NO_SEQUENCE;
    if (kind === "[" && third === "M") return start + 6 <= bytes.length ? start + 6 : NEED_MORE;
    // rxvt ends a key with "$", which anywhere else is not a final byte.
    const rxvt = kind === "[" ? /^\d{1,2}\$/.exec(bytes.slice(start + 2, start + 5)) : null;
    if (rxvt) return start + 2 + rxvt[0].length;
    const end = kind === "[" && third === "[" ? start + 3 : parametersEnd(bytes, start + 2);
    if (end >= bytes.length) return NEED_MORE;
    if (isFinalByte(bytes.charCodeAt(end))) return end + 1;
    return end - start > MAX_SEQUENCE_BYTES ? end : NO_SEQUENCE;
  }

  #stringEnd(bytes: string, start: number): number {
    CONTROL.lastIndex = start + 2;
    const at = CONTROL.exec(bytes)?.index;
    if (at === undefined) return NEED_MORE;
    if (bytes[at] === "\x07") return at + 1;
    if (bytes[at] !== "\x1b") return at - start > MAX_SEQUENCE_BYTES ? at : NO_SEQUENCE;
    if (at + 1 === bytes.length) return this.#final ? at + 1 : NEED_MORE;
    if (bytes[at + 1] === "\\") return at + 2;
    // urxvt ends a reply with a bare ESC. A string that is too short to be a reply is treated as typed keys.
    return bytes.slice(start, at).includes(";") || at - start > MAX_SEQUENCE_BYTES ? at : NO_SEQUENCE;
  }

  #skip(bytes: string, from: number): number {
    CONTROL.lastIndex = from;
    const at = this.#skipping === "csi" ? parametersEnd(bytes, from) : (CONTROL.exec(bytes)?.index ?? bytes.length);
    if (at > from) return at;
    let end = at;
    if (this.#skipping === "csi" ? isFinalByte(bytes.charCodeAt(at)) : bytes[at] === "\x07") end++;
    else if (this.#skipping === "string" && bytes[at] === "\x1b") {
      if (at + 1 === bytes.length && !this.#final) return NEED_MORE;
      if (bytes[at + 1] === "\\") end += 2;
    }
    this.#skipping = undefined;
    return end;
  }

  #readPaste(bytes: string, at: number): number {
    const close = bytes.indexOf(PASTE_END, at);
    // The last few bytes may be the start of the end marker.
    const end = close >= 0 ? close : this.#final ? bytes.length : bytes.length - PASTE_END.length + 1;
    if (close < 0 && end <= at) return NEED_MORE;
    const room = MAX_PASTE_BYTES - this.#pasteBytes;
    if (room > 0) this.#paste?.push(bytes.slice(at, Math.min(end, at + room)));
    this.#pasteBytes += end - at;
    if (close < 0) return end;
    this.#endPaste();
    return close + PASTE_END.length;
  }

  #endPaste(): void {
    this.#tokens.push({ type: "paste", text: pastedText(this.#paste?.join("") ?? "") });
    if (this.#pasteBytes > MAX_PASTE_BYTES) this.#tokens.push({ type: "overflow", limit: "paste" });
    this.#paste = undefined;
    this.#pasteBytes = 0;
  }
}
