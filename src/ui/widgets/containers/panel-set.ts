import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  option,
  Panel,
  type WidgetOptions,
} from "../../kit/index.js";

/** Options of {@link PanelSet}. */
export interface PanelSetOptions extends WidgetOptions {
  /** The panels to switch between. Each panel needs a unique `name`. */
  children?: readonly Panel[] | undefined;
  /** The name of the visible panel. Default: the last panel. */
  selected?: string | undefined;
}

function checkedPages(children: readonly Panel[]): readonly Panel[] {
  const names = check.array("children", children).map((child) => {
    if (child instanceof Panel) return child.name;
    throw check.invalid("panel", child, "a Panel");
  });
  if (!names.includes(undefined) && new Set(names).size === names.length) return children;
  throw check.invalid(
    "names in a PanelSet",
    names.map((name) => name ?? "(no name)"),
    "a name of its own for each panel",
  );
}

const panelSetOptions = () =>
  declareOptions(
    "PanelSet",
    {
      children: option.custom<readonly Panel[], never[]>([], "state", checkedPages),
      selected: option.string(undefined, "state"),
    },
    { panel: () => ({ orientation: "vertical" }) },
  );

/**
 * A container that shows one of its panels at a time. Use it for the pages of a `TabStrip`, or for a stack of views.
 */
export class PanelSet extends Panel<PanelSetOptions> {
  readonly #options = defineOptions(this, panelSetOptions, (changed) => this.#apply(changed));
  readonly #context = defineWidget(this, {
    shownChild: () => Math.max(0, this.children.indexOf(this.#showing as Panel)),
  });
  /** The selected panel. Unset if none has been selected, in which case the last panel is shown. */
  #chosen: Panel | undefined;
  /** Records where the focus went when the focused page was replaced by a page with nothing focusable. */
  #parkedFocus: { on: Panel | undefined } | undefined;
  /** Each pushed panel, with the panel that it covered. `wasPage` is set if the pushed panel was already in the set. */
  #stack: { panel: Panel; covered: Panel | undefined; wasPage: boolean }[] = [];

  constructor(options: PanelSetOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** Replaces the panels. The visible panel stays visible if it is among the new panels. */
  override setChildren(children: readonly Panel[]): void {
    super.setChildren(checkedPages(children));
    this.#chosen = this.#showing;
  }

  /** Adds a panel. The panel becomes the visible one if `jump` is true or if it is the first panel. */
  add(panel: Panel, jump = false): void {
    checkedPages([...this.children.filter(({ name }) => name !== undefined), panel]);
    this.#chosen = this.#showing ?? panel;
    super.appendChild(panel);
    if (jump) this.select(panel.name as string);
  }

  /**
   * Removes the panel with this name and returns it. If that panel was visible, the panel before it is shown instead.
   */
  remove(name: string): Panel | undefined {
    const { children } = this;
    const index = children.findIndex((child) => child.name === name);
    if (index < 0) return undefined;
    const heir = children[index] === this.#showing ? (children[index - 1] ?? children.at(1)) : undefined;
    if (heir?.name !== undefined) this.select(heir.name);
    else if (heir) this.#show(heir);
    super.removeChild(children[index]);
    return children[index];
  }

  /**
   * Shows the panel with this name. Returns false if there is no such panel. If the focus was in the previously visible
   * panel, the focus moves to where it last was in the new panel.
   */
  select(name: string): boolean {
    const wanted = this.children.find((child) => child.name === name);
    if (wanted) this.#show(wanted);
    return wanted !== undefined;
  }

  /** Shows `panel` in place of the current panel until you call `pop`. The panel needs no name. */
  push(panel: Panel): void {
    if (!(panel instanceof Panel)) throw check.invalid("panel", panel, "a Panel");
    const wasPage = panel.parent === this;
    if (!wasPage) checkedPages([...this.children, panel].filter(({ name }) => name !== undefined));
    const covered = this.#showing;
    this.#chosen = covered;
    if (!wasPage) super.appendChild(panel);
    this.#stack.push({ panel, covered, wasPage });
    this.#show(panel);
  }

  /**
   * Returns to the panel that was visible before the last `push`, and restores its focus. Returns the panel that was
   * pushed, or `undefined` if there is nothing to go back to.
   */
  pop(): Panel | undefined {
    this.#stack = this.#stack.filter(({ panel }) => panel.parent === this);
    const top = this.#stack.at(-1);
    const heir = top?.covered?.parent === this ? top.covered : this.children.findLast((child) => child !== top?.panel);
    if (top === undefined || heir === undefined) return undefined;
    this.#stack.pop();
    this.#show(heir);
    if (!top.wasPage) super.removeChild(top.panel);
    return top.panel;
  }

  /** Returns the name of the visible panel. */
  getSelected(): string | undefined {
    return this.#showing?.name;
  }

  /** The visible panel. Falls back to the last panel if the selected one has moved to another parent. */
  get #showing(): Panel | undefined {
    return this.#chosen?.parent === this ? this.#chosen : this.children.at(-1);
  }

  #apply(changed: PanelSetOptions): void {
    const { children = this.children, selected } = changed;
    if (selected !== undefined)
      check.oneOf(
        "selected",
        selected,
        children.map(({ name }) => name),
      );
    const name = "selected" in changed ? selected : (this.#chosen?.name ?? this.#options.selected);
    if (changed.children) super.setChildren(children);
    const wanted = children.find((child) => name !== undefined && child.name === name);
    if (wanted || "selected" in changed) this.#show(wanted);
  }

  #show(page: Panel | undefined): void {
    const before = this.#showing;
    const { focused } = this.#context;
    this.#chosen = page;
    const after = this.#showing;
    if (after === before || after === undefined) return;
    const hadFocus = this.#holds(focused) || (this.#parkedFocus !== undefined && this.#parkedFocus.on === focused);
    this.invalidateLayout();
    if (hadFocus) this.#context.restoreFocus(after);
    const now = this.#context.focused;
    this.#parkedFocus = hadFocus && !this.#holds(now) ? { on: now } : undefined;
  }

  #holds(panel: Panel | undefined): boolean {
    return panel !== undefined && (panel.parent === this || this.#holds(panel.parent));
  }
}
