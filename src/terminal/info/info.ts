import { speaksUtf8 } from "../../base/locale.js";
import { detectFidelity } from "../../color/fidelity.js";
import { Palette } from "../../color/palette.js";
import type { ThemeSlot } from "../../color/theme.js";
import { type Identity, traitsOf } from "../../quirks/identify.js";
import type { Traits } from "../../quirks/traits.js";
import { Widths } from "../../text/widths.js";
import type { Connection } from "../connection.js";

/** The size of a window, in cells. */
export interface Size {
  /** The height, in rows. */
  rows: number;
  /** The width, in columns. */
  cols: number;
}

/** The information that the terminal has reported about itself. */
export interface Facts extends Identity {
  kittyKeys?: boolean;
  synchronized?: boolean;
  /** Left and right margins, mode 69. */
  margins?: boolean;
  /** The initial state of mode 2027, if the terminal supports that mode. */
  graphemes?: "on" | "off";
  tellsTheme?: boolean;
  themeReports?: boolean;
  resizeReports?: boolean;
  scaledText?: boolean;
  size?: Size;
}

/** No real window is this large. The limit keeps a remote client from making us allocate a huge grid. */
const MAX_SIDE = 4096;

const side = (value: unknown): number | undefined =>
  Number(value) >= 1 ? Math.min(MAX_SIDE, Math.floor(Number(value))) : undefined;

/** What is known about a terminal: from its environment, its own answers and the table of quirks. */
export class TerminalInfo {
  readonly widths: Widths;
  readonly theme: ThemeSlot;
  readonly #connection: Pick<Connection, "env" | "options" | "writer">;
  readonly #watchers = new Set<() => void>();
  #facts: Facts = {};
  #traits: Traits | undefined;
  #palette: Palette | undefined;

  constructor(connection: Pick<Connection, "env" | "options" | "writer">, theme: ThemeSlot) {
    this.theme = theme;
    this.#connection = connection;
    this.widths = new Widths(speaksUtf8(connection.env));
  }

  get facts(): Readonly<Facts> {
    return this.#facts;
  }

  get traits(): Readonly<Traits> {
    this.#traits ??= traitsOf(this.#connection.env, this.#facts);
    return this.#traits;
  }

  get palette(): Palette {
    const { options, writer, env } = this.#connection;
    this.#palette ??= new Palette(options.fidelity ?? detectFidelity(writer.isTerminal, env), this.theme, this.traits);
    return this.#palette;
  }

  learn(facts: Facts): void {
    Object.assign(this.#facts, facts);
    if ("name" in facts || "model" in facts || "probed" in facts) this.#traits = this.#palette = undefined;
  }

  forget(): void {
    this.#facts = {};
    this.#traits = this.#palette = undefined;
  }

  size(): Size {
    const { writer, env } = this.#connection;
    const { size } = this.#facts;
    return {
      rows: side(size?.rows) ?? side(writer.stream.rows) ?? side(env.LINES) ?? 24,
      cols: side(size?.cols) ?? side(writer.stream.columns) ?? side(env.COLUMNS) ?? 80,
    };
  }

  /**
   * Reads the size again. SIGWINCH reaches only the foreground job, and is delayed by synchronous work. Node has no
   * public API for this.
   */
  refreshSize(): void {
    const { writer } = this.#connection;
    if (!writer.isDevice) return;
    for (const stream of [process.stdout, writer.stream]) Reflect.get(stream, "_refreshSize")?.call(stream);
  }

  /** Calls `watcher` when the size, the widths or the theme have changed, until the returned function is called. */
  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  changed(): void {
    for (const watcher of [...this.#watchers]) watcher();
  }
}
