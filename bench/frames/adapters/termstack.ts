// A cached Panel for each region, which draws all its lines again when any of them has changed. No hint about scrolling.
import { createTerminal, Panel, Screen, type View } from "termstack";
import { type Context, channels, type Draw, type Frame, type Line, RGB } from "../scene.js";

function paint(view: View, lines: Line[]): void {
  for (let row = 0; row < lines.length; row++) {
    const { spans, styled } = lines[row];
    let col = 1;
    if (styled !== undefined) view.text(row + 1, col, styled);
    else for (const { text, fg } of spans) col += view.text(row + 1, col, text, { fg: fg & RGB ? channels(fg) : fg });
  }
}

export function setup({ scene, stdout, stdin }: Context): Draw {
  const terminal = createTerminal({ input: stdin, output: stdout });
  const format = { ...terminal.draw.boxFormats.single, pre: "", post: "" };
  const orientation = scene.regions[0].title ? "horizontal" : "vertical";
  let shown: Frame = [];
  const panels = scene.regions.map(
    ({ w, h, title }, index) =>
      new Panel({
        size: orientation === "horizontal" ? w : h,
        border: title === undefined ? undefined : { title, format },
        cache: true,
        content: (view) => paint(view, shown[index]),
      }),
  );
  const screen = new Screen({ terminal, body: new Panel({ orientation, children: panels }) });
  return (frame, previous) => {
    shown = frame;
    for (let index = 0; index < panels.length; index++)
      if (frame[index] !== previous[index]) panels[index].invalidate();
    screen.render();
  };
}
