import fc from "fast-check";
import { Panel, Screen } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";
import { Pen } from "../../src/ansi/pen.js";
import { CLUSTER, COLOR, EXTRA, flagsOf, GLYPH_VALUE, SPACE, TAIL, WORDS } from "../../src/render/cells.js";
import { attrOf } from "../../src/style/attr.js";
import { spansOf } from "../../src/testing/spans.js";
import { anyText, attr } from "../support/arbitraries.js";

/** A screen whose one panel is drawn by whatever `draw` was given last. */
function canvasOn(profile, options = {}) {
  const terminal = createVirtualTerminal(profile);
  let paint = (_view) => {};
  const body = new Panel({ content: (view) => paint(view), ...options });
  const screen = new Screen({ body, terminal });
  const draw = (content) => {
    paint = content;
    terminal.takeOutput();
    screen.render();
    return terminal.takeOutput();
  };
  return { terminal, draw };
}

/** Each row as one entry a code point. Only the background and lines show on a space, as a link does. */
function visible(rows) {
  return rows.map((spans) => {
    const cells = spans.flatMap(({ text, attr: { link, ...rest } }) => {
      const look = link ? { ...rest, underline: true } : rest;
      const onSpace = look.reverse || look.underline ? look : { bg: look.bg };
      return [...text].map((char) => char + JSON.stringify(char === " " ? onSpace : look));
    });
    return cells.join("").replace(/( \{\})+$/, "");
  });
}

function spansOfGrid(grid) {
  return Array.from({ length: grid.rows }, (_, y) => {
    const spans = [];
    for (let at = y * grid.stride; at < (y + 1) * grid.stride; at += WORDS) {
      const [glyph, ink, paper] = grid.cells.subarray(at);
      if (glyph === TAIL) continue;
      const value = glyph & GLYPH_VALUE;
      const back = paper & EXTRA ? grid.extras.values[paper & COLOR] : { bg: paper & COLOR };
      spans.push({
        text: glyph & CLUSTER ? grid.clusters.values[value] : String.fromCodePoint(value + SPACE),
        attr: attrOf(Object.assign(new Pen(), { fg: ink & COLOR, ...back, flags: flagsOf(ink, paper) })),
      });
    }
    return spans;
  });
}

it.each(["graphemes", "codePoints", "ambiguousWide"])("shows the grid after any frames, on %s", async (widths) => {
  const place = fc.integer({ min: -2, max: 30 });
  const stroke = fc.oneof(
    fc.record({ row: fc.integer({ min: 0, max: 9 }), col: place, text: anyText, attr }),
    fc.record({ rect: fc.tuple(fc.nat(8), place, fc.nat(5), fc.nat(30)), char: fc.constantFrom(" ", "日", "x"), attr }),
  );
  const frame = fc.record({ strokes: fc.array(stroke, { maxLength: 8 }), shift: fc.integer({ min: -3, max: 3 }) });
  const { terminal, draw } = canvasOn({ rows: 8, cols: 26, widths });
  await terminal.initialize({ altScreen: true });
  const fresh = new Panel({ children: [new Panel()] });
  const other = createVirtualTerminal({ rows: 8, cols: 26, widths });
  await other.initialize({ altScreen: true });
  const freshScreen = new Screen({ body: fresh, terminal: other });
  const property = fc.asyncProperty(fc.array(frame, { maxLength: 6 }), async (frames) => {
    let scene = [];
    for (const { strokes, shift } of frames) {
      // What was there before moves up or down, which is what the scroll detection looks for.
      scene = [...scene.map((old) => ({ ...old, dy: old.dy + shift })), ...strokes.map((new_) => ({ ...new_, dy: 0 }))];
      let grid: unknown;
      const paint = (view) => {
        for (const { row, col, text, rect, char, attr, dy } of scene) {
          if (rect) view.sub(rect[0] + dy, rect[1], rect[2], rect[3]).fill(char, attr);
          else view.text(row + dy, col, text, attr);
        }
        grid = view.grid;
      };
      draw(paint);
      // A new panel has no rows to keep or move.
      fresh.setChildren([new Panel({ content: paint })]);
      freshScreen.render();
      const wanted = spansOfGrid(grid);
      await new Promise((done) => terminal.emulator.write("", done));
      expect(visible(spansOf(terminal.emulator))).toEqual(visible(wanted));
    }
  });
  await fc.assert(property);
});

