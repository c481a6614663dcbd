import { clamp, floorExact } from "../../base/numbers.js";

/** What one part asks of `share`. */
export interface Claim {
  /** The fewest cells. */
  min: number;
  /** The most cells. */
  max: number;
  /** Its share, beside those of the other parts. */
  weight: number;
}

/**
 * Divides `total` cells by weight, within each claim's limits. A claim that a limit binds is settled at that limit, and
 * the others share the rest. The sum is more than `total` only if the minimums are, and less only if the maximums are.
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
      // Rounding the running sum, and not each share, leaves no cell over.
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
