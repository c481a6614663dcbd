/**
 * A widget that runs another program in a terminal of its own.
 *
 * @module termstack/pane
 */
export type { PaneExit, TerminalPaneOptions } from "./options.js";
export { TerminalPane } from "./terminal-pane.js";
