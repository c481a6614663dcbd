import {
  check,
  defineWidget,
  type InputEvent,
  Matcher,
  Panel,
  RowList,
  TextTools,
  type View,
  type WidgetOptions,
} from "../../kit/index.js";
import type { Entry } from "./choices.js";

export interface ChoiceListOptions<Value> extends Pick<WidgetOptions, "border" | "padding"> {
  entries: readonly Entry<Value>[];
  /** The maximum number of choices in view. Default: all of them. */
  maxVisible?: number;
  /** If this is set, the current choice is indicated by its mark and the accent colour instead of a selection bar. */
  markOf?(entry: Entry<Value>, isCurrent: boolean): string;
  /** Returns muted text to draw before the mark, such as a prompt's vertical guide line. */
  railOf?(isLast: boolean): string;
  /** Returns the typed query, whose matching letters are marked. */
  query?(): string;
  /** Puts hints at the right edge, without brackets. */
  alignsHints?: boolean;
  emptyText?: string | (() => string);
  scrollbar?: boolean;
  /** Called for a click on a choice. */
  onPick?(entry: Entry<Value>): unknown;
  onMove?(entry: Entry<Value>): unknown;
}

/** The maximum number of rows for the full text of a truncated choice. */
const DETAIL_ROWS = 6;
const ALIASES: Record<string, string | undefined> = { "ctrl+p": "up", "ctrl+n": "down" };

/**
 * The list that every prompt, dropdown and popup uses for choices. If the current choice is truncated, its full text is
 * shown below the list.
 */
export class ChoiceList<Value> extends Panel {
  showsCurrent = true;
  readonly #options: ChoiceListOptions<Value>;
  readonly #text = new TextTools(this);
  readonly #rows: RowList<Entry<Value>>;
  /** The number of rows below the list that show the full text of the current choice. */
  #detailRows = 0;
  readonly #maxVisible: number;

  constructor(options: ChoiceListOptions<Value>) {
    super({ cache: true, border: options.border, padding: options.padding });
    this.#options = options;
    this.#maxVisible = options.maxVisible === undefined ? Infinity : check.whole("maxVisible", options.maxVisible, 1);
    this.#rows = new RowList(this, {
      options: () => ({ selectedAttr: {}, scrollbar: options.scrollbar, onSelect: options.onMove }),
      textOf: (entry) => entry.label + this.#hintOf(entry),
      reservedRows: () => [0, this.#detailRows],
      overhang: () => 0,
      isDisabled: ({ disabled }) => disabled === true,
      onClick: () => this.#pick(),
    });
    this.#rows.restart(options.entries, 0);
    defineWidget(this, {
      describe: () => (this.showsCurrent ? {} : { value: undefined, position: `${this.count} suggested` }),
      contentHeight: (width) => Math.max(1, Math.min(this.#maxVisible, this.count)) + this.#detail(width).length,
      contentWidth: (enough) => {
        let widest = this.count === 0 ? this.#text.width(this.#emptyText) : 0;
        // Only the first choices of a very long list are measured. A later choice that is truncated is shown in full
        // below the list.
        for (let at = 0; at < Math.min(this.count, 1000) && widest < enough; at++)
          widest = Math.max(widest, this.#widthOf(this.#rows.at(at) as Entry<Value>));
        return widest + this.#rows.scroll.scrollbarWidth(enough);
      },
    });
  }

  get count(): number {
    return this.#rows.length;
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

  /** Moves the cursor for a navigation key. Returns false for any other key. */
  navigate(name: string): boolean {
    const move = Reflect.get(this.#rows.keys(), ALIASES[name] ?? name) as (() => void) | undefined;
    move?.();
    return move !== undefined;
  }

  protected override paint(view: View): void {
    const { look } = this;
    const { markOf, railOf } = this.#options;
    const detail = this.#detail(view.width).slice(0, view.height >> 1 || view.height - 1);
    this.#detailRows = detail.length;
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
    const { markOf, query, alignsHints } = this.#options;
    const text = this.#text;
    const hasBar = isCurrent && markOf === undefined;
    const isLit = isCurrent && !hasBar;
    const mark = markOf?.(entry, isCurrent) ?? "";
    const label = TextTools.oneLine(hasBar ? TextTools.unstyled(entry.label) : entry.label);
    const attr = isLit ? look.accent : entry.disabled ? look.muted : undefined;
    const used = row.text(1, 1, text.truncate(mark + label, row.width), attr);
    const plain = query ? TextTools.plain(label) : "";
    const limit = row.measure(mark + label) > row.width ? row.width - row.measure(text.ellipsis) : row.width;
    for (const [from, to] of Matcher.rangesIn(plain, query?.() ?? ""))
      row
        .sub(1, 1, 1, limit)
        .text(
          1,
          1 + row.measure(mark + plain.slice(0, from)),
          plain.slice(from, to),
          hasBar ? MATCHED : { ...look.accent, ...MATCHED },
        );
    const hint = text.truncate(this.#hintOf(entry), row.width - used);
    row.text(1, alignsHints ? row.width - row.measure(hint) + 1 : used + 1, hint, hasBar ? undefined : look.muted);
  }

  get #emptyText(): string {
    const { emptyText = "Nothing matches" } = this.#options;
    return typeof emptyText === "string" ? emptyText : emptyText();
  }

  #hintOf({ hint, disabled }: Entry<Value>): string {
    const text = TextTools.plain(hint ?? (disabled ? "not available" : ""));
    return text && (this.#options.alignsHints ? `  ${text}` : ` (${text})`);
  }

  #widthOf(entry: Entry<Value>): number {
    const { railOf, markOf } = this.#options;
    return this.terminal.text.width(
      (railOf?.(false) ?? "") + (markOf?.(entry, true) ?? "") + TextTools.oneLine(entry.label) + this.#hintOf(entry),
    );
  }

  #detail(width: number): string[] {
    const entry = this.#rows.item;
    const room = width - this.#rows.scroll.scrollbarWidth(width);
    if (entry === undefined || !this.showsCurrent || defineWidget(this).isPrinted || this.#widthOf(entry) <= room)
      return [];
    const indent = width > 12 ? "   " : "";
    const rows = this.#text.wrap(TextTools.plain(entry.label) + this.#hintOf(entry), width - indent.length);
    // Similar labels most often differ at their ends, so the rows in the middle are dropped.
    if (rows.length > DETAIL_ROWS) rows.splice(2, rows.length - DETAIL_ROWS + 1, this.#text.ellipsis);
    return rows.map((row) => indent + row);
  }

  #pick(): boolean {
    const { current } = this;
    if (current) this.notify(this.#options.onPick, current);
    return true;
  }
}

const MATCHED = { bold: true, underline: true };
