import { analyse } from "chardet";

function canDecode(encoding: string): boolean {
  try {
    return Boolean(new TextDecoder(encoding));
  } catch {
    return false;
  }
}

/** By the byte-order mark, by where the zero bytes are, or by statistics. `undefined` means that it is not text. */
export function encodingOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 4096);
  const zeros = [0, 1].map((side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (zeros[0] === 0 && zeros[1] > start.length / 4) return "utf-16le";
  if (zeros[1] === 0 && zeros[0] > start.length / 4) return "utf-16be";
  const controls = start.filter((byte) => byte < 7 || (byte > 13 && byte < 26)).length;
  if (zeros[0] + zeros[1] > 0 || controls > start.length / 50) return undefined;
  const text = new TextDecoder().decode(bytes, { stream: true });
  const [bad, good] = [/\ufffd/g, /[^\0-\x7f\ufffd]/g].map((pattern) => text.match(pattern)?.length ?? 0);
  // A few stray bytes do not make it something else.
  if (good >= 2 * bad) return "utf-8";
  const firstOdd = bytes.findIndex((byte) => byte > 0x7f);
  const guesses = analyse(bytes.subarray(Math.max(0, firstOdd - 1024), firstOdd + 16_384));
  const guess = guesses.find(({ name }) => !/^(utf|ascii)/i.test(name) && canDecode(name));
  return guess ? new TextDecoder(guess.name).encoding : "windows-1252";
}
