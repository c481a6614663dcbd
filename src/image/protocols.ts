// Detects a terminal's graphics protocol, and builds the sequences of each protocol.
import { CSI, OSC, ST } from "../ansi/sequences.js";
import type { Extent } from "../render/view.js";
import type { Core } from "../terminal/core.js";
import type { Query } from "../terminal/input/queries.js";
import { loadPng } from "./lazy-image.cjs";
import type { Pixels } from "./pixels.js";
import { encodeSixel, FEWEST_REGISTERS } from "./sixel.js";

export interface Support {
  protocol: "kitty" | "sixel" | "iterm";
  /** The size of a cell, in pixels. */
  cell: Extent;
  /** The maximum size of a picture in pixels, if the terminal has reported a limit. */
  largest?: Extent | undefined;
  /** The maximum number of colours in one sixel picture, if the terminal has reported it. */
  registers?: number | undefined;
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
/** XTSMGRAPHICS: the number of colour registers, and the width and height of the largest sixel picture. */
const SIXEL_LIMITS = [
  numbers(`${CSI}?1;1;0S`, /^\x1b\[\?1;(\d+(?:;\d*)*)S$/),
  numbers(`${CSI}?2;1;0S`, /^\x1b\[\?2;(\d+(?:;\d*)*)S$/),
];
/**
 * A terminal that reports its pixel size but not its colour registers is an emulator, and emulators have at least this
 * many.
 */
const USUAL_REGISTERS = 256;
const XTERM_LIMIT = 1000;
const TIMEOUT = 1000;

type Answers = (number[] | undefined)[];

/**
 * `undefined` if sixel pictures cannot be shown. `limit` is the fallback for the maximum width and height, for when
 * XTSMGRAPHICS reports none.
 */
type SixelOffer = { limit?: number[] | undefined } | undefined;

/**
 * tmux draws sixel only for a client that has the feature and has reported its pixel size. Other clients get a
 * placeholder. tmux does not pass on the client's size limit, so xterm is assumed to have its default.
 */
async function askTmux({ connection: { env, writer } }: Core): Promise<SixelOffer> {
  // The `tmux` command can reach only the tmux that this process runs in, and not a tmux on a remote client.
  if (!writer.isDevice || !env.TMUX) return undefined;
  const { execFile } = process.getBuiltinModule("node:child_process");
  const args = ["display-message", "-p", "#{client_cell_width} #{client_termfeatures} #{client_termtype}"];
  const answer = await new Promise<string>((resolve) =>
    execFile("tmux", args, { env, timeout: TIMEOUT }, (_, output) => resolve(output)),
  ).catch(() => "");
  if (!/^[1-9].*\bsixel\b/.test(answer)) return undefined;
  return { limit: answer.includes(" XTerm(") ? [XTERM_LIMIT, XTERM_LIMIT] : undefined };
}

async function findSixel(core: Core, attributes: number[] | undefined): Promise<SixelOffer> {
  const { sixelOffer } = core.info.traits;
  if (!attributes?.slice(1).includes(4) || sixelOffer === "unreliable") return undefined;
  return sixelOffer === "tmux" ? askTmux(core) : {};
}

/**
 * kitty's own query prints as text in some terminals, so its protocol is used only where the terminal has named itself.
 */
export async function detectSupport(core: Core): Promise<Support | undefined> {
  const { info, reader } = core;
  if (!info.traits.controlStrings || info.traits.relaysQueries) return undefined;
  const [attributes, reported, window] = (await reader.ask(QUERIES, { timeout: TIMEOUT })) as Answers;
  const named = info.facts.name ? info.traits.images : undefined;
  const sixel = named ? undefined : await findSixel(core, attributes);
  const protocol = sixel ? "sixel" : named;
  if (protocol === undefined) return undefined;
  const answers = protocol === "sixel" ? ((await reader.ask(SIXEL_LIMITS, { timeout: TIMEOUT })) as Answers) : [];
  // An answer starts with its status, which is 0 for success.
  const [colors, geometry = sixel?.limit] = answers.map((answer) =>
    answer?.[0] === 0 && answer[1] > 0 ? answer.slice(1) : undefined,
  );
  const registers = colors?.[0];
  if (registers !== undefined && registers < FEWEST_REGISTERS) return undefined;
  // This is the only way that xterm reports its window's pixel size, unless window reports are allowed. Its own size
  // limit says nothing about the window.
  const area = window ?? (geometry?.includes(XTERM_LIMIT) ? undefined : geometry?.toReversed());
  const { rows, cols } = info.size();
  const [height, width] = reported ?? (area ? [Math.floor(area[0] / rows), Math.floor(area[1] / cols)] : [0, 0]);
  if (!(width >= 2 && height >= 4 && width <= 64 && height <= 128)) return undefined;
  // A picture is padded to whole cells, which must fit too.
  const largest = geometry && {
    width: geometry[0] - (geometry[0] % width),
    height: geometry[1] - (geometry[1] % height),
  };
  if (largest && !(largest.width > 0 && largest.height > 0)) return undefined;
  return { protocol, cell: { height, width }, largest, registers };
}

const KITTY_CHUNK = 4096;

/** `q=2` keeps the terminal from answering. */
export const kitty = (keys: string, payload = ""): string => `\x1b_G${keys},q=2${payload && `;${payload}`}${ST}`;

/** `packed` is the picture's data, deflated. */
export function kittyTransmit(id: number, { width, height }: Pixels, packed: Buffer): string {
  const payload = packed.toString("base64");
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

/** Draws pixels at the cursor as part of the cells, so that overwriting the cells removes the pixels. */
export function drawInCells({ protocol, registers = USUAL_REGISTERS }: Support, pixels: Pixels, cells: Extent): string {
  if (protocol === "sixel") return encodeSixel(pixels, registers);
  const PNG = loadPng();
  const file = PNG.sync.write(Object.assign(new PNG(), { ...pixels, data: Buffer.from(pixels.data) }), {
    deflateLevel: 1,
    // Trying every filter on each row takes several times as long.
    filterType: 1,
  });
  return `${OSC}1337;File=inline=1;size=${file.length};width=${cells.width};height=${cells.height};preserveAspectRatio=0:${file.toString("base64")}\x07`;
}
