import fc from "fast-check";
import {
  Bar,
  ButtonBar,
  KeyBar,
  Label,
  List,
  MenuBar,
  Panel,
  type PanelOptions,
  Rule,
  renderToString,
  Table,
  TabStrip,
  TextInput,
} from "termstack";
import { Markdown } from "termstack/documents";
import { defineWidget } from "termstack/widget";
import { describe, expect, it } from "vitest";
import { rendered, running, shown } from "../../support/screens.js";
import "../../support/seed.js";

type Options = ConstructorParameters<typeof Label>[0];
const word = (text: string, options: Options = {}) => new Label({ text, ...options });
const column = (options: PanelOptions, ...children: Panel[]) => new Panel({ flex: true, children, ...options });
const row = (options: PanelOptions, ...children: Panel[]) =>
  column({ orientation: "horizontal", ...options }, ...children);
const filled = (character: string, options: PanelOptions) =>
  new Panel({ content: (view) => view.fill(character), ...options });
const printed = (panel: Panel, width: number) =>
  renderToString(panel, { width })
    .split("\n")
    .map((line) => line.trimEnd());
const numbered = (count: number) => Array.from({ length: count }, (_, index) => `row ${index}`);

describe("a flex split", () => {
  it.each<[string, PanelOptions, PanelOptions, string]>([
    ["leaves spare room empty", { width: 2 }, { width: 3 }, "aabbb"],
    ["shares spare room by grow", { width: 2, grow: 1 }, { width: 1, grow: 2 }, "aaaaabbbbbbb"],
    ["takes a given weight as grow", { width: 2 }, { weight: 1 }, "aabbbbbbbbbb"],
    ["starts from size before width", { size: 0, width: 9, grow: 1 }, { size: 0, grow: 1 }, "aaaaaabbbbbb"],
    ["gives what a limit leaves to the others", { grow: 1, maxWidth: 2 }, { grow: 1 }, "aabbbbbbbbbb"],
    ["shrinks in proportion to size", { width: 16 }, { width: 8 }, "aaaaaaaabbbb"],
    ["spares a child with shrink 0", { width: 10, shrink: 0 }, { width: 8 }, "aaaaaaaaaabb"],
    ["clips what cannot shrink", { width: 10, shrink: 0 }, { width: 8, shrink: 0 }, "aaaaaaaaaabb"],
    ["takes percentages of its inner width", { width: "25%" }, { width: "50%" }, "aaabbbbbb"],
  ])("%s", (_, first, second, line) => {
    expect(printed(row({}, filled("a", first), filled("b", second)), 12)).toEqual([line]);
  });

  it.each<[PanelOptions, string]>([
    [{ justify: "around" }, "  a    b"],
    [{ justify: "evenly", padding: { right: 2 } }, "  a  b"],
    [{ justify: "around", flex: false }, "  a    b"],
    [{ reverseChildren: true, gap: 1 }, "       b a"],
  ])("places children by %o", (options, line) => {
    expect(printed(row(options, word("a"), word("b")), 10)).toEqual([line]);
  });

  it("lets a child choose its place across the axis", () => {
    const split = column({ alignChildren: "center" }, word("a"), word("b", { alignSelf: "end" }));
    expect(printed(split, 5)).toEqual(["  a", "    b"]);
  });

  it("wraps rows and columns, with a gap of their own between the lines", () => {
    const words = () => ["aa", "bb", "cc"].map((text) => word(text));
    expect(printed(row({ wrapChildren: true, gap: 1, crossGap: 0 }, ...words()), 6)).toEqual(["aa bb", "cc"]);
    const columns = column({ wrapChildren: true, height: 2, crossGap: 1 }, ...words());
    expect(printed(column({}, columns), 6)).toEqual(["aa cc", "bb"]);
  });

  it("shows when it is empty, and then needs no room", () => {
    expect(printed(row({}, word("a"), row({}), word("b"), row({ grow: 1 }), word("c")), 6)).toEqual(["ab   c"]);
  });

  it("leaves the options of its children without effect in another split", () => {
    const split = (options: Options) => new Panel({ children: [word("a b", options), word("c")] });
    expect(printed(split({ width: 1, height: 3, grow: 1, alignSelf: "end" }), 6)).toEqual(printed(split({}), 6));
  });

  it("leaves a subclass its own options of the same names", () => {
    class Gauge extends Panel {}
    expect(() => new Gauge({ width: "wide", flex: 2, grow: true } as never)).not.toThrow();
    expect(() => new Panel({ width: "content" } as never)).toThrow(/width/);
  });
});

