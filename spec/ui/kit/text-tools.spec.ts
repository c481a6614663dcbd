import { Bar, List, Panel, Table } from "termstack";
import { expect, it } from "vitest";
import { rendered } from "../../support/screens.js";

it.each([
  new Table({ columns: [{ title: "", value: (row) => row }], rows: ["12\n34"] }),
  new List({ items: ["12\r\n34"] }),
  new Bar({ left: "12\n34" }),
  new Panel({ border: { title: "12\n34" } }),
  new Panel({ content: (view) => view.label(1, "12\n34") }),
])("keeps lines apart where one is shown: %#", async (panel) => {
  expect((await rendered(panel, 3, 12)).join()).toContain("12 34");
});
