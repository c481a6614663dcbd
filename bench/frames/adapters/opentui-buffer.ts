// Its low level: one frame buffer, in which only the changed lines are drawn.
import { FrameBufferRenderable, RGBA } from "@opentui/core";
import { COLS, type Context, type Draw, eachChangedSpan, inner, ROWS } from "../scene.js";
import { colorOf, start } from "./opentui-base.js";

export async function setup(context: Context): Promise<Draw> {
  const { renderer, present } = await start(context);
  const canvas = new FrameBufferRenderable(renderer, { width: COLS, height: ROWS });
  renderer.root.add(canvas);
  const buffer = canvas.frameBuffer;
  const [ink, paper] = [RGBA.defaultForeground(), RGBA.defaultBackground()];
  buffer.clear(paper);
  for (const { x, y, w, h, title } of context.scene.regions)
    if (title)
      buffer.drawBox({ x, y, width: w, height: h, title, border: true, borderColor: ink, backgroundColor: paper });
  const boxes = context.scene.regions.map(inner);
  const put = (x: number, y: number, text: string, fg?: number) =>
    buffer.drawText(text, x, y, fg === undefined ? ink : colorOf(fg), paper);
  return (frame, previous) => {
    for (const [index, box] of boxes.entries()) eachChangedSpan(box, frame[index], previous[index], put);
    return present();
  };
}
