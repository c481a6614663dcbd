import fc from "fast-check";
import { Canvas, Panel, parseAnsi, Screen, Viewport } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";
import { rendered } from "../support/screens.js";

const BITS = [
  [1, 8],
  [2, 16],
  [4, 32],
  [64, 128],
];

/** The canvas with a character for each pixel. */
const pixels = (canvas: Canvas, window = {}) =>
  canvas
    .render({ print: true, terminal: plain, ...window })
    .split("\n")
    .flatMap((line) =>
      BITS.map((bits) =>
        [...line].flatMap((cell) => bits.map((bit) => (cell.charCodeAt(0) & bit ? "#" : "."))).join(""),
      ),
    );
const plain = createVirtualTerminal({ fidelity: "plain" });

function drawn(height: number, width: number, draw: (canvas: Canvas) => void): Canvas {
  const canvas = new Canvas({ height, width });
  draw(canvas);
  return canvas;
}

/** Reads a picture that is written over several lines. */
const picture = (text: string) => text.trim().split(/\s+/);

describe("shapes", () => {
  it("floors fractions and ignores what is outside", () => {
    const canvas = drawn(1, 2, (canvas) => {
      for (const x of [-0.5, 0.9, 3.2, 4]) canvas.set(x, x);
    });
    expect(canvas.render({ print: true })).toBe("⠁⢀");
    canvas.unset(0.5, 0.5);
    expect(canvas.render({ print: true })).toBe("⠀⢀");
  });

  it("draws an ellipse, and erases a line from a filled circle", () => {
    const canvas = drawn(2, 10, (canvas) => {
      canvas.ellipse({ x: 5, y: 3, rx: 5, ry: 3 });
      canvas.circle({ x: 16, y: 3, r: 3.5, fill: true });
      canvas.line({ x1: 13, y1: 3, x2: 18, y2: 3, erase: true });
    });
    expect(pixels(canvas)).toEqual(
      picture(`
        ...#####.......###..
        .##.....##....#####.
        #.........#..#######
        #.........#........#
        #.........#..#######
        .##.....##....#####.
        ...#####.......###..
        ....................`),
    );
  });

  it("makes a line or a dot of a zero radius, and of a polygon with few points", () => {
    const canvas = drawn(1, 6, (canvas) => {
      canvas.ellipse({ x: 0, y: 1, rx: 0, ry: 1 });
      canvas.ellipse({ x: 3, y: 1, rx: 1, ry: 0 });
      canvas.circle({ x: 6, y: 1, r: 0 });
      canvas.polygon({ points: [], fill: true });
      canvas.polygon({ points: [[8, 0]] });
      // biome-ignore format: a list
      canvas.polygon({ points: [[9, 2], [11, 3]], fill: true });
    });
    expect(pixels(canvas)).toEqual(["#.......#...", "#.###.#.....", "#........##.", "...........#"]);
  });

  it("runs an arc clockwise from the right", () => {
    const canvas = drawn(1, 4, (canvas) =>
      canvas.arc({ x: 3, y: 0, rx: 3, ry: 3, angleStart: 0, angleEnd: Math.PI / 2 }),
    );
    expect(pixels(canvas)).toEqual(["......#.", "......#.", ".....#..", "...###.."]);
  });

  it("leaves a polygon open, closes it, or fills it by the even-odd rule", () => {
    // biome-ignore format: a list
    const corner = [[0, 0], [3, 0], [3, 3]] as const;
    const shown = (options) => pixels(drawn(1, 2, (canvas) => canvas.polygon({ points: corner, ...options })));
    expect(shown({ open: true })).toEqual(["####", "...#", "...#", "...#"]);
    expect(shown({})).toEqual(["####", ".#.#", "..##", "...#"]);
    expect(shown({ fill: true })).toEqual(["####", ".###", "..##", "...#"]);
    // biome-ignore format: a square, and one inside it
    const points = [[0, 0], [9, 0], [9, 7], [0, 7], [0, 0], [2, 2], [7, 2], [7, 5], [2, 5], [2, 2]] as const;
    const frame = pixels(drawn(2, 5, (canvas) => canvas.polygon({ points, fill: true })));
    expect(frame.slice(1, 5)).toEqual(["##########", "##########", "###....###", "###....###"]);
  });

  it.each([1e9, 1e15, 1e308])("visits only the canvas for coordinates of %d", (far) => {
    const shown = (draw) => pixels(drawn(1, 2, draw)).join(" ");
    expect(shown((c) => c.line({ x1: -far, y1: -far, x2: far, y2: far }))).toBe("#... .#.. ..#. ...#");
    expect(shown((c) => c.circle({ x: 0, y: 0, r: far, fill: true }))).toBe("#### #### #### ####");
    expect(shown((c) => c.circle({ x: far, y: 0, r: far }))).toBe("#... #... #... #...");
    expect(shown((c) => c.arc({ x: 0, y: 1, rx: far, ry: 1, angleStart: 0, angleEnd: far }))).toBe(
      "#### .... #### ....",
    );
    // biome-ignore format: a list
    const points = [[-far, 2], [far, 2], [0, far]];
    expect(shown((c) => c.polygon({ points, fill: true }))).toBe(".... .... #### ####");
  });

  const near = fc.integer({ min: -20, max: 39 });

  it("gives a line the pixels of Bresenham's walk", () => {
    fc.assert(
      fc.property(near, near, near, near, (x1, y1, x2, y2) => {
        const walked = drawn(5, 10, (canvas) => {
          const [dx, dy] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
          for (let x = x1, y = y1, error = dx - dy; x !== x2 || y !== y2; ) {
            canvas.set(x, y);
            const [across, down] = [Number(2 * error > -dy), Number(2 * error < dx)];
            x += across * Math.sign(x2 - x1);
            y += down * Math.sign(y2 - y1);
            error += down * dx - across * dy;
          }
          canvas.set(x2, y2);
        });
        expect(pixels(drawn(5, 10, (canvas) => canvas.line({ x1, y1, x2, y2 })))).toEqual(pixels(walked));
      }),
    );
  });

  it("clips a shape to the same pixels as it has on a larger canvas", () => {
    const radius = fc.nat(30);
    const angle = fc.double({ min: 0, max: 7, noNaN: true });
    const corners = fc.array(fc.tuple(near, near), { maxLength: 6 });
    const shape = fc.oneof(
      fc.tuple(near, near, radius, radius, fc.boolean()).map(([x, y, rx, ry, fill]) => {
        return (canvas, by) => canvas.ellipse({ x: x + by, y: y + by, rx, ry, fill });
      }),
      fc.tuple(near, near, radius, radius, angle, angle).map(([x, y, rx, ry, angleStart, sweep]) => {
        return (canvas, by) => canvas.arc({ x: x + by, y: y + by, rx, ry, angleStart, angleEnd: angleStart + sweep });
      }),
      corners.map((points) => {
        return (canvas, by) => canvas.polygon({ points: points.map(([x, y]) => [x + by, y + by]), fill: true });
      }),
    );
    fc.assert(
      fc.property(shape, (draw) => {
        const large = drawn(32, 64, (canvas) => draw(canvas, 52));
        const small = drawn(5, 10, (canvas) => draw(canvas, 0));
        expect(pixels(small)).toEqual(pixels(large, { row: 14, col: 27, rows: 5, cols: 10 }));
      }),
    );
  });
});

