import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  Panel,
  type RowFilter,
  RowList,
  type SelectionOptions,
  TextTools,
  type View,
} from "../../kit/index.js";
import { TreeFilter } from "./tree-filter.js";
import { type Branch, TreeModel } from "./tree-model.js";

/**
 * Options of {@link Tree}. The result of `identify` needs to be unique only among siblings. A `filter` shows the
 * matching items and their ancestors. The filter also searches closed branches, unless `children` is async.
 */
export interface TreeOptions<Item> extends SelectionOptions<Item> {
  /** The top-level items. */
  roots: readonly Item[];
  /**
   * Returns an item's children. It is called when the branch first opens, and again after `refresh`. It may be async.
   * If it fails, the branch shows the error.
   */
  children: (item: Item) => readonly Item[] | undefined | Promise<readonly Item[] | undefined>;
  /** Returns an item's text, which may be styled. Default: `String`. */
  label?: ((item: Item) => string) | undefined;
  /**
   * Returns true for an item that cannot be opened. Without this callback, the tree finds that out only when it tries
   * to open the item.
   */
  isLeaf?: ((item: Item) => boolean) | undefined;
  /** Returns whether an item's branch starts open. The roots have depth 0. */
  open?: ((item: Item, depth: number) => boolean) | undefined;
}

const treeOptions = <Item>() => {
  const { multiple, onCheck, ...rowRules } = RowList.rules<Item>();
  return declareOptions(
    "Tree",
    {
      roots: { ...option.required("layout", (roots: readonly Item[]) => [...check.array("roots", roots)]), depth: 1 },
      children: option.required("layout", (children: TreeOptions<Item>["children"]) =>
        check.callback("children", children),
      ),
      label: option.callback<(item: Item) => string>(String, "layout"),
      isLeaf: option.callback<(item: Item) => boolean>(() => false, "layout"),
      open: option.callback<(item: Item, depth: number) => boolean>(() => false, "layout"),
      ...rowRules,
    },
    { panel: () => ({ focusable: true }) },
  );
};

function statusOf({ failure, loading, children }: Branch<unknown>): string {
  return failure !== undefined ? ` ${TextTools.errorText(failure)}` : loading && !children ? " loading..." : "";
}

const LONG_TREE = 10_000;

/**
 * A tree of nested items. Right opens a branch. Left closes the branch or moves to its parent. Space, or a click on the
 * branch's marker, toggles the branch.
 */
