// The Huffman-coded data of a JPEG's scan (ITU-T T.81, annexes C and F).
import { damaged } from "../header.js";

/**
 * A lookup table that is indexed by the next 16 bits. Each entry is 256 times the length of the matching code, plus the
 * code's symbol.
 */
export type HuffmanTable = Uint16Array;

/** `counts` has the number of codes of each length from 1 to 16. */
export function huffmanTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const table = new Uint16Array(0x10000);
  for (let length = 1, at = 0, next = 0; length <= 16; length++) {
    const span = 0x10000 >> length;
    for (let index = 0; index < counts[length - 1]; index++, at += span)
      table.fill((length << 8) | symbols[next++], at, at + span);
  }
  return table;
}

/** The position of the next marker's second byte, or the length of the file if there is no marker. */
export function nextMarker(file: Buffer, from: number): number {
  for (let at = file.indexOf(0xff, from); at >= 0; at = file.indexOf(0xff, at + 1))
    if (file[at + 1] !== 0 && file[at + 1] !== 0xff) return at + 1;
  return file.length;
}

export const isRestart = (marker: number): boolean => marker >= 0xd0 && marker <= 0xd7;

/**
 * The look-ahead may read this many bytes past the end of the data. If more bytes are needed, the file is truncated.
 */
const MOST_PADDING = 8;

export class BitReader {
  /** The next byte to read. */
  at: number;
  readonly #file: Buffer;
  #bits = 0;
  #count = 0;
  #padding = 0;

  constructor(file: Buffer, at: number) {
    this.#file = file;
    this.at = at;
  }

  #fill(): void {
    const file = this.#file;
    while (this.#count < 16) {
      let byte = 0;
      if (this.at + 1 < file.length && (file[this.at] !== 0xff || file[this.at + 1] === 0)) {
        byte = file[this.at];
        this.at += byte === 0xff ? 2 : 1;
      } else if (++this.#padding > MOST_PADDING) throw damaged();
      this.#bits = ((this.#bits & 0xffff) << 8) | byte;
      this.#count += 8;
    }
  }

  /** Reads at most 16 bits. */
  read(count: number): number {
    if (this.#count < count) this.#fill();
    this.#count -= count;
    return (this.#bits >> this.#count) & ((1 << count) - 1);
  }

  /** Reads a number that is negative if its first bit is 0. */
  signed(count: number): number {
    const value = this.read(count);
    return count === 0 || value >> (count - 1) ? value : value + 1 - (1 << count);
  }

  symbol(table: HuffmanTable): number {
    if (this.#count < 16) this.#fill();
    const entry = table[(this.#bits >> (this.#count - 16)) & 0xffff];
    if (entry === 0) throw damaged();
    this.#count -= entry >> 8;
    return entry & 0xff;
  }

  /** Skips the restart marker that is expected next. */
  restart(): void {
    const at = nextMarker(this.#file, this.at);
    if (!isRestart(this.#file[at])) throw damaged();
    this.at = at + 1;
    this.#count = 0;
    this.#padding = 0;
  }
}
