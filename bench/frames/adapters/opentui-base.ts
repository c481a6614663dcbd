import { createCliRenderer, RGBA } from "@opentui/core";
import { COLS, type Context, channels, RGB, ROWS } from "../scene.js";

const INDEXED = Array.from({ length: 256 }, (_, index) => RGBA.fromIndex(index));
export const colorOf = (fg: number): RGBA => (fg & RGB ? RGBA.fromInts(...channels(fg)) : INDEXED[fg]);

export async function start({ stdout, stdin }: Context) {
  const quiet = { useMouse: false, consoleMode: "disabled", exitOnCtrlC: false } as const;
  const renderer = await createCliRenderer({
    stdout,
    stdin,
    width: COLS,
    height: ROWS,
    remote: false,
    maxFps: Infinity,
    ...quiet,
  });
  const present = () => {
    renderer.requestRender();
    return renderer.idle();
  };
  return { renderer, present };
}
