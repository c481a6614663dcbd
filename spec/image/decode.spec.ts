import { randomBytes } from "node:crypto";
import fc from "fast-check";
import jpeg from "jpeg-js";
import { Label, Panel, parseAnsi, renderToString, Screen } from "termstack";
import { Image } from "termstack/image";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it, onTestFinished, vi } from "vitest";

/** Red above blue, 16 by 16, with restart markers. */
const PROGRESSIVE = Buffer.from(
  "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAIBAQEBAQIBAQECAgICAgQDAgICAgUEBAMEBgUGBgYFBgYGBwkIBgcJBwYGCAsICQoKCgoKBggLDAsKDAkKCgr/2wBDAQICAgICAgUDAwUKBwYHCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgr/wgARCAAQABADAREAAhEBAxEB/8QAFgABAQEAAAAAAAAAAAAAAAAAAAcI/8QAFwEBAQEBAAAAAAAAAAAAAAAAAAgGB//dAAQAAv/aAAwDAQACEAMQAAABi/Kb+H//0Mc39lR//8QAFBABAAAAAAAAAAAAAAAAAAAAEP/aAAgBAQABBQI//9A//8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAwEBPwE//9A//8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAgEBPwE//9A//8QAFBABAAAAAAAAAAAAAAAAAAAAEP/aAAgBAQAGPwI//9A//8QAFBABAAAAAAAAAAAAAAAAAAAAEP/aAAgBAQABPyE//9A//9oADAMBAAIAAwAAABAD/9AD/8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAwEBPxA//9A//8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAgEBPxA//9A//8QAFBABAAAAAAAAAAAAAAAAAAAAEP/aAAgBAQABPxA//9A//9k=",
  "base64",
);
const segment = (marker: number, ...body: number[]) => [0xff, marker, 0, body.length + 2, ...body];

/** One block whose components have these levels, with Adobe's colour transform. */
function flatJpeg(levels: number[], transform: number): Buffer {
  // The one DC code says that 8 bits follow, and the one AC code ends the block.
  const table = (name: number, symbol: number) => segment(0xc4, name, 1, ...Array(15).fill(0), symbol);
  const bits = levels.map((level) => `0${level ? "10000000" : "01111111"}0`).join("");
  return Buffer.from([
    0xff,
    0xd8,
    ...segment(0xee, ...Buffer.from("Adobe"), 0, 100, 0, 0, 0, 0, transform),
    ...segment(0xdb, 0, ...Array(64).fill(8)),
    ...segment(0xc0, 8, 0, 8, 0, 8, levels.length, ...levels.flatMap((_, at) => [at + 1, 0x11, 0])),
    ...table(0, 8),
    ...table(16, 0),
    ...segment(0xda, levels.length, ...levels.flatMap((_, at) => [at + 1, 0]), 0, 63, 0),
    ...(bits.padEnd(40, "0").match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)),
    0xff,
    0xd9,
  ]);
}

const print = (source: Uint8Array, fidelity: "ansi" | "trueColor") =>
  renderToString(new Image({ source }), { width: 2, fidelity });
const large = () => jpeg.encode({ width: 1000, height: 600, data: Buffer.alloc(2_400_000, "ff0000ff", "hex") }).data;

it.each([
  ["RGB", [255, 0, 0], 0, "255;0;0"],
  ["YCbCr", [255, 0, 0], 1, "76;255;28"],
  ["CMYK", [255, 0, 0, 255], 0, "255;0;0"],
  ["YCCK", [255, 0, 0, 255], 2, "179;0;227"],
])("reads the colours of a JPEG in %s", (_, levels, transform, color) => {
  expect(print(flatJpeg(levels, transform), "trueColor")).toContain(`38;2;${color}`);
});

it("reads a progressive JPEG, and refuses a damaged one by name", () => {
  expect(JSON.stringify(parseAnsi(print(PROGRESSIVE, "ansi")))).toMatch(/red.*blue/i);
  fc.assert(
    fc.property(fc.nat(PROGRESSIVE.length - 1), fc.nat(255), (at, byte) => {
      try {
        new Image({ source: Buffer.from(PROGRESSIVE).fill(byte, at, at + 1) });
      } catch (error) {
        expect(error.message).toMatch(/^Cannot read the image: /);
      }
    }),
  );
});

it("prints a large picture at once, and throws at once for one that is cut short", () => {
  expect(print(large(), "ansi")).toContain("▀");
  expect(() => new Image({ source: large().subarray(0, -100) })).toThrow("cut short");
});

