import { wrap } from "../text/wrap.js";
import { ScrollView } from "../ui/kit/scroll-view.js";
import { Panel, type View } from "../ui/tree/panel.js";
import { defineWidget } from "../ui/tree/widget.js";
import type { Decor } from "./decor.js";

/**
 * A prompt's message, except for the last line if the answer shares that row. A message that does not fit shows its end
 * and can be scrolled.
 */
export class Heading extends Panel {
  /** Whether the answer may start in the message's last row. */
  sharesRow = true;
  readonly decor: Decor;
  readonly #message: string;
  readonly #scroll = new ScrollView(this, {
    options: () => ({ follow: true }),
    content: (width) => ({ length: this.#split(width).above.length, rowsIn: () => 1 }),
  });

  constructor(decor: Decor, message: string) {
    super({ cache: true, size: "content" });
    this.decor = decor;
    this.#message = message;
    defineWidget(this, { limits: () => ({ minHeight: 0 }), contentHeight: (width) => this.#split(width).above.length });
  }

  /** The text that precedes the answer on the answer's row. */
  lead(width: number): string {
    return this.#split(width).lead;
  }

  /** Scrolls the message if `name` is a scroll key. Returns whether the key was handled. */
  scroll(name: string): boolean {
    const step = name === "shift+up" || name === "alt+up" ? -1 : name === "shift+down" || name === "alt+down" ? 1 : 0;
    const hidden = this.#split(Math.max(1, this.innerWidth)).above.length - this.innerHeight;
    if (step === 0 || hidden <= 0) return false;
    this.#scroll.scrollBy(step * Math.max(1, this.innerHeight - 2));
    return true;
  }

  protected override paint(view: View): void {
    const { above } = this.#split(view.width);
    this.#scroll.paint(view, (area, y, { line }) => area.text(y, 1, above[line]));
    const first = this.#scroll.top.line;
    const below = above.length - first - view.height;
    const attr = this.look.muted;
    if (below > 0) view.label(view.height, `${this.decor.mark("down")} ${below + 1} more (Alt+Down)`, { attr });
    if (first > 0) view.label(1, `${this.decor.mark("up")} ${first + 1} more (Alt+Up)`, { attr });
  }

  #split(width: number): { above: string[]; lead: string } {
    const { decor } = this;
    const lines = wrap(`${decor.accent(decor.mark("asking"))} ${this.#message}`, width, decor.core.widths, {
      indent: 2,
    });
    const lead = `${lines.at(-1)} `;
    const shares = this.sharesRow && this.terminal.text.width(lead) < width;
    return shares ? { above: lines.slice(0, -1), lead } : { above: lines, lead: "" };
  }
}
