/** A file or a subfolder. A symbolic link counts as its target. */
export interface FolderEntry {
  name: string;
  isFolder: boolean;
}

/** Work that yields at intervals, so that key presses can be handled while it runs. */
export type Steps<Result> = Generator<void, Result>;

/** The number of entries that are read or compared between two yields. */
const BATCH = 1024;
/** The milliseconds of work after which the event loop gets a turn. */
const SLICE_MS = 8;

export function* entriesIn(folder: string): Steps<FolderEntry[]> {
  const { opendirSync, statSync } = process.getBuiltinModule("node:fs");
  const { join } = process.getBuiltinModule("node:path");
  const leadsToFolder = (name: string) => {
    try {
      return statSync(join(folder, name)).isDirectory();
    } catch {
      return false;
    }
  };
  const entries: FolderEntry[] = [];
  const listing = opendirSync(folder, { bufferSize: 256 });
  try {
    for (let entry = listing.readSync(); entry; entry = listing.readSync()) {
      const { name } = entry;
      entries.push({ name, isFolder: entry.isDirectory() || (entry.isSymbolicLink() && leadsToFolder(name)) });
      if (entries.length % BATCH === 0) yield;
    }
  } finally {
    listing.closeSync();
  }
  return entries;
}

/**
 * Sorts folders first, then by name, with numbers in numeric order. This is a merge sort, because
 * `Array.prototype.sort` cannot yield.
 */
export function* sorted(entries: FolderEntry[]): Steps<FolderEntry[]> {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const order = (a: FolderEntry, b: FolderEntry) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name);
  function* sort(from: number, to: number): Steps<FolderEntry[]> {
    yield;
    if (to - from <= BATCH) return entries.slice(from, to).sort(order);
    const middle = (from + to) >> 1;
    const [left, right] = [yield* sort(from, middle), yield* sort(middle, to)];
    const merged: FolderEntry[] = [];
    for (let l = 0, r = 0; merged.length < to - from; ) {
      const takesLeft = r === right.length || (l < left.length && order(left[l], right[r]) <= 0);
      if (merged.push(takesLeft ? left[l++] : right[r++]) % BATCH === 0) yield;
    }
    return merged;
  }
  return yield* sort(0, entries.length);
}

/**
 * Returns the result synchronously if the work is short, and otherwise returns a promise. An abort ends the work and
 * rejects the promise.
 */
export function runSteps<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
  sliceMs = SLICE_MS,
): Result | Promise<Result> {
  // The first few steps ignore the clock, so that a small folder is always read synchronously, even on a busy machine.
  for (let count = 0, start = performance.now(); count < 3 || performance.now() - start < sliceMs; count++) {
    const step = signal?.aborted ? steps.throw(signal.reason) : steps.next();
    if (step.done) return step.value;
  }
  return new Promise((resolve) => setImmediate(resolve)).then(() => runSteps(steps, signal));
}
