import type { Core } from "./core.js";
import { isSameDevice, type OutputStream } from "./streams.js";

export type Interceptor = (text: string) => void;

type Write = (chunk: string | Uint8Array, ...rest: unknown[]) => boolean;

/** Routes what the program prints through whoever is drawing on the terminal, so that the two do not collide. */
export class Capture {
  readonly #core: Core;
  readonly #interceptors: Interceptor[] = [];
  #unwrap: (() => void)[] = [];
  #held: string[] = [];
  #covers = 0;

  constructor(core: Core) {
    this.#core = core;
  }

  print(text: string): void {
    const interceptor = this.#interceptors.at(-1);
    if (interceptor) interceptor(text);
    else this.deliver(text);
  }

  /** Writes the program's text past any interceptor. */
  deliver(text: string): void {
    if (this.#core.sendsEscapes) this.#core.tracker.observe(text);
    this.#core.writer.write(text);
  }

  /** Whether a full screen is up, so that nothing inline may draw. */
  get isCovered(): boolean {
    return this.#covers > 0;
  }

  /** Gets everything until the returned function is called. A full screen comes before a live area, whichever began first. */
  intercept(interceptor: Interceptor, kind: "inline" | "fullScreen"): () => void {
    const covers = kind === "fullScreen" ? 1 : 0;
    this.#covers += covers;
    this.#interceptors[covers ? "push" : "unshift"](interceptor);
    if (this.#interceptors.length === 1 && this.#core.writer.isDevice) {
      const sharesScreen = (stream: OutputStream) => isSameDevice(stream, this.#core.writer.stream);
      this.#unwrap = [process.stdout, process.stderr].filter(sharesScreen).map((stream) => this.#wrap(stream));
    }
    return () => {
      this.#covers -= covers;
      this.#interceptors.splice(this.#interceptors.lastIndexOf(interceptor), 1);
      if (this.#interceptors.length === 0) for (const unwrap of this.#unwrap.splice(0)) unwrap();
    };
  }

  /** Keeps text until the normal screen is back. */
  hold(text: string): void {
    this.#held.push(text);
  }

  replay(): void {
    for (const text of this.#held.splice(0)) this.print(text);
  }

  #wrap(stream: OutputStream): () => void {
    const original = stream.write as Write;
    const decoder = new (process.getBuiltinModule("node:string_decoder").StringDecoder)("utf8");
    let wrapped = true;
    const write: Write = (chunk, ...rest) => {
      const isText = typeof chunk === "string" || chunk instanceof Uint8Array;
      if (!wrapped || !isText || this.#core.writer.isWriting) return original.call(stream, chunk, ...rest);
      const encoding = typeof rest[0] === "string" ? (rest[0] as BufferEncoding) : "utf8";
      this.print(decoder.write(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk));
      const callback = rest.at(-1);
      if (typeof callback === "function") process.nextTick(callback, null);
      return true;
    };
    stream.write = write as OutputStream["write"];
    return () => {
      wrapped = false;
      // Someone who wrapped it after us keeps their wrapper, and ours passes everything through.
      if (stream.write === write) stream.write = original as OutputStream["write"];
    };
  }
}
