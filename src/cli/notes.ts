// Prints the intro, the notes and the outro of a series of prompts and tasks.
import { aString, knownOptions } from "../base/check.js";
import type { LookSource } from "../draw/look.js";
import type { MarkName } from "../draw/marks.js";
import { connector, seriesOf, setSeries } from "../progress/series.js";
import { isAppendOnly, liveAreaOf } from "../render/live-area.js";
import { coreOf, processTerminal, type Terminal } from "../terminal/terminal.js";
import { inert } from "../text/measure.js";
import { LINE_BREAK, wrap } from "../text/wrap.js";
import { Decor } from "./decor.js";

/** Options of `cli.intro`, `cli.note` and `cli.outro`. */
export interface NoteOptions {
  /** A first line, in bold. */
  title?: string | undefined;
  /** Changes the appearance. A look that is given to `cli.intro` applies to every prompt and task until `cli.outro`. */
  look?: LookSource | undefined;
  /** The terminal to print on. Default: the process's terminal. */
  terminal?: Terminal | undefined;
}

export function printNote(kind: "intro" | "note" | "outro", text: string, options: NoteOptions): void {
  knownOptions(`cli.${kind}`, options, ["title", "look", "terminal"]);
  const core = coreOf(options.terminal);
  const look = options.look ?? seriesOf(core)?.look;
  const decor = new Decor(options.terminal ?? processTerminal, look);
  const title = aString("title", options.title ?? "");
  aString("text", text);
  const area = liveAreaOf(core);
  if (isAppendOnly(core)) {
    area.printLines([...(title ? [title] : []), ...text.split(LINE_BREAK)].map((line) => `${inert(line)}\n`).join(""));
    return;
  }
  if (kind !== "note") setSeries(core, kind === "intro" ? { look } : undefined);
  const rowsOf = (source: string, bold: boolean) =>
    wrap(source, Math.max(1, core.info.size().cols - 3), core.widths).map((row) =>
      decor.paint(row, bold ? { bold } : {}),
    );
  const rows = [...(title ? rowsOf(title, true) : []), ...rowsOf(text, kind === "intro" && !title)];
  const lines = rows.map((row, at) => {
    const mark: MarkName =
      kind === "intro" && at === 0 ? "railStart" : kind === "outro" && at === rows.length - 1 ? "railEnd" : "rail";
    return `${`${decor.muted(decor.mark(mark))} ${row}`.trimEnd()}\n`;
  });
  area.printLines(lines.join("") + connector(core));
}
