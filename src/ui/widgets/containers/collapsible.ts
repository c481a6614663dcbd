import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  Panel,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";

/** Options of {@link Collapsible}. `size` defaults to `"content"` unless you set `weight`. */
export interface CollapsibleOptions extends WidgetOptions {
  /** The text of the title row, which is always visible. It may be styled. */
  title: string;
  /** The panel to show below the title while the section is open. */
  body?: Panel | undefined;
  /** Whether the section is open, which makes the body visible. Default false. */
  open?: boolean | undefined;
  /** Called when the user has opened or closed the section. It may be async. */
  onToggle?: ((open: boolean) => void) | undefined;
}

function checkedBody(body: Panel): Panel {
  if (body instanceof Panel) return body;
  throw check.invalid("body", body, "a Panel");
}

const collapsibleOptions = () =>
  declareOptions(
    "Collapsible",
    {
      title: option.required("layout", (title: string) => TextTools.oneLine(check.string("title", title))),
      body: option.custom(undefined, "layout", checkedBody),
      open: option.flag(false, "layout"),
      focusable: option.flag(true, "nothing"),
      onToggle: option.handler<(open: boolean) => void>(),
    },
    { panel: (_, isGiven) => ({ orientation: "vertical", size: isGiven("weight") ? undefined : "content" }) },
  );

/**
 * A section that the user can open and close. Enter, Space or a click on the title toggles the section. Right opens it,
 * and Left closes it.
 */
export class Collapsible extends Panel<CollapsibleOptions> {
  readonly #options = defineOptions(this, collapsibleOptions, (changed) => this.#apply(changed));
  readonly #text = new TextTools(this);
  readonly #context = defineWidget(this);
  readonly #heading = new Panel({
    cache: true,
    content: (view) => this.#paintHeading(view),
    onEvent: (event) => this.#click(event),
  });
  /** Closing the section hides this wrapper, so the body's own `visible` option stays under the caller's control. */
  readonly #fold = new Panel({ orientation: "vertical", padding: { left: 2 } });
  readonly #headingContext = defineWidget(this.#heading, {
    limits: () => ({ minHeight: 1, maxHeight: 1 }),
    contentWidth: () => this.#text.width(this.#mark + this.#options.title),
    describe: () => ({
      role: "section",
      name: TextTools.plain(this.#options.title),
      state: this.#options.open ? "open" : "closed",
    }),
    keys: () => {
      const { open } = this.#options;
      const toggle = () => this.#toggle();
      return {
        enter: { desc: open ? "Fold" : "Unfold", run: toggle },
        space: toggle,
        [open ? "left" : "right"]: toggle,
      };
    },
  });

  constructor(options: CollapsibleOptions) {
    super();
    applyOptions(this, options);
  }

  /** Returns whether the section is open. */
  isOpen(): boolean {
    return this.#options.open;
  }

  /** Opens the section, or closes it if `open` is false. This does not call `onToggle`. */
  setOpen(open = true): void {
    applyOptions(this, { open: check.flag("open", open) });
  }

  #apply(changed: Partial<CollapsibleOptions>): void {
    const { body, open, focusable } = this.#options;
    if ("body" in changed) {
      this.#fold.setChildren(body ? [body] : []);
      this.#context.setParts([this.#heading, this.#fold]);
    }
    this.#heading.setOptions({ focusable });
    for (let inside = open ? undefined : this.#context.focused; inside; inside = inside.parent)
      if (inside === this.#fold) this.#heading.focus();
    this.#fold.hide(!open || body === undefined);
    this.#heading.invalidate();
  }

  get #mark(): string {
    return `${this.#text.mark(this.#options.open ? "open" : "closed")} `;
  }

  #paintHeading(view: View): void {
    const { look } = this;
    const { title } = this.#options;
    const hasFocus = this.#heading.hasFocus();
    const attr = hasFocus ? look.selection : this.#headingContext.pointer && look.hover;
    const row = view.sub(1, 1, 1, view.width, attr);
    const used = row.text(1, 1, this.#mark, hasFocus ? undefined : look.accent);
    row.text(
      1,
      1 + used,
      this.#text.truncate(
        hasFocus && !look.keepRowColors ? TextTools.unstyled(title) : title,
        Math.max(0, row.width - used),
      ),
    );
    view.keepInView(1);
  }

  #click(event: InputEvent): boolean {
    const isClick = event.type === "mouse" && event.action === "press" && event.button === "left";
    if (isClick) this.#toggle();
    return isClick;
  }

  #toggle(): void {
    applyOptions(this, { open: !this.#options.open });
    this.notify(this.#options.onToggle, this.#options.open);
  }
}
