import { decodeInBackground } from "./background.js";
import { decode } from "./decode.js";
import type { Size } from "./header.js";
import type { Pixels } from "./pixels.js";
import { type LargeFile, unreadable } from "./source.js";
import { runAtOnce } from "./steps.js";

const isSame = (a: Size | undefined, b: Size): boolean => a?.width === b.width && a.height === b.height;

/** A large file, and its pixels at the size that was last asked for. */
export class LargePicture implements Size {
  readonly width: number;
  readonly height: number;
  /** The most recently decoded pixels, which may have any size. */
  latest: Pixels | undefined;
  /** The error from decoding in the background. Decoding is not retried. */
  error: Error | undefined;
  readonly #file: LargeFile;
  readonly #onSettled: (error: Error | undefined) => void;
  #pending: (Size & { controller: AbortController }) | undefined;

  constructor(file: LargeFile, onSettled: (error: Error | undefined) => void) {
    this.width = file.width;
    this.height = file.height;
    this.#file = file;
    this.#onSettled = onSettled;
  }

  /** Decodes on this thread, and throws if the file is damaged. */
  now(size: Size): Pixels {
    const { bytes, header, path } = this.#file;
    try {
      if (!this.latest || !isSame(this.latest, size)) this.latest = runAtOnce(decode({ bytes, header, size }));
      return this.latest;
    } catch (cause) {
      throw unreadable(path, cause);
    }
  }

  /**
   * Returns the pixels if they are ready. Otherwise starts decoding them in the background. `until` cancels the
   * decoding.
   */
  request(size: Size, until: AbortSignal): Pixels | undefined {
    if (isSame(this.#pending, size) || this.error) return undefined;
    this.cancel();
    if (isSame(this.latest, size)) return this.latest;
    void this.#decode(size, until);
    return undefined;
  }

  cancel(): void {
    this.#pending?.controller.abort();
    this.#pending = undefined;
  }

  async #decode(size: Size, until: AbortSignal): Promise<void> {
    const { bytes, header, path } = this.#file;
    const controller = new AbortController();
    const { signal } = controller;
    this.#pending = { ...size, controller };
    until.addEventListener("abort", () => this.cancel(), { signal });
    try {
      this.latest = await decodeInBackground({ bytes, header, size }, signal);
    } catch (cause) {
      if (!signal.aborted) this.error = unreadable(path, cause);
    }
    if (signal.aborted) return;
    this.cancel();
    this.#onSettled(this.error);
  }
}
