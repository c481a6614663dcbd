import { boardOf, type Viewer } from "../../progress/board.js";
import type { Panel } from "../tree/panel.js";
import { defineWidget } from "../tree/widget.js";

/** The tasks that are running on a widget's terminal. */
export interface RunningTasks {
  /** The tasks as styled lines, as they show inline, in at most `height` rows. */
  lines(height: number, width: number): string[];
  /** The tasks' labels, without styles. */
  labels(): string[];
}

/**
 * Lets a widget show the running tasks. The widget is invalidated when the tasks change. While the widget is visible,
 * the tasks are not drawn anywhere else.
 */
export function watchTasks(panel: Panel): RunningTasks {
  let stopWatching = () => {};
  const context = defineWidget(panel, { onUnmount: () => stopWatching() });
  const viewer: Viewer = {
    isShown: () => context.isShown && context.signal !== undefined,
    changed: () => panel.invalidate(),
  };
  const board = () => {
    const tasks = boardOf(panel.terminal);
    if (!context.isPrinted) stopWatching = tasks.watch(viewer);
    return tasks;
  };
  return {
    lines: (height, width) => (height > 0 ? board().layOut(height, width).lines : []),
    labels: () => board().labels(),
  };
}
