export function loadPng(): typeof import("pngjs").PNG;
export function loadGif(): typeof import("omggif");
/** Where the build puts the worker's program. Throws in a bundle that is an ES module. */
export function workerPath(): string;
