import type { Palette } from "../color/palette.js";
import { type Look, type LookSource, lookResolver } from "../draw/look.js";
import type { MarkName } from "../draw/marks.js";
import type { Attr } from "../style/attr.js";
import { styledOnStack } from "../terminal/api/text.js";
import type { Core } from "../terminal/core.js";
import { coreOf, type Terminal } from "../terminal/terminal.js";
import { clean } from "../text/measure.js";
import { TextTools } from "../ui/kit/text-tools.js";

/** The marks and looks that all prompts share. */
export class Decor {
  readonly #resolve: (palette: Palette) => Look;
  readonly core: Core;
  readonly text: TextTools;

  constructor(
    readonly terminal: Terminal,
    readonly source: LookSource | undefined,
  ) {
    this.core = coreOf(terminal);
    this.text = new TextTools(this);
    this.#resolve = lookResolver(source);
  }

  /** The look may change once the terminal has reported its colours. */
  get look(): Look {
    return this.#resolve(this.core.info.palette);
  }

  mark(name: MarkName): string {
    return this.text.mark(name);
  }

  paint(text: string, attr: Attr = {}): string {
    return text === "" ? "" : styledOnStack(this.core, clean(text, this.core.widths), attr);
  }

  accent(text: string): string {
    return this.paint(text, this.look.accent);
  }

  muted(text: string): string {
    return this.paint(text, this.look.muted);
  }
}
