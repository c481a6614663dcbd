import { styledOnStack } from "../terminal/api/text.js";
import type { Core } from "../terminal/core.js";

const open = new WeakSet<Core>();

/** Between `cli.intro` and `cli.outro`, a rail joins what prompts and tasks leave behind. */
export function setSeries(core: Core, isOpen: boolean): void {
  open[isOpen ? "add" : "delete"](core);
}

/** The line that follows each step of a series, or nothing outside one. */
export function connector(core: Core): string {
  return open.has(core) ? `${styledOnStack(core, core.widths.unicode ? "│" : "|", { dim: true })}\n` : "";
}
