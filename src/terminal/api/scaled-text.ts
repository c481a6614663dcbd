// kitty's text sizing protocol.
import { OSC, ST } from "../../ansi/sequences.js";
import { anArray, invalid, knownOptions, lookUp, whole } from "../../base/check.js";

/** Options of `text.scaled`. */
export interface ScaledTextOptions {
  /**
   * The width of the whole text in cells before scaling, from 1 to 7. By default, each character keeps its own width.
   */
  width?: number | undefined;
  /**
   * Shrinks the letters within their cells by a fraction, such as `[1, 2]` for half size. Both numbers are at most 15.
   */
  fraction?: readonly [numerator: number, denominator: number] | undefined;
  /** The vertical alignment of letters that `fraction` has shrunk. Default `"top"`. */
  verticalAlign?: "top" | "bottom" | "center" | undefined;
  /** The horizontal alignment of letters that `fraction` has shrunk. Default `"left"`. */
  horizontalAlign?: "left" | "right" | "center" | undefined;
}

/** One sequence holds at most 4096 bytes. */
const CHUNK = /.{1,1000}/gu;

export function scaledSequence(text: string, scale: number, options: ScaledTextOptions): string {
  knownOptions("scaled", options, ["width", "fraction", "verticalAlign", "horizontalAlign"]);
  const { width, fraction, verticalAlign, horizontalAlign } = options;
  const keys = [`s=${whole("scale", scale, 1, 7)}`];
  if (width !== undefined) keys.push(`w=${whole("width", width, 0, 7)}`);
  if (width && Buffer.byteLength(text) > 1000)
    throw invalid("length of the text", text.length, "at most 1000 bytes with a width");
  if (fraction !== undefined) {
    const denominator = whole("denominator", anArray("fraction", fraction)[1], 2, 15);
    keys.push(`n=${whole("numerator", fraction[0], 1, denominator - 1)}`, `d=${denominator}`);
  }
  if (verticalAlign !== undefined)
    keys.push(`v=${lookUp("verticalAlign", verticalAlign, { top: 0, bottom: 1, center: 2 })}`);
  if (horizontalAlign !== undefined)
    keys.push(`h=${lookUp("horizontalAlign", horizontalAlign, { left: 0, right: 1, center: 2 })}`);
  return text.replace(CHUNK, `${OSC}66;${keys.join(":")};$&${ST}`);
}
