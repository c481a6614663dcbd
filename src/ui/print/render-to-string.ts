import { knownOptions, whole } from "../../base/check.js";
import type { Fidelity } from "../../color/fidelity.js";
import type { LookSource } from "../../draw/look.js";
import { StyleContext } from "../../style/context.js";
import { coreOf, processTerminal } from "../../terminal/terminal.js";
import { nodeOf, type Panel } from "../tree/panel.js";
import { Printout } from "./printout.js";

/** Options of {@link renderToString}. */
export interface RenderOptions {
  /** At most 4096. Default: the columns of stdout, failing that `COLUMNS`, and then 80. */
  width?: number | undefined;
  /** How much styling to give. Default: what stdout takes, as for `style`. */
  fidelity?: Fidelity | undefined;
  /** Changes the default looks of its widgets, as on a Screen. */
  look?: LookSource | undefined;
}

const MAX_WIDTH = 4096;

/** A panel as text, as tall as its content, with no focus or selection and no line end after its last row. */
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
