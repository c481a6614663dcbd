// It has no borders or columns: one component returns finished rows, which are kept while they do not change.
import { type Terminal, TuiMainScreen } from "@earendil-works/pi-tui";
import { bottomBorder, COLS, type Context, type Draw, type Frame, inner, ROWS, toAnsi, topBorder } from "../scene.js";

export function setup({ scene: { regions }, stdout }: Context): Draw {
  const nothing = () => {};
  const write = (data: string) => stdout.write(data);
  const terminal = {
    columns: COLS,
    rows: ROWS,
    write,
    start: nothing,
    stop: nothing,
    hideCursor: nothing,
    showCursor: nothing,
  };
  const tui = new TuiMainScreen(terminal as unknown as Terminal);
  const boxes = regions.map(inner);
  const rows: string[] = new Array(ROWS).fill("");
  tui.addChild({ render: () => [...rows], invalidate: nothing });

  function sideBySide(frame: Frame, previous: Frame): void {
    rows[0] ||= regions.map(topBorder).join("");
    rows[ROWS - 1] ||= regions.map(bottomBorder).join("");
    for (let row = 0; row < boxes[0].h; row++) {
      if (frame.every((lines, index) => lines[row] === previous[index][row])) continue;
      rows[row + 1] = frame
        .map((lines, index) => `│${toAnsi(lines[row])}${" ".repeat(boxes[index].w - lines[row].width)}│`)
        .join("");
    }
  }

  function stacked(frame: Frame, previous: Frame): void {
    for (const [index, lines] of frame.entries()) {
      for (let row = 0, y = boxes[index].y; row < lines.length; row++, y++)
        if (lines[row] !== previous[index][row])
          rows[y] = lines[row] === previous[index][row + 1] ? rows[y + 1] : toAnsi(lines[row]);
    }
  }

  return (frame, previous) => {
    (regions[0].title ? sideBySide : stacked)(frame, previous);
    tui.renderNow();
  };
}
