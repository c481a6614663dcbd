// Renders random trees with ink and with termstack, and compares the text. What the generators leave out is listed under
// "Differences in layout" in doc_topics/react-props.md.
import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import * as ink from "ink";
import { createElement, type ElementType, type ReactElement, useLayoutEffect, useRef } from "react";
import * as ours from "termstack/react";
import { describe, expect, it } from "vitest";
import "../support/seed.js";

type Props = Record<string, string | number | boolean | undefined>;
type Tree = { props: Props; children: Tree[] } | { props: Props; text: string };

function elementOf(tree: Tree, kit: { Box: ElementType; Text: ElementType }): ReactElement {
  if ("text" in tree) return createElement(kit.Text, tree.props, tree.text);
  return createElement(kit.Box, tree.props, ...tree.children.map((child) => elementOf(child, kit)));
}

const plain = (output: string): string => stripVTControlCharacters(output).replace(/ +$/gm, "").trimEnd();

const [LEFT, TOP, RIGHT, BOTTOM] = [0, 1, 2, 3];

/** Whether, in ink's own layout, nothing overflows, overlaps or wraps. There ink draws over its neighbours, and we clip. */
function isTidy(node: ink.DOMElement): boolean {
  const yoga = node.yogaNode;
  if (!yoga) return true;
  const { width, height } = yoga.getComputedLayout();
  if (node.nodeName === "ink-text") {
    const lines = node.childNodes.flatMap((child) => ("nodeValue" in child ? child.nodeValue.split("\n") : []));
    const { flexDirection = "", alignItems = "stretch" } = node.parentNode?.style ?? {};
    const isStretched = flexDirection.startsWith("row") && alignItems === "stretch";
    // Yoga can count a text as wrapped although ink then draws it whole.
    const hasItsRows = isStretched ? lines.length <= height : lines.length === height || lines.join("") === "";
    return hasItsRows && lines.every((line) => line.replace(/[日本]/g, "..").length <= width);
  }
  const inset = (edge: number) => yoga.getComputedBorder(edge) + yoga.getComputedPadding(edge);
  const children = (node.childNodes as ink.DOMElement[]).filter(({ style }) => style.display !== "none");
  const boxes = children.flatMap(({ yogaNode }) => {
    if (!yogaNode) return [];
    const own = yogaNode.getComputedLayout();
    const margin = (edge: number) => yogaNode.getComputedMargin(edge);
    const [right, bottom] = [own.left + own.width + margin(RIGHT), own.top + own.height + margin(BOTTOM)];
    return { left: own.left - margin(LEFT), top: own.top - margin(TOP), right, bottom };
  });
  const mayBeBeside = node.style.flexDirection?.startsWith("row");
  const mayBeBelow = !mayBeBeside || node.style.flexWrap === "wrap";
  const areApart = (a: (typeof boxes)[number], b: (typeof boxes)[number]) =>
    (mayBeBeside && (a.left >= b.right || a.right <= b.left)) ||
    (mayBeBelow && (a.top >= b.bottom || a.bottom <= b.top));
  const fits = boxes.every(
    (box, at) =>
      box.left >= inset(LEFT) &&
      box.top >= inset(TOP) &&
      box.right <= width - inset(RIGHT) &&
      box.bottom <= height - inset(BOTTOM) &&
      boxes.slice(at + 1).every((other) => areApart(box, other)),
  );
  return fits && children.every(isTidy);
}

function drawnByInk(tree: Tree, columns: number): { text: string; isTidy: boolean } {
  let tidy = false;
  function Root(): ReactElement {
    const ref = useRef<ink.DOMElement>(null);
    useLayoutEffect(() => {
      tidy = ref.current !== null && isTidy(ref.current);
    });
    return createElement(ink.Box, { ref, flexDirection: "column" }, elementOf(tree, ink));
  }
  const text = plain(ink.renderToString(createElement(Root), { columns }));
  return { text, isTidy: tidy };
}

const drawnByUs = (tree: Tree, width: number): string => plain(ours.renderToString(elementOf(tree, ours), { width }));

function agreesWhereTidy(trees: fc.Arbitrary<Tree>, widths: fc.Arbitrary<number>): void {
  const property = fc.property(trees, widths, (tree, width) => {
    const expected = drawnByInk(tree, width);
    fc.pre(expected.isTidy);
    expect(drawnByUs(tree, width)).toBe(expected.text);
  });
  fc.assert(property, { unbiased: true });
}

const upTo = (max: number, min = 0) => fc.integer({ min, max });
const oneOf = fc.constantFrom;

/** Each prop is there in about one Box of `rarity`. */
function someOf(model: Record<string, fc.Arbitrary<Props[string]>>, rarity = 4): fc.Arbitrary<Props> {
  const entries = Object.entries(model).map(([name, value]) =>
    fc.tuple(upTo(rarity - 1), value).map(([roll, given]) => (roll === rarity - 1 ? [[name, given]] : [])),
  );
  return fc.tuple(...entries).map((all) => Object.fromEntries(all.flat()));
}

const merged = (...parts: fc.Arbitrary<Props>[]) => fc.tuple(...parts).map((all): Props => Object.assign({}, ...all));
const each = (names: string[], value: fc.Arbitrary<Props[string]>) =>
  Object.fromEntries(names.map((name) => [name, value]));
const SIDES = ["Top", "Right", "Bottom", "Left"];
const insets = (name: string) =>
  someOf(
    each(
      ["", "X", "Y", ...SIDES].map((side) => name + side),
      upTo(2),
    ),
    12,
  );

