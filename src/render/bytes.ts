/** The bytes of one frame, as UTF-8. Callers `reserve` room for a whole row, so that no single byte needs a check. */
export class Bytes {
  buffer: Buffer = Buffer.allocUnsafeSlow(4096);
  length = 0;

  reserve(more: number): void {
    if (this.length + more <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + more));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }

  /** For short strings, where a loop beats the call into Node. It keeps `spare` bytes reserved behind them. */
  text(text: string, spare = 0): void {
    this.reserve(text.length * 3 + spare);
    for (let at = 0; at < text.length; at++) {
      const codePoint = text.codePointAt(at) as number;
      if (codePoint > 0xffff) at++;
      this.length = putCodePoint(this.buffer, this.length, codePoint);
    }
  }

  /** `CSI count final`, without a count of 1. */
  csi(count: number, final: number): void {
    const { buffer } = this;
    let at = this.length;
    buffer[at++] = 0x1b;
    buffer[at++] = 0x5b;
    if (count !== 1) at = putNumber(buffer, at, count);
    buffer[at++] = final;
    this.length = at;
  }

  /** A copy of the frame: a stream may keep what it is given for as long as it likes. */
  take(): Buffer {
    const frame = Buffer.allocUnsafe(this.length);
    this.buffer.copy(frame, 0, 0, this.length);
    this.length = 0;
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

/** Up to 9999, which is more than any row, column or colour channel. */
export function putNumber(buffer: Buffer, start: number, value: number): number {
  let at = start;
  if (value >= 1000) buffer[at++] = 0x30 + ((value / 1000) | 0);
  if (value >= 100) buffer[at++] = 0x30 + (((value / 100) | 0) % 10);
  if (value >= 10) buffer[at++] = 0x30 + (((value / 10) | 0) % 10);
  buffer[at++] = 0x30 + (value % 10);
  return at;
}
