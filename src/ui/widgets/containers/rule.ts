import type { Align } from "../../../text/slice.js";
import {
  applyOptions,
  declareOptions,
  defineOptions,
  defineWidget,
  option,
  Panel,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";

/** Options of {@link Rule}. */
export interface RuleOptions extends WidgetOptions {
  /** A text to show within the line. A vertical rule does not show its title. */
  title?: string | undefined;
  /** The alignment of the title. Default: the look's `titleAlign`. */
  align?: Align | undefined;
  /** Draws a vertical line, for use in a horizontal split. */
  vertical?: boolean | undefined;
}

const ruleOptions = () =>
  declareOptions(
    "Rule",
    {
      title: option.string("", "layout"),
      align: option.oneOf<Align | undefined>(undefined, "paint", ["left", "center", "right"]),
      vertical: option.flag(false, "layout"),
    },
    { panel: ({ vertical }) => ({ size: vertical ? "content" : undefined }) },
  );

/** The columns of line that stay on each side of a title. */
const STUB = 2;

/** A line that separates its neighbours, with an optional title. */
export class Rule extends Panel<RuleOptions> {
  readonly #options = defineOptions(this, ruleOptions);
  readonly #text = new TextTools(this);

  constructor(options: RuleOptions = {}) {
    super();
    defineWidget(this, {
      limits: () => ({ minHeight: 1, maxHeight: this.#options.vertical ? undefined : 1 }),
      contentHeight: () => 1,
      contentWidth: () => {
        const { vertical, title } = this.#options;
        return vertical
          ? this.#text.width(this.#text.mark("rail"))
          : this.#text.width(TextTools.oneLine(title)) + 2 * (STUB + 1);
      },
      describe: () => ({ role: "separator", name: TextTools.plain(this.#options.title) }),
    });
    applyOptions(this, options);
  }

  protected override paint(view: View): void {
    const { look } = this;
    const text = this.#text;
    const { vertical, title, align = look.titleAlign ?? "center" } = this.#options;
    view.fill(text.mark(vertical ? "rail" : "line"), look.border);
    const room = view.width - 2 * STUB;
    if (vertical || title === "" || room < 3) return;
    const shown = ` ${text.truncate(TextTools.oneLine(title), room - 2)} `;
    view.text(1, 1 + STUB + text.indent(shown, room, align), shown, look.title);
  }
}
