import jpeg from "jpeg-js";
import { GifWriter } from "omggif";
import { PNG } from "pngjs";
import { Label, Panel, parseAnsi, renderToString, Screen } from "termstack";
import { Image } from "termstack/image";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, onTestFinished } from "vitest";

/** Red above blue. */
const flag = (width, height) => ({
  width,
  height,
  data: Buffer.from(
    Array.from({ length: width * height }, (_, at) =>
      at < (width * height) / 2 ? [255, 0, 0, 255] : [0, 0, 255, 255],
    ).flat(),
  ),
});
const png = (pixels) => PNG.sync.write(Object.assign(new PNG(), pixels));
const cellsOf = (source, width) => parseAnsi(renderToString(new Image({ source }), { width, fidelity: "ansi" }));

function gif() {
  const bytes = Buffer.alloc(1024);
  const writer = new GifWriter(bytes, 16, 16, { palette: [0xff0000, 0x0000ff] });
  writer.addFrame(
    0,
    0,
    16,
    16,
    Array.from({ length: 256 }, (_, at) => at >> 7),
  );
  return bytes.subarray(0, writer.end());
}

it.each([
  ["pixels", flag(16, 16)],
  ["PNG", png(flag(16, 16))],
  ["JPEG", jpeg.encode(flag(16, 16), 100).data],
  ["GIF", gif()],
])("shows %s in half blocks, in proportion", (_, source) => {
  expect(cellsOf(source, 2)).toEqual([
    [{ text: "▀▀", attr: { fg: expect.stringMatching(/red/i), bg: expect.stringMatching(/blue/i) } }],
  ]);
});

it("turns a photograph as its camera says", () => {
  const file = jpeg.encode(flag(16, 16), 100).data;
  const exif = Buffer.from("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000", "hex");
  const [row] = cellsOf(Buffer.concat([file.subarray(0, 2), exif, file.subarray(2)]), 2);
  expect(row.map(({ attr }) => attr.fg).join()).toMatch(/blue.*red/i);
});

it("names what is wrong with a file, before it decodes one that is too large", () => {
  const huge = png(flag(2, 2));
  huge.writeUInt32BE(100_000, 16);
  huge.writeUInt32BE(100_000, 20);
  expect(() => new Image({ source: huge })).toThrow("100000 x 100000 pixels, and the limit is 64 million");
  expect(() => new Image({ source: Buffer.from("hello") })).toThrow("no PNG, JPEG or GIF");
  expect(() => new Image({ source: png(flag(2, 2)).subarray(0, 18) })).toThrow("cut short");
  expect(() => new Image({ source: "missing.png" })).toThrow('Cannot read the image "missing.png"');
  expect(() => new Image({ source: { width: 2, height: 2, data: new Uint8Array(3) } })).toThrow("four bytes");
});

describe("on a terminal with graphics", () => {
  async function showing(name, attributes) {
    const terminal = createVirtualTerminal({ rows: 6, cols: 8, quirks: [] });
    const reply = (id, text) =>
      terminal.emulator.parser.registerCsiHandler(id, () => {
        terminal.emulator.input(text);
        return true;
      });
    reply({ prefix: ">", final: "q" }, `\x1bP>|${name}\x1b\\`);
    reply({ final: "c" }, `\x1b[?${attributes}c`);
    terminal.emulator.options.windowOptions = { getCellSizePixels: true };
    reply({ final: "t" }, "\x1b[6;12;6t");
    const [image, label] = [new Image({ source: flag(8, 8) }), new Label({ text: "a", size: 2 })];
    const screen = new Screen({ terminal, body: new Panel({ children: [image, label] }) });
    const done = screen.run();
    onTestFinished(() => screen.stop());
    const sent = async (pattern) => terminal.screenText().then(() => terminal.takeOutput().match(pattern) ?? []);
    await terminal.waitFor("a");
    return { image, label, screen, done, sent };
  }

  it("sends kitty a picture once, places it around an overlay, and deletes it at the end", async () => {
    const { image, label, screen, done, sent } = await showing("kitty(0.26.5)", "62");
    const actions = /(?<=\x1b_Ga=)(t|p|d,d=\w)/g;
    expect(await sent(actions)).toEqual(["t", "p"]);
    label.setText("b");
    image.invalidate();
    expect(await sent(actions)).toEqual([]);
    screen.overlay(new Label({ text: "x" }), { row: 2, col: 4 });
    expect(await sent(actions)).toEqual(["d,d=i", "p", "p", "p", "p"]);
    screen.stop();
    await done;
    expect(await sent(actions)).toEqual(["d,d=I"]);
  });

  it("uses sixel where DA1 offers it, and no query that may print", async () => {
    expect(await (await showing("other", "62;4")).sent(/\x1b_G|\x1bP0;1;0q"1;1;48;48/g)).toEqual([
      '\x1bP0;1;0q"1;1;48;48',
    ]);
    expect(await (await showing("other", "62")).sent(/\x1b_G|\x1bP0/g)).toEqual([]);
  });
});
