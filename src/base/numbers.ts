/** Limits `value` to the range from `min` to `max`. If `min` is greater than `max`, returns `min`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Resolves a 1-based index, where -1 means the last, and clamps the result to the range from 1 to `max`. */
export function resolveIndex(index: number, max: number): number {
  return clamp(index < 0 ? max + index + 1 : index, 1, max);
}

/** Like `Math.floor`, but tolerates floating-point error: 90 * 0.7 is 62.99999999999999, and should floor to 63. */
export function floorExact(value: number): number {
  return Math.floor(value + 1e-9);
}

/** Like `%`, but the result is never negative. */
export function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/**
 * Binary search for the first index below `count` for which `holds` is true. `holds` must also be true for all later
 * indexes. Returns `count` if there is no such index.
 */
export function firstWhere(count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
