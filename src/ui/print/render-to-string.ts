import { knownOptions, whole } from "../../base/check.js";
import type { Fidelity } from "../../color/fidelity.js";
import type { LookSource } from "../../draw/look.js";
import { StyleContext } from "../../style/context.js";
import { coreOf, processTerminal } from "../../terminal/terminal.js";
import { nodeOf, type Panel } from "../tree/panel.js";
import { Printout } from "./printout.js";

/** Options of {@link renderToString}. */
export interface RenderOptions {
  /**
   * The width to render at, in columns. At most 4096. Default: the width of stdout, then the `COLUMNS` variable, then
   * 80.
   */
  width?: number | undefined;
  /** How much colour and styling the string contains. Default: what stdout supports, as for `style`. */
  fidelity?: Fidelity | undefined;
  /** Changes the default appearance of the widgets, like the `look` option of a Screen. */
  look?: LookSource | undefined;
}

const MAX_WIDTH = 4096;

/**
 * Renders a panel to a string, at the full height of its content. No focus or selection is drawn. The last row has no
 * line ending.
 */
export function renderToString(panel: Panel, options: RenderOptions = {}): string {
  knownOptions("renderToString", options, ["width", "fidelity", "look"]);
  const usual = () => Math.min(MAX_WIDTH, process.stdout.columns || Math.max(0, Number(process.env.COLUMNS)) || 80);
  const width = whole("width", options.width ?? Math.ceil(usual()), 1, MAX_WIDTH);
  const { palette } = new StyleContext({ fidelity: options.fidelity }, coreOf().info.theme);
  const printout = new Printout(nodeOf(panel), processTerminal, options.look, palette);
  try {
    const height = printout.layOut(width);
    const isForWindow = options.width === undefined && process.stdout.columns === width;
    return isForWindow ? printout.text(0, height, palette).slice(0, -1) : printout.lines(0, height, palette).join("\n");
  } finally {
    printout.release();
  }
}
