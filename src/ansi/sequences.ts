export const CSI = "\x1b[";
export const OSC = "\x1b]";
export const ST = "\x1b\\";

export const RESET = `${CSI}0m`;
export const SHOW_CURSOR = `${CSI}?25h`;
export const HIDE_CURSOR = `${CSI}?25l`;
export const WRAP_ON = `${CSI}?7h`;
export const WRAP_OFF = `${CSI}?7l`;
export const BEGIN_FRAME = `${CSI}?2026h`;
export const END_FRAME = `${CSI}?2026l`;
export const ERASE_LINE = `${CSI}2K`;
export const ERASE_RIGHT = `${CSI}0K`;
export const ERASE_BELOW = `${CSI}0J`;
export const SAVE_CURSOR = "\x1b7";
export const RESTORE_CURSOR = "\x1b8";
/** Down one row in the same column, scrolling at the bottom. */
export const INDEX = "\x1bD";

/** Builds a sequence that takes a count. Returns `""` for a count of 0, because terminals read 0 as 1. */
export function counted(count: number, final: string): string {
  return count > 0 ? `${CSI}${count}${final}` : "";
}

export const up = (count: number): string => counted(count, "A");
export const down = (count: number): string => counted(count, "B");
export const right = (count: number): string => counted(count, "C");
export const left = (count: number): string => counted(count, "D");
export const vertical = (rows: number): string => (rows < 0 ? up(-rows) : down(rows));
export const horizontal = (cols: number): string => (cols < 0 ? left(-cols) : right(cols));
export const moveTo = (row: number, col: number): string => `${CSI}${row};${col}H`;

export function splitLink(link: string): [address: string, id: string] {
  const id = link.includes("\x1b") ? (/\x1b(id=[!-9<-~]+)$/.exec(link)?.[1] ?? "") : "";
  return [id ? link.slice(0, -id.length - 1) : link, id];
}

/**
 * The sequence that opens a link, or closes the current link if `link` is empty. OSC 8 allows only printable ASCII, so
 * other characters are percent-encoded.
 */
export function linkTo(link: string): string {
  const [address, id] = splitLink(link);
  const safe = address.replace(/[^\x21-\x7e]+/g, (run) =>
    Buffer.from(run).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
  return `${OSC}8;${id};${safe}${ST}`;
}
