import { PLAIN, transition } from "../ansi/pen.js";
import { BEGIN_FRAME, END_FRAME } from "../ansi/sequences.js";
import type { Palette } from "../color/palette.js";
import type { Theme } from "../color/theme.js";
import type { Core } from "../terminal/core.js";
import type { WidthProfile, Widths } from "../text/widths.js";
import { Encoder } from "./encoder.js";
import { Grid } from "./grid.js";
import type { Sheet } from "./view.js";

/** A grid and its encoder. They stay valid until the terminal's size, character widths or theme change. */
export class Frames implements Sheet {
  readonly grid: Grid;
  readonly widths: Widths;
  readonly dark: boolean;
  readonly encoder: Encoder;
  protected readonly core: Core;
  readonly #profile: WidthProfile;
  readonly #theme: Theme;
  readonly #palette: Palette;
  #begun = false;

  constructor(core: Core, inline: boolean) {
    const { rows, cols } = core.info.size();
    this.core = core;
    this.grid = new Grid(rows, cols);
    this.widths = core.widths;
    this.#profile = core.widths.profile;
    this.#theme = core.info.theme.current;
    this.#palette = core.info.palette;
    this.dark = this.#theme.dark;
    this.encoder = new Encoder(this.grid, core.info.palette, inline);
  }

  get isStale(): boolean {
    const { core, grid } = this;
    const { rows, cols } = core.info.size();
    if (rows !== grid.rows || cols !== grid.cols) return true;
    return (
      core.widths.profile !== this.#profile ||
      core.info.theme.current !== this.#theme ||
      core.info.palette !== this.#palette
    );
  }

  /** Call before encoding anything. If this method is not called, the frame writes nothing. */
  begin(): void {
    if (this.#begun) return;
    this.#begun = true;
    const { facts } = this.core.info;
    const { pen } = this.core.printer;
    if (facts.synchronized) this.encoder.send(BEGIN_FRAME);
    if (!pen.isPlain) this.encoder.send(transition(pen, PLAIN));
  }

  /** Sends the frame in one write, and restores the text attributes that the program had set. */
  end(): void {
    if (!this.#begun) return;
    this.#begun = false;
    const { facts } = this.core.info;
    const { pen } = this.core.printer;
    this.encoder.resetStyle();
    if (!pen.isPlain) this.encoder.send(transition(PLAIN, pen));
    if (facts.synchronized) this.encoder.send(END_FRAME);
    this.core.connection.writer.write(this.encoder.bytes.take());
    this.grid.sweep();
  }
}
