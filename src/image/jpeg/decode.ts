// Decodes baseline and progressive JPEG. The pure JavaScript decoders on npm always decode at full size, which takes
// seconds and hundreds of megabytes for a photograph.
import { checkSize, damaged, startsFrame } from "../header.js";
import type { Pixels } from "../pixels.js";
import type { Steps } from "../steps.js";
import { BitReader, type HuffmanTable, huffmanTable, isRestart, nextMarker } from "./bits.js";
import { type ColorHints, toPixels } from "./colors.js";
import { type Component, type Counts, Plane } from "./plane.js";
import { type Member, readScan, type Scan } from "./scan.js";

const MARKER = {
  progressive: 0xc2,
  huffman: 0xc4,
  start: 0xd8,
  end: 0xd9,
  scan: 0xda,
  quantizers: 0xdb,
  interval: 0xdd,
  jfif: 0xe0,
  adobe: 0xee,
};
/** Encoders write about ten scans. Each scan costs a pass over the whole picture, even if it has few bytes. */
const MOST_SCANS = 200;

interface Frame {
  /** In pixels. */
  size: Counts;
  /** The greatest sampling among the components. */
  sampling: Counts;
  units: Counts;
  planes: Plane[];
}

/** The tables and settings from the segments that have been read so far. */
interface Tables extends ColorHints {
  /** Indexed by the table's id byte, which is the table's number, plus 16 for a table of AC coefficients. */
  huffman: HuffmanTable[];
  quantizers: Uint16Array[];
  interval: number;
}

const eachWay = (count: (way: keyof Counts) => number): Counts => ({ across: count("across"), down: count("down") });

function readFrame(segment: Buffer, isProgressive: boolean, eighths: number): Frame {
  const size = { down: segment.readUInt16BE(1), across: segment.readUInt16BE(3) };
  if (![1, 3, 4].includes(segment[5])) throw new Error(`it is a JPEG with ${segment[5]} colour components`);
  const components = Array.from({ length: segment[5] }, (_, index): Component => {
    const [id, factors, table] = segment.subarray(6 + 3 * index);
    const sampling = { across: factors >> 4, down: factors & 15 };
    if (Object.values(sampling).some((factor) => factor < 1 || factor > 4)) throw damaged();
    return { id, sampling, table };
  });
  const sampling = eachWay((way) => Math.max(...components.map((component) => component.sampling[way])));
  const units = eachWay((way) => Math.ceil(size[way] / (8 * sampling[way])));
  const planes = components.map((component) => {
    const blocks = eachWay((way) => units[way] * component.sampling[way]);
    // A block of subsampled chroma covers more pixels, so it is decoded to more samples.
    const samples = eachWay((way) => Math.min(8, Math.ceil((eighths * sampling[way]) / component.sampling[way])));
    const plane = new Plane(component, blocks, samples);
    if (isProgressive) plane.coefficients = new Int16Array(blocks.across * blocks.down * plane.depth);
    return plane;
  });
  return { size, sampling, units, planes };
}

function readTables(marker: number, segment: Buffer, tables: Tables): void {
  const name = segment.toString("latin1", 0, 5);
  if (marker === MARKER.interval) tables.interval = segment.readUInt16BE(0);
  else if (marker === MARKER.jfif && name === "JFIF\0") tables.isJfif = true;
  else if (marker === MARKER.adobe && name === "Adobe") tables.transform = segment[11];
  else if (marker === MARKER.huffman) {
    for (let at = 0; at < segment.length; ) {
      const counts = segment.subarray(at + 1, at + 17);
      tables.huffman[segment[at]] = huffmanTable(counts, segment.subarray(at + 17));
      at += counts.reduce((sum, count) => sum + count, 17);
    }
  } else if (marker === MARKER.quantizers) {
    for (let at = 0; at < segment.length; ) {
      const bytes = segment[at] >> 4 ? 2 : 1;
      const quantizer = (_: unknown, index: number) => segment.readUIntBE(at + 1 + index * bytes, bytes);
      tables.quantizers[segment[at] & 15] = Uint16Array.from({ length: 64 }, quantizer);
      at += 1 + 64 * bytes;
    }
  }
}

function startScan(segment: Buffer, bits: BitReader, frame: Frame, tables: Tables): Scan {
  // A scan may name a table that it never uses. An empty table throws only when it is used.
  const huffman = (name: number) => tables.huffman[name] ?? new Uint16Array(0x10000);
  const unused = new Set(frame.planes);
  const members = Array.from({ length: segment[0] }, (_, index): Member => {
    const [id, names] = segment.subarray(1 + 2 * index);
    const plane = [...unused].find(({ component }) => component.id === id);
    if (plane === undefined) throw damaged();
    unused.delete(plane);
    plane.quantizers ??= tables.quantizers[plane.component.table];
    if (plane.quantizers === undefined) throw damaged();
    return { plane, dc: huffman(names >> 4), ac: huffman(16 + (names & 15)), previous: 0 };
  });
  const isProgressive = frame.planes[0].coefficients !== undefined;
  const [first = 0, last = 0, precision = 0] = isProgressive ? segment.subarray(1 + 2 * members.length) : [0, 63, 0];
  const ownBlocks = (way: keyof Counts) =>
    Math.ceil((frame.size[way] * members[0].plane.component.sampling[way]) / (8 * frame.sampling[way]));
  const units = members.length === 1 ? eachWay(ownBlocks) : frame.units;
  const { interval } = tables;
  return {
    members,
    bits,
    units,
    interval,
    first,
    last,
    shift: precision & 15,
    refines: precision > 15,
    emptyBlocks: 0,
  };
}

function* finishPlane(plane: Plane): Steps<void> {
  const { coefficients, blocks, depth } = plane;
  if (plane.quantizers === undefined) throw damaged();
  for (let row = 0; coefficients && row < blocks.down; row++) {
    for (let col = 0; col < blocks.across; col++)
      plane.transform(coefficients, (row * blocks.across + col) * depth, row, col);
    yield;
  }
}

/** Decodes a file whose header has been checked, at 1 to 8 eighths of its width and height. */
export function* decodeJpeg(file: Buffer, eighths: number): Steps<Pixels> {
  const tables: Tables = { huffman: [], quantizers: [], interval: 0, isJfif: false, transform: undefined };
  let frame: Frame | undefined;
  let scans = 0;
  for (let at = nextMarker(file, 2); file[at] !== MARKER.end; at = nextMarker(file, at)) {
    const marker = file[at++];
    if (isRestart(marker) || marker === MARKER.start) continue;
    const segment = file.subarray(at + 2, at + file.readUInt16BE(at));
    at += 2 + segment.length;
    if (startsFrame(marker)) {
      if (frame) throw damaged();
      checkSize({ height: segment.readUInt16BE(1), width: segment.readUInt16BE(3) });
      frame = readFrame(segment, marker === MARKER.progressive, eighths);
    } else if (marker === MARKER.scan) {
      if (frame === undefined || ++scans > MOST_SCANS) throw damaged();
      const bits = new BitReader(file, at);
      yield* readScan(startScan(segment, bits, frame, tables));
      at = bits.at;
    } else readTables(marker, segment, tables);
  }
  if (frame === undefined) throw damaged();
  const { planes, size, sampling } = frame;
  for (const plane of planes) yield* finishPlane(plane);
  const scaled = eachWay((way) => Math.ceil((size[way] * eighths) / 8));
  return yield* toPixels(
    planes,
    tables,
    scaled,
    eachWay((way) => eighths * sampling[way]),
  );
}
