export const ESC = 0x1b;
const BEL = 0x07;

/** Returns the index after a control sequence's parameter and intermediate bytes. The final byte is expected there. */
export function parametersEnd(text: string, from: number): number {
  let at = from;
  for (let code = text.charCodeAt(at); code >= 0x20 && code <= 0x3f; code = text.charCodeAt(at)) at++;
  return at;
}

export function isFinalByte(code: number): boolean {
  return code >= 0x40 && code <= 0x7e;
}

/** Whether `ESC` and this character open an OSC, DCS, SOS, PM or APC string. */
function opensString(code: number): boolean {
  return code === 0x5d || code === 0x50 || code === 0x58 || code === 0x5e || code === 0x5f;
}

const STRING_UNFINISHED = -1;
const STRING_BROKEN = -2;

/** The index after the terminator of the control string whose body starts at `from`. */
function stringEnd(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BEL || code === 0x9c) return at + 1;
    if (code === ESC) {
      if (at + 1 === text.length) break;
      return text.charCodeAt(at + 1) === 0x5c ? at + 2 : STRING_BROKEN;
    }
  }
  return STRING_UNFINISHED;
}

/**
 * Returns the index after the escape sequence that starts at `start`. A malformed sequence ends at its first invalid
 * character. A control string with no terminator ends after its introducer. Both rules keep the following text visible.
 */
export function escapeEnd(text: string, start: number): number {
  const kind = text.charCodeAt(start + 1);
  if (kind === 0x5b) {
    const end = parametersEnd(text, start + 2);
    return isFinalByte(text.charCodeAt(end)) ? end + 1 : end;
  }
  if (opensString(kind)) return Math.max(stringEnd(text, start + 2), start + 2);
  let at = start + 1;
  for (let code = kind; code >= 0x20 && code <= 0x2f; code = text.charCodeAt(at)) at++;
  const final = text.charCodeAt(at);
  return final >= 0x30 && final <= 0x7e ? at + 1 : at;
}

export function isSgr(text: string, start: number, end: number): boolean {
  if (text.charCodeAt(end - 1) !== 0x6d || text.charCodeAt(start + 1) !== 0x5b) return false;
  for (let at = start + 2; at < end - 1; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x30 || code > 0x3b) return false;
  }
  return true;
}

/**
 * Returns the address that an OSC 8 sequence opens, `""` if the sequence closes a link, and `undefined` for any other
 * sequence. If the link has an id, an ESC and the id follow the address. The id tells the terminal that the pieces of a
 * wrapped link belong together.
 */
export function linkTarget(text: string, start: number, end: number): string | undefined {
  if (end - start < 6 || !text.startsWith("]8;", start + 1)) return undefined;
  const body = text.slice(start + 4, end - (text.charCodeAt(end - 1) === 0x5c ? 2 : 1));
  const address = body.slice(body.indexOf(";") + 1);
  const id = /^(?:[^;]*:)?(id=[!-9<-~]{1,250})[:;]/.exec(body)?.[1];
  return id && address ? `${address}\x1b${id}` : address;
}
