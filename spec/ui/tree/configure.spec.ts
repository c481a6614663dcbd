import fc from "fast-check";
import {
  BarChart,
  Checkbox,
  Label,
  List,
  Panel,
  PanelSet,
  renderToString,
  Select,
  Slider,
  TextInput,
  TextPanel,
  Tree,
} from "termstack";
import { describe, expect, it, vi } from "vitest";
import { COMMON, WIDGETS } from "../../support/option-samples.js";
import { running, shown } from "../../support/screens.js";

const samplesOf = (name) => ({ ...COMMON, ...WIDGETS[name][2] });
const needed = (name) => (typeof WIDGETS[name][1] === "function" ? WIDGETS[name][1]() : WIDGETS[name][1]);
const make = (name, options) => new WIDGETS[name][0]({ ...needed(name), ...options });

/** Options as the indexes of their samples. 12 stands for `undefined`. */
const picks = (name) =>
  fc.uniqueArray(
    fc.tuple(
      fc.oneof(fc.constantFrom(...Object.keys(WIDGETS[name][2])), fc.constantFrom(...Object.keys(COMMON))),
      fc.nat(12),
    ),
    { maxLength: 7, selector: ([key]) => key },
  );
const optionsFrom = (name, picked) =>
  Object.fromEntries(
    picked.map(([key, index]) => [
      key,
      index === 12 ? undefined : samplesOf(name)[key][index % samplesOf(name)[key].length](),
    ]),
  );

function framed(widget) {
  const below = new Panel({ content: (view) => view.fill(".") });
  return shown(new Panel({ children: [widget, below] }), 16, 30);
}

function tryMaking(name, options) {
  try {
    return make(name, options);
  } catch {
    return undefined;
  }
}

describe.each(Object.keys(WIDGETS))("the options of %s", (name) => {
  it("all have samples here", () => {
    const widget = make(name, {});
    const message = (() => {
      try {
        widget.setOptions({ misspelt: 1 });
      } catch (error) {
        return error.message;
      }
    })();
    const known =
      name.endsWith("Panel") && widget.constructor === Panel
        ? { ...samplesOf("Panel"), ...samplesOf("leaf Panel") }
        : samplesOf(name);
    expect(JSON.parse(`[${message.split("expected one of ")[1]}]`).sort()).toEqual(Object.keys(known).sort());
  });

  it("give the same screen when they are set later as when they are given at once", async () => {
    await fc.assert(
      fc.asyncProperty(picks(name), picks(name), async (first, second) => {
        const changed = tryMaking(name, optionsFrom(name, first));
        const fresh = tryMaking(name, { ...optionsFrom(name, first), ...optionsFrom(name, second) });
        fc.pre(changed !== undefined && fresh !== undefined);
        const [before, after] = [framed(changed), framed(fresh)];
        await before.frame();
        changed.setOptions(optionsFrom(name, second));
        // The focus is kept, as the user may have put it there.
        for (const widget of [changed, fresh]) widget.focus();
        const [got, wanted] = [await before.frame(), await after.frame()];
        expect(got.lines).toEqual(wanted.lines);
        expect(got.styles).toEqual(wanted.styles);
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 6) },
    );
  });

  it("all stay as they are when one is wrong", async () => {
    const widget = make(name, {});
    const { frame, screen } = framed(widget);
    const before = await frame();
    const others = Object.fromEntries(
      Object.entries(samplesOf(name))
        .filter(([key]) => key !== "splitRatio")
        .map(([key, [sample]]) => [key, sample()]),
    );
    for (const key of [...Object.keys(samplesOf(name)), "misspelt"]) {
      expect(() => widget.setOptions({ ...others, [key]: Symbol("wrong") }), key).toThrow();
      screen.calculateLayout();
      expect(await frame(), key).toEqual(before);
    }
  });

  it("cost no frame when they are set to equal values", async () => {
    const options = () =>
      Object.fromEntries(
        Object.entries(samplesOf(name))
          .filter(([key]) => !/^(children|body|fields|splitRatio)$/.test(key))
          .map(([key, [sample]]) => [key, sample()]),
      );
    const copied = (given) =>
      Object.fromEntries(
        Object.entries(given).map(([key, value]) => [
          key,
          Array.isArray(value)
            ? [...value]
            : value?.constructor === Object && key !== "terminal"
              ? { ...value }
              : value,
        ]),
      );
    const widget = make(name, {
      ...options(),
      ...(name === "PanelSet" && { selected: undefined }),
      ...(name === "Spinner" && { visible: false }),
    });
    const painted = vi.fn();
    const { terminal } = await running(new Panel({ children: [widget, new Panel({ content: painted })] }));
    await terminal.screenText();
    painted.mockClear();
    const { visible, selected, ...rest } = options();
    widget.setOptions(copied({ ...rest, ...(name !== "PanelSet" && selected !== undefined && { selected }) }));
    await terminal.screenText();
    expect(painted).not.toHaveBeenCalled();
  });
});

