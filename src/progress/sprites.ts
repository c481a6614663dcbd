import { aString, whole } from "../base/check.js";
import { clean, measure } from "../text/measure.js";
import { pad, subColumns } from "../text/slice.js";
import type { Widths } from "../text/widths.js";

/** The frames of a spinner. Frame 0 is shown when the spinner is done, and the other frames form the animation. */
export type Sprites = readonly string[];

/** The built-in animations. */
export type SpriteName =
  | "barVertical"
  | "barHorizontal"
  | "squareRotate"
  | "moon"
  | "dotExpanding"
  | "dotVertical"
  | `dot${1 | 2 | 3 | 4}Snake`
  | "blockPulsing"
  | "barRotating"
  | "spinner"
  | "dotHorizontal";

const frames = (glyphs: Iterable<string>, done = " "): Sprites => Object.freeze([done, ...glyphs]);
const thereAndBack = (glyphs: string): Sprites => frames([...glyphs, ...[...glyphs].reverse().slice(1), " "]);

/** The dots of a braille cell, clockwise from the top left. */
const CLOCKWISE = [0x01, 0x08, 0x10, 0x20, 0x80, 0x40, 0x04, 0x02];

function snake(length: number): Sprites {
  const dotsFrom = (first: number) =>
    [...CLOCKWISE, ...CLOCKWISE].slice(first, first + length).reduce((all, dot) => all | dot);
  return frames(CLOCKWISE.map((_, first) => String.fromCharCode(0x2800 + dotsFrom(first))));
}

export const SPRITES: Readonly<Record<SpriteName, Sprites>> = Object.freeze({
  barVertical: thereAndBack("▁▂▃▄▅▆▇█"),
  barHorizontal: thereAndBack("▏▎▍▌▋▊▉█"),
  squareRotate: frames("▖▘▝▗"),
  moon: frames("🌑🌒🌓🌔🌕🌖🌗🌘", "  "),
  dotExpanding: frames(".oOo"),
  dotVertical: frames("⢀⠠⠐⠈⠐⠠"),
  dot1Snake: snake(1),
  dot2Snake: snake(2),
  dot3Snake: snake(3),
  dot4Snake: snake(4),
  blockPulsing: frames(" ░▒▓█▓▒░"),
  barRotating: frames("┤┘┴└├┌┬┐"),
  spinner: frames("|/-\\"),
  dotHorizontal: frames(["   ", ".  ", ".. ", "..."], "   "),
});

export function ticker(text: string, width: number, doneText: string, widths: Widths): Sprites {
  const columns = whole("width", width, 1);
  const fit = (line: string, first: number) =>
    pad(subColumns(line, first, first + columns - 1, true, widths), columns, "left", widths);
  const tape = " ".repeat(columns) + clean(aString("text", text), widths);
  return [
    fit(aString("done text", doneText), 1),
    ...Array.from({ length: measure(tape, widths) }, (_, shift) => fit(tape, shift + 1)),
  ];
}
