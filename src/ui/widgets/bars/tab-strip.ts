import { aFunction, anArray, aString, invalid, knownOptions, oneOf } from "../../../base/check.js";
import { clamp } from "../../../base/numbers.js";
import type { InputEvent } from "../../../input/events.js";
import { wheelRows } from "../../../input/events.js";
import { widgetOptions } from "../../tree/options.js";
import type { View } from "../../tree/panel.js";
import { Panel } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";
import { fixedHeight } from "./bar.js";
import { indexAt, STRIP_OPTIONS, Strip, type StripOptions } from "./strip.js";

/** A tab. A string stands for one with that label and id. */
export interface Tab {
  /** What is shown. */
  label: string;
  /** What it is known by. Default: the label. */
  id?: string | undefined;
}

/** Options of {@link TabStrip}. */
export interface TabStripOptions extends StripOptions {
  /** From left to right. */
  items?: readonly (string | Tab)[] | undefined;
  /** The id of the selected tab. Default: the first. */
  selected?: string | undefined;
  /** Called at the start, and whenever another tab has become the selected one. It may be async. */
  onSelect?: ((id: string) => void) | undefined;
}

function checkedTabs(items: readonly (string | Tab)[]): Required<Tab>[] {
  const tabs = anArray("items", items).map((item) => {
    const tab = typeof item === "string" ? { label: item } : item;
    knownOptions("tab", tab, ["label", "id"]);
    return { label: aString("label", tab.label), id: aString("id", tab.id ?? tab.label) };
  });
  const ids = tabs.map(({ id }) => id);
  if (new Set(ids).size < ids.length) throw invalid("tab ids", ids, "ids that differ");
  return tabs;
}

/** A row of tabs that scrolls when they do not fit. Left, Right, a click and the wheel select. */
export class TabStrip extends Panel {
  readonly #strip: Strip;
  readonly #onSelect: TabStripOptions["onSelect"];
  readonly #isReversed: boolean;
  #tabs: Required<Tab>[];
  #selected: string | undefined;
  /** How many columns have scrolled out at the left. */
  #left = 0;

  constructor(options: TabStripOptions = {}) {
    super(widgetOptions("TabStrip", options, ["items", "selected", "onSelect", ...STRIP_OPTIONS]));
    this.#strip = new Strip(options);
    this.#tabs = checkedTabs(options.items ?? []);
    this.#onSelect = options.onSelect && aFunction("onSelect", options.onSelect);
    this.#isReversed = options.attr?.reverse === true;
    const contentWidth = () => this.#placed().at(-1)?.end ?? 0;
    defineWidget(this, { limits: () => fixedHeight(1), contentWidth }).focusable = options.focusable ?? "onRequest";
    this.bindKeys({ left: () => this.selectPrev(), right: () => this.selectNext() });
    this.#selectAt(
      options.selected === undefined
        ? 0
        : this.#indexOf(
            oneOf(
              "selected",
              options.selected,
              this.#tabs.map(({ id }) => id),
            ),
          ),
    );
  }

  /** The id of the selected tab, unless there are none. */
  getSelected(): string | undefined {
    return this.#selected;
  }

  /** Selects the tab with this id. Returns whether there is one. */
  select(id: string): boolean {
    const index = this.#indexOf(id);
    if (index >= 0) this.#selectAt(index);
    return index >= 0;
  }

  /** Selects the tab to the right, if there is one. */
  selectNext(): void {
    this.#selectAt(this.#indexOf(this.#selected) + 1);
  }

  /** Selects the tab to the left, if there is one. */
  selectPrev(): void {
    this.#selectAt(this.#indexOf(this.#selected) - 1);
  }

  /** A copy of the tabs. */
  getItems(): Required<Tab>[] {
    return this.#tabs.map((tab) => ({ ...tab }));
  }

  /** Replaces the tabs. The selected one stays if it is among them; otherwise the first is selected. */
  setItems(items: readonly (string | Tab)[]): void {
    this.#tabs = checkedTabs(items);
    this.#selectAt(this.#indexOf(this.#selected));
  }

  /** Adds a tab before the one with the id `beforeId`, or at the end. */
  addItem(item: string | Tab, beforeId?: string): void {
    const index = this.#indexOf(beforeId);
    this.setItems((this.#tabs as (string | Tab)[]).toSpliced(index < 0 ? Infinity : index, 0, item));
  }

  /** Removes a tab, and returns whether there was one. If it was selected, its left neighbour takes over. */
  removeItem(id: string): boolean {
    const index = this.#indexOf(id);
    if (index < 0) return false;
    this.#tabs.splice(index, 1);
    this.#selectAt(id === this.#selected ? index - 1 : this.#indexOf(this.#selected));
    return true;
  }

  protected override paint(view: View): void {
    const placed = this.#placed();
    const selected = placed[this.#indexOf(this.#selected)];
    if (selected === undefined) return;
    const { ellipsis } = widthsOf(this);
    const mark = view.measure(ellipsis);
    const hidden = placed[placed.length - 1].end - view.width;
    const least = Math.max(this.#left, selected.end + mark - view.width);
    this.#left = clamp(Math.min(least, selected.start - mark), 0, hidden);
    const look = this.#strip.selectedAttr ?? (this.#isReversed ? { reverse: false } : this.look.selection);
    const attr = this.hasFocus() ? { ...look, bold: true, underline: true } : look;
    for (const tab of placed) view.text(1, 1 + tab.start - this.#left, tab.text, tab === selected ? attr : undefined);
    if (this.#left > 0) view.text(1, 1, ellipsis);
    if (this.#left < hidden) view.text(1, view.width - mark + 1, ellipsis);
  }

  protected override handleEvent(event: InputEvent): boolean {
    if (event.type !== "mouse") return false;
    const step = wheelRows(event, 1);
    const index = event.action === "press" ? indexAt(this.#placed(), event.col - this.innerCol + this.#left) : -1;
    if (step !== 0 || index >= 0) this.#selectAt(step === 0 ? index : this.#indexOf(this.#selected) + step);
    return step !== 0 || index >= 0;
  }

  #placed() {
    return this.#strip.place(
      this.#tabs.map(({ label }) => label),
      this.terminal.text.width,
    );
  }

  #indexOf(id: string | undefined): number {
    return this.#tabs.findIndex((tab) => tab.id === id);
  }

  #selectAt(index: number): void {
    const before = this.#selected;
    this.#selected = this.#tabs[clamp(index, 0, this.#tabs.length - 1)]?.id;
    this.invalidate();
    if (this.#selected !== undefined && this.#selected !== before) this.notify(this.#onSelect, this.#selected);
  }
}