describe("setOptions keeps what the user did", () => {
  it("in a list", async () => {
    const items = Array.from({ length: 30 }, (_, at) => `item ${at}`);
    const list = new List({ items });
    const { terminal, reversed } = await running(list, { rows: 3, cols: 12 });
    await terminal.press("pagedown", "pagedown", "up");
    list.setOptions({ items: ["new", ...items], label: (item) => item.toUpperCase() });
    expect([await terminal.screenLines(), await reversed()]).toEqual([["ITEM 4", "ITEM 5", "ITEM 6"], ["ITEM 5"]]);
  });

  it("in a field, and calls no onChange", async () => {
    const onChange = vi.fn();
    const field = new TextInput({ value: "hello world", onChange });
    const { terminal } = await running(field);
    await terminal.press("home", "right", "right");
    field.setOptions({ value: "HELLO world", prefix: "> " });
    await terminal.waitFor("> HELLO world");
    expect([field.getCaret().index, field.hasFocus(), onChange.mock.calls]).toEqual([2, true, []]);
  });

  it("in a tree", async () => {
    const tree = new Tree({ roots: ["ab", "cd"], children: (item) => [...item], isLeaf: (item) => item.length === 1 });
    const { terminal } = await running(tree);
    await terminal.press("down", "right", "down");
    tree.setOptions({ roots: ["xy", "ab", "cd"] });
    expect([await terminal.screenLines(), tree.getSelected()]).toEqual([
      ["▸ xy", "▸ ab", "▾ cd", "    c", "    d"],
      "c",
    ]);
  });

  it("in a log that has grown, when following is turned off", async () => {
    const log = new TextPanel({ follow: true, lines: ["a", "b"] });
    const { terminal } = await running(log, { rows: 2 });
    log.addLine("c");
    await terminal.waitFor("b\nc");
    log.setOptions({ follow: false });
    log.addLine("d");
    expect(await terminal.screenLines()).toEqual(["b", "c"]);
  });

  it("unless the option that holds it is set", async () => {
    const box = new Checkbox({ value: false });
    const { terminal } = await running(box);
    await terminal.press("space");
    box.setOptions({ label: "Yes" });
    expect(box.getValue()).toBe(true);
    box.setOptions({ value: false });
    expect(box.getValue()).toBe(false);
  });

  it("as far as the new options allow", () => {
    const city = new Select({ choices: ["Paris", "Lyon"], value: "Lyon" });
    const volume = new Slider({ value: 80 });
    city.setOptions({ choices: ["Bonn", "Ulm"] });
    volume.setOptions({ max: 50 });
    expect([city.getValue(), volume.getValue()]).toEqual(["Bonn", 50]);
  });
});

it("puts the options back when a callback of the widget throws", () => {
  const chart = new BarChart({ bars: [{ label: "a", value: 1 }] });
  const before = renderToString(chart);
  const format = () => {
    throw new Error("broken");
  };
  expect(() => chart.setOptions({ border: {}, format })).toThrow("broken");
  expect(renderToString(chart)).toBe(before);
});

it("leaves a subclass its own options that have the names of newer ones", () => {
  class Card extends Panel {}
  expect(() => new Card({ margin: "wide", justify: true, onResize: 5, description: ["a"], extra: 1 })).not.toThrow();
  expect(() => new Panel({ margin: "wide" })).toThrow('margin "wide"');
});

it("never calls the new methods, which a subclass may have for something else", async () => {
  const own = vi.fn();
  const methods = ["setOptions", "insertBefore", "removeChild", "getPosition", "setPosition", "scrollToEnd"];
  const mine = (Base) => {
    class Mine extends Base {}
    for (const method of methods) Mine.prototype[method] = own;
    return Mine;
  };
  const list = new (mine(List))({ items: ["a", "b"] });
  const pages = new (mine(PanelSet))({ children: [new Label({ name: "a" })] });
  const field = new (mine(TextInput))();
  const split = new (mine(Panel))({ scroll: true, follow: true, children: [list, pages] });
  const { terminal } = await running(split, { rows: 2 });
  split.appendChild(field);
  pages.add(new Label({ name: "b", text: "b" }));
  pages.remove("a");
  field.setDisabled();
  list.setItems(["c", "d"]);
  list.hide();
  await terminal.press("end", "home");
  expect(own).not.toHaveBeenCalled();
});
