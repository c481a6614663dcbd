import { defineWidget, Panel } from "termstack";

/** A user's widget that grows by lines, of which the last is unfinished. */
export class Feed extends Panel {
  lines = [];
  hasEnded = false;
  constructor(options = {}) {
    super(options);
    defineWidget(this, {
      contentHeight: () => this.lines.length,
      finishedRows: () => (this.hasEnded ? undefined : Math.max(0, this.lines.length - 1)),
    });
  }
  change(changes) {
    Object.assign(this, changes).invalidate();
  }
  paint(view) {
    for (let row = view.firstVisibleRow; row <= view.lastVisibleRow; row++)
      view.text(row, 1, this.lines[row - 1] ?? "");
  }
}
