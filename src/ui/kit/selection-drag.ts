import { clamp } from "../../base/numbers.js";
import type { MouseEvent } from "../../input/events.js";
import type { TextPoint, TextRange } from "../tree/behavior.js";
import { contains, visibleChildren } from "../tree/geometry.js";
import type { PanelNode, Selectable } from "../tree/node.js";
import { scrollBy } from "../tree/scrolling.js";

const FIRST: TextPoint = { line: 0, offset: 0 };
/**
 * Larger than any line number or offset. With `Infinity`, V8 would store `line` as a boxed float in every object of
 * this shape, which slows down all scrolling.
 */
const BEYOND = 2 ** 30 - 1;
const LAST: TextPoint = { line: BEYOND, offset: BEYOND };
const SCROLL_INTERVAL = 60;

/** One end of a selection. An end is a range, because a double click selects a whole word. */
interface End {
  node: PanelNode;
  range: TextRange;
}

const selectableOf = (node: PanelNode) => node.selectable as Selectable;
const comesBefore = (a: TextPoint, b: TextPoint): boolean =>
  a.line < b.line || (a.line === b.line && a.offset < b.offset);

/** The leaves that have text to select, in reading order. `childrenOf` picks the children to look in. */
function textLeaves(node: PanelNode, childrenOf: (split: PanelNode) => readonly PanelNode[]): PanelNode[] {
  if (node.orientation === undefined) return node.selectable ? [node] : [];
  return childrenOf(node).flatMap((child) => textLeaves(child, childrenOf));
}

/**
 * The text leaves from `first` to `last`, which may be in either order. Only the children that lie between them are
 * visited.
 */
function leavesBetween(first: PanelNode, last: PanelNode): PanelNode[] {
  const [up, down] = [first.lineage(), last.lineage()];
  const at = up.findIndex((node) => down.includes(node));
  if (at <= 0) return [first];
  const [a, b] = [up[at - 1].index, down[down.indexOf(up[at]) - 1].index];
  const leaves: PanelNode[] = [];
  for (let index = Math.min(a, b); index <= Math.max(a, b); index++) {
    const child = up[at].children.at(index) as PanelNode;
    for (const leaf of child.isVisible ? textLeaves(child, visibleChildren) : []) leaves.push(leaf);
  }
  const ends = [leaves.indexOf(first), leaves.indexOf(last)];
  return ends.includes(-1) ? [first] : leaves.slice(Math.min(...ends), Math.max(...ends) + 1);
}

/**
 * A mouse selection, from the widget where the button was pressed to wherever the pointer is dragged. It is confined to
 * the nearest scrolling split. If the pressed widget has more text than it shows, the selection is confined to that
 * widget.
 */
export class SelectionDrag {
  readonly #anchor: End;
  readonly #clicks: number;
  readonly #staysInWidget: boolean;
  #head: End | undefined;
  #members: PanelNode[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(node: PanelNode, press: MouseEvent, clicks: number) {
    this.#anchor = { node, range: selectableOf(node).rangeAt(press.row, press.col, clicks) };
    this.#clicks = clicks;
    this.#staysInWidget = selectableOf(node).hasMore();
    if (clicks > 1) this.#moveHead(this.#anchor);
  }

  /**
   * The selected texts of the widgets, joined in reading order. This includes a widget that was inserted between the
   * two ends after the drag.
   */
  get text(): string {
    if (this.#head) this.#moveHead(this.#head);
    return this.#members
      .map((node) => selectableOf(node).selectedText())
      .filter(Boolean)
      .join("\n");
  }

  /** Scrolls for as long as the pointer is held at an edge. */
  drag(event: MouseEvent): void {
    this.stopScrolling();
    const { node, range } = this.#anchor;
    const split = this.#staysInWidget
      ? undefined
      : node.lineage().find((around) => around.scroll && around.orientation === "vertical");
    const area = split?.place.viewport ?? node.place.inner;
    const { host } = node;
    if (host === undefined) return;
    const isInside = event.row >= area.row && event.row < area.row + area.height;
    // At the window's edge the pointer cannot go past the text, so the first and the last row count too.
    const step =
      event.row < area.row || event.row === 1 ? -1 : !isInside || event.row === host.terminal.size().rows ? 1 : 0;
    let head = this.#headAt(event, split);
    const staysInLine = isInside && head.node === node && head.range[0].line === range[0].line;
    if (step !== 0 && !staysInLine && (split ? scrollBy(split, step) : selectableOf(node).scrollBy(step))) {
      host.settle();
      head = this.#headAt(event, split);
      this.#timer = setTimeout(() => this.drag(event), SCROLL_INTERVAL).unref();
    }
    this.#moveHead(head);
  }

  stopScrolling(): void {
    clearTimeout(this.#timer);
  }

  /** Call when lines have been dropped from the start of a widget's text. */
  shift(node: PanelNode, lines: number): void {
    const shifted = ({ line, offset }: TextPoint): TextPoint => (line < lines ? FIRST : { line: line - lines, offset });
    for (const end of new Set([this.#anchor, this.#head]))
      if (end?.node === node) end.range = [shifted(end.range[0]), shifted(end.range[1])];
    if (this.#head) this.#moveHead(this.#head);
  }

  clear(): void {
    this.stopScrolling();
    this.#head = undefined;
    for (const node of this.#members.splice(0)) selectableOf(node).select(undefined, undefined);
  }

  /**
   * Returns the end of the selection under the pointer. If the pointer is on a border or in a gap, the nearest visible
   * text is used.
   */
  #headAt({ row, col }: MouseEvent, split: PanelNode | undefined): End {
    const anchor = this.#anchor.node;
    const candidates = this.#staysInWidget ? [] : textLeaves(split ?? anchor.root, ({ place }) => place.drawn);
    const area = split?.place.viewport;
    const y = area ? clamp(row, area.row, area.row + area.height - 1) : row;
    const distance = ({ place: { inner } }: PanelNode) =>
      contains(inner, y, col)
        ? -1
        : Math.abs(y - clamp(y, inner.row, inner.row + inner.height - 1)) +
          Number(col < inner.col || col >= inner.col + inner.width) / 2;
    const start = anchor.place.isPlaced || candidates.length === 0 ? anchor : candidates[0];
    const node = candidates.reduce((best, other) => (distance(other) < distance(best) ? other : best), start);
    const { inner } = node.place;
    const inView = clamp(y, inner.row, inner.row + inner.height - 1);
    // Above or below a whole text, the selection takes all of its first or last row.
    const x = this.#staysInWidget || inView === y ? col : y < inView ? -Infinity : Infinity;
    return { node, range: selectableOf(node).rangeAt(inView, x, this.#clicks) };
  }

  #moveHead(head: End): void {
    const anchor = this.#anchor;
    const members = leavesBetween(anchor.node, head.node);
    const isForward =
      anchor.node === head.node ? !comesBefore(head.range[0], anchor.range[0]) : members[0] === anchor.node;
    const [first, last] = isForward ? [anchor, head] : [head, anchor];
    const end = first.node === last.node && comesBefore(last.range[1], first.range[1]) ? first.range[1] : last.range[1];
    const staying = new Set(members);
    for (const node of this.#members) if (!staying.has(node)) selectableOf(node).select(undefined, undefined);
    for (const node of members)
      selectableOf(node).select([node === first.node ? first.range[0] : FIRST, node === last.node ? end : LAST], this);
    [this.#head, this.#members] = [head, members];
  }
}
