import {
  CSI,
  counted,
  down,
  HIDE_CURSOR,
  horizontal,
  left,
  moveTo,
  RESTORE_CURSOR,
  right,
  SAVE_CURSOR,
  SHOW_CURSOR,
  up,
  vertical,
} from "../../ansi/sequences.js";
import { aNumber, invalid, limit, oneOf, whole } from "../../base/check.js";
import { resolveIndex } from "../../base/numbers.js";
import type { Core } from "../core.js";
import { CURSOR_POSITION, type Position } from "../info/queries.js";
import { queryWait, type WaitOptions } from "../input/wait.js";
import { controlTwins, type StackCalls, type WithSeq } from "./twins.js";

/**
 * Functions that move the cursor. A negative row or column counts from the bottom or right edge. Counts default to 1.
 */
export interface CursorMoves {
  /** Goes to a row and column. */
  set(row: number, col: number): void;
  /** Goes to a row, in the same column. */
  row(row: number): void;
  /** Goes to a column, in the same row. */
  column(col: number): void;
  /** Moves up. */
  up(count?: number): void;
  /** Moves down, without scrolling. */
  down(count?: number): void;
  /** Moves left. */
  left(count?: number): void;
  /** Moves right. */
  right(count?: number): void;
  /** Moves down, or up when negative. */
  vertical(rows?: number): void;
  /** Moves right, or left when negative. */
  horizontal(cols?: number): void;
  /** Moves down by `rows` and right by `cols`. Both default to 0. */
  move(rows?: number, cols?: number): void;
  /** Goes to the start of a line further down. */
  nextLine(count?: number): void;
  /** Goes to the start of a line further up. */
  previousLine(count?: number): void;
  /** Saves the cursor position in the terminal, which can store only one position. */
  backup(): void;
  /** Moves to the position that `backup` saved. */
  restore(): void;
  /** Sends a request for the cursor position, without reading the answer. To get the answer, use `get`. */
  query(): void;
  /** Removes `count` saved positions and goes to the last one removed, if there is one. */
  pop(count?: number): void;
}

/** The functions that must ask the terminal for the cursor position. Each call costs a round trip. */
export interface CursorQueries {
  /** Resolves to the cursor position, or to `undefined` if the terminal does not answer. */
  get(options?: WaitOptions): Promise<Position | undefined>;
  /** Saves the position on a stack, then goes to `row` and `col` if given. */
  push(row?: number, col?: number, options?: WaitOptions): Promise<void>;
  /** Like `push`, but resolves to the escape sequence for the move instead of writing it. */
  pushSeq(row?: number, col?: number, options?: WaitOptions): Promise<string>;
}

/** Functions that move the cursor, query its position, and save positions on a stack. */
export type CursorPosition = WithSeq<CursorMoves> & CursorQueries;

/** The shapes that the cursor can have. */
export type CursorShape = "blockBlink" | "block" | "underlineBlink" | "underline" | "barBlink" | "bar";
const SHAPES: readonly CursorShape[] = ["blockBlink", "block", "underlineBlink", "underline", "barBlink", "bar"];

/** Functions that set the cursor's shape. The bottom of the stack is the terminal's default shape. */
export interface CursorShapeCalls extends StackCalls {
  /** Sets the shape without changing the stack. */
  set(shape: CursorShape): void;
  /** Sets the shape until the matching `pop`. */
  push(shape: CursorShape): void;
}

/** Functions that show and hide the cursor, with a stack of earlier states. */
export interface CursorVisibleCalls extends StackCalls {
  /** Shows (the default) or hides the cursor, without changing the stack. */
  set(visible?: boolean): void;
  /** Shows (the default) or hides the cursor until the matching `pop`. */
  push(visible?: boolean): void;
}

/** The cursor. */
export interface Cursor {
  /** Moves the cursor and queries its position. */
  position: CursorPosition;
  /** Sets the cursor's shape. */
  shape: WithSeq<CursorShapeCalls>;
  /** Shows and hides the cursor. */
  visible: WithSeq<CursorVisibleCalls>;
}

/** Terminals stop reading a parameter at about this size, and larger numbers would print with an exponent. */
const FARTHEST = 32767;
export const checkCount = (count: number): number => Math.min(FARTHEST, whole("count", count, 0));
export const checkOffset = (offset: number): number =>
  Math.sign(aNumber("distance", offset)) * checkCount(Math.abs(offset));

