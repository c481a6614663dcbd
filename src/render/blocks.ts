import type { Widths } from "../text/widths.js";
import { wrap } from "../text/wrap.js";

/** What a block shows. Lines may be styled, and are cut at the window's edge. */
export interface Picture {
  lines: string[];
  /** Where the cursor belongs, from 0. */
  caret?: { y: number; x: number };
  /** Where the hidden cursor is parked if there is no caret. */
  rest?: { y: number; x: number };
  /**
   * Set on the combined picture if a child process may write to the terminal while the picture is shown, as during a
   * task.
   */
  childMayWrite?: boolean;
  /** Set while the live area cannot be redrawn, even if the window is resized. */
  isFrozen?: boolean;
}

/**
 * `TOP_DOWN` orders the kinds of block on the screen. `BY_PRIORITY` orders them by their priority for rows and for the
 * caret.
 */
const TOP_DOWN = ["printed", "tasks", "prompt", "screen"] as const;
const BY_PRIORITY = ["prompt", "screen", "tasks", "printed"];

/** Something in the live area, such as the running tasks or a prompt. */
export interface Block {
  readonly kind: (typeof TOP_DOWN)[number];
  picture(rows: number, cols: number): Picture;
  /** Called after each draw, with the row that the block starts on. */
  drawn?(top: number): void;
  /** Called when the terminal is suspended. */
  paused?(): void;
  /** Returns true if the block holds these lines back, to print them after its own pending output. */
  holdsBack?(lines: string): boolean;
  /** Returns the lines that the block has held back. Called if the program ends before the block does. */
  takeHeldLines?(): string;
}

export const topDown = (a: Block, b: Block): number => TOP_DOWN.indexOf(a.kind) - TOP_DOWN.indexOf(b.kind);

/**
 * Divides a window's rows among `blocks`. Joins their pictures into one, below the program's unfinished line of output.
 */
export function compose(
  blocks: readonly Block[],
  partial: string,
  { rows, cols }: { rows: number; cols: number },
  widths: Widths,
): Picture & { tops: Map<Block, number> } {
  // One row is reserved for parking the cursor.
  let room = Math.max(1, rows - 1);
  const pictures = new Map<Block, Picture>();
  const byPriority = blocks.toReversed().sort((a, b) => BY_PRIORITY.indexOf(a.kind) - BY_PRIORITY.indexOf(b.kind));
  for (const block of byPriority) {
    const picture = room > 0 ? block.picture(room, cols) : { lines: [] };
    pictures.set(block, { ...picture, lines: picture.lines.slice(0, room) });
    room -= Math.min(room, picture.lines.length);
  }
  const unfinished = partial.replace(/\r+$/, "").replace(/^.*(\r|\x1b\[1?G)/s, "");
  const lines = unfinished !== "" && room > 0 ? wrap(unfinished, cols, widths, { mode: "hard" }).slice(-room) : [];
  if (lines.length === 1 && lines[0] === "") lines.pop();
  const tops = new Map<Block, number>();
  let [caret, rest]: Picture["caret"][] = [];
  for (const block of blocks) {
    const picture = pictures.get(block) as Picture;
    const inArea = (cell: Picture["caret"]) =>
      cell && cell.y < picture.lines.length ? { y: lines.length + cell.y, x: Math.min(cols - 1, cell.x) } : undefined;
    if (block === byPriority[0]) [caret, rest] = [inArea(picture.caret), inArea(picture.rest)];
    tops.set(block, lines.length);
    lines.push(...picture.lines);
  }
  const childMayWrite = blocks.some(({ kind }) => kind === "tasks");
  return { lines, caret, rest, tops, childMayWrite, isFrozen: [...pictures.values()].some(({ isFrozen }) => isFrozen) };
}
