import { anArray, invalid, oneOf } from "../../../base/check.js";
import { type WidgetOptions, widgetOptions } from "../../tree/options.js";
import { Panel } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";

/** Options of {@link PanelSet}. */
export interface PanelSetOptions extends WidgetOptions {
  /** Each needs a name of its own. */
  children?: readonly Panel[] | undefined;
  /** The name of the one that shows. Default: the last. */
  selected?: string | undefined;
}

/** Several named panels, of which one shows at a time: the pages behind a `TabStrip`. */
export class PanelSet extends Panel {
  readonly #context: WidgetContext;
  #shown: Panel | undefined;

  constructor(options: PanelSetOptions = {}) {
    super({ ...widgetOptions("PanelSet", options, ["children", "selected"]), orientation: "vertical" });
    this.#context = defineWidget(this, {
      shownChild: () => Math.max(0, this.children.indexOf(this.#showing as Panel)),
    });
    this.setChildren(options.children ?? []);
    if (options.selected !== undefined)
      this.select(
        oneOf(
          "selected",
          options.selected,
          this.children.map(({ name }) => name as string),
        ),
      );
  }

  /** Replaces the panels. The one that shows stays if it is among them. */
  override setChildren(children: readonly Panel[]): void {
    const names = anArray("children", children).map((child) => {
      if (child instanceof Panel) return child.name;
      throw invalid("panel", child, "a Panel");
    });
    if (names.includes(undefined) || new Set(names).size < names.length)
      throw invalid(
        "names in a PanelSet",
        names.map((name) => name ?? "(no name)"),
        "a name of its own for each panel",
      );
    super.setChildren(children);
    this.#shown = this.#showing;
    this.invalidateLayout();
  }

  /** Adds a panel, and shows it if `jump` is set or it is the first. */
  add(panel: Panel, jump = false): void {
    this.setChildren([...this.children, panel]);
    if (jump) this.select(panel.name as string);
  }

  /** Takes a panel out and returns it. If it was showing, the one before it takes over. */
  remove(name: string): Panel | undefined {
    const { children } = this;
    const index = children.findIndex((child) => child.name === name);
    if (index < 0) return undefined;
    const heir = children[index - 1] ?? children.at(1);
    if (heir && this.getSelected() === name) this.select(heir.name as string);
    this.setChildren(children.toSpliced(index, 1));
    return children[index];
  }

  /** Shows the panel with this name, and moves the focus there if the one before had it. Returns whether there is one. */
  select(name: string): boolean {
    const before = this.#showing;
    const wanted = this.children.find((child) => child.name === name);
    if (wanted === undefined || wanted === before) return wanted !== undefined;
    let focused = this.#context.focused;
    while (focused && focused !== before) focused = focused.parent;
    this.#shown = wanted;
    this.invalidateLayout();
    if (focused) wanted.focus();
    return true;
  }

  /** The name of the panel that shows. */
  getSelected(): string | undefined {
    return this.#showing?.name;
  }

  /** The last one takes over from a panel that has moved elsewhere. */
  get #showing(): Panel | undefined {
    return this.#shown?.parent === this ? this.#shown : this.children.at(-1);
  }
}