describe("the cells", () => {
  const slope = () => drawn(2, 3, (canvas) => canvas.line({ x1: 0, y1: 0, x2: 5, y2: 5 }));

  it.each([
    ["scroll", [0, 1], "⠀⠑⢄\n⠀⠀⠀"],
    ["scroll", [-1, -2], "⠑⠀⠀\n⠀⠀⠀"],
    ["scroll", [1e9, -1e9], "⠀⠀⠀\n⠀⠀⠀"],
    ["roll", [1, 1], "⠑⠀⠀\n⠀⠑⢄"],
    ["roll", [-1e9, -1], "⢄⠀⠑\n⠀⠑⠀"],
    ["resize", [1, 4], "⠑⢄⠀⠀"],
    ["resize", [undefined, 1], "⠑\n⠀"],
    ["clear", [], "⠀⠀⠀\n⠀⠀⠀"],
  ])("%s(%j) changes a clone and not its original", (call, args, shown) => {
    const original = slope();
    const copy = original.clone();
    copy[call](...args);
    expect([copy, original].map((canvas) => canvas.render({ print: true }))).toEqual([shown, "⠑⢄⠀\n⠀⠀⠑"]);
  });

  it("has lit blanks when inverted", () => {
    const canvas = new Canvas({ width: 1, height: 1, invert: true }).clone();
    canvas.unset(0, 0);
    canvas.resize(1, 3);
    canvas.scroll(0, 1);
    expect(canvas.render({ print: true })).toBe("⣿⣾⣿");
    expect([canvas.getSize(), canvas.getPixels()]).toEqual([
      { rows: 1, cols: 3 },
      { height: 4, width: 6 },
    ]);
  });

  it("renders at the cursor, and leaves that where it was", async () => {
    const terminal = createVirtualTerminal();
    terminal.output.write("> ", slope().render({ terminal, col: 2 }));
    expect(await terminal.screenLines()).toEqual(["> ⢄⠀", "  ⠀⠑"]);
    expect(await terminal.screenCursor()).toMatchObject({ row: 1, col: 3 });
  });

  it("is clipped to a panel", async () => {
    const panel = new Panel({ border: {}, content: (view) => slope().paint(view) });
    expect(await rendered(panel, 4, 4)).toEqual(["┌──┐", "│⠑⢄│", "│  │", "└──┘"]);
  });

  it("may have no size", () => {
    const canvas = new Canvas({ width: 0, height: 0 });
    new Viewport({ canvas, width: 1, height: 1 }).circle({ x: 0, y: 0, r: 5, fill: true });
    canvas.roll(1, 1);
    canvas.scroll(1, 1);
    expect([canvas.render(), canvas.clone().render({ print: true })]).toEqual(["", ""]);
  });
});

