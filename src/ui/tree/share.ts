import { clamp, floorExact } from "../../base/numbers.js";

/** The size limits and the weight of one part, for `share`. */
export interface Claim {
  /** The minimum number of cells. */
  min: number;
  /** The maximum number of cells. */
  max: number;
  /** The part's share, relative to the weights of the other parts. */
  weight: number;
}

/**
 * Divides `total` cells among the claims by weight. A claim whose share would break its limit gets that limit, and the
 * other claims share the rest. The sum exceeds `total` only if the minimums do. It is below `total` only if the
 * maximums are.
 */
export function share(total: number, claims: readonly Claim[]): number[] {
  const sizes = claims.map(() => 0);
  let open = [...claims.keys()];
  let rest = total;
  while (open.length > 0) {
    const weighted = open.some((index) => claims[index].weight > 0);
    const weightOf = (index: number) => (weighted ? claims[index].weight : 1);
    const unit = rest / open.reduce((sum, index) => sum + weightOf(index), 0);
    const correction = (index: number) =>
      clamp(unit * weightOf(index), claims[index].min, claims[index].max) - unit * weightOf(index);
    const net = open.reduce((sum, index) => sum + correction(index), 0);
    const bound = new Set(open.filter((index) => correction(index) !== 0 && correction(index) * net >= 0));
    if (bound.size === 0) {
      // Rounding the running sum, instead of each share, leaves no cell unassigned.
      let exact = 0;
      let given = 0;
      for (const index of open) {
        exact += unit * weightOf(index);
        sizes[index] = floorExact(exact) - given;
        given += sizes[index];
      }
      break;
    }
    for (const index of bound) sizes[index] = Math.round(unit * weightOf(index) + correction(index));
    for (const index of bound) rest -= sizes[index];
    open = open.filter((index) => !bound.has(index));
  }
  return sizes;
}