function createPosition(core: Core): Cursor["position"] {
  const rowAt = (row: number) => resolveIndex(whole("row", row), core.info.size().rows);
  const colAt = (col: number) => resolveIndex(whole("column", col), core.info.size().cols);
  const moves = controlTwins<CursorMoves>(core, {
    set: (row, col) => moveTo(rowAt(row), colAt(col)),
    row: (row) => `${CSI}${rowAt(row)}d`,
    column: (col) => `${CSI}${colAt(col)}G`,
    up: (count = 1) => up(checkCount(count)),
    down: (count = 1) => down(checkCount(count)),
    left: (count = 1) => left(checkCount(count)),
    right: (count = 1) => right(checkCount(count)),
    vertical: (rows = 1) => vertical(checkOffset(rows)),
    horizontal: (cols = 1) => horizontal(checkOffset(cols)),
    move: (rows = 0, cols = 0) => vertical(checkOffset(rows)) + horizontal(checkOffset(cols)),
    nextLine: (count = 1) => counted(checkCount(count), "E"),
    previousLine: (count = 1) => counted(checkCount(count), "F"),
    backup: () => SAVE_CURSOR,
    restore: () => RESTORE_CURSOR,
    query: () => CURSOR_POSITION.request,
    pop(count = 1) {
      const { positions } = core.printer.stacks;
      const wanted = limit("count", count);
      const removed = positions.splice(Math.max(0, positions.length - wanted));
      const place = removed.length === wanted ? removed[0]?.place : undefined;
      return place ? moveTo(place.row, place.col) : "";
    },
  });

  async function get(options?: WaitOptions): Promise<Position | undefined> {
    const wait = queryWait("cursor.position.get", options);
    if (core.printer.redirect) return core.printer.redirect.position;
    const [place] = (await core.reader.ask([CURSOR_POSITION], wait)) as [Position?];
    // After a glyph in the last column, tmux reports a column beyond the edge of the window.
    return place && { row: place.row, col: Math.min(place.col, core.info.size().cols) };
  }

  /** The query is sent before the move, so the move does not have to wait for the reply. */
  function save(
    row: number | undefined,
    col: number | undefined,
    options?: WaitOptions,
  ): [move: string, saved: Promise<void>] {
    if ((row === undefined) !== (col === undefined))
      throw invalid("position", [row, col], "both a row and a column, or neither");
    const move = row === undefined || col === undefined ? "" : moves.setSeq(row, col);
    const entry = { place: core.printer.redirect?.position };
    core.printer.stacks.positions.push(entry);
    return [move, get(options).then((place) => void Object.assign(entry, { place }))];
  }

  return {
    ...moves,
    get,
    push(row, col, options) {
      const [move, saved] = save(row, col, options);
      core.printer.print(move);
      return saved;
    },
    pushSeq(row, col, options) {
      const [move, saved] = save(row, col, options);
      return saved.then(() => move);
    },
  };
}

export function createCursor(core: Core): Cursor {
  const shapeCode = (shape: CursorShape) => SHAPES.indexOf(oneOf("cursor shape", shape, SHAPES)) + 1;
  const shape = (code: number) => `${CSI}${code} q`;
  const checked = (visible: boolean) => oneOf("visibility", visible, [true, false]);
  const visibility = (visible = !core.modes.isHeld("hiddenCursor")) => (visible ? SHOW_CURSOR : HIDE_CURSOR);
  return {
    position: createPosition(core),
    shape: controlTwins<CursorShapeCalls>(core, {
      set: (name) => shape(shapeCode(name)),
      push: (name) => shape(core.printer.stacks.shape.push(shapeCode(name))),
      pop: (count = 1) => shape(core.printer.stacks.shape.pop(count)),
      apply: () => shape(core.printer.stacks.shape.top),
    }),
    visible: controlTwins<CursorVisibleCalls>(core, {
      set: (visible = true) => visibility(checked(visible)),
      push: (visible = true) => visibility(core.printer.stacks.visible.push(checked(visible))),
      pop: (count = 1) => visibility(core.printer.stacks.visible.pop(count)),
      apply: () => visibility(core.printer.stacks.visible.top),
    }),
  };
}