const border = merged(
  someOf({ borderStyle: oneOf("single", "double", "round", "bold", "singleDouble", "doubleSingle", "classic") }, 2),
  someOf(
    each(
      SIDES.map((side) => `border${side}`),
      oneOf(false),
    ),
    8,
  ),
);
const frame = merged(
  border,
  insets("margin"),
  insets("padding"),
  someOf(each(["gap", "rowGap", "columnGap"], upTo(3)), 6),
);
const direction = someOf({ flexDirection: oneOf("column", "column", "row", "row-reverse", "column-reverse") }, 2);
const rare = someOf(
  { overflow: oneOf("hidden"), display: oneOf("none", "flex"), borderColor: oneOf("red", "#0af") },
  10,
);
const justifyContent = oneOf("flex-start", "center", "flex-end", "space-between", "space-around", "space-evenly");
const alignItems = oneOf("flex-start", "center", "flex-end", "stretch");
const alignSelf = oneOf("flex-start", "center", "flex-end", "auto");
const percent = oneOf("10%", "25%", "33%", "50%", "100%");

const text: fc.Arbitrary<Tree> = fc.record({
  props: someOf({ bold: fc.boolean(), color: oneOf("green", "gray") }),
  text: oneOf("a", "bc", "def", "gh ij", "k\nlmn", "日本", ""),
});

const boxOf = (props: fc.Arbitrary<Props>, child: fc.Arbitrary<Tree>, maxLength = 3): fc.Arbitrary<Tree> =>
  fc.record({ props, children: fc.array(child, { maxLength, size: "max" }) });

const nested = (props: fc.Arbitrary<Props>, depth: number): fc.Arbitrary<Tree> =>
  boxOf(props, depth === 1 ? text : fc.oneof(text, nested(props, depth - 1), nested(props, depth - 1)));

// Yoga keeps fractions of a cell from one level to the next, and we round at each. So whatever makes fractions is only
// in the flat trees.
const deep = nested(
  merged(
    frame,
    direction,
    rare,
    someOf({
      justifyContent: oneOf("flex-start", "flex-end"),
      alignItems: oneOf("flex-start", "flex-end", "stretch"),
      alignSelf: oneOf("flex-start", "flex-end", "auto"),
      minWidth: upTo(20),
      minHeight: upTo(8),
    }),
    someOf({ width: upTo(50, 10), height: upTo(20, 4) }, 8),
  ),
  4,
);

const flat = boxOf(
  merged(frame, direction, someOf({ justifyContent, alignItems }, 2), fc.record({ height: upTo(30, 10) })),
  fc.oneof(
    text,
    ...Array(3).fill(
      boxOf(
        merged(
          frame,
          rare,
          someOf(
            {
              alignSelf,
              flexGrow: upTo(3),
              flexShrink: upTo(2),
              width: fc.oneof(upTo(30, 6), percent),
              height: fc.oneof(upTo(10, 3), percent),
            },
            3,
          ),
          someOf({ flexBasis: fc.oneof(upTo(20), percent), minWidth: upTo(20), minHeight: upTo(6) }, 8),
        ),
        text,
        1,
      ),
    ),
  ),
  4,
);

/** Yoga takes a part of a row from the text in a short column, which moves its neighbours. We leave text its rows. */
function withoutTextInColumn(tree: Tree): Tree {
  if ("text" in tree || !String(tree.props.flexDirection).startsWith("column")) return tree;
  const kept = (child: Tree): Tree => ("text" in child ? { props: { flexShrink: 0 }, children: [child] } : child);
  return { ...tree, children: tree.children.map(kept) };
}

const wrappedWith = (placing: fc.Arbitrary<Props>, childFrame: fc.Arbitrary<Props>) =>
  boxOf(
    merged(
      frame,
      placing,
      fc.constant({ flexWrap: "wrap" }),
      someOf({ justifyContent, flexDirection: oneOf("row-reverse") }),
    ),
    fc.oneof(
      text,
      boxOf(merged(childFrame, someOf({ width: upTo(16, 6), height: upTo(6, 3), flexGrow: upTo(2) })), text, 1),
    ),
    8,
  );
// Yoga loses the margins of wrapped children that it does not stretch.
const wrapped = fc.oneof(wrappedWith(fc.constant({}), frame), wrappedWith(fc.record({ alignItems }), border));

describe("Box and Text draw what ink draws", () => {
  it("in deep trees", () => agreesWhereTidy(deep, upTo(120, 60)));
  it("where children grow, shrink and are placed", () => agreesWhereTidy(flat.map(withoutTextInColumn), upTo(70, 20)));
  it("where children wrap", () => agreesWhereTidy(wrapped, upTo(40, 16)));

  it("where text is too long", () => {
    const cut = fc.record({
      props: fc.record({ wrap: oneOf("truncate", "truncate-end", "truncate-middle", "truncate-start") }),
      text: fc.stringMatching(/^[a-z][a-z ]{0,40}[a-z]$/, { size: "max" }),
    });
    const broken = fc.record({ props: fc.constant({}), text: fc.stringMatching(/^[a-z]{1,40}$/, { size: "max" }) });
    const tree = boxOf(merged(frame, fc.constant({ flexDirection: "column" })), fc.oneof(cut, broken));
    fc.assert(
      fc.property(tree, upTo(30, 12), (tree, width) => {
        expect(drawnByUs(tree, width)).toBe(drawnByInk(tree, width).text);
      }),
    );
  });
});
