const SLAB = 128 * 1024;

/**
 * A buffer for the UTF-8 bytes of frames. Callers `reserve` room for a whole row, so single bytes need no bounds check.
 * Frames are appended to a slab that is never overwritten, so a stream can keep a frame without copying it.
 */
export class Bytes {
  buffer: Buffer = Buffer.alloc(0);
  /** Where the next byte goes. */
  length = 0;
  #frameStart = 0;

  reserve(more: number): void {
    if (this.length + more <= this.buffer.length) return;
    const begun = this.buffer.subarray(this.#frameStart, this.length);
    this.buffer = Buffer.allocUnsafeSlow(Math.max(SLAB, 4 * (begun.length + more)));
    this.buffer.set(begun);
    this.#frameStart = 0;
    this.length = begun.length;
  }

  /**
   * Appends a short string, for which a loop is faster than a call into Node. Keeps `spare` bytes reserved after the
   * string.
   */
  text(text: string, spare = 0): void {
    this.reserve(text.length * 3 + spare);
    for (let at = 0; at < text.length; at++) {
      const codePoint = text.codePointAt(at) as number;
      if (codePoint > 0xffff) at++;
      this.length = putCodePoint(this.buffer, this.length, codePoint);
    }
  }

  /** Appends `CSI count final`. A count of 1 is omitted. */
  csi(count: number, final: number): void {
    const { buffer } = this;
    let at = this.length;
    buffer[at++] = 0x1b;
    buffer[at++] = 0x5b;
    if (count !== 1) at = putNumber(buffer, at, count);
    buffer[at++] = final;
    this.length = at;
  }

  take(): Buffer {
    const frame = this.buffer.subarray(this.#frameStart, this.length);
    this.#frameStart = this.length;
    return frame;
  }
}

export function putCodePoint(buffer: Buffer, start: number, codePoint: number): number {
  let at = start;
  if (codePoint < 0x80) {
    buffer[at++] = codePoint;
    return at;
  }
  if (codePoint < 0x800) buffer[at++] = 0xc0 | (codePoint >> 6);
  else {
    if (codePoint < 0x10000) buffer[at++] = 0xe0 | (codePoint >> 12);
    else {
      buffer[at++] = 0xf0 | (codePoint >> 18);
      buffer[at++] = 0x80 | ((codePoint >> 12) & 0x3f);
    }
    buffer[at++] = 0x80 | ((codePoint >> 6) & 0x3f);
  }
  buffer[at++] = 0x80 | (codePoint & 0x3f);
  return at;
}

/**
 * A lookup table for each byte value. The decimal digits are packed from the lowest byte up, and the highest byte holds
 * the digit count.
 */
const DECIMALS = Int32Array.from({ length: 256 }, (_, value) =>
  [...String(value)].reduce((word, digit, at) => word + (1 << 24) + (digit.charCodeAt(0) << (8 * at)), 0),
);

/**
 * The digit count of a colour is unpredictable. Always writing three digits and advancing by the real count avoids a
 * branch.
 */
export function putByte(buffer: Buffer, start: number, value: number): number {
  const digits = DECIMALS[value];
  buffer[start] = digits;
  buffer[start + 1] = digits >> 8;
  buffer[start + 2] = digits >> 16;
  return start + (digits >> 24);
}

/** Writes a decimal number up to 9999, which is more than any row or column. */
export function putNumber(buffer: Buffer, start: number, value: number): number {
  let at = start;
  if (value >= 1000) buffer[at++] = 0x30 + ((value / 1000) | 0);
  if (value >= 100) buffer[at++] = 0x30 + (((value / 100) | 0) % 10);
  if (value >= 10) buffer[at++] = 0x30 + (((value / 10) | 0) % 10);
  buffer[at++] = 0x30 + (value % 10);
  return at;
}
