import { BarChart, renderToString, Sparkline, TimeSeriesGraph } from "termstack";
import { expect, it } from "vitest";

it("draws bars from zero, a sparkline with gaps, and a graph's legend", () => {
  const plain = (panel) => renderToString(panel, { width: 13, fidelity: "plain" }).split("\n");
  const bars = [
    { label: "a", value: 6 },
    { label: "b", value: -2 },
    { label: "c", value: 1.5 },
  ];
  expect(plain(new BarChart({ bars, format: (value) => value.toFixed() }))).toEqual([
    "a   ██████  6",
    "b ██       -2",
    "c   █▌      2",
  ]);
  expect(plain(new Sparkline({ values: [0, 7, Number.NaN, 4] }))).toEqual(["▁█ ▅"]);
  const graph = new TimeSeriesGraph({ series: [{ name: "in" }, { name: "out" }] });
  graph.push(1, 2);
  expect(graph.render({ rows: 3, cols: 20, print: true }).split("\n")[2].trim()).toBe("⠶⠶ in 1  ⠶⠶ out 2");
});

it("adds pushed values to those of setValues, and not to another Sparkline", () => {
  const [chart, other] = [new Sparkline({ max: 8 }), new Sparkline()];
  const shown = (sparkline) => renderToString(sparkline, { width: 4, fidelity: "plain" }).trim();
  chart.push(8);
  expect([shown(chart), shown(other)]).toEqual(["█", ""]);
  chart.setValues([2, 4]);
  chart.push(8);
  expect(shown(chart)).toBe("▃▅█");
});
