import type { Grid } from "../../../render/grid.js";
import { inert } from "../../../text/measure.js";
import { spoken, textOnGrid } from "../../print/painted-text.js";
import { visibleChildren } from "../../tree/geometry.js";
import type { PanelNode } from "../../tree/node.js";
import { reachable } from "../layers.js";
import type { Stage } from "../stage.js";
import { type Moment, PanelReport } from "./changes.js";
import type { Transcript } from "./transcript.js";
import { type Description, describeNode, fullPhrase, isField, phrase } from "./words.js";

interface Tracked {
  report: PanelReport;
  /** The last frame in which the panel was shown. */
  frame: number;
  revision: number;
}

interface Visit {
  node: PanelNode;
  isDrawn: boolean;
  /** Whether the panel is in a split that follows its end, as the messages of a chat are. */
  isInFeed: boolean;
}

export const REPEAT_KEY = "f7";
export const READ_KEY = "f8";
const KEY_HINT = "F7 repeats the position. F8 reads the screen.";

const isEditor = ({ role = "" }: Description): boolean => / field$|^text area$/.test(role);

function* shownIn(root: PanelNode): Generator<Visit> {
  const pending: Visit[] = root.isVisible ? [{ node: root, isDrawn: true, isInFeed: false }] : [];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    yield visit;
    const { node, isDrawn, isInFeed } = visit;
    if (node.orientation === undefined) continue;
    const drawn = new Set(isDrawn ? node.place.drawn : []);
    for (const child of visibleChildren(node).toReversed())
      pending.push({ node: child, isDrawn: drawn.has(child), isInFeed: isInFeed || node.options.follow });
  }
}

/** Describes a Screen for a screen reader: everything at first, and after that only the focus and the changes. */
export class Narrator {
  /** When `tell` has to be called again, even if nothing changes. */
  dueAt: number | undefined;
  readonly #stage: Stage;
  readonly #transcript: Transcript;
  readonly #readsRows: boolean;
  readonly #tracked = new WeakMap<PanelNode, Tracked>();
  #frame = 0;
  #focus: { node: PanelNode; description: Description } | undefined;
  #lastKeyAt = -Infinity;
  #hasNewKey = false;
  #isTyping = false;
  #isBrowsing = false;

  /** With `readsRows`, a list or a text field that has no name is read as the rows that it paints. */
  constructor(stage: Stage, transcript: Transcript, readsRows: boolean) {
    this.#stage = stage;
    this.#transcript = transcript;
    this.#readsRows = readsRows;
  }

  noteKey(): void {
    this.#lastKeyAt = performance.now();
    this.#hasNewKey = true;
    this.#isTyping = this.#isBrowsing = false;
  }

