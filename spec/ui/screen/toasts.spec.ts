import { Panel, TextInput } from "termstack";
import { expect, it } from "vitest";
import { running } from "../../support/screens.js";

it("shows three toasts at once, for a while, and leaves the focus alone", async () => {
  const { terminal, screen } = await running(new TextInput());
  const [first] = ["one", "two", "three"].map((text) => screen.toast(text));
  screen.toast("four", { timeout: 300, kind: "error" });
  await terminal.type("x");
  expect((await terminal.screenText()).match(/\w+/g)).toEqual(["x", "one", "two", "three"]);
  first.close();
  await terminal.waitFor(/Error.*four/s);
  await terminal.waitFor((text) => !text.includes("four"));
});

it("lets a toast wait until there is room for it", async () => {
  const { terminal, screen } = await running(new Panel(), { rows: 5 });
  const first = screen.toast("one", { timeout: Infinity });
  screen.toast("two", { timeout: 800 });
  await new Promise((resolve) => setTimeout(resolve, 900));
  first.close();
  await terminal.waitFor("two");
});

it("closes a toast that is clicked", async () => {
  const { terminal, screen } = await running(new Panel({ content: () => {} }), { rows: 6, cols: 30 });
  screen.toast("Saved", { timeout: Infinity });
  const lines = await terminal.screenLines();
  const row = lines.findIndex((line) => line.includes("Saved"));
  await terminal.click(row + 1, lines[row].indexOf("Saved") + 1);
  expect((await terminal.screenLines()).join("")).not.toContain("Saved");
});
