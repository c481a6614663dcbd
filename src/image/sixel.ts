import { ST } from "../ansi/sequences.js";
import type { Pixels } from "./pixels.js";

/** The levels of red, green and blue. Their 252 colours fit the 256 registers that terminals have. */
const LEVELS = [6, 7, 6];
// biome-ignore format: a matrix
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

function registerAt({ width, data }: Pixels, x: number, y: number): number {
  const at = 4 * (y * width + x);
  if (data[at + 3] < 128) return -1;
  // An ordered dither depends on no other pixel, so the parts of a picture that is partly covered meet without a seam.
  const nudge = (BAYER[(y & 3) * 4 + (x & 3)] + 0.5) / 16;
  let register = 0;
  for (let channel = 0; channel < 3; channel++)
    register = register * LEVELS[channel] + Math.floor((data[at + channel] / 255) * (LEVELS[channel] - 1) + nudge);
  return register;
}

function definition(register: number): string {
  const levels = [Math.floor(register / 42), Math.floor(register / 6) % 7, register % 6];
  return `#${register};2;${levels.map((level, channel) => Math.round((100 * level) / (LEVELS[channel] - 1))).join(";")}`;
}

function runs(columns: Uint8Array): string {
  let text = "";
  for (let x = 0, end = 0; x < columns.length; x = end) {
    while (end < columns.length && columns[end] === columns[x]) end++;
    const char = String.fromCharCode(0x3f + columns[x]);
    if (end < columns.length || columns[x] !== 0) text += end - x > 3 ? `!${end - x}${char}` : char.repeat(end - x);
  }
  return text;
}

/** Clear pixels leave what is there. */
export function encodeSixel(pixels: Pixels): string {
  const { width, height } = pixels;
  const used = new Set<number>();
  const bands: string[] = [];
  for (let top = 0; top < height; top += 6) {
    const planes = new Map<number, Uint8Array>();
    for (let y = top; y < Math.min(height, top + 6); y++) {
      for (let x = 0; x < width; x++) {
        const register = registerAt(pixels, x, y);
        if (register < 0) continue;
        if (!planes.has(register)) planes.set(register, new Uint8Array(width));
        (planes.get(register) as Uint8Array)[x] |= 1 << (y - top);
      }
    }
    for (const register of planes.keys()) used.add(register);
    bands.push([...planes].map(([register, columns]) => `#${register}${runs(columns)}`).join("$"));
  }
  return `\x1bP0;1;0q"1;1;${width};${height}${[...used].map(definition).join("")}${bands.join("-")}${ST}`;
}
