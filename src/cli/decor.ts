import type { Attr } from "../style/attr.js";
import { styledOnStack } from "../terminal/api/text.js";
import type { Core } from "../terminal/core.js";
import { clean } from "../text/measure.js";
import type { Look } from "../ui/tree/look.js";
import { type MarkName, markFor } from "../ui/widgets/marks.js";

/** The marks and looks that all prompts share. */
export class Decor {
  constructor(
    readonly core: Core,
    readonly look: Look,
  ) {}

  mark(name: MarkName): string {
    return markFor(name, this.core.widths);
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
