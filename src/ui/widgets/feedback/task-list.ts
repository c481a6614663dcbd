import { aString } from "../../../base/check.js";
import { boardOf, type Viewer } from "../../../progress/board.js";
import { type WidgetOptions, widgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget } from "../../tree/widget.js";

/** Options of {@link TaskList}. */
export interface TaskListOptions extends WidgetOptions {
  /** Shown while no task is running. */
  emptyText?: string | undefined;
}

/** The running `progress.task`s of its terminal, as they show inline. While it shows, they show nowhere else. */
export class TaskList extends Panel {
  readonly #emptyText: string;
  readonly #viewer: Viewer;

  constructor(options: TaskListOptions = {}) {
    super(widgetOptions("TaskList", options, ["emptyText"]));
    this.#emptyText = aString("emptyText", options.emptyText ?? "");
    const context = defineWidget(this, {
      limits: () => ({ minHeight: 0 }),
      contentHeight: (width, enough) => this.#lines(enough, width).length || Math.min(1, this.#emptyText.length),
      contentWidth: (enough) => Math.min(enough, 60),
    });
    this.#viewer = { isShown: () => context.isShown && context.signal !== undefined, changed: () => this.invalidate() };
  }

  protected override paint(view: View): void {
    const lines = this.#lines(view.height, view.width);
    for (const [y, line] of lines.entries()) view.text(y + 1, 1, line);
    if (lines.length === 0) view.label(1, this.#emptyText, { attr: this.look.muted });
  }

  #lines(rows: number, cols: number): string[] {
    const board = boardOf(this.terminal);
    board.watch(this.#viewer);
    return rows > 0 ? board.layOut(rows, cols).lines : [];
  }
}
