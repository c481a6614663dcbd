// Not run, only type-checked with the examples: `setOptions` takes the options of its own widget.
import { Bar, List, Panel, Table, Tree } from "termstack";

const list = new List({ items: [1, 2] });
list.setOptions({ items: [3], label: (item) => item.toFixed(), border: undefined });
// @ts-expect-error The items are numbers.
list.setOptions({ items: ["three"] });
// @ts-expect-error A list has no such option.
list.setOptions({ orientation: "vertical" });
// @ts-expect-error A size is a number, "content" or a percentage.
new Panel().setOptions({ name: "a", size: "half" });

const tree = new Tree({ roots: ["a"], children: () => [] });
const table = new Table({ columns: [{ title: "Name", value: "name" }], rows: [{ name: "a" }] });
table.setOptions({ onActivate: (row) => row.name.length });
export const panels: Panel[] = [list, tree, table, new Bar()];

// The row type comes from the rows, also for the functions that stand before them.
new Table({
  columns: [{ title: "Size", value: (file) => file.bytes.toFixed() }],
  filter: (file) => file.bytes > 0,
  rows: [{ bytes: 1 }],
  // @ts-expect-error: a row has no name
  onActivate: (file) => file.name,
});
