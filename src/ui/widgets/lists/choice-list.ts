import { whole } from "../../../base/check.js";
import type { InputEvent } from "../../../input/events.js";
import { inert, oneLine, strip } from "../../../text/measure.js";
import { truncate } from "../../../text/slice.js";
import { wrap } from "../../../text/wrap.js";
import type { WidgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";
import { widthsOf } from "../marks.js";
import type { Entry } from "./choices.js";
import { RowSelection } from "./row-selection.js";

export interface ChoiceListOptions<Value> extends WidgetOptions {
  entries: readonly Entry<Value>[];
  /** Default: all. */
  maxVisible?: number;
  /** With this, the current choice is told by its mark and the accent, and not by a bar. */
  markOf?(entry: Entry<Value>, isCurrent: boolean): string;
  /** Stands before the mark, in the muted look. */
  railOf?(isLast: boolean): string;
  /** The ranges of an unstyled label that a filter has matched. */
  matchesIn?(label: string): readonly (readonly [from: number, to: number])[];
  /** Puts hints at the right edge, without brackets. */
  alignsHints?: boolean;
  emptyText?: string | (() => string);
  scrollbar?: boolean;
  /** Called for a click on a choice. */
  onPick?(entry: Entry<Value>): unknown;
  onMove?(entry: Entry<Value>): unknown;
}

/** A label that is longer than this many rows is cut even there. */
const DETAIL_ROWS = 6;
const ALIASES: Record<string, string | undefined> = { "ctrl+p": "up", "ctrl+n": "down" };

/** The list behind every prompt, dropdown and popup that offers choices. The current one, if it is cut, shows whole below. */
export class ChoiceList<Value> extends Panel {
  showsCurrent = true;
  readonly #options: ChoiceListOptions<Value>;
  readonly #rows: RowSelection<Entry<Value>>;
  readonly #maxVisible: number;

  constructor(options: ChoiceListOptions<Value>) {
    const {
      entries,
      maxVisible,
      markOf,
      railOf,
      matchesIn,
      alignsHints,
      emptyText,
      onPick,
      onMove,
      scrollbar,
      ...rest
    } = options;
    super({ cache: true, ...rest });
    this.#options = options;
    this.#maxVisible = maxVisible === undefined ? Infinity : whole("maxVisible", maxVisible, 1);
    this.#rows = new RowSelection<Entry<Value>>(
      this,
      { focusable: options.focusable, selectedAttr: {}, scrollbar, onSelect: onMove },
      entries,
      { isDisabled: ({ disabled }) => disabled === true, onClick: () => this.#pick() },
    );
    defineWidget(this, {
      contentHeight: (width) => Math.max(1, Math.min(this.#maxVisible, this.count)) + this.#detail(width).length,
      contentWidth: (enough) => {
        let widest = this.count === 0 ? this.terminal.text.width(this.#emptyText) : 0;
        // In a very long list, the later ones are left to be read below it.
        for (let at = 0; at < Math.min(this.count, 1000) && widest < enough; at++)
          widest = Math.max(widest, this.#widthOf(this.#rows.items.at(at) as Entry<Value>));
        return widest + this.#rows.scrollbar.widthIn(enough);
      },
    });
  }

  get count(): number {
    return this.#rows.items.length;
  }

  get index(): number {
    return this.#rows.index ?? 0;
  }

  /** Whether there are more choices than rows. */
  get overflows(): boolean {
    return this.count > Math.min(this.#maxVisible, Math.max(1, this.innerHeight));
  }

  /** The choice under the cursor, if it can be chosen. */
  get current(): Entry<Value> | undefined {
    const entry = this.#rows.item;
    return entry?.disabled ? undefined : entry;
  }

  select(index: number): void {
    this.#rows.select(index);
  }

  setEntries(entries: readonly Entry<Value>[], index = 0): void {
    this.#rows.restart(entries, index);
  }

  /** Returns whether the key was one that moves. */
  navigate(name: string): boolean {
    const move = Reflect.get(this.#rows.keys, ALIASES[name] ?? name) as (() => void) | undefined;
    move?.();
    return move !== undefined;
  }

  protected override paint(view: View): void {
    const { look } = this;
    const { markOf, railOf } = this.#options;
    const detail = this.#detail(view.width).slice(0, view.height >> 1 || view.height - 1);
    this.#rows.footerRows = detail.length;
    this.#rows.paint(view, (wholeRow, entry, isSelected, index) => {
      const isCurrent = isSelected && this.showsCurrent;
      const hasBar = isCurrent && markOf === undefined;
      if (hasBar) wholeRow.fill(" ", look.selection);
      const used = wholeRow.text(1, 1, railOf?.(index === this.count - 1) ?? "", look.muted);
      this.#paintEntry(
        wholeRow.sub(1, 1 + used, 1, wholeRow.width - used, hasBar ? look.selection : undefined),
        entry,
        isCurrent,
      );
    });
    if (this.count === 0) view.label(1, (railOf?.(true) ?? "") + this.#emptyText, { attr: look.muted });
    for (const [at, line] of detail.entries()) view.text(view.height - detail.length + at + 1, 1, line, look.muted);
  }

  protected override handleEvent(event: InputEvent): boolean {
    return this.#rows.handle(event);
  }

  #paintEntry(row: View, entry: Entry<Value>, isCurrent: boolean): void {
    const { look } = this;
    const { markOf, matchesIn, alignsHints } = this.#options;
    const widths = widthsOf(this);
    const hasBar = isCurrent && markOf === undefined;
    const isLit = isCurrent && !hasBar && (this.hasFocus() || !this.#rows.context.focusable);
    const mark = markOf?.(entry, isCurrent) ?? "";
    const label = oneLine(hasBar ? strip(entry.label) : entry.label);
    const attr = isLit ? look.accent : entry.disabled ? look.muted : undefined;
    const used = row.text(1, 1, truncate(mark + label, row.width, widths), attr);
    const plain = matchesIn ? inert(label) : "";
    const limit = row.measure(mark + label) > row.width ? row.width - row.measure(widths.ellipsis) : row.width;
    for (const [from, to] of matchesIn?.(plain) ?? [])
      row
        .sub(1, 1, 1, limit)
        .text(
          1,
          1 + row.measure(mark + plain.slice(0, from)),
          plain.slice(from, to),
          hasBar ? MATCHED : { ...look.accent, ...MATCHED },
        );
    const hint = truncate(this.#hintOf(entry), row.width - used, widths);
    row.text(1, alignsHints ? row.width - row.measure(hint) + 1 : used + 1, hint, hasBar ? undefined : look.muted);
  }

  get #emptyText(): string {
    const { emptyText = "Nothing matches" } = this.#options;
    return typeof emptyText === "string" ? emptyText : emptyText();
  }

  #hintOf({ hint, disabled }: Entry<Value>): string {
    const text = inert(hint ?? (disabled ? "not available" : ""));
    return text && (this.#options.alignsHints ? `  ${text}` : ` (${text})`);
  }

  #widthOf(entry: Entry<Value>): number {
    const { railOf, markOf } = this.#options;
    return this.terminal.text.width(
      (railOf?.(false) ?? "") + (markOf?.(entry, true) ?? "") + oneLine(entry.label) + this.#hintOf(entry),
    );
  }

  #detail(width: number): string[] {
    const entry = this.#rows.item;
    const room = width - this.#rows.scrollbar.widthIn(width);
    if (entry === undefined || !this.showsCurrent || this.#rows.context.isPrinted || this.#widthOf(entry) <= room)
      return [];
    const indent = width > 12 ? "   " : "";
    const rows = wrap(inert(entry.label) + this.#hintOf(entry), width - indent.length, widthsOf(this));
    // Labels that are alike differ most often at their ends.
    if (rows.length > DETAIL_ROWS) rows.splice(2, rows.length - DETAIL_ROWS + 1, widthsOf(this).ellipsis);
    return rows.map((row) => indent + row);
  }

  #pick(): boolean {
    const { current } = this;
    if (current) this.notify(this.#options.onPick, current);
    return true;
  }
}

const MATCHED = { bold: true, underline: true };
