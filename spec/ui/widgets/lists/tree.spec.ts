import { renderToString, Tree } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { rendered, running } from "../../../support/screens.js";

describe("Tree", () => {
  it("loads on opening, shows waiting and failure, and tries again", async () => {
    const calls = [];
    const tree = new Tree({
      roots: ["a", "b"],
      children: () => new Promise((resolve, reject) => calls.push({ resolve, reject })),
      isLeaf: (item) => item.length > 1,
    });
    const { terminal } = await running(tree);
    await terminal.press("right");
    expect(await terminal.screenLines()).toEqual(["▾ a loading...", "▸ b"]);
    calls[0].reject(new Error("denied"));
    expect(await terminal.screenLines()).toEqual(["▸ a ! denied", "▸ b"]);
    await terminal.press("right");
    calls[1].resolve(["a1"]);
    await terminal.screenText();
    await terminal.press("right");
    expect([await terminal.screenLines(), tree.getSelected()]).toEqual([["▾ a", "    a1", "▸ b"], "a1"]);
    await terminal.click(1, 1);
    expect([await terminal.screenLines(), calls.length]).toEqual([["▸ a", "▸ b"], 2]);
  });

  it("keeps what is open and selected across a refresh", async () => {
    const data = { top: ["dir"], dir: ["x"] };
    const make = (names = []) => names.map((name) => ({ name }));
    const tree = new Tree({
      roots: make(["top"]),
      children: async ({ name }) => make(data[name]),
      label: ({ name }) => name,
      identify: ({ name }) => name,
    });
    const { terminal } = await running(tree);
    await terminal.press("right", "right", "right", "right");
    data.dir = ["new", "x"];
    tree.refresh(make(["first", "top"]));
    expect([await terminal.screenLines(), tree.getSelected()]).toEqual([
      ["▸ first", "▾ top", "  ▾ dir", "    ▸ new", "    ▸ x"],
      { name: "x" },
    ]);
  });

  it("reads only the labels in view", async () => {
    const label = vi.fn(String);
    const tree = new Tree({
      roots: [-1],
      children: () => [...Array(200_000).keys()],
      open: (_, depth) => depth === 0,
      label,
    });
    const { terminal } = await running(tree, { rows: 5 });
    await terminal.press("end");
    expect([(await terminal.screenLines())[4], label.mock.calls.length < 50]).toEqual(["  ▸ 199999", true]);
  });
});

it("keeps what was open in a tree through a refresh that fails", () => {
  let fails = false;
  const children = (name) => {
    if (fails) throw new Error("offline");
    return name.length < 3 ? [`${name}x`] : [];
  };
  const tree = new Tree({ roots: ["a"], children });
  for (const name of ["a", "ax"]) tree.setOpen(name);
  for (fails of [true, false]) {
    tree.refresh();
    renderToString(tree);
  }
  expect(renderToString(tree)).toContain("axx");
});

it("opens any number of branches without going through all of them for each", () => {
  const identify = vi.fn((item) => item);
  const roots = Array.from({ length: 2000 }, (_, at) => `r${at}`);
  const tree = new Tree({ roots, identify, children: (item) => (item.endsWith("/") ? [] : [`${item}/`]) });
  for (const root of roots) tree.setOpen(root);
  expect(tree.select("r1999/")).toBe(true);
  expect(identify.mock.calls.length).toBeLessThan(10 * roots.length);
});

describe("a filtered Tree", () => {
  const FOLDERS = { src: ["ui", "main.ts"], ui: ["panel.ts", "list.ts"], docs: ["panels.md"] };
  const make = (children = (name) => FOLDERS[name]) =>
    new Tree({ roots: ["src", "docs"], children, isLeaf: (name) => !FOLDERS[name] });

  it("searches closed branches, and leaves them closed afterwards", async () => {
    const tree = make();
    const { terminal } = await running(tree);
    tree.setOptions({ filter: "panel" });
    expect(await terminal.screenLines()).toEqual(["▾ src", "  ▾ ui", "      panel.ts", "▾ docs", "    panels.md"]);
    tree.setOptions({ filter: "" });
    expect(await terminal.screenLines()).toEqual(["▸ src", "▸ docs"]);
  });

  it("opens the way to the item that the user has selected among the matches", async () => {
    const tree = make();
    const { terminal } = await running(tree);
    tree.setOptions({ filter: "list" });
    await terminal.press("end");
    tree.setOptions({ filter: undefined });
    expect([tree.getSelected(), tree.isOpen("ui"), tree.isOpen("docs")]).toEqual(["list.ts", true, false]);
  });

  it("lets the user close a branch, and open a match to see all of it", async () => {
    const tree = make();
    const { terminal } = await running(tree);
    tree.setOptions({ filter: "ui" });
    await terminal.press("down", "right");
    expect(await terminal.screenLines()).toEqual(["▾ src", "  ▾ ui", "      panel.ts", "      list.ts"]);
    await terminal.press("up", "left");
    expect(await terminal.screenLines()).toEqual(["▸ src"]);
  });

  it("does not walk a tree whose children are async, or one without an end", async () => {
    const children = vi.fn(async (name) => FOLDERS[name]);
    const tree = make(children);
    const { terminal } = await running(tree);
    tree.setOptions({ filter: "panel" });
    await terminal.waitFor("Nothing matches");
    expect(children.mock.calls.length).toBeLessThan(3);
    const endless = new Tree({ roots: [1], children: (number) => [number + 1], filter: "2" });
    expect(await rendered(endless, 2, 9)).toEqual(["▾ 1", "  ▾ 2"]);
  });
});