describe("colour", () => {
  const striped = () =>
    drawn(1, 3, (canvas) => {
      canvas.line({ x1: 0, y1: 0, x2: 5, y2: 0, color: "#ff0000" });
      canvas.set(2, 3, { light: "blue", dark: "cyan" });
      canvas.set(4, 3);
      canvas.unset(0, 0);
    });

  it("is that of whatever was drawn last in a cell, and moves with it", async () => {
    const terminal = createVirtualTerminal();
    const canvas = striped();
    canvas.roll(0, 1);
    new Screen({ body: new Panel({ content: (view) => canvas.paint(view) }), terminal }).render();
    expect((await terminal.screenSpans())[0].slice(0, 3)).toEqual([
      { text: "⡉", attr: {} },
      { text: "⠈", attr: { fg: [255, 0, 0] } },
      { text: "⡉", attr: { fg: "cyan" } },
    ]);
  });

  it("is reduced to what the terminal has", () => {
    const on = (fidelity) => striped().render({ print: true, terminal: createVirtualTerminal({ fidelity }) });
    expect(parseAnsi(on("eightBit"))[0].map(({ attr }) => attr.fg)).toEqual([196, "cyan", undefined]);
    expect(on("plain")).toBe("⠈⡉⡉");
  });
});

describe("a viewport", () => {
  it.each([
    [{}, "######## #......# #......# ########", { sx: 0.8, sy: 0.4 }],
    [{ scaleMode: "fit" }, "..####.. ..#..#.. ..#..#.. ..####..", { sx: 0.4, sy: 0.4 }],
    [{ scaleMode: "fit", anchor: "topLeft" }, "####.... #..#.... #..#.... ####....", { sx: 0.4, sy: 0.4 }],
    [{ scaleMode: "fill" }, "#......# #......# #......# #......#", { sx: 0.8, sy: 0.8 }],
    [{ width: 0 }, "........ ........ ........ ........", { sx: 0, sy: 0 }],
  ])("with %j places a square on a canvas that has been resized", (options, shown, scale) => {
    const canvas = new Canvas({ width: 1, height: 9 });
    const viewport = new Viewport({ canvas: canvas.clone(), width: 10, height: 10, ...options });
    viewport.setCanvas(canvas);
    canvas.resize(1, 4);
    // biome-ignore format: a list
    viewport.polygon({ points: [[0, 0], [9, 0], [9, 9], [0, 9]] });
    expect([pixels(canvas).join(" "), viewport.getScale()]).toEqual([shown, scale]);
  });

  it("stretches a circle", () => {
    const stretched = drawn(2, 8, (canvas) =>
      new Viewport({ canvas, width: 1, height: 1 }).circle({ x: 0.5, y: 0.5, r: 0.4 }),
    );
    expect(pixels(stretched)).toEqual(pixels(drawn(2, 8, (canvas) => canvas.ellipse({ x: 8, y: 4, rx: 6, ry: 3 }))));
  });
});

it.each([
  [(c) => c.set(NaN, 0), "Invalid x NaN: expected a finite number"],
  [(c) => c.line({ x1: 0, y1: 0, x2: 0, y2: Infinity }), "Invalid y2 Infinity"],
  [(c) => c.circle({ x: 0, y: 0, r: -1 }), "Invalid r -1"],
  [(c) => c.circle({ x: 0, y: 0, radius: 1 }), 'circle option "radius"'],
  [(c) => c.set(-1, -1, "bleu"), 'colour "bleu"'],
  [(c) => c.arc({ x: 0, y: 0, rx: 1, ry: 1, angleStart: 2, angleEnd: 1 }), "Invalid angleEnd 1"],
  [(c) => c.polygon({ points: [], open: true, fill: true }), "one or the other"],
  [(c) => c.polygon({ points: [{ x: 1, y: 1 }] }), "expected [x, y]"],
  [(c) => c.render({ row: 2, rows: 2 }), "Invalid rows 2"],
  [(c) => c.resize(5000, 5000), "at most 4000000 cells"],
  [(c) => c.paint(), "Invalid view undefined"],
  [(canvas) => new Viewport({ canvas, width: 1, height: 1, anchor: "top_left" }), '"topLeft"'],
  [() => new Viewport({ width: 1, height: 1 }), "expected a Canvas"],
  [() => new Canvas({ width: 1 }), "Invalid height undefined"],
])("names what is wrong (%#)", (call, message) => {
  expect(() => call(new Canvas({ width: 2, height: 2 }))).toThrow(message);
});
