import { ST } from "../ansi/sequences.js";
import type { Pixels } from "./pixels.js";

type Levels = readonly [red: number, green: number, blue: number];

/**
 * The numbers of red, green and blue levels that fit 256, 128, 64, 32, 16 and 8 colour registers. Green gets the most
 * levels, because the eye distinguishes greens best.
 */
// biome-ignore format: a table
const PALETTES: readonly Levels[] = [[6, 7, 6], [5, 5, 5], [4, 4, 4], [3, 3, 3], [2, 4, 2], [2, 2, 2]];
/** With fewer colour registers, sixel cannot show colours. */
export const FEWEST_REGISTERS = 8;
// biome-ignore format: a matrix
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
const EMPTY = 0x3f;

function registerAt({ width, data }: Pixels, x: number, y: number, levels: Levels): number {
  const at = 4 * (y * width + x);
  if (data[at + 3] < 128) return -1;
  // An ordered dither depends on no other pixel, so the parts of a picture that is partly covered meet without a seam.
  const nudge = (BAYER[(y & 3) * 4 + (x & 3)] + 0.5) / 16;
  let register = 0;
  for (let channel = 0; channel < 3; channel++)
    register = register * levels[channel] + Math.floor((data[at + channel] / 255) * (levels[channel] - 1) + nudge);
  return register;
}

function definition(register: number, levels: Levels): string {
  const [, greens, blues] = levels;
  const steps = [Math.floor(register / (greens * blues)), Math.floor(register / blues) % greens, register % blues];
  return `#${register};2;${steps.map((step, channel) => Math.round((100 * step) / (levels[channel] - 1))).join(";")}`;
}

/** `bytes` is scratch space as long as `columns`. Joining a string for each run would be several times slower. */
function runs(columns: Uint8Array, bytes: Buffer): string {
  let length = 0;
  for (let x = 0, end = 0; x < columns.length; x = end) {
    const bits = columns[x];
    while (end < columns.length && columns[end] === bits) end++;
    if (end === columns.length && bits === 0) break;
    const count = end - x;
    if (count > 3) {
      const prefix = `!${count}`;
      for (let at = 0; at < prefix.length; at++) bytes[length++] = prefix.charCodeAt(at);
    }
    for (let left = count > 3 ? 1 : count; left > 0; left--) bytes[length++] = EMPTY + bits;
  }
  return bytes.toString("latin1", 0, length);
}

/** Encodes pixels as sixel, with at most `registers` colours. Transparent pixels leave the screen unchanged. */
export function encodeSixel(pixels: Pixels, registers: number): string {
  const { width, height } = pixels;
  const levels = PALETTES.find(([red, green, blue]) => red * green * blue <= registers) as Levels;
  const planes: Uint8Array[] = [];
  const scratch = Buffer.alloc(width);
  const bands: string[] = [];
  for (let top = 0; top < height; top += 6) {
    const isUsed = new Uint8Array(256);
    const used: number[] = [];
    for (let y = top; y < Math.min(height, top + 6); y++) {
      for (let x = 0; x < width; x++) {
        const register = registerAt(pixels, x, y, levels);
        if (register < 0) continue;
        if (!isUsed[register]) {
          isUsed[register] = 1;
          used.push(register);
          planes[register] = planes[register]?.fill(0) ?? new Uint8Array(width);
        }
        planes[register][x] |= 1 << (y - top);
      }
    }
    bands.push(used.map((register) => `#${register}${runs(planes[register], scratch)}`).join("$"));
  }
  // Unused registers are defined too. tmux 3.6 fills a gap with an invalid definition, and xterm then draws nothing.
  const palette = Array.from(planes, (_, register) => definition(register, levels)).join("");
  return `\x1bP0;1;0q"1;1;${width};${height}${palette}${bands.join("-")}${ST}`;
}
