import {
  applyOptions,
  declareOptions,
  defineOptions,
  defineWidget,
  option,
  Panel,
  TextTools,
  type View,
  type WidgetOptions,
  watchTasks,
} from "../../kit/index.js";

/** Options of {@link TaskList}. */
export interface TaskListOptions extends WidgetOptions {
  /** The text to show while no task is running. */
  emptyText?: string | undefined;
}

const taskListOptions = () => declareOptions("TaskList", { emptyText: option.string("", "layout") });

/**
 * Shows the `progress.task` tasks that are running on this widget's terminal, in the same form as inline. While this
 * widget is visible, the tasks are not drawn anywhere else.
 */
export class TaskList extends Panel<TaskListOptions> {
  readonly #options = defineOptions(this, taskListOptions);
  readonly #tasks = watchTasks(this);

  constructor(options: TaskListOptions = {}) {
    super();
    defineWidget(this, {
      limits: () => ({ minHeight: 0 }),
      contentHeight: (width, enough) =>
        this.#tasks.lines(enough, width).length || Math.min(1, this.#options.emptyText.length),
      contentWidth: (enough) => Math.min(enough, 60),
      describe: () => ({
        role: "tasks",
        value: TextTools.plain(this.#tasks.labels().join(", ") || this.#options.emptyText),
      }),
    });
    applyOptions(this, options);
  }

  protected override paint(view: View): void {
    const lines = this.#tasks.lines(view.height, view.width);
    for (const [y, line] of lines.entries()) view.text(y + 1, 1, line);
    if (lines.length === 0) view.label(1, this.#options.emptyText, { attr: this.look.muted });
  }
}
