// The coefficients in one scan of a JPEG (ITU-T T.81, annexes F and G).
import { damaged } from "../header.js";
import type { Steps } from "../steps.js";
import type { BitReader, HuffmanTable } from "./bits.js";
import type { Counts, Plane } from "./plane.js";

/** A component's state within one scan. */
export interface Member {
  plane: Plane;
  dc: HuffmanTable;
  ac: HuffmanTable;
  /**
   * The DC coefficient of the component's previous block. The next DC coefficient is coded as a difference from this
   * one.
   */
  previous: number;
}

export interface Scan {
  members: Member[];
  bits: BitReader;
  /**
   * The number of units. If the scan has one member, a unit is one block. Otherwise a unit is a few blocks of each
   * member.
   */
  units: Counts;
  /** The units from one restart marker to the next, or 0. */
  interval: number;
  /** The range of coefficients that the scan holds. */
  first: number;
  last: number;
  /** The position of the lowest coefficient bit that the scan holds. */
  shift: number;
  /** Whether the scan adds one more bit to coefficients from an earlier scan. */
  refines: boolean;
  /** How many more blocks have no new coefficient in the range. */
  emptyBlocks: number;
}

function readDc({ bits, refines, shift }: Scan, member: Member, block: Int16Array, start: number): void {
  if (refines) block[start] |= bits.read(1) << shift;
  else {
    member.previous += bits.signed(bits.symbol(member.dc) & 15);
    block[start] = member.previous << shift;
  }
}

function readAc(scan: Scan, { ac, plane }: Member, block: Int16Array, start: number): void {
  const { bits, last, shift } = scan;
  if (scan.emptyBlocks > 0) {
    scan.emptyBlocks--;
    return;
  }
  for (let at = scan.first || 1; at <= last; at++) {
    const symbol = bits.symbol(ac);
    const zeros = symbol >> 4;
    if ((symbol & 15) === 0 && zeros < 15) {
      if (plane.coefficients) scan.emptyBlocks = (1 << zeros) + bits.read(zeros) - 1;
      return;
    }
    at += zeros;
    const value = bits.signed(symbol & 15);
    if (at <= last) block[start + at] = value << shift;
  }
}

/**
 * Decodes a refinement scan of AC coefficients. A run length counts only the zero coefficients. Each non-zero
 * coefficient within the run has one bit, which says whether its magnitude grows.
 */
function refineAc(scan: Scan, { ac }: Member, block: Int16Array, start: number): void {
  const { bits } = scan;
  const step = 1 << scan.shift;
  for (let at = start + scan.first, end = start + scan.last; at <= end; at++) {
    let zeros = 64;
    let value = 0;
    if (scan.emptyBlocks === 0) {
      const symbol = bits.symbol(ac);
      const run = symbol >> 4;
      if (symbol & 15) value = bits.read(1) ? step : -step;
      if (symbol & 15 || run === 15) zeros = run;
      else scan.emptyBlocks = (1 << run) + bits.read(run);
    }
    for (; at <= end; at++) {
      if (block[at] !== 0) {
        if (bits.read(1)) block[at] += block[at] > 0 ? step : -step;
      } else if (zeros-- === 0) {
        block[at] = value;
        break;
      }
    }
  }
  if (scan.emptyBlocks > 0) scan.emptyBlocks--;
}

const SCRATCH = new Int16Array(64);

function readBlock(scan: Scan, member: Member, row: number, col: number): void {
  const { plane } = member;
  const { coefficients } = plane;
  if (coefficients === undefined) {
    readDc(scan, member, SCRATCH.fill(0), 0);
    readAc(scan, member, SCRATCH, 0);
    plane.transform(SCRATCH, 0, row, col);
    return;
  }
  const read = scan.first === 0 ? readDc : scan.refines ? refineAc : readAc;
  read(scan, member, coefficients, (row * plane.blocks.across + col) * plane.depth);
}

const ONE_BLOCK: Counts = { across: 1, down: 1 };

function readRow(scan: Scan, row: number): void {
  const { members, units, interval } = scan;
  for (let col = 0; col < units.across; col++) {
    const done = row * units.across + col;
    if (interval > 0 && done > 0 && done % interval === 0) {
      scan.bits.restart();
      scan.emptyBlocks = 0;
      for (const member of members) member.previous = 0;
    }
    for (const member of members) {
      const { across, down } = members.length === 1 ? ONE_BLOCK : member.plane.component.sampling;
      for (let y = 0; y < down; y++)
        for (let x = 0; x < across; x++) readBlock(scan, member, row * down + y, col * across + x);
    }
  }
}

export function* readScan(scan: Scan): Steps<void> {
  const { members, first, last } = scan;
  if (last > 63 || first > last || members.length === 0 || (first > 0 && members.length > 1)) throw damaged();
  if (first >= members[0].plane.depth) return;
  for (let row = 0; row < scan.units.down; row++) {
    readRow(scan, row);
    yield;
  }
}
