import {
  applyOptions,
  check,
  clamp,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  option,
  Panel,
  ScrollView,
  TextTools,
  type View,
} from "../../kit/index.js";
import { indexAt, place, type StripOptions, stripRules } from "./strip.js";

/** One tab of a `TabStrip`. A plain string can be used instead, as both the label and the id. */
export interface Tab {
  /** The text on the tab. */
  label: string;
  /** The id that identifies the tab in options, methods and callbacks. Default: the label. */
  id?: string | undefined;
}

/** Options of {@link TabStrip}. */
export interface TabStripOptions extends StripOptions {
  /** The tabs, from left to right. */
  items?: readonly (string | Tab)[] | undefined;
  /** The id of the selected tab. Default: the first tab. */
  selected?: string | undefined;
  /** Called with the selected tab's id, once at the start and then whenever the selection changes. It may be async. */
  onSelect?: ((id: string) => void) | undefined;
}

function checkedTabs(items: readonly (string | Tab)[]): Required<Tab>[] {
  const tabs = check.array("items", items).map((item) => {
    const tab = typeof item === "string" ? { label: item } : item;
    check.properties("tab", tab, ["label", "id"]);
    return { label: check.string("label", tab.label), id: check.string("id", tab.id ?? tab.label) };
  });
  const ids = tabs.map(({ id }) => id);
  if (new Set(ids).size < ids.length) throw check.invalid("tab ids", ids, "ids that differ");
  return tabs;
}

const tabStripOptions = () =>
  declareOptions(
    "TabStrip",
    {
      items: option.custom<Required<Tab>[], never[]>([], "layout", checkedTabs),
      selected: option.string(undefined, "paint"),
      onSelect: option.handler<TabStripOptions["onSelect"]>(),
      ...stripRules(),
    },
    {
      panel: () => ({ focusable: "onRequest" }),
      check: ({ items }, { selected }) =>
        selected === undefined ||
        check.oneOf(
          "selected",
          selected,
          items.map(({ id }) => id),
        ),
    },
  );

/**
 * A row of tabs. The row scrolls when the tabs do not fit. The user selects a tab with Left, Right, a click or the
 * mouse wheel.
 */
export class TabStrip extends Panel<TabStripOptions> {
  readonly #options = defineOptions(this, tabStripOptions, () => this.#report());
  readonly #text = new TextTools(this);
  readonly #context = defineWidget(this, {
    limits: () => ({ minHeight: 1, maxHeight: 1 }),
    contentWidth: () => this.#placed().at(-1)?.end ?? 0,
    describe: () => {
      const { items } = this.#options;
      return {
        role: "tab",
        value: TextTools.plain(items[this.#index]?.label ?? ""),
        position: `${this.#index + 1} of ${items.length}`,
      };
    },
    keys: () => ({ left: () => this.selectPrev(), right: () => this.selectNext() }),
  });
  /** The id that `onSelect` was last given. */
  #reported: string | undefined;
  /** The horizontal scroll offset, in columns. Until the user selects a tab, the offset depends only on the options. */
  #left = 0;
  #isChosen = false;

  constructor(options: TabStripOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** Returns the id of the selected tab, or `undefined` if there are no tabs. */
  getSelected(): string | undefined {
    return this.#options.items[this.#index]?.id;
  }

  /** Selects the tab with this id. Returns false if there is no such tab. */
  select(id: string): boolean {
    const index = this.#indexOf(id);
    if (index >= 0) this.#selectAt(index);
    return index >= 0;
  }

  /** Selects the tab to the right, if there is one. */
  selectNext(): void {
    this.#selectAt(this.#index + 1);
  }

  /** Selects the tab to the left, if there is one. */
  selectPrev(): void {
    this.#selectAt(this.#index - 1);
  }

  /** A copy of the tabs. */
  getItems(): Required<Tab>[] {
    return this.#options.items.map((tab) => ({ ...tab }));
  }

  /**
   * Replaces the tabs. The selected tab stays selected if it is among the new tabs. Otherwise the first tab is
   * selected.
   */
  setItems(items: readonly (string | Tab)[]): void {
    const selected = this.#reported;
    this.#options.items = checkedTabs(items);
    this.#selectAt(this.#indexOf(selected));
  }

  /** Adds a tab before the one with the id `beforeId`, or at the end. */
  addItem(item: string | Tab, beforeId?: string): void {
    const index = this.#indexOf(beforeId);
    this.setItems((this.#options.items as (string | Tab)[]).toSpliced(index < 0 ? Infinity : index, 0, item));
  }

  /**
   * Removes the tab with this id. Returns false if there is no such tab. If the removed tab was selected, its left
   * neighbour becomes selected.
   */
  removeItem(id: string): boolean {
    const index = this.#indexOf(id);
    if (index < 0) return false;
    this.#options.items = this.#options.items.toSpliced(index, 1);
    this.#selectAt(id === this.#reported ? index - 1 : this.#indexOf(this.#reported));
    return true;
  }

  protected override paint(view: View): void {
    const placed = this.#placed();
    const selected = placed[this.#index];
    if (selected === undefined) return;
    const { ellipsis } = this.#text;
    const mark = view.measure(ellipsis);
    const hidden = placed[placed.length - 1].end - view.width;
    const left = ScrollView.offsetShowing(
      this.#isChosen ? this.#left : 0,
      selected.start - mark,
      selected.end + mark,
      view.width,
    );
    this.#left = clamp(left, 0, hidden);
    const { look } = this;
    const { pointer } = this.#context;
    const hovered = pointer && placed[indexAt(placed, pointer.col - 1 + this.#left)];
    const usual = this.#options.selectedAttr ?? (this.#context.attr?.reverse ? { reverse: false } : look.selection);
    const focused = (!this.#options.selectedAttr && look.selectedButton) || { ...usual, bold: true, underline: true };
    const attr = this.hasFocus() ? focused : usual;
    for (const tab of placed)
      view.text(
        1,
        1 + tab.start - this.#left,
        tab.text,
        tab === selected ? attr : tab === hovered ? look.hover : undefined,
      );
    if (this.#left > 0) view.text(1, 1, ellipsis);
    if (this.#left < hidden) view.text(1, view.width - mark + 1, ellipsis);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "mouse") return false;
    const step = Number(event.button === "wheelDown") - Number(event.button === "wheelUp");
    const index = event.action === "press" ? indexAt(this.#placed(), event.col - this.innerCol + this.#left) : -1;
    if (step !== 0 || index >= 0) this.#selectAt(step === 0 ? index : this.#index + step);
    return step !== 0 || index >= 0;
  }

  get #index(): number {
    return Math.max(0, this.#indexOf(this.#options.selected));
  }

  #placed() {
    return place(
      this.#options.items.map(({ label }) => label),
      this.#options,
      this.#text,
      "tab",
    );
  }

  #indexOf(id: string | undefined): number {
    return this.#options.items.findIndex((tab) => tab.id === id);
  }

  #selectAt(index: number): void {
    const { items } = this.#options;
    this.#options.selected = items[clamp(index, 0, items.length - 1)]?.id;
    this.#isChosen = true;
    this.invalidate();
    this.#report();
  }

  #report(): void {
    const before = this.#reported;
    this.#reported = this.#options.items[this.#index]?.id;
    if (this.#reported !== undefined && this.#reported !== before) this.notify(this.#options.onSelect, this.#reported);
  }
}