describe("bytes", () => {
  const lines = (first: number) => (view) => {
    view.text(1, 1, "header");
    for (let row = 2; row < 20; row++) view.text(row, 1, `line ${(first + row) ** 5} of the log`);
    view.text(20, 1, "footer");
  };

  it("sends nothing for an unchanged frame, and one synchronized write for a change", async () => {
    const { terminal, draw } = canvasOn({});
    await terminal.initialize();
    draw((view) => view.text(3, 5, "count 1"));
    expect(draw((view) => view.text(3, 5, "count 1"))).toBe("");
    expect(draw((view) => view.text(3, 5, "count 2"))).toBe("\x1b[?2026h\x1b[3;11H2\x1b[?2026l");
  });

  it.each([1, -2])("finds a scroll by %i without a hint", async (by) => {
    const { terminal, draw } = canvasOn({ rows: 20, cols: 40 });
    draw(lines(10));
    expect(draw(lines(10 + by)).length).toBeLessThan(90);
    const shown = await terminal.screenLines();
    expect([shown[0], shown[1], shown[19]]).toEqual(["header", `line ${(12 + by) ** 5} of the log`, "footer"]);
  });
});

describe("cells", () => {
  it("blanks the other half of a wide glyph", async () => {
    const { terminal, draw } = canvasOn({ rows: 1, cols: 7 });
    draw((view) => {
      view.text(1, 1, "日本語語");
      view.text(1, 2, "ab");
    });
    expect(await terminal.screenLines()).toEqual([" ab 語"]);
  });

  it("does not scroll at the bottom right cell", async () => {
    const { terminal, draw } = canvasOn({ rows: 2, cols: 3 });
    draw((view) => view.fill("x"));
    draw((view) => view.fill("y"));
    expect(await terminal.screenLines({ scrollback: true })).toEqual(["yyy", "yyy"]);
  });

  it("keeps text as text", async () => {
    const { terminal, draw } = canvasOn({ rows: 2, cols: 20 });
    const bytes = draw((view) => view.text(1, 1, "a\tb\x1b[2J\x1b]0;x\x07\r\n\x07\x9bc"));
    expect(await terminal.screenLines()).toEqual(["a       bc"]);
    expect(bytes).not.toContain("\x07");
  });

  it("keeps its tables small over frames of ever-new links and clusters", () => {
    const { draw } = canvasOn({ rows: 1, cols: 10 });
    let grid = { extras: { values: [] }, clusters: { values: [] } };
    for (let n = 0; n < 5000; n++) {
      draw((view) => {
        grid = view.grid;
        view.text(1, 1, `${String.fromCodePoint(0x4e00 + n)}\u0301`, { link: `https://a.example/${n}` });
      });
    }
    expect(grid.extras.values.length + grid.clusters.values.length).toBeLessThan(600);
  });

  it("lands the terminal's own drawing calls in the panel, clipped", async () => {
    const { terminal: t, draw } = canvasOn({ rows: 5, cols: 12 }, { border: {} });
    draw((view) => {
      t.cursor.position.set(view.row, view.col + 6);
      t.text.push({ bold: true });
      t.draw.box(9, 9, { format: "double" });
      t.cursor.position.set(view.row + 1, view.col);
      t.output.write("hi");
    });
    expect(await t.screenLines()).toEqual([
      "┌──────────┐",
      "│      ╔═══│",
      "│hi    ║   │",
      "│      ║   │",
      "└──────────┘",
    ]);
    expect(t.text.applySeq()).toBe("\x1b[0m");
  });
});
