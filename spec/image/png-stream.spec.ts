import { randomBytes } from "node:crypto";
import { crc32, deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeInBackground } from "../../src/image/background.js";
import { decode } from "../../src/image/decode.js";
import { readHeader } from "../../src/image/header.js";
import { streamPng } from "../../src/image/png-stream.js";
import { runAtOnce } from "../../src/image/steps.js";

const uint32 = (value: number) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");

function chunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - 4), body, uint32(crc32(body))]);
}

/** A PNG of noise whose rows take turns at the filters. Its data is in two chunks. */
function png({ width = 20, height = 20, rows = height, colorType = 2, filters = 5, extra = [] as Buffer[] }): Buffer {
  const length = width * { 0: 1, 2: 3, 6: 4 }[colorType];
  const lines = Array.from({ length: rows }, (_, y) => [Buffer.of((y + width) % filters), randomBytes(length)]);
  const data = deflateSync(Buffer.concat(lines.flat()));
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", uint32(width), uint32(height), Buffer.of(8, colorType, 0, 0, 0)),
    ...extra,
    chunk("IDAT", data.subarray(0, 7)),
    chunk("IDAT", data.subarray(7)),
    chunk("IEND"),
  ]);
}

const exif = (orientation: number) =>
  chunk("eXIf", Buffer.from(`4d4d002a000000080001011200030000000100${`0${orientation}`}0000`, "hex"));

function jobFor(bytes: Buffer, percent = 50) {
  const header = readHeader((at, length) => bytes.subarray(at, at + length));
  const [width, height] = [header.width, header.height].map((length) => Math.ceil((length * percent) / 100));
  return { bytes, header, size: { width, height } };
}

const signal = () => new AbortController().signal;

async function expectSamePixels(job: ReturnType<typeof jobFor>) {
  const [streamed, whole] = [await streamPng(job, signal()), runAtOnce(decode(job))];
  expect(streamed).toMatchObject(job.size);
  expect(Buffer.compare(streamed.data as Uint8Array, whole.data as Uint8Array)).toBe(0);
}

it("gives the same pixels as the general decoder, for every filter, size and orientation", async () => {
  const upTo = (max: number) => fc.integer({ min: 1, max });
  await fc.assert(
    fc.asyncProperty(
      upTo(60),
      upTo(60),
      fc.constantFrom(2, 6),
      upTo(8),
      upTo(99),
      (width, height, colorType, turn, percent) =>
        // The general decoder does not resize a tiny picture that keeps its size, so it keeps the colours of clear pixels.
        expectSamePixels(jobFor(png({ width: width + 100, height, colorType, extra: [exif(turn)] }), percent)),
    ),
  );
});

it("joins rows that arrive in separate slices", () => expectSamePixels(jobFor(png({ width: 701, height: 500 }), 13)));

it.each([
  ["is grey", jobFor(png({ colorType: 0 }))],
  ["has a transparent colour", jobFor(png({ extra: [chunk("tRNS", Buffer.alloc(6))] }))],
  ["has an unusual gamma", jobFor(png({ extra: [chunk("gAMA", uint32(100_000))] }))],
  ["is enlarged", jobFor(png({}), 200)],
])("leaves a PNG that %s to the general decoder", async (_, job) => {
  expect(await streamPng(job, signal())).toBeUndefined();
  expect(await decodeInBackground(job, signal())).toEqual(runAtOnce(decode(job)));
});

const wrongChecksum = png({});
wrongChecksum[wrongChecksum.length - 13] ^= 1;

it.each([
  ["too few rows", png({ rows: 19 })],
  ["far too many rows", png({ rows: 200 })],
  ["an unknown filter", png({ filters: 6 })],
  ["a wrong checksum", wrongChecksum],
])("rejects a PNG with %s", async (_, file) => {
  await expect(decodeInBackground(jobFor(file), signal())).rejects.toThrow();
});

it("stops when its signal aborts", async () => {
  const controller = new AbortController();
  const result = streamPng(jobFor(png({ width: 700, height: 500 })), controller.signal);
  controller.abort();
  await expect(result).rejects.toThrow("aborted");
});
