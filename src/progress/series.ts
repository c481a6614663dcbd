import { type LookSource, lookResolver } from "../draw/look.js";
import { styledOnStack } from "../terminal/api/text.js";
import type { Core } from "../terminal/core.js";

/** Between `cli.intro` and `cli.outro`, a rail joins what prompts and tasks leave behind, and they share a look. */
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

/** The line that follows each step of a series, or nothing outside one. */
export function connector(core: Core): string {
  const series = seriesOf(core);
  return series
    ? `${styledOnStack(core, core.widths.unicode ? "│" : "|", lookResolver(series.look)(core.info.palette).muted)}\n`
    : "";
}
