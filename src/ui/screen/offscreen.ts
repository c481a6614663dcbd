import type { Palette } from "../../color/palette.js";
import type { Picture } from "../../render/blocks.js";
import { Grid } from "../../render/grid.js";
import { rowText } from "../../render/row-text.js";
import type { Sheet } from "../../render/view.js";
import type { Stage } from "./stage.js";

/** Paints an inline Screen into a grid of its own, and gives the frame as lines. */
export class Offscreen {
  readonly #stage: Stage;
  #sheet: Sheet | undefined;
  #lines: string[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Whether the window or its theme has changed since the last frame. */
  get isStale(): boolean {
    const { info } = this.#stage.core;
    const { rows, cols } = info.size();
    const sheet = this.#sheet;
    return sheet?.grid.rows !== rows || sheet.grid.cols !== cols || sheet.dark !== info.theme.current.dark;
  }

  paint(): Picture {
    const { info, widths } = this.#stage.core;
    if (this.isStale) {
      const { rows, cols } = info.size();
      this.#sheet = { grid: new Grid(rows, cols), widths, dark: info.theme.current.dark };
      this.#stage.requestRepaint();
    }
    const sheet = this.#sheet as Sheet;
    const { grid } = sheet;
    this.#stage.paint(sheet);
    const old = this.#lines;
    this.#lines = Array.from({ length: this.#stage.height }, (_, y) =>
      grid.dirty[y] ? rowText(grid, y) : (old[y] ?? ""),
    );
    grid.dirty.fill(0);
    grid.sweep();
    return { lines: this.#lines, caret: grid.caret };
  }

  /** The last frame as text to print. */
  print(palette: Palette): string {
    const grid = this.#sheet?.grid;
    return grid ? this.#lines.map((_, y) => `${rowText(grid, y, palette)}\n`).join("") : "";
  }
}
