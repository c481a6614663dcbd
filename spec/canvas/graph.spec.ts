import fc from "fast-check";
import { Canvas, Panel, parseAnsi, TimeSeriesGraph, text } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { rendered } from "../support/screens.js";

function graphOf(options, ...samples: (number | number[])[]): TimeSeriesGraph {
  const graph = new TimeSeriesGraph(options);
  for (const sample of samples) graph.push(...[sample].flat());
  return graph;
}

const printed = (graph: TimeSeriesGraph, rows: number, cols: number, options = {}) =>
  graph.render({ rows, cols, print: true, ...options });

it("fills a panel with labels, axes, ticks and the latest samples", async () => {
  const graph = graphOf({ history: 5 }, 7, 0, 45, 10, -15, 30);
  const panel = new Panel({ border: {}, content: (view) => graph.paint(view, { format: "%d" }) });
  expect(await rendered(panel, 6, 15)).toEqual([
    "┌─────────────┐",
    "│ 50⡏⢀⢆       │",
    "│   ⡇⡎⠈⢆   ⢠⠃ │",
    "│   ⡿⠤⠤⠬⠦⡤⢤⠧⠤⠤│",
    "│-20⡇    ⠑⠎   │",
    "└─────────────┘",
  ]);
});

it("renders at the cursor, and leaves that where it was", async () => {
  const terminal = createVirtualTerminal();
  const graph = graphOf({ min: 0, max: 10, ticks: [5] });
  terminal.output.write("> ", graph.render({ rows: 2, cols: 7, format: (value) => `${value}円`, terminal }));
  expect(await terminal.screenLines()).toEqual(["> 10円⣇⠀⠀", "   0円⣇⣀⣀"]);
  expect(await terminal.screenCursor()).toMatchObject({ row: 1, col: 3 });
});

it("leaves a gap for a sample that is not finite or not given, and a dot between two gaps", () => {
  const graph = graphOf({ history: 12, min: 0, max: 1 }, 1, 1, 1, 1, NaN, Infinity, 1, [], [], [], 1, 1);
  expect(printed(graph, 1, 6)).toBe("⣏⣉⣀⣁⣀⣉");
});

it("gives each series its colour, on top of the graph's look", () => {
  const series = [{ color: "red" }, { color: "green" }];
  const graph = graphOf({ history: 3, min: 0, max: 1, ticks: [], series }, NaN, [1, 0], [1, 0]);
  const looks = {
    format: "%d",
    labelAttr: { dim: true },
    graphAttr: { fg: "blue" },
    terminal: createVirtualTerminal(),
  };
  const lines = parseAnsi(printed(graph, 2, 4, looks));
  expect(lines.map((spans) => spans.map(({ text, attr }) => `${text} ${attr.fg ?? Object.keys(attr)}`))).toEqual([
    ["1 dim", "⡇ blue", "⠉⠁ red"],
    ["0 dim", "⣇ blue", "⣀⣀ green"],
  ]);
});

it.each([
  [{}, [], undefined, undefined],
  [{}, [NaN], undefined, undefined],
  [{}, [3], 2, 5],
  [{}, [0], 0, 1],
  [{}, [1000], 1000, 1001],
  [{}, [-0.3, -0.011], -0.5, -0.01],
  [{}, [[5, 5.5]], 5, 10],
  [{ history: 1 }, [-7, 101, 1], -10, 200],
  [{ min: 0 }, [0.000004], 0, 0.000005],
  [{ min: 10 }, [3], 10, 11],
  [{ max: 10 }, [30], 9, 10],
  [{ min: 1, max: 2 }, [-5, 5], 1, 2],
])("with %j and the samples %j ranges from %s to %s, until it is cleared", (options, samples, min, max) => {
  const graph = graphOf(options, ...samples);
  expect([graph.getMin(), graph.getMax()]).toEqual([min, max]);
  graph.clear();
  expect([graph.getMin(), graph.getMax()]).toEqual([options.min, options.max]);
});

it("draws nothing on a canvas until it has a range", () => {
  const canvas = new Canvas({ width: 2, height: 1 });
  graphOf({ min: 0 }).draw(canvas);
  expect(canvas.render({ print: true })).toBe("⠀⠀");
  graphOf({ max: -1 }, -2).draw(canvas);
  expect(canvas.render({ print: true })).toBe("⡏⠉");
});

it("drops labels that leave no room", () => {
  const graph = graphOf({ min: 0, max: 100, ticks: [] });
  expect(printed(graph, 2, 4, { format: "%d%%" })).toBe("⡇⠀⠀⠀\n⣇⣀⣀⣀");
  expect(printed(graph, 1, 5, { format: "%d" })).toBe("⣇⣀⣀⣀⣀");
});

it("has exactly the size asked for, whatever the samples", () => {
  const samples = fc.array(fc.array(fc.double(), { maxLength: 2 }), { maxLength: 12 });
  fc.assert(
    fc.property(samples, fc.nat(6), fc.nat(30), (samples, rows, cols) => {
      const shown = printed(graphOf({ history: 8 }, ...samples), rows, cols, { format: "%g" });
      expect(shown === "" ? [] : shown.split("\n").map(text.width)).toEqual(cols ? Array(rows).fill(cols) : []);
    }),
  );
});

it.each([
  [() => graphOf({ min: 5, max: 5 }), "Invalid max 5: expected more than min"],
  [() => graphOf({ history: 0 }), "Invalid history 0"],
  [() => graphOf({ ticks: [NaN] }), "Invalid tick NaN"],
  [() => graphOf({ series: [{ colour: "red" }] }), 'series option "colour"'],
  [() => graphOf({ series: [{}] }, [1, 2]), "Invalid samples [1,2]: expected at most 1"],
  [() => graphOf({}, "3"), 'Invalid sample "3"'],
  [() => printed(graphOf({}), 2, 9, { format: "%q" }), 'Invalid format "%q"'],
  [() => graphOf({}).render({ rows: 2 }), "Invalid cols undefined"],
])("names what is wrong (%#)", (call, message) => {
  expect(call).toThrow(message);
});
