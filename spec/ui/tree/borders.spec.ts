import { Panel } from "termstack";
import { expect, it } from "vitest";
import { rendered } from "../../support/screens.js";

const leaf = (char = ".", options = {}) => new Panel({ content: (view) => view.fill(char), ...options });

const row = (children, options = {}) => new Panel({ orientation: "horizontal", children, ...options });

it("draws borders, titles and padding", async () => {
  const left = leaf("a", { border: { format: "rounded", title: "A long title" } });
  const right = leaf("b", { border: { format: "singleTop" }, padding: { left: 1, bottom: 1 } });
  expect(await rendered(row([left, right]), 4, 18)).toEqual([
    "╭┤A lo…├╮─────────",
    "│aaaaaaa│ bbbbbbbb",
    "│aaaaaaa│ bbbbbbbb",
    "╰───────╯",
  ]);
});

it("shares borders, with junctions", async () => {
  const boxed = (char) => leaf(char, { border: {} });
  const right = new Panel({ children: [boxed("b"), boxed("c")] });
  expect(await rendered(row([boxed("a"), right], { sharedBorders: true }), 5, 9)).toEqual([
    "┌───┬───┐",
    "│aaa│bbb│",
    "│aaa├───┤",
    "│aaa│ccc│",
    "└───┴───┘",
  ]);
});
