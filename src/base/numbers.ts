/** Limits `value` to the range from `min` to `max`. If `min` is greater than `max`, returns `min`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** A 1-based index where -1 is the last, held within 1 to `max`. */
export function resolveIndex(index: number, max: number): number {
  return clamp(index < 0 ? max + index + 1 : index, 1, max);
}

/** Floors a product or quotient that is meant exactly: 90 * 0.7 is 62.99999999999999. */
export function floorExact(value: number): number {
  return Math.floor(value + 1e-9);
}

/** The remainder that is never negative, as `%` may be. */
export function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/**
 * Binary search for the first index below `count` for which `holds` is true. It must also be true for all later
 * indexes. Returns `count` if there is none.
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