function show(image: Image, replies?: { name: string; graphics?: string[] }) {
  const terminal = createVirtualTerminal({ rows: 50, cols: 180, quirks: [] });
  const reply = (id: { prefix?: string; final: string }, text: (first: number) => string) =>
    terminal.emulator.parser.registerCsiHandler(id, ([first]) => {
      terminal.emulator.input(text(Number(first)));
      return true;
    });
  if (replies) {
    terminal.emulator.options.windowOptions = { getCellSizePixels: true };
    reply({ prefix: ">", final: "q" }, () => `\x1bP>|${replies.name}\x1b\\`);
    reply({ final: "c" }, () => "\x1b[?62;4c");
    reply({ final: "t" }, () => "\x1b[6;17;9t");
    reply({ prefix: "?", final: "S" }, (item) => `\x1b[?${item};${replies.graphics?.[item - 1] ?? "3;0"}S`);
  }
  const screen = new Screen({ terminal, body: new Panel({ children: [image, new Label({ text: "end", size: 2 })] }) });
  void screen.run();
  onTestFinished(() => screen.stop());
  return terminal;
}

it("shows a large picture when it is ready, and reports damage that is found later", async () => {
  const onError = vi.fn();
  const image = new Image({ source: large(), onError });
  const terminal = show(image);
  await terminal.waitFor("▀", { timeout: 20_000 });
  image.setSource(Buffer.concat([large().subarray(0, 2000), Buffer.from([0xff, 0xd9])]));
  await terminal.waitFor("cut short or damaged", { timeout: 20_000 });
  expect(onError).toHaveBeenCalledOnce();
});

/** The sequences that draw a picture of noise, once they cover `rows` by the measure of `pattern`'s first group. */
async function sequences(replies: { name: string; graphics?: string[] }, pattern: RegExp, rows: number) {
  const terminal = show(
    new Image({ source: { width: 1620, height: 816, data: randomBytes(4 * 1620 * 816) } }),
    replies,
  );
  let output = "";
  const found = () => [...output.matchAll(pattern)];
  await vi.waitFor(() => {
    output += terminal.takeOutput();
    expect(found().reduce((sum, match) => sum + Number(match[1]), 0)).toBe(rows);
  }, 30_000);
  return found().map(([sequence]) => sequence);
}

const SIXEL = /\x1bP0;1;0q"1;1;\d+;(\d+)[^\x1b]*\x1b/g;

it.each([
  ["iTerm2 3.5.0", /\x1b\]1337;File=[^:]*height=(\d+)[^\x07]*\x07/g, 48],
  ["Zellij(4500)", SIXEL, 816],
])("sends %s no sequence of 1 MiB", async (name, pattern, rows) => {
  for (const sequence of await sequences({ name }, pattern, rows)) expect(sequence.length).toBeLessThan(2 ** 20);
});

it("keeps to the colours and the size that XTSMGRAPHICS gives", async () => {
  for (const sequence of await sequences({ name: "XTerm(390)", graphics: ["0;16", "0;1000;1000"] }, SIXEL, 510)) {
    expect(sequence.slice(0, 20)).toContain('"1;1;999;');
    expect(/#(1[6-9]|[2-9]\d|\d{3})/.test(sequence)).toBe(false);
  }
});

it("leaves no gap among the colour registers that it defines, which tmux would fill wrongly", async () => {
  const source = { width: 2, height: 2, data: Buffer.alloc(16, "0000ffff", "hex") };
  const terminal = show(new Image({ source }), { name: "XTerm(379)" });
  let output = "";
  await vi.waitFor(() => {
    output += terminal.takeOutput();
    expect(output.match(SIXEL)).not.toBeNull();
  }, 30_000);
  expect(output.match(SIXEL)[0].match(/#\d+(?=;2;)/g)).toEqual(["#0", "#1", "#2", "#3", "#4", "#5"]);
});

it("writes no text over a strip of sixel that it has sent, since that would erase the strip", async () => {
  const image = new Image();
  const terminal = show(image, { name: "XTerm(379)" });
  await terminal.waitFor("end");
  image.setSource({ width: 1620, height: 816, data: Buffer.alloc(4 * 1620 * 816, 255) });
  let output = "";
  await vi.waitFor(() => {
    output += terminal.takeOutput();
    expect(output.match(SIXEL)).toHaveLength(4);
  }, 30_000);
  image.invalidate();
  await terminal.screenText();
  output += terminal.takeOutput();
  expect(output.slice(output.search(SIXEL)).includes(" ")).toBe(false);
});

it("sends kitty a large picture once it is deflated", async () => {
  expect(await sequences({ name: "kitty(0.26.5)" }, /\x1b_Ga=p,[^\x1b]*h=(\d+)/g, 816)).toHaveLength(1);
});

it.each(["tmux 3.4", "Zellij(4301)"])("does not trust the sixel that %s offers", async (name) => {
  const source = { width: 2, height: 2, data: Buffer.alloc(16, 255) };
  await show(new Image({ source }), { name }).waitFor("▀");
});