export class Tree<Item> extends Panel<TreeOptions<Item>> {
  readonly #options = defineOptions(this, treeOptions<Item>, (changed) => this.#apply(changed));
  readonly #text = new TextTools(this);
  readonly #model: TreeModel<Item> = new TreeModel({
    children: (item) => this.#options.children(item),
    identify: (item) => (this.#options.identify ? this.#options.identify(item) : item),
    isLeaf: (item) => this.#options.isLeaf(item),
    startsOpen: (item, depth) => this.#options.open(item, depth),
    onChange: () => this.#changed(),
  });
  readonly #list: RowList<Branch<Item>> = new RowList(this, {
    options: () => {
      const { selected, selectedAttr, emptyText, scrollbar, onScroll, onSelect, onActivate } = this.#options;
      return {
        ...{ selected, selectedAttr, emptyText, scrollbar, onScroll },
        filter: this.#filter?.branchFilter ?? (this.#expectsQuery ? "" : undefined),
        onSelectionEmpty: this.#options.onSelectionEmpty,
        onSelect: ({ item }, index) => onSelect?.(item, index),
        onActivate: (branch, index) => (onActivate ? onActivate(branch.item, index) : this.#toggle(branch)),
      };
    },
    refresh: () => this.#rows,
    textOf: (branch) => this.#textOf(branch),
    labelOf: ({ item }) => String(this.#options.label(item)),
    refineMatches: (matches) => this.#filter?.refine(matches) ?? matches,
    overhang: () =>
      this.#text.widest(this.#list.itemsInView().map((row) => this.#textOf(row) + statusOf(row))) +
      2 -
      this.#list.rowWidth,
    onClick: (x) => this.#clickMark(x),
  });
  /** Set while a filter is in force. The list then holds every loaded item, and not only those in open branches. */
  #filter: TreeFilter<Item> | undefined;
  #isStale = false;
  /** Set for a long tree whose `filter` is `""`. Such a tree does the work of its first query in advance. */
  #expectsQuery = false;
  /** The cached result of `allRows`. The cache is cleared when the branches change. */
  #allRows: readonly Branch<Item>[] | undefined;

  constructor(options: TreeOptions<Item>) {
    super();
    defineWidget(this, {
      describe: () => {
        const branch = this.#rows.item;
        if (branch === undefined) return { role: "tree" };
        const state = `level ${branch.depth + 1}${this.#model.canOpen(branch) ? (this.#isOpen(branch) ? ", open" : ", closed") : ""}`;
        return { role: "tree", value: TextTools.plain(this.#options.label(branch.item) + statusOf(branch)), state };
      },
      keys: () => ({
        ...this.#rows.keys(),
        right: () => this.#enter(),
        left: () => this.#leave(),
        space: () => this.#toggle(this.#rows.item),
      }),
    });
    applyOptions(this, options);
  }

  /** Returns the selected item, or `undefined` if there are no items. */
  getSelected(): Item | undefined {
    return this.#rows.item?.item;
  }

  /** Selects an item and opens its ancestors. Returns false if the item is not among the loaded items. */
  select(item: Item): boolean {
    const branch = this.#model.find(item);
    if (branch === undefined) return false;
    this.#openAbove(branch);
    this.#changed();
    this.#selectBranch(branch);
    return true;
  }

  /** Whether an item's branch is open. */
  isOpen(item: Item): boolean {
    const branch = this.#model.find(item);
    return branch !== undefined && this.#isOpen(branch);
  }

  /** Opens or closes the branch of an item that has been loaded. */
  setOpen(item: Item, open = true): void {
    const branch = this.#model.find(item);
    if (branch && this.#isOpen(branch) !== open) this.#toggle(branch);
  }

  /**
   * Reloads the children, and replaces the roots if `roots` is given. The open branches, the selection and the scroll
   * position are kept.
   */
  refresh(roots?: readonly Item[]): void {
    if (roots) this.#options.roots = [...check.array("roots", roots)];
    this.#model.setRoots(this.#options.roots);
    this.#changed();
  }

  protected override paint(view: View): void {
    const rows = this.#rows;
    rows.paint(view, (row, branch, isSelected) => {
      let col = 1 + rows.paintText(row, branch, isSelected);
      if (branch.failure !== undefined)
        col += 1 + row.text(1, Math.min(row.width, col + 1), "!", { ...TextTools.alarm, reverse: false });
      const status = statusOf(branch);
      if (status !== "")
        row.sub(1, col, 1, row.width - col + 1).label(1, status, { attr: isSelected ? undefined : this.look.muted });
    });
  }

  protected override handleEvent(event: InputEvent): boolean {
    return this.#rows.handle(event);
  }

  /** The row list is rebuilt on demand, so any number of changes cost one rebuild. */
  get #rows(): RowList<Branch<Item>> {
    if (this.#isStale) {
      this.#isStale = false;
      this.#list.setItems(this.#listRows());
    }
    return this.#list;
  }

  #apply(changed: Partial<TreeOptions<Item>>): void {
    const hasNewRows = ["roots", "children", "identify", "isLeaf", "open"].some((name) => name in changed);
    if (hasNewRows) {
      this.#model.setRoots(this.#options.roots, true);
      this.#allRows = undefined;
    }
    const wasFiltered = this.#filter !== undefined;
    if ("filter" in changed) this.#setFilter(changed.filter);
    const relists = hasNewRows || this.#isStale || wasFiltered !== (this.#filter !== undefined);
    this.#isStale = false;
    this.#list.applyOptions(
      {
        ...("selected" in changed && { selected: changed.selected }),
        ...("filter" in changed && { filter: this.#filter?.branchFilter }),
      },
      relists ? this.#listRows() : undefined,
      hasNewRows || "label" in changed,
    );
    if (hasNewRows) this.invalidate();
  }

  #setFilter(filter: RowFilter<Item> | undefined): void {
    if (filter !== undefined && (typeof filter === "function" || filter.trim() !== "")) {
      this.#filter ??= new TreeFilter();
      this.#filter.set(filter);
    } else if (this.#filter) {
      this.#filter = undefined;
      this.#openAbove(this.#list.chosenItem);
    }
  }

  #listRows(): readonly Branch<Item>[] {
    const rows = this.#filter ? undefined : this.#model.rows();
    this.#expectsQuery = this.#options.filter === "" && (rows?.length ?? 0) >= LONG_TREE;
    if (this.#filter || this.#expectsQuery) this.#allRows ??= this.#model.allRows();
    return rows ?? this.#filter?.setRows(this.#allRows ?? []) ?? [];
  }

  #isOpen(branch: Branch<Item>): boolean {
    return this.#filter?.isOpen(branch) ?? branch.isOpen;
  }

  #openAbove(branch: Branch<Item> | undefined): void {
    for (let above = branch?.parent; above; above = above.parent) this.#model.setOpen(above, true);
  }

  #changed(): void {
    this.#allRows = undefined;
    this.#isStale = true;
    this.invalidate();
  }

  #textOf(branch: Branch<Item>): string {
    const isOpen = this.#isOpen(branch) && branch.failure === undefined;
    const mark = this.#model.canOpen(branch) ? this.#text.mark(isOpen ? "open" : "closed") : " ";
    return `${"  ".repeat(branch.depth)}${mark} ${TextTools.oneLine(String(this.#options.label(branch.item)))}`;
  }

  #selectBranch(branch: Branch<Item>): void {
    const rows = this.#rows;
    rows.select(rows.getItems().indexOf(branch));
  }

  #toggle(branch: Branch<Item> | undefined): void {
    if (branch === undefined) return;
    const opens = !this.#isOpen(branch) || branch.failure !== undefined;
    for (let above = this.#list.item?.parent; above && !opens; above = above.parent)
      if (above === branch) this.#selectBranch(branch);
    this.#model.setOpen(branch, opens);
    this.#filter?.setOpen(branch, opens);
    this.#changed();
  }

  #enter(): void {
    const branch = this.#rows.item;
    const isOpen = branch !== undefined && this.#isOpen(branch);
    if (isOpen && branch.children?.length) this.#rows.move(1);
    else if (!isOpen || branch.failure !== undefined) this.#toggle(branch);
  }

  #leave(): void {
    const branch = this.#rows.item;
    if (branch && this.#isOpen(branch) && branch.failure === undefined && this.#model.canOpen(branch))
      this.#toggle(branch);
    else if (branch?.parent) this.#selectBranch(branch.parent);
  }

  #clickMark(x: number): boolean {
    const { item, scroll } = this.#rows;
    const isOnMark = item !== undefined && (x + scroll.left) >> 1 === item.depth;
    if (isOnMark) this.#toggle(item);
    return isOnMark;
  }
}
