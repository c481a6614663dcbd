/**
 * A virtual terminal for tests.
 *
 * @module termstack/testing
 */

export type { WidthBehavior } from "../emulation/width-profiles.js";
export type { TerminalProfile } from "./emulator.js";
export type { Quirk } from "./quirks.js";
export { checkReadability, type ReadabilityOptions, type ReadabilityProblem } from "./readability.js";
export { type SvgOptions, toSvg } from "./svg.js";
export { type ThemeName, themes } from "./themes.js";
export { createVirtualTerminal, type VirtualTerminal, type VirtualTerminalOptions } from "./virtual-terminal.js";
