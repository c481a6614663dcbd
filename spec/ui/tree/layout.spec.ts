import fc from "fast-check";
import { Bar, Label, Panel, renderToString } from "termstack";
import { describe, expect, it } from "vitest";
import { rendered, running } from "../../support/screens.js";

const leaf = (char = ".", options = {}) => new Panel({ content: (view) => view.fill(char), ...options });

const row = (children, options = {}) => new Panel({ orientation: "horizontal", children, ...options });

describe("a split's widths", () => {
  it.each([
    ["even", 11, [{}, {}], {}, [5, 6]],
    ["an exact ratio", 90, [{}, {}], { splitRatio: 0.7 }, [63, 27]],
    ["a maximum", 20, [{ maxWidth: 4 }, {}], {}, [4, 16]],
    ["a minimum", 20, [{}, { minWidth: 15 }], {}, [5, 15]],
    ["a minimum over a maximum", 20, [{ minWidth: 8, maxWidth: 3 }, {}], {}, [8, 12]],
    ["unused room", 20, [{ maxWidth: 3 }, { maxWidth: 4 }], {}, [3, 4]],
    ["sizes and weights", 24, [{ size: 4 }, { weight: 3 }, {}], {}, [4, 15, 5]],
    ["inner limits", 20, [{ maxWidth: 4, sizeMode: "inner", border: {} }, {}], {}, [6, 14]],
    ["a hidden child", 20, [{ visible: false, minWidth: 9 }, { maxWidth: 12 }], {}, [0, 12]],
    ["too little room", 10, [{ minWidth: 8 }, { minWidth: 8 }, {}], {}, [8, 2, 0]],
  ])("with %s", (_, width, children, options, widths) => {
    const split = row(
      children.map((limits) => leaf(".", limits)),
      options,
    );
    split.calculateLayout(1, 1, 5, width);
    expect(split.children.map((child) => child.width)).toEqual(widths);
    expect(split.children.find((child) => child.width > 0).col).toBe(1);
  });
});

it("adds limits along the axis, and leaves hidden panels out", () => {
  const hidden = leaf(".", { minWidth: 50, minHeight: 50, visible: false });
  const split = row([leaf(".", { minWidth: 3, minHeight: 4 }), leaf(".", { minWidth: 5 }), hidden], { border: {} });
  expect([split.getMinWidth(), split.getMinHeight()]).toEqual([10, 6]);
  expect(new Bar({ border: {} }).getMinHeight()).toBe(3);
});

describe("any tree", () => {
  const treeWith = (limits) => {
    const own = fc.record({ ...limits, weight: fc.nat(4), border: fc.constant({}) }, { requiredKeys: [] });
    return fc.letrec((tie) => ({
      node: fc.oneof({ maxDepth: 3 }, fc.record({ own }), tie("split")),
      split: fc.record({
        own,
        orientation: fc.constantFrom("horizontal", "vertical"),
        children: fc.array(tie("node"), { minLength: 1, maxLength: 4 }),
      }),
    })).split;
  };
  const build = ({ own, orientation, children }) => new Panel({ ...own, orientation, children: children?.map(build) });
  const cellsOf = (top, left, height, width) =>
    Array.from({ length: height * width }, (_, at) => `${top + Math.floor(at / width)},${left + (at % width)}`);
  const check = (limits, compare) => {
    const visit = (split) => {
      if (split.children.length === 0) return;
      const inner = cellsOf(split.innerRow, split.innerCol, split.innerHeight, split.innerWidth);
      compare(
        split.children.flatMap((child) => cellsOf(child.row, child.col, child.height, child.width)),
        inner,
      );
      split.children.forEach(visit);
    };
    fc.assert(
      fc.property(treeWith(limits), fc.nat(25), fc.nat(40), (tree, height, width) => {
        const root = build(tree);
        root.calculateLayout(2, 3, height, width);
        expect(root.height <= height && root.width <= width).toBe(true);
        visit(root);
      }),
    );
  };

  it("tiles its area when nothing has a maximum", () => {
    check({ minWidth: fc.nat(12), minHeight: fc.nat(8) }, (cells, inner) => expect(cells.sort()).toEqual(inner.sort()));
  });

  it("never overlaps or leaves its area, whatever the limits", () => {
    const some = fc.nat(15);
    const limits = { minWidth: some, maxWidth: some, maxHeight: some, size: some, visible: fc.boolean() };
    check(limits, (cells, inner) => {
      const free = new Set(inner);
      expect(cells.filter((cell) => !free.delete(cell))).toEqual([]);
    });
  });
});

it("calls onResize before the frame is drawn, on a Screen and in print", async () => {
  const sizes = [];
  const body = new Panel({
    children: [new Label({ text: "a" }), new Label({ text: "b" })],
    onResize(height, width) {
      sizes.push([height, width]);
      body.setOptions({ orientation: width < 20 ? "vertical" : "horizontal" });
    },
  });
  expect(renderToString(body, { width: 30 })).toBe("ab");
  const { terminal } = await running(new Panel({ children: [body] }), { rows: 4, cols: 10 });
  expect(await terminal.screenLines()).toEqual(["a", "b"]);
  sizes.length = 0;
  await terminal.resize(4, 25);
  expect([await terminal.screenLines(), sizes]).toEqual([["ab"], [[4, 25]]]);
});

it("draws a frame even when onResize keeps changing the size", async () => {
  const label = new Label({ text: "a", size: 1, onResize: (height) => label.setOptions({ size: 3 - height }) });
  expect(await rendered(label, 3, 3)).toEqual(["a"]);
});
