// One ScreenBuffer with numeric attributes, in which only the changed lines are put, and vScroll for a full-width log.
import kit from "terminal-kit";
import {
  bottomBorder,
  COLS,
  type Context,
  channels,
  type Draw,
  eachChangedSpan,
  inner,
  ROWS,
  topBorder,
} from "../scene.js";

/** What is used here of a ScreenBuffer, which its typings describe only in part. */
interface Cells {
  object2attr(attr: object): unknown;
  put(place: { x: number; y: number; attr?: unknown }, text: string): void;
  vScroll(lines: number, attr: undefined, top: number, bottom: number, scrollsTerminal: boolean): void;
  draw(options: { delta: boolean }): void;
}

export function setup({ scene, stdout, stdin }: Context): Draw {
  const trueColor = scene.name === "truecolor";
  const generic = trueColor ? "xterm-truecolor" : "xterm-256color";
  const dst = kit.createTerminal({ stdout, stdin, generic, appId: generic, appName: generic, isTTY: true });
  const screen = new (trueColor ? kit.ScreenBufferHD : kit.ScreenBuffer)({
    dst,
    width: COLS,
    height: ROWS,
  }) as unknown as Cells;
  const indexed = trueColor
    ? []
    : Array.from({ length: 256 }, (_, color) => screen.object2attr({ color, bgDefaultColor: true }));
  const attrOf = (fg: number) => {
    if (!trueColor) return indexed[fg];
    const [r, g, b] = channels(fg);
    return { color: { r, g, b } };
  };
  for (const region of scene.regions.filter(({ title }) => title)) {
    const rows = [
      topBorder(region),
      ...new Array(region.h - 2).fill(`│${" ".repeat(region.w - 2)}│`),
      bottomBorder(region),
    ];
    for (const [row, text] of rows.entries()) screen.put({ x: region.x, y: region.y + row }, text);
  }
  const boxes = scene.regions.map(inner);
  const put = (x: number, y: number, text: string, fg?: number) =>
    screen.put({ x, y, attr: fg === undefined ? undefined : attrOf(fg) }, text);
  // Its delta draw sometimes drops a wide character.
  const delta = scene.name !== "unicode" && scene.name !== "clusters";
  return (frame, previous) => {
    for (const [index, box] of boxes.entries()) {
      const scrolls = box.scrolls && box.w === COLS && previous[index].length > 0;
      if (scrolls) screen.vScroll(-1, undefined, box.y, box.y + box.h - 1, true);
      eachChangedSpan(box, frame[index], scrolls ? previous[index].slice(1) : previous[index], put);
    }
    screen.draw({ delta });
  };
}
