// The arithmetic of a flex split: how lengths grow and shrink along one line, and where they start. This module does
// not depend on panels.
import { clamp } from "../../base/numbers.js";
import type { Justify } from "./options.js";

/** The size constraints of one child in a flex line. The lengths include the margin, and may be fractions. */
export interface Flexible {
  /** The length before growing or shrinking, within the limits. */
  basis: number;
  /** The minimum length. */
  min: number;
  /** The maximum length. */
  max: number;
  /** The child's share of the free space, relative to the other children. */
  grow: number;
  /** The child's share of the overflow, relative to the other children. */
  shrink: number;
  /** The computed length. The initial value is `basis`. */
  length: number;
  /** The computed start position along the line. */
  start: number;
  /** Whether the child draws its own content, such as text. The edges of such a child are rounded differently. */
  isLeaf: boolean;
}

/** Smaller differences are floating-point rounding errors. */
export const TINY = 1e-6;

/**
 * Distributes `spare` cells, or removes cells if it is negative. A child that reaches a limit stays there, and the
 * others share the rest.
 */
export function flexLengths(items: readonly Flexible[], spare: number): void {
  const factorOf = (item: Flexible) => (spare > 0 ? item.grow : item.shrink);
  let open = items.filter((item) => factorOf(item) > 0);
  let rest = spare;
  while (open.length > 0) {
    const factors = open.reduce((sum, item) => sum + factorOf(item), 0);
    // Factors that add up to less than 1 take only that part of the spare room.
    const unit = rest / (spare > 0 ? Math.max(1, factors) : factors);
    const excessOf = (item: Flexible) => item.length - item.basis - unit * factorOf(item);
    let excess = 0;
    for (const item of open) {
      item.length = clamp(item.basis + unit * factorOf(item), item.min, item.max);
      excess += excessOf(item);
    }
    if (Math.abs(excess) < TINY) return;
    const free: Flexible[] = [];
    for (const item of open) {
      if (excessOf(item) * Math.sign(excess) > TINY / open.length) rest -= item.length - item.basis;
      else free.push(item);
    }
    if (free.length === open.length) return;
    open = free;
  }
}

/**
 * The free space before the child at `index`, out of `count` children. Only two `justify` values also distribute a
 * negative amount.
 */
export function exactSpareBefore(justify: Justify, spare: number, index: number, count: number): number {
  if (justify === "center") return spare / 2;
  if (justify === "end") return spare;
  if (justify === "start" || spare <= 0) return 0;
  if (justify === "around") return (spare * (index + 0.5)) / count;
  if (justify === "evenly") return (spare * (index + 1)) / (count + 1);
  return count > 1 ? (spare * index) / (count - 1) : 0;
}

/**
 * Rounds a fractional edge to a cell. As in ink, the edge of a text is rounded down and the edge of a split is rounded
 * to the nearest cell.
 */
export const cellOf = (edge: number, isLeaf: boolean): number => Math.floor(edge + TINY + (isLeaf ? 0 : 0.5));

/** Rounds the starts and lengths of a line to whole cells, so that no two children overlap. */
export function roundLine(line: readonly Flexible[]): void {
  let previous: Flexible | undefined;
  let canGiveCell = false;
  for (const item of line) {
    const { isLeaf, length } = item;
    const isWhole = Math.abs(length - Math.round(length)) < TINY;
    // A text that is short of less than one cell is given that cell, so that the text does not wrap.
    const end = isLeaf ? Math.ceil(item.start + length - TINY) : cellOf(item.start + length, false);
    item.start = cellOf(item.start, isLeaf);
    if (previous && canGiveCell && item.start < previous.start + previous.length) previous.length--;
    if (previous) item.start = Math.max(item.start, previous.start + previous.length);
    item.length = isWhole ? Math.round(length) : Math.max(Math.floor(item.min), end - item.start);
    if (item.length === 0) continue;
    previous = item;
    canGiveCell = !isLeaf && item.length > length + TINY;
  }
}
