import type { Widths } from "../text/widths.js";
import { wrap } from "../text/wrap.js";

/** What a block shows. Lines may be styled, and are cut at the window's edge. */
export interface Picture {
  lines: string[];
  /** Where the cursor belongs, from 0. */
  caret?: { y: number; x: number };
  /** Where the hidden cursor is parked if there is no caret. */
  rest?: { y: number; x: number };
  /** Set for the area as a whole if a child process may write to the terminal meanwhile, as under a task. */
  mayBePassed?: boolean;
  /** Set while the area cannot be drawn again, whatever happens to the window. */
  isFrozen?: boolean;
}

/** The kinds of block from the top down, and in the order in which they are given room and the caret. */
const TOP_DOWN = ["printed", "tasks", "prompt", "screen"] as const;
const BY_NEED = ["prompt", "screen", "tasks", "printed"];

/** Something in the live area, such as the running tasks or a prompt. */
export interface Block {
  readonly kind: (typeof TOP_DOWN)[number];
  picture(rows: number, cols: number): Picture;
  /** Called with the row that the block starts on, each time it has been drawn. */
  drawn?(top: number): void;
  /** Called when the terminal is given up for a while. */
  paused?(): void;
  /** Returns true if the block holds these lines back, to print them after its own pending output. */
  holdsBack?(lines: string): boolean;
  /** The lines that it has held back, for when the program ends before it does. */
  takeHeldLines?(): string;
}

export const topDown = (a: Block, b: Block): number => TOP_DOWN.indexOf(a.kind) - TOP_DOWN.indexOf(b.kind);

/** Shares a window's rows among `blocks`, and joins their pictures below the line that the program has not finished. */
export function compose(
  blocks: readonly Block[],
  partial: string,
  { rows, cols }: { rows: number; cols: number },
  widths: Widths,
): Picture & { tops: Map<Block, number> } {
  // One row is for the cursor to rest on.
  let room = Math.max(1, rows - 1);
  const pictures = new Map<Block, Picture>();
  const byNeed = blocks.toReversed().sort((a, b) => BY_NEED.indexOf(a.kind) - BY_NEED.indexOf(b.kind));
  for (const block of byNeed) {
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
    if (block === byNeed[0]) [caret, rest] = [inArea(picture.caret), inArea(picture.rest)];
    tops.set(block, lines.length);
    lines.push(...picture.lines);
  }
  const mayBePassed = blocks.some(({ kind }) => kind === "tasks");
  return { lines, caret, rest, tops, mayBePassed, isFrozen: [...pictures.values()].some(({ isFrozen }) => isFrozen) };
}
