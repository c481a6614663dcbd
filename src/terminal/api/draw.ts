import { down, INDEX, left, right, up } from "../../ansi/sequences.js";
import { aFlag, aString, knownOptions, oneOf, whole } from "../../base/check.js";
import { BOX_FORMATS, type BoxFormat, type BoxFormatName, boxFormat } from "../../draw/formats.js";
import { bottomEdge, boxInsets, repeatToFit, titledLine, topEdge } from "../../draw/geometry.js";
import { type BorderOptions, checkedBorder } from "../../draw/options.js";
import type { Attr } from "../../style/attr.js";
import { clean, measure } from "../../text/measure.js";
import { subColumns, TRUNCATIONS, type Truncation } from "../../text/slice.js";
import type { Core } from "../core.js";
import { styledOnStack } from "./text.js";
import { twins, type WithSeq } from "./twins.js";

/** Options of `draw.box`. */
export interface BoxOptions extends BorderOptions {
  /** Blanks the inside. */
  clear?: boolean | undefined;
  /**
   * Set this if the box ends in the window's last column, where the cursor does not advance after a character. A
   * full-width box does not need it.
   */
  lastColumn?: boolean | undefined;
}

/** Options of `draw.line.title`. */
export interface TitleOptions {
  /** The character that the line is made of. Default `"─"`. */
  char?: string | undefined;
  /** The text before the title. */
  pre?: string | undefined;
  /** The text after the title. */
  post?: string | undefined;
  /** How a title that is too long is cut. Default `"right"`. */
  truncation?: Truncation | undefined;
  /** The attributes of the title. They do not apply to the line. */
  attr?: Attr | undefined;
}

/** Lines, drawn from the cursor. */
export interface LineCalls {
  /** Draws a horizontal line from as many copies of `char` (default `"─"`) as fit in `width` columns. */
  horizontal(width: number, char?: string): void;
  /** Draws a line downwards from `height` copies of `char` (default `"│"`). See {@link BoxOptions.lastColumn}. */
  vertical(height: number, char?: string, options?: Pick<BoxOptions, "lastColumn">): void;
  /** Draws a line of `width` columns with a title in its middle. */
  title(width: number, title?: string, options?: TitleOptions): void;
}

/** Boxes, drawn from the cursor. */
export interface BoxCalls {
  /**
   * Draws a box whose top left cell is at the cursor. The cursor returns to that cell. The box is never larger than the
   * window.
   */
  box(height: number, width: number, options?: BoxOptions): void;
}

/** Boxes and lines. */
export type Draw = WithSeq<BoxCalls> & {
  /** Lines and titles. */
  line: WithSeq<LineCalls>;
  /** The built-in formats, to spread into one of your own. */
  boxFormats: Readonly<Record<BoxFormatName, Readonly<BoxFormat>>>;
};

function boxRows(
  core: Core,
  height: number,
  width: number,
  options: BoxOptions,
  gap: (columns: number) => string,
): string[] {
  const { widths } = core;
  const format = boxFormat(options.format, widths.unicode);
  const insets = boxInsets(format, widths);
  const line = (text: string) => styledOnStack(core, text, options.attr);
  const inside = width - insets.left - insets.right;
  const sides =
    inside < 0
      ? line(subColumns(format.l + format.r, 1, width, true, widths))
      : line(format.l) + gap(inside) + line(format.r);
  const rows = new Array<string>(height).fill(sides);
  if (format.b) rows[height - 1] = line(bottomEdge(width, format, widths));
  if (format.t) {
    const { before, title, after } = topEdge(width, format, options, widths);
    const titleAttr = options.attr || options.titleAttr ? { ...options.attr, ...options.titleAttr } : undefined;
    rows[0] = line(before) + styledOnStack(core, title, titleAttr) + line(after);
  }
  return rows;
}

/** Below a shell prompt there may be no rows left, and moving the cursor down does not scroll. */
function makeRoom(core: Core, height: number): string {
  if (height < 2 || core.printer.redirect || core.modes.isOn("altScreen")) return "";
  return core.printer.control(INDEX.repeat(height - 1) + up(height - 1));
}

function box(core: Core, height: number, width: number, options: BoxOptions): string {
  for (const name of ["clear", "lastColumn"] as const) aFlag(name, options[name]);
  if (height < 1 || width < 1) return "";
  const spaces = (columns: number) => " ".repeat(columns);
  if (core.printer.control("x") === "") return `${boxRows(core, height, width, options, spaces).join("\n")}\n`;
  const screen = core.info.size();
  // A row wider than the window would wrap and displace all later rows. A panel does its own clipping.
  if (!core.printer.redirect && (height > screen.rows || width > screen.cols))
    return box(core, Math.min(height, screen.rows), Math.min(width, screen.cols), options);
  const rows = boxRows(core, height, width, options, options.clear ? spaces : right);
  if (core.printer.redirect) return rows.map((row) => row + left(width)).join(down(1)) + up(height - 1);
  const back = width === screen.cols ? "\r" : left(options.lastColumn ? width - 1 : width);
  return makeRoom(core, height) + rows.map((row) => row + back).join(down(1)) + up(height - 1);
}

export function createDraw(core: Core): Draw {
  const { widths } = core;
  const print = (text: string) => core.printer.print(text);
  const pattern = (char: string) => styledOnStack(core, clean(aString("character", char), widths));
  const standard = () => boxFormat(undefined, widths.unicode);
  return {
    ...twins<BoxCalls>(print, {
      box: (height, width, options = {}) =>
        box(
          core,
          whole("height", height),
          whole("width", width),
          checkedBorder("draw.box", options, ["clear", "lastColumn"]),
        ),
    }),
    line: twins<LineCalls>(print, {
      horizontal: (width, char = standard().t) => repeatToFit(pattern(char), whole("width", width), widths),
      vertical(height, char = standard().l, options = {}) {
        knownOptions("draw.line.vertical", options, ["lastColumn"]);
        const glyph = pattern(char);
        const sticks = aFlag("lastColumn", options.lastColumn) && !core.printer.redirect;
        const step = left(measure(glyph, widths) - (sticks ? 1 : 0)) + down(1);
        const count = Math.max(0, whole("height", height));
        return makeRoom(core, count) + new Array(count).fill(glyph).join(core.printer.control(step) || "\n");
      },
      title(width, title = "", options = {}) {
        knownOptions("draw.line.title", options, ["char", "pre", "post", "truncation", "attr"]);
        const { char = standard().t, pre = "", post = "", truncation = "right" } = options;
        const format = { t: pattern(char), pre: pattern(pre), post: pattern(post) };
        const heading = { title: aString("title", title), truncation: oneOf("truncation", truncation, TRUNCATIONS) };
        const line = titledLine(whole("width", width), format, heading, widths);
        return line.before + styledOnStack(core, line.title, options.attr) + line.after;
      },
    }),
    boxFormats: BOX_FORMATS,
  };
}
