import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { GifWriter } from "omggif";
import { PNG } from "pngjs";
import { Image } from "termstack/image";
import { expect, it, vi } from "vitest";

function gifOf(side, colors) {
  const file = Buffer.alloc(3 * side * side + 2000);
  const palette = Array.from({ length: colors }, (_, index) => index * 0x010101);
  const writer = new GifWriter(file, side, side, { palette });
  writer.addFrame(
    0,
    0,
    side,
    side,
    Array.from({ length: side * side }, (_, at) => (Math.imul(at, at) >> 3) % colors),
  );
  return file.subarray(0, writer.end());
}

it.each([2, 16, 256])("takes a large GIF of %i colours", (colors) => {
  expect(new Image({ source: gifOf(300, colors) })).toBeInstanceOf(Image);
});

it("neither hangs nor prints for a GIF with a wrong byte", () => {
  const log = vi.spyOn(console, "log");
  const whole = gifOf(30, 16);
  const property = fc.property(fc.integer({ min: 62, max: whole.length - 1 }), fc.nat(255), (at, byte) => {
    const source = Buffer.from(whole).fill(byte, at, at + 1);
    try {
      new Image({ source });
    } catch (error) {
      expect(error.message).toMatch(/^Cannot read the image: /);
    }
  });
  fc.assert(property);
  expect(log).not.toHaveBeenCalled();
  log.mockRestore();
});

it("takes a PNG with bytes after its end, but none that is short", () => {
  const whole = PNG.sync.write(new PNG({ width: 8, height: 8 }));
  expect(new Image({ source: Buffer.concat([whole, Buffer.from("\n")]) })).toBeInstanceOf(Image);
  const data = deflateSync(Buffer.alloc(66));
  const chunk = Buffer.concat([Buffer.from([0, 0, 0, data.length]), Buffer.from("IDAT"), data, Buffer.alloc(4)]);
  for (const source of [whole.subarray(0, -20), Buffer.concat([whole.subarray(0, 33), chunk, whole.subarray(-12)])])
    expect(() => new Image({ source })).toThrow("cut short or damaged");
});
