export const COLS = 200;
export const ROWS = 50;

/** Ends each frame in the recorded output. It is never counted or replayed. */
export const MARK = "\x1b]7777\x07";
/** Set in a colour that is 0xRRGGBB. Any other is an index into the colour cube, from 16 to 231. */
export const RGB = 1 << 24;

export interface Span {
  text: string;
  fg: number;
  width: number;
}

export interface Line {
  id: number;
  width: number;
  spans: Span[];
  /** The line as one string with SGR, where the workload is about those. A library that cannot read them takes `spans`. */
  styled?: string;
}

/** With a title, it has a border of one cell inside its rectangle. */
export interface Region {
  x: number;
  y: number;
  w: number;
  h: number;
  title?: string;
  /** Tells the libraries that need a hint that its lines move up by one in each frame. */
  scrolls?: boolean;
}

/** The lines of each region. A line that has not changed is the same object as in the frame before. */
export type Frame = Line[][];

export interface Scene {
  name: string;
  regions: Region[];
  maxFrames: number;
  /** Call it with rising numbers. */
  frame(number: number): Frame;
}

export interface Context {
  scene: Scene;
  stdout: NodeJS.WriteStream;
  stdin: NodeJS.ReadStream;
}

/** Shows a frame. It writes everything before it returns, or before its promise resolves. */
export type Draw = (frame: Frame, previous: Frame) => unknown;

/** What a measuring process reports. */
export interface Timing {
  warmup: number;
  microseconds: number[];
  lateBytes: number;
  megabytes: number;
}

export const inner = (region: Region): Region =>
  region.title ? { ...region, x: region.x + 1, y: region.y + 1, w: region.w - 2, h: region.h - 2 } : region;

export const topBorder = ({ title = "", w }: Region): string => `┌─${title}${"─".repeat(w - 3 - title.length)}┐`;
export const bottomBorder = ({ w }: Region): string => `└${"─".repeat(w - 2)}┘`;

export const channels = (color: number): [number, number, number] => [
  (color >> 16) & 255,
  (color >> 8) & 255,
  color & 255,
];

const INDEXED = Array.from({ length: 256 }, (_, index) => `\x1b[38;5;${index}m`);

export function toAnsi({ spans, styled }: Line): string {
  if (styled !== undefined) return styled;
  let result = "";
  for (const { fg, text } of spans)
    result += (fg & RGB ? `\x1b[38;2;${(fg >> 16) & 255};${(fg >> 8) & 255};${fg & 255}m` : INDEXED[fg]) + text;
  return `${result}\x1b[39m`;
}

/** Calls `put` for each span of the lines that changed, and with spaces and no colour where a line got shorter. */
export function eachChangedSpan(
  box: Region,
  lines: Line[],
  old: Line[],
  put: (x: number, y: number, text: string, fg?: number) => void,
): void {
  for (let row = 0; row < lines.length; row++) {
    const line = lines[row];
    if (line === old[row]) continue;
    let x = box.x;
    for (const span of line.spans) {
      put(x, box.y + row, span.text, span.fg);
      x += span.width;
    }
    if (old[row]?.width > line.width) put(x, box.y + row, " ".repeat(old[row].width - line.width));
  }
}
