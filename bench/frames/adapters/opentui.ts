// Its retained tree: a box for each region and a text for each line, of which only the changed ones are set.
import { BoxRenderable, StyledText, TextRenderable } from "@opentui/core";
import { type Context, type Draw, inner } from "../scene.js";
import { colorOf, start } from "./opentui-base.js";

export async function setup(context: Context): Promise<Draw> {
  const { renderer, present } = await start(context);
  const areas = context.scene.regions.map((region) => {
    const { x, y, w, h, title, scrolls } = region;
    const box = new BoxRenderable(renderer, {
      position: "absolute",
      left: x,
      top: y,
      width: w,
      height: h,
      ...(title && { border: true, title }),
    });
    const row = { width: inner(region).w, height: 1, wrapMode: "none", selectable: false } as const;
    const texts = Array.from({ length: inner(region).h }, () => new TextRenderable(renderer, row));
    renderer.root.add(box);
    for (const text of texts) box.add(text);
    return { box, texts, scrolls };
  });
  return (frame, previous) => {
    for (const [index, { box, texts, scrolls }] of areas.entries()) {
      let old = previous[index];
      if (scrolls && old.length > 0) {
        texts.push(texts.shift() as TextRenderable);
        box.add(texts[texts.length - 1]);
        old = old.slice(1);
      }
      for (const [row, line] of frame[index].entries()) {
        if (line !== old[row])
          texts[row].content = new StyledText(
            line.spans.map(({ text, fg }) => ({ __isChunk: true, text, fg: colorOf(fg) })),
          );
      }
    }
    return present();
  };
}
