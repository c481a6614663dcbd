import { aFunction } from "../../../base/check.js";
import { ALARM } from "../../../color/theme.js";
import type { InputEvent } from "../../../input/events.js";
import { causeOf } from "../../../text/cause.js";
import { oneLine, strip } from "../../../text/measure.js";
import { windowOn } from "../../../text/slice.js";
import { checkHandlers, widgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { markFor, widthsOf } from "../marks.js";
import { RowSelection, SELECTION_OPTIONS, type SelectionOptions } from "./row-selection.js";
import { type Branch, TreeModel } from "./tree-model.js";

/** Options of {@link Tree}. `identify` has to tell an item only from its siblings. */
export interface TreeOptions<Item> extends SelectionOptions<Item> {
  /** The items at the top. */
  roots: readonly Item[];
  /** Called when a branch first opens, and after `refresh`. It may be async. If it fails, the branch shows why. */
  children: (item: Item) => readonly Item[] | undefined | Promise<readonly Item[] | undefined>;
  /** An item's text, which may be styled. Default: `String`. */
  label?: ((item: Item) => string) | undefined;
  /** Says that an item cannot be opened. Without it, that shows only once it has been tried. */
  isLeaf?: ((item: Item) => boolean) | undefined;
  /** Whether a branch starts open. The roots have depth 0. */
  open?: ((item: Item, depth: number) => boolean) | undefined;
}

/** Items within items. Right opens a branch and Left closes it or goes to its parent; Space or a click on its mark does either. */
export class Tree<Item> extends Panel {
  readonly #model: TreeModel<Item>;
  readonly #selection: RowSelection<Branch<Item>>;
  readonly #label: (item: Item) => string;
  #isStale = false;

  constructor(options: TreeOptions<Item>) {
    super(widgetOptions("Tree", options, ["roots", "children", "label", "isLeaf", "open", ...SELECTION_OPTIONS]));
    checkHandlers(options, ["isLeaf", "open", "identify", "onSelect", "onActivate"]);
    const { identify = (item) => item, isLeaf = () => false, open = () => false, onSelect, onActivate } = options;
    this.#label = aFunction("label", options.label ?? String);
    const children = aFunction("children", options.children);
    this.#model = new TreeModel({ children, identify, isLeaf, startsOpen: open, onChange: () => this.#changed() });
    this.#model.setRoots(options.roots);
    this.#selection = new RowSelection<Branch<Item>>(
      this,
      {
        ...options,
        identify: undefined,
        onSelect: ({ item }, index) => onSelect?.(item, index),
        onActivate: (branch, index) => (onActivate ? onActivate(branch.item, index) : this.#toggle(branch)),
      },
      this.#model.rows(),
      { onClick: (_, x) => this.#clickMark(x) },
    );
    defineWidget(this, {
      contentHeight: () => Math.max(1, this.#rows.items.length),
      contentWidth: (enough) => {
        const { items, scrollbar } = this.#rows;
        let widest = 0;
        for (let at = 0; at < items.length && widest < enough; at++)
          widest = Math.max(widest, this.terminal.text.width(this.#textOf(items.at(at) as Branch<Item>)));
        return widest + scrollbar.widthIn(enough);
      },
    });
    this.bindKeys({
      ...this.#selection.keys,
      right: () => this.#enter(),
      left: () => this.#leave(),
      space: () => this.#toggle(this.#rows.item),
    });
  }

  /** The selected item, unless there are none. */
  getSelected(): Item | undefined {
    return this.#rows.item?.item;
  }

  /** Selects an item that has been loaded, and opens the branches above it. Returns whether there is one. */
  select(item: Item): boolean {
    const branch = this.#model.find(item);
    if (branch === undefined) return false;
    for (let above = branch.parent; above; above = above.parent) this.#model.setOpen(above, true);
    this.#changed();
    this.#selectBranch(branch);
    return true;
  }

  /** Whether an item's branch is open. */
  isOpen(item: Item): boolean {
    return this.#model.find(item)?.isOpen ?? false;
  }

  /** Opens or closes the branch of an item that has been loaded. */
  setOpen(item: Item, open = true): void {
    const branch = this.#model.find(item);
    if (branch && branch.isOpen !== open) this.#toggle(branch);
  }

  /** Asks for the children again, with new roots if they are given. What is open, selected and in view stays so. */
  refresh(roots?: readonly Item[]): void {
    this.#model.setRoots(roots ?? this.#model.roots.map(({ item }) => item));
    this.#changed();
  }

  protected override paint(view: View): void {
    const rows = this.#rows;
    let overhang = 0;
    rows.paint(view, (row, branch, isSelected) => {
      const text = this.#textOf(branch);
      const status =
        branch.failure !== undefined
          ? ` ${causeOf(branch.failure)}`
          : branch.loading && !branch.children
            ? " loading..."
            : "";
      overhang = Math.max(overhang, row.measure(text + status) + 2 - row.width);
      let col = 1 + row.text(1, 1, windowOn(isSelected ? strip(text) : text, rows.left, row.width, widthsOf(this)));
      if (branch.failure !== undefined)
        col += 1 + row.text(1, Math.min(row.width, col + 1), "!", { ...ALARM, reverse: false });
      if (status !== "")
        row.sub(1, col, 1, row.width - col + 1).label(1, status, { attr: isSelected ? undefined : this.look.muted });
    });
    rows.overhang = overhang;
  }

  protected override handleEvent(event: InputEvent): boolean {
    return this.#rows.handle(event);
  }

  /** The rows are listed again once for any number of changes. */
  get #rows(): RowSelection<Branch<Item>> {
    if (this.#isStale) {
      this.#isStale = false;
      this.#selection.replace(this.#model.rows());
    }
    return this.#selection;
  }

  #changed(): void {
    this.#isStale = true;
    this.invalidate();
  }

  #textOf(branch: Branch<Item>): string {
    const isOpen = branch.isOpen && branch.failure === undefined;
    const mark = this.#model.canOpen(branch) ? markFor(isOpen ? "open" : "closed", widthsOf(this)) : " ";
    return `${"  ".repeat(branch.depth)}${mark} ${oneLine(String(this.#label(branch.item)))}`;
  }

  #selectBranch(branch: Branch<Item>): void {
    const rows = this.#rows;
    rows.select(rows.items.toArray().indexOf(branch));
  }

  #toggle(branch: Branch<Item> | undefined): void {
    if (branch === undefined) return;
    const opens = !branch.isOpen || branch.failure !== undefined;
    for (let above = this.#rows.item?.parent; above && !opens; above = above.parent)
      if (above === branch) this.#selectBranch(branch);
    this.#model.setOpen(branch, opens);
    this.#changed();
    this.#rows.scrollIntoPlace();
  }

  #enter(): void {
    const branch = this.#rows.item;
    if (branch?.isOpen && branch.children?.length) this.#rows.move(1);
    else if (!branch?.isOpen || branch.failure !== undefined) this.#toggle(branch);
  }

  #leave(): void {
    const branch = this.#rows.item;
    if (branch?.isOpen && branch.failure === undefined && this.#model.canOpen(branch)) this.#toggle(branch);
    else if (branch?.parent) this.#selectBranch(branch.parent);
  }

  #clickMark(x: number): boolean {
    const { item, left } = this.#rows;
    const isOnMark = item !== undefined && (x + left) >> 1 === item.depth;
    if (isOnMark) this.#toggle(item);
    return isOnMark;
  }
}
