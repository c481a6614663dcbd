import { type LookSource, lookResolver } from "../draw/look.js";
import { styledOnStack } from "../terminal/api/text.js";
import type { Core } from "../terminal/core.js";

/**
 * The prompts and tasks between `cli.intro` and `cli.outro`. They share a look, and a vertical line joins their output.
 */
export interface Series {
  look: LookSource | undefined;
}

class OpenSeries {
  series: Series | undefined;
}

export const seriesOf = (core: Core): Series | undefined => core.attachments.get(OpenSeries).series;

export function setSeries(core: Core, series: Series | undefined): void {
  core.attachments.get(OpenSeries).series = series;
}

/** The line to print after each step of a series. It is empty outside a series. */
export function connector(core: Core): string {
  const series = seriesOf(core);
  return series
    ? `${styledOnStack(core, core.widths.unicode ? "│" : "|", lookResolver(series.look)(core.info.palette).muted)}\n`
    : "";
}