  /** Call after each frame has been painted on `grid`. */
  tell(grid: Grid, isLast = false): void {
    const isFirst = ++this.#frame === 1;
    const node = this.#stage.findFocused();
    const before = this.#focus;
    const description = node && (this.#describe(node, grid) ?? {});
    this.#focus = node && description && { node, description };
    if (description && before && node === before.node && this.#hasNewKey)
      this.#tellEdit(node, before.description, description);
    this.#hasNewKey = false;

    const moment = {
      now: performance.now(),
      lastKeyAt: this.#lastKeyAt,
      isTyping: this.#isTyping,
      isBrowsing: this.#isBrowsing,
      isLast,
    };
    const arrives = node !== before?.node;
    const isRead = isFirst && node !== undefined && this.#isReadAsRows(node);
    const appeared = new Set<PanelNode>();
    const lines = this.#changes(grid, moment, arrives && !isRead ? node : undefined, appeared);
    if (isFirst && node && !isRead) lines.push(KEY_HINT);
    if (node && arrives && !isRead) {
      const known = new Set([...(before?.node.lineage() ?? []), ...appeared]);
      lines.push(this.#position(grid, known));
    }
    this.#transcript.say(lines);
  }

  /** Says what has the focus, and the titles around it. */
  repeatPosition(grid: Grid): void {
    this.#transcript.say([this.#position(grid, new Set()) || "Nothing has the focus"]);
  }

  /** Says every panel in view, with the rows in view of each list and document. */
  readScreen(grid: Grid): void {
    const lines: string[] = [];
    for (const { root } of reachable(this.#stage.layers))
      for (const { node, isDrawn } of shownIn(root)) {
        const description = isDrawn || !node.parent?.scroll ? describeNode(node, this.#gridFor(node, grid)) : undefined;
        if (description === undefined || isField(description)) continue;
        const hasRows =
          description.position !== undefined && node.orientation === undefined && node.place.inner.height > 1;
        const rows = hasRows && this.#gridFor(node, grid) ? textOnGrid(node, grid).map(spoken) : [];
        const repeatsRow = description.text !== undefined && rows.length > 0;
        lines.push(fullPhrase(repeatsRow ? { ...description, value: undefined } : description), ...rows);
      }
    this.#transcript.say(lines);
  }

  /** Announces how the user's key changed the focused panel. */
  #tellEdit(node: PanelNode, before: Description, now: Description): void {
    const { name, value, state, position } = now;
    const isEdit =
      (isEditor(now) || this.#isReadAsRows(node)) && value !== before.value && position === before.position;
    // A growing text also changes its position, but the new text is announced separately.
    const hasMoved = value !== before.value || position?.split(" of ")[0] !== before.position?.split(" of ")[0];
    this.#isTyping = isEditor(now) && (isEdit || value === undefined);
    this.#isBrowsing = hasMoved && value !== undefined && value !== "";
    if (isEdit && value) this.#transcript.echo(inert(value));
    else if (isEdit || name !== before.name || now.role !== before.role) this.#transcript.say([fullPhrase(now)]);
    else if (hasMoved) this.#transcript.say([phrase(value || (position && "blank"), state, position)]);
    else if (state !== before.state && !isEditor(now) && !state?.includes("invalid:"))
      this.#transcript.say([phrase(name ?? value, state)]);
    this.#tracked.get(node)?.report.heard(now, now.text !== undefined || !hasMoved);
  }

  /** `announced` is skipped, because it is about to be announced as the focused panel. */
  #changes(grid: Grid, moment: Moment, announced: PanelNode | undefined, appeared: Set<PanelNode>): string[] {
    const lines: string[][] = [];
    this.dueAt = undefined;
    for (const { root } of this.#stage.layers)
      for (const { node, isDrawn, isInFeed } of shownIn(root)) {
        const known = this.#tracked.get(node);
        const tracked = known ?? { report: new PanelReport(), frame: -1, revision: -1 };
        const { report } = tracked;
        const isNew = tracked.frame !== this.#frame - 1;
        const painted = isDrawn ? this.#gridFor(node, grid) : undefined;
        const isKnowable =
          node.behavior.describe !== undefined || node.orientation !== undefined || painted !== undefined;
        const mayDiffer = isNew || isDrawn || tracked.revision !== node.paint.revision;
        const hasChanged = isNew || tracked.revision !== node.paint.revision;
        const found = isKnowable && mayDiffer ? this.#describe(node, painted) : undefined;
        const description = found?.text && !hasChanged ? undefined : found;
        if (known === undefined) this.#tracked.set(node, tracked);
        [tracked.frame, tracked.revision] = [this.#frame, node.paint.revision];
        const isFeedItem = known === undefined && this.#frame > 1 && (isInFeed || this.#stage.isInline);
        if (description && node === announced && description.role !== "text") report.heard(description);
        else if (description && isNew) {
          appeared.add(node);
          const isSaid = isDrawn || isFeedItem || !node.parent?.scroll;
          if (!isSaid) report.heard(description);
          else if (painted && this.#isReadAsRows(node)) {
            report.heard(description);
            lines.push(textOnGrid(node, painted));
          } else lines.push(report.appeared(description, moment, isFeedItem));
        } else if (description || report.dueAt !== undefined || moment.isLast)
          lines.push(report.update(description, moment, node === this.#focus?.node));
        if (report.dueAt !== undefined) this.dueAt = Math.min(this.dueAt ?? Infinity, report.dueAt);
      }
    return lines.flat();
  }

  #position(grid: Grid, known: Set<PanelNode>): string {
    const { node, description } = this.#focus ?? {};
    if (node === undefined || description === undefined) return "";
    const around = node
      .lineage()
      .slice(1)
      .filter((outer) => !known.has(outer))
      .map((outer) => describeNode(outer, grid))
      .flatMap((outer) => (outer === undefined || isField(outer) ? [] : phrase(outer.name, outer.role) || []));
    const own = this.#isReadAsRows(node) ? spoken(description.value ?? "") : fullPhrase(description);
    return [...around.toReversed(), own || phrase(description.role)].filter(Boolean).join(": ");
  }

  #isReadAsRows(node: PanelNode): boolean {
    if (!this.#readsRows) return false;
    const { name, role } = describeNode(node, undefined) ?? {};
    return !name && (role === "list" || role === "text field");
  }

  #describe(node: PanelNode, grid: Grid | undefined): Description | undefined {
    const description = describeNode(node, grid);
    if (grid === undefined || !this.#isReadAsRows(node)) return description;
    const row = node.place.inner.row - 1 + (node.paint.activeRow ?? 0);
    return { role: description?.role, value: textOnGrid(node, grid, 0, row)[0] };
  }

  /** Returns `grid`, unless an overlay covers some of what the panel has painted there. */
  #gridFor(node: PanelNode, grid: Grid): Grid | undefined {
    const { layers } = this.#stage;
    if (layers.length === 1) return grid;
    const { row, col, height, width } = node.place.rect;
    const above = layers.slice(1 + layers.findIndex(({ root }) => root === node.root));
    const isCovered = above.some(
      ({
        root: {
          place: { rect },
        },
      }) =>
        rect.row < row + height &&
        row < rect.row + rect.height &&
        rect.col < col + width &&
        col < rect.col + rect.width,
    );
    return isCovered ? undefined : grid;
  }
}
