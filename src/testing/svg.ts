import { anArray, knownOptions, whole } from "../base/check.js";
import { fromRgb, type Rgb } from "../color/color.js";
import { createColorScience } from "../color/science.js";
import { checkedFullTheme } from "../color/theme.js";
import { mix } from "../color/tints.js";
import type { Attr, Span, Theme } from "../index.js";
import { clean } from "../text/measure.js";
import { Reader } from "../text/reader.js";
import { Widths } from "../text/widths.js";
import { themes } from "./themes.js";

/** Options of {@link toSvg}. */
export interface SvgOptions {
  /** The colours to draw with. Default `themes.vscodeDark`. */
  theme?: Theme | undefined;
  /** The width in cells. Default: that of the longest row. */
  cols?: number | undefined;
}

const [CELL_WIDTH, CELL_HEIGHT, BASELINE, MARGIN] = [9, 17, 13, 12];
const FONT = 'font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="15"';

const hex = (rgb: Rgb): string => `#${fromRgb(rgb).toString(16).padStart(6, "0")}`;
const escaped = (text: string): string =>
  text.replace(/[\p{Cs}\ufffe\uffff]/gu, "").replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

/**
 * Splits text into runs of ASCII and single other graphemes, because fonts give those graphemes unpredictable widths.
 */
function piecesOf(text: string, widths: Widths): { text: string; width: number }[] {
  const pieces: { text: string; width: number; isAscii: boolean }[] = [];
  for (const reader = new Reader(text, widths); reader.nextCluster(); ) {
    const cluster = text.slice(reader.start, reader.end);
    const last = pieces.at(-1);
    const isAscii = /^[ -~]$/.test(cluster);
    if (last?.isAscii && isAscii) Object.assign(last, { text: last.text + cluster, width: last.width + 1 });
    else if (reader.width > 0) pieces.push({ text: cluster, width: reader.width, isAscii });
  }
  return pieces;
}

function fontOf({ bold, italic, underline, strikethrough, overline }: Attr): string {
  const lines = [underline && "underline", strikethrough && "line-through", overline && "overline"].filter(Boolean);
  return `${bold ? ' font-weight="bold"' : ""}${italic ? ' font-style="italic"' : ""}${lines.length > 0 ? ` text-decoration="${lines.join(" ")}"` : ""}`;
}

/**
 * Renders a screen, from `screenSpans` or `parseAnsi`, as an SVG image. The text in the image is selectable, and each
 * glyph is aligned to its cells.
 */
export function toSvg(screen: readonly (readonly Span[])[], options: SvgOptions = {}): string {
  knownOptions("toSvg", options, ["theme", "cols"]);
  const theme = checkedFullTheme(options.theme ?? themes.vscodeDark);
  const color = createColorScience({ current: theme });
  const widths = new Widths();
  const [fills, texts]: string[][] = [[], []];
  let cols = 0;
  for (const [row, spans] of anArray("screen", screen).entries()) {
    const y = MARGIN + row * CELL_HEIGHT;
    let [col, line] = [0, ""];
    for (const { text, attr } of anArray("row of spans", spans)) {
      const pair = [
        color.parse(attr.fg ?? "default"),
        (attr.bg ?? "default") === "default" ? theme.background : color.parse(attr.bg ?? 0),
      ];
      const [ink, paper] = attr.reverse ? pair.reverse() : pair;
      const start = col;
      // Tab stops are counted from the start of the row, not from the start of the span.
      for (const piece of piecesOf(clean(" ".repeat(col % 8) + text, widths).slice(col % 8), widths)) {
        const place = `x="${MARGIN + col * CELL_WIDTH}" textLength="${piece.width * CELL_WIDTH}" lengthAdjust="spacingAndGlyphs"`;
        if (!attr.hidden)
          line += `<tspan ${place} fill="${hex(attr.dim ? mix(paper, ink, 2 / 3) : ink)}"${fontOf(attr)}>${escaped(piece.text)}</tspan>`;
        col += piece.width;
      }
      if (hex(paper) !== hex(theme.background))
        fills.push(
          `<rect x="${MARGIN + start * CELL_WIDTH}" y="${y}" width="${(col - start) * CELL_WIDTH}" height="${CELL_HEIGHT}" fill="${hex(paper)}"/>`,
        );
    }
    if (line !== "") texts.push(`<text y="${y + BASELINE}" xml:space="preserve">${line}</text>`);
    cols = Math.max(cols, col);
  }
  const [width, height] = [
    2 * MARGIN + whole("cols", options.cols ?? cols, 0) * CELL_WIDTH,
    2 * MARGIN + screen.length * CELL_HEIGHT,
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${FONT} shape-rendering="crispEdges">`,
    `<rect width="100%" height="100%" fill="${hex(theme.background)}"/>`,
    ...fills,
    ...texts,
    "</svg>\n",
  ].join("\n");
}