it("draws after any changes what a new tree with the same options draws", async () => {
  const small = fc.integer({ min: 0, max: 3 });
  const length = fc.constantFrom(undefined, undefined, 2, 9, "50%" as const);
  const align = fc.constantFrom(undefined, "start", "center", "end");
  const ofChild = { grow: small, shrink: small, width: length, height: length, alignSelf: align };
  const ofSplit = fc.record(
    {
      ...ofChild,
      orientation: fc.constantFrom("horizontal", "vertical"),
      wrapChildren: fc.boolean(),
      gap: small,
      justify: fc.constantFrom("start", "end", "around"),
      border: fc.constantFrom(undefined, {}),
    },
    { requiredKeys: [] },
  );
  const ofLabel = fc.record(
    { ...ofChild, text: fc.constantFrom("", "a", "bb cc", "one two three four five", "d\ne") },
    { requiredKeys: [] },
  );
  const state = fc.tuple(ofSplit, ofSplit, ofSplit, ofLabel, ofLabel, ofLabel, ofLabel);
  const build = (options: object[]) => {
    const labels = options.slice(3).map((own) => word("x", own));
    const inner = row(options[2], labels[0], labels[1]);
    const middle = column(options[1], inner, labels[2]);
    const outer = row(options[0], middle, labels[3]);
    return { panels: [outer, middle, inner, ...labels], ...shown(column({}, outer), 8, 20) };
  };
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6]);
  const property = fc.asyncProperty(state, state, order, async (first, changes, order) => {
    const { panels, frame, screen } = build(first);
    for (const at of order) {
      screen.render();
      panels[at].setOptions(changes[at] as never);
    }
    const fresh = build(first.map((options, at) => (order.includes(at) ? { ...options, ...changes[at] } : options)));
    expect((await frame()).lines).toEqual((await fresh.frame()).lines);
  });
  await fc.assert(property);
});

describe("widgets in a flex split", () => {
  const text = numbered(50).join("\n\n");
  it.each<[string, () => Panel]>([
    ["a List", () => new List({ items: numbered(50) })],
    ["a Table", () => new Table({ columns: [{ title: "row", value: (item: string) => item }], rows: numbered(50) })],
    ["Markdown", () => new Markdown({ text })],
    ["a scrolling split", () => column({ scroll: true }, ...numbered(50).map((line) => word(line)))],
    ["a split with minHeight 0", () => column({ minHeight: 0 }, ...numbered(50).map((line) => word(line)))],
  ])("%s gives up rows, and its neighbours keep theirs", async (_, make) => {
    const body = column({}, word("one\ntwo"), row({}, column({ grow: 1 }, make())), word("end", { border: {} }));
    const lines = await rendered(body, 9, 10);
    expect([...lines.slice(0, 2), ...lines.slice(6)]).toEqual(["one", "two", "┌────────┐", "│end     │", "└────────┘"]);
    expect(lines[2]).toContain("row");
  });

  it("keeps the label of a field in one piece while the value outgrows the row", async () => {
    const field = new TextInput();
    const { terminal } = await running(column({}, row({}, word("Your name: "), field), word("end")), {
      rows: 3,
      cols: 24,
    });
    await terminal.type("Ada");
    expect(await terminal.screenLines()).toEqual(["Your name: Ada", "end"]);
    await terminal.type(" Augusta King, Countess of Lovelace");
    expect(await terminal.screenLines()).toEqual([expect.stringMatching(/^Your name: .*Lovelace$/), "end"]);
  });

  it("keeps the focus in view when the fields do not fit", async () => {
    const fields = numbered(9).map((value) => new TextInput({ value }));
    const { terminal } = await running(column({}, column({}, ...fields)), { rows: 3, cols: 12 });
    await terminal.type(`${"\t".repeat(6)}!`);
    expect((await terminal.screenLines()).join("\n")).toContain("row 6!");
  });

  it("follows the end of a scrolling split, and measures few of its children", async () => {
    const measured = new Set<number>();
    const children = Array.from({ length: 5000 }, (_, index) => {
      const child = word(`row ${index}`);
      defineWidget(child, { limits: () => measured.add(index) && {} });
      return child;
    });
    const log = column({ scroll: true, follow: true, scrollbar: false, grow: 1 }, ...children);
    const { frame } = shown(column({}, row({ grow: 1 }, log), word("end")), 4, 10);
    await frame();
    log.appendChild(word("new", { height: 2, alignSelf: "end" }));
    expect((await frame()).lines).toEqual(["row 4999", "       new", "", "end"]);
    expect(measured.size).toBeLessThan(300);
  });
});

describe("the wrapMode of a Label", () => {
  it.each([
    ["word", ["one", "two", "three"]],
    ["hard", ["one tw", "o thre", "e"]],
    ["truncateEnd", ["one t…"]],
    ["truncateMiddle", ["one…ee"]],
    ["truncateStart", ["…three"]],
  ] as const)("%s", (wrapMode, lines) => {
    expect(printed(word("one two three", { wrapMode }), 6)).toEqual(lines);
  });
});

it.each([
  [" a  b |", () => new Bar({ left: "a", right: "b" })],
  [" q Quit |", () => new KeyBar({ items: [{ key: "q", desc: "Quit" }] })],
  [" File |", () => new MenuBar({ items: [{ label: "File", items: [{ label: "Open" }] }] })],
  ["[one] [two]|", () => new TabStrip({ items: ["one", "two"] })],
  ["[Yes] [No]|", () => new ButtonBar({ items: "yesNo" })],
  ["── Part ──|", () => new Rule({ title: "Part" })],
])("gives a widget in a row the width of its content: %j", (row, make) => {
  const children = [make(), new Label({ text: "|" })];
  const split = new Panel({ flex: true, orientation: "horizontal", children });
  expect(renderToString(split, { width: 60, fidelity: "plain" })).toBe(row);
});

it("leaves a table one row below its header when a column is too short", async () => {
  const table = new Table({ columns: [{ title: "Name", value: String }], rows: ["api", "db"], grow: 1 });
  const column = new Panel({ flex: true, children: [table, new Label({ text: "a\nb\nc" })] });
  expect((await rendered(column, 4, 10)).slice(0, 3)).toEqual(["Name", "api", "a"]);
});
