import type { Readable } from "node:stream";
import type { ReadStream } from "node:tty";
import { wrapMethod } from "../../base/system.js";
import type { InputStream } from "../streams.js";

export type Source = InputStream & Partial<Pick<ReadStream, "isRaw" | "ref" | "unref">>;

function setRaw(stream: Source, raw: boolean): void {
  try {
    stream.setRawMode?.(raw);
  } catch {
    // The terminal is gone, so there are no settings left to change.
  }
}

/**
 * Reads a stream in raw mode, and hides its data from other readers such as an open readline. Their listeners stay
 * attached. Their calls on the stream are deferred until the lease ends.
 */
export class Lease {
  readonly stream: Source;
  readonly #undos: (() => void)[];
  readonly #wanted: { raw: boolean; flowing: boolean | null };
  #isClaimed = false;
  #isOwnCall = false;
  /**
   * Set once another reader has attached after us. That reader gets the keys that none of our readers is waiting for.
   */
  #isJoined = false;

  /** `onData` is told whether other readers get the chunk too. */
  constructor(stream: Source, onData: (chunk: Uint8Array | string, isShared: boolean) => void) {
    const readable = stream as Source & Readable;
    this.stream = stream;
    const wanted = { raw: stream.isRaw ?? false, flowing: readable.readableFlowing };
    this.#wanted = wanted;
    // A stream with no listener keeps its data.
    const sink = () => {};
    const onListener = (event: string) => {
      this.#isJoined ||= event === "data" || event === "keypress" || event === "readable";
    };
    const defer = (name: "setRawMode" | "pause" | "resume", record: (argument: unknown) => unknown) =>
      wrapMethod(readable, name, (original, args) => {
        if (!this.#isOwnCall) record(args[0]);
        return this.#isClaimed && !this.#isOwnCall ? stream : original(...args);
      });
    const divert = wrapMethod(readable, "emit", (emit, args) => {
      const isShared = this.#isJoined && !this.#isClaimed;
      if (args[0] === "data") onData(args[1] as Uint8Array | string, isShared);
      // A reader that pulls data, such as `for await`, stops the stream from flowing, so read the data explicitly.
      else if (args[0] === "readable" && !isShared) while (readable.read() !== null);
      else return emit(...args);
      return isShared ? emit(...args) : true;
    });
    stream.on("data", sink).on("newListener", onListener);
    this.#undos = [
      divert,
      defer("setRawMode", (raw) => Object.assign(wanted, { raw: Boolean(raw) })),
      defer("pause", () => Object.assign(wanted, { flowing: false })),
      defer("resume", () => Object.assign(wanted, { flowing: true })),
      () => stream.off("data", sink).off("newListener", onListener),
    ];
    this.#take(true);
  }

  /** While the stream is claimed, no other reader gets a key or can change how the stream is read. */
  setClaimed(isClaimed: boolean): void {
    if (isClaimed && !this.#isClaimed) this.#take(this.stream.isRaw === false);
    this.#isClaimed = isClaimed;
  }

  end(): void {
    const { stream } = this;
    const { raw, flowing } = this.#wanted;
    for (const undo of this.#undos) undo();
    setRaw(stream, raw);
    if (flowing || stream.listenerCount("readable") > 0) return;
    stream.pause();
    // After pause(), a later "data" listener would not start the stream again by itself.
    Reflect.set(stream, "readableFlowing", flowing);
  }

  #take(setsRaw: boolean): void {
    this.#isOwnCall = true;
    if (setsRaw) setRaw(this.stream, true);
    this.stream.resume();
    this.#isOwnCall = false;
  }
}
