import { Table } from "termstack";
import { expect, it } from "vitest";

it.each([
  [["-10", "-3", "1.25", "1.5"]],
  [["", "900 B", "\x1b[31m2 kB\x1b[0m", "1.5 MB", "file9", "file10"]],
  [["$9.50", "$1,200.00"]],
  [["-10 €", "-3 €", "1.25 €", "1.5 €"]],
  [["900ms", "45s", "2m", "2m5s", "2m30s", "1h", "1h 30m", "95 minutes", "2 days ago", "1 week ago"]],
  [["500\u03bcs", "1ms", "30 Minutes", "1 hr", "1 Day", "2 wks", "3 mo", "1 yr"]],
  [["900 Kbps", "1 Mbps"]],
  [["9:00", "59:00", "1:02:03"]],
  [["12:30 AM", "9:00 AM", "1:00 PM"]],
  [["900 kb", "2 mb", "1 GiB"]],
  [["5 mm", "2 cm", "30 m", "1 km"]],
  [["1 Zoo Road", "2 Elm", "2 Oak", "13 Main"]],
  [["1.2.3", "1.9.0", "1.10.0"]],
])("sorts %j by what is read", (sorted) => {
  const table = new Table({
    columns: [{ title: "", value: (row) => row }],
    rows: sorted.toReversed(),
    sort: { column: 0 },
  });
  expect(table.getRows()).toEqual(sorted);
});
