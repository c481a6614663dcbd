// A box for each region, raw SGR content with no tag parsing, and a scroll region for a log that spans the screen.
import blessed from "blessed";
import { COLS, type Context, type Draw, toAnsi } from "../scene.js";

export function setup({ scene, stdout, stdin }: Context): Draw {
  const fullUnicode = scene.name === "unicode" || scene.name === "clusters";
  const screen = blessed.screen({
    input: stdin,
    output: stdout,
    terminal: "xterm-256color",
    smartCSR: true,
    forceUnicode: true,
    fullUnicode,
  });
  const boxes = scene.regions.map(({ x, y, w, h, title }) =>
    blessed.box({
      parent: screen,
      left: x,
      top: y,
      width: w,
      height: h,
      wrap: false,
      ...(title && { border: "line", label: title }),
    }),
  );
  return (frame, previous) => {
    for (const [index, { y, w, h, scrolls }] of scene.regions.entries()) {
      if (frame[index] === previous[index]) continue;
      if (scrolls && w === COLS && previous[index].length > 0) screen.deleteLine(1, y, y, y + h - 1);
      // The second argument, which the typings lack, spares a redundant clear.
      (boxes[index].setContent as (text: string, noClear: boolean) => void)(frame[index].map(toAnsi).join("\n"), true);
    }
    screen.render();
    screen.program.flush();
  };
}
