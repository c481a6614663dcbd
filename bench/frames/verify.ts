// Replays recorded output in a terminal emulator, and compares its cells with the workload.
import unicode11 from "@xterm/addon-unicode11";
import xterm, { type IBufferCell, type IBufferLine, type Terminal } from "@xterm/headless";
import { COLS, type Frame, inner, MARK, type Region, RGB, ROWS } from "./scene.js";
import { makeScene, type Workload } from "./workloads.js";

// Before Node 26, the addon reads its table wrongly from a pooled buffer.
Buffer.poolSize = 0;
const { UnicodeGraphemesAddon } = (await import("@xterm/addon-unicode-graphemes")).default;

/** The bytes of each frame. Whatever follows the last mark is teardown. */
export function splitFrames(output: Buffer): Buffer[] {
  const frames: Buffer[] = [];
  for (let at = 0, end = output.indexOf(MARK); end >= 0; at = end + MARK.length, end = output.indexOf(MARK, at))
    frames.push(output.subarray(at, end));
  return frames;
}

/** Some libraries send the bright ANSI colour that has the same value as a colour of the cube. */
const BASIC: Record<number, number> = {
  0: 0,
  9: 0xff0000,
  10: 0x00ff00,
  11: 0xffff00,
  13: 0xff00ff,
  14: 0x00ffff,
  15: 0xffffff,
};

function rgbOf(color: number): number | undefined {
  if (color & RGB) return color - RGB;
  if (color < 16 || color > 231) return BASIC[color];
  const level = (step: number) => (step % 6 >= 1 ? 55 + 40 * Math.floor(step % 6) : 0);
  return (level((color - 16) / 36) << 16) | (level((color - 16) / 6) << 8) | level(color - 16);
}

const foreground = (cell: IBufferCell) =>
  cell.isFgDefault() ? undefined : rgbOf(cell.getFgColor() | (cell.isFgRGB() ? RGB : 0));

function firstFault(terminal: Terminal, regions: Region[], frame: Frame): string | undefined {
  const buffer = terminal.buffer.active;
  const row = (y: number) => buffer.getLine(buffer.baseY + y) as IBufferLine;
  for (const [index, region] of regions.entries()) {
    const textAt = (y: number) => row(y).translateToString(false, region.x, region.x + region.w);
    const box = inner(region);
    const edge = region.title ? "│" : "";
    if (edge && !new RegExp(`^┌[─ ]*${region.title}[─ ]*┐$`).test(textAt(region.y))) return "top border";
    if (edge && !/^└─+┘$/.test(textAt(region.y + region.h - 1))) return "bottom border";
    for (const [offset, { spans, width }] of frame[index].entries()) {
      const y = box.y + offset;
      if (textAt(y) !== edge + spans.map(({ text }) => text).join("") + " ".repeat(box.w - width) + edge)
        return `text on row ${y}`;
      let x = box.x;
      for (const span of spans) {
        for (const end = x + span.width; x < end; x++) {
          const cell = row(y).getCell(x) as IBufferCell;
          if (cell.getChars().trim() && foreground(cell) !== rgbOf(span.fg)) return `colour on row ${y}`;
        }
      }
    }
  }
  return undefined;
}

/** Checks the first four frames, every 50th and the last. Gives the first fault, if there is one. */
export async function verify(workload: Workload, frames: Buffer[], convertEol: boolean): Promise<string | undefined> {
  const scene = makeScene(workload);
  const terminal = new xterm.Terminal({
    cols: COLS,
    rows: ROWS,
    scrollback: 0,
    allowProposedApi: true,
    convertEol,
    logLevel: "off",
  });
  if (workload === "clusters") terminal.loadAddon(new UnicodeGraphemesAddon());
  else {
    terminal.loadAddon(new unicode11.Unicode11Addon());
    terminal.unicode.activeVersion = "11";
  }
  try {
    for (let number = 0, from = 0; number < frames.length; number++) {
      if (number > 3 && number % 50 !== 0 && number < frames.length - 1) continue;
      await new Promise<void>((resolve) => terminal.write(Buffer.concat(frames.slice(from, number + 1)), resolve));
      from = number + 1;
      const fault = firstFault(terminal, scene.regions, scene.frame(number));
      if (fault) return `wrong ${fault} of frame ${number}`;
    }
    return undefined;
  } finally {
    terminal.dispose();
  }
}
