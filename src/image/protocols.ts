// Which way of drawing pixels a terminal has, and the sequences of each.
import { CSI, OSC, ST } from "../ansi/sequences.js";
import type { Extent } from "../render/view.js";
import type { Core } from "../terminal/core.js";
import type { Query } from "../terminal/input/queries.js";
import { loadPng } from "./lazy-image.cjs";
import type { Pixels } from "./pixels.js";
import { encodeSixel } from "./sixel.js";

export interface Support {
  protocol: "kitty" | "sixel" | "iterm";
  /** In pixels. */
  cell: Extent;
}

const numbers = (request: string, recognize: RegExp): Query<number[]> => ({
  request,
  recognize,
  parse: (match) => match[1].split(";").map(Number),
});
const QUERIES = [
  numbers(`${CSI}c`, /^\x1b\[\?([\d;]*)c$/),
  numbers(`${CSI}16t`, /^\x1b\[6;(\d+;\d+)t$/),
  numbers(`${CSI}14t`, /^\x1b\[4;(\d+;\d+)t$/),
];
/** xterm tells its pixels only in this way, unless it has been set to allow window reports. */
const SIXEL_AREA = numbers(`${CSI}?2;1;0S`, /^\x1b\[\?2;0;(\d+;\d+)S$/);
const TIMEOUT = 1000;

/** kitty's own query prints as text in some terminals, so its protocol is used only where the terminal has named itself. */
export async function detectSupport({ info, reader }: Core): Promise<Support | undefined> {
  if (!info.traits.controlStrings || info.traits.relaysQueries) return undefined;
  const [attributes, reported, window] = (await reader.ask(QUERIES, { timeout: TIMEOUT })) as (number[] | undefined)[];
  const protocol =
    (info.facts.name ? info.traits.images : undefined) ?? (attributes?.slice(1).includes(4) ? "sixel" : undefined);
  if (protocol === undefined) return undefined;
  const { rows, cols } = info.size();
  let area = window;
  if (!reported && !area && protocol === "sixel") {
    const [size] = (await reader.ask([SIXEL_AREA], { timeout: TIMEOUT })) as (number[] | undefined)[];
    // It gives no more than its limit, which says nothing of the window.
    area = size?.every((pixels) => pixels !== 1000) ? size.toReversed() : undefined;
  }
  const [height, width] = reported ?? (area ? [Math.floor(area[0] / rows), Math.floor(area[1] / cols)] : [0, 0]);
  return width >= 2 && height >= 4 && width <= 64 && height <= 128 ? { protocol, cell: { height, width } } : undefined;
}

const KITTY_CHUNK = 4096;

/** `q=2` keeps the terminal from answering. */
export const kitty = (keys: string, payload = ""): string => `\x1b_G${keys},q=2${payload && `;${payload}`}${ST}`;

export function kittyTransmit(id: number, { width, height, data }: Pixels): string {
  const payload = process.getBuiltinModule("node:zlib").deflateSync(data, { level: 1 }).toString("base64");
  let text = "";
  for (let at = 0; at < payload.length; at += KITTY_CHUNK) {
    const more = `m=${Number(at + KITTY_CHUNK < payload.length)}`;
    text += kitty(
      at === 0 ? `a=t,f=32,o=z,i=${id},s=${width},v=${height},${more}` : more,
      payload.slice(at, at + KITTY_CHUNK),
    );
  }
  return text;
}

/** Draws pixels at the cursor, as part of the cells, so that writing on those takes them away. */
export function drawInCells(protocol: "sixel" | "iterm", pixels: Pixels, cells: Extent): string {
  if (protocol === "sixel") return encodeSixel(pixels);
  const PNG = loadPng();
  const file = PNG.sync.write(Object.assign(new PNG(), { ...pixels, data: Buffer.from(pixels.data) }), {
    deflateLevel: 1,
  });
  return `${OSC}1337;File=inline=1;size=${file.length};width=${cells.width};height=${cells.height};preserveAspectRatio=0:${file.toString("base64")}\x07`;
}
