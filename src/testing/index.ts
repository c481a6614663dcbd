/**
 * A virtual terminal for tests.
 *
 * @module termstack/testing
 */
export { createVirtualTerminal, type VirtualTerminal, type VirtualTerminalOptions } from "./virtual-terminal.js";
export type { WidthBehavior } from "./width-profiles.js";
