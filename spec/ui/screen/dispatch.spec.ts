import { Dialog, Label, List, Panel, TextPanel } from "termstack";
import { expect, it } from "vitest";
import { node, RESTORED, runInPty } from "../../support/pty.js";
import { running } from "../../support/screens.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

const sideBySide = (children, options) => new Panel({ orientation: "horizontal", children, ...options });

it("keeps a double click on a dialog's button from the row beneath", async () => {
  const list = new List({ items: numbered(9) });
  const { terminal, screen } = await running(list, { rows: 7, cols: 20 });
  const answer = new Dialog({ prompt: "Sure?" }).run(screen);
  await terminal.type("\x1b[<0;10;5M\x1b[<0;10;5m".repeat(2));
  expect([await answer, list.getSelectedIndex()]).toEqual(["ok", 0]);
});

it("offers a key to the focused widget, its parents and then the Screen", async () => {
  const heard = [];
  const keys = (who, names) => Object.fromEntries(names.map((name) => [name, () => heard.push(`${who} ${name}`)]));
  const body = new Panel({ keys: keys("parent", ["a", "b"]), children: [new List({ keys: keys("list", ["a"]) })] });
  const run = { keys: keys("screen", ["a", "b", "c", "up"]), onEvent: ({ name }) => heard.push(`event ${name}`) };
  await (await running(body, { run })).terminal.press("a", "b", "c", "up", "d");
  expect(heard).toEqual(["list a", "parent b", "screen c", "event d"]);
});

it("scrolls the panel under the pointer, and drags a split", async () => {
  const panels = [0, 1].map(() => new TextPanel({ border: {}, lines: [..."abcdef"], focusable: false }));
  const { terminal } = await running(sideBySide(panels, { draggable: true, sharedBorders: true }), {
    rows: 3,
    cols: 11,
  });
  await terminal.wheel(2, 8, 1);
  await terminal.drag({ row: 2, col: 6 }, { row: 2, col: 3 });
  expect(await terminal.screenLines()).toEqual(["┌─┬───────┐", "│a│d      │", "└─┴───────┘"]);
});

it("runs the binding of Ctrl-C, though the focused widget takes every key as text", async () => {
  const shell = runInPty(
    node(`class Greedy extends t.Panel { handleEvent() { return true; } }
      const body = new Greedy({ focusable: true, content: (view) => view.text(1, 1, "up") });
      t.defineWidget(body, { takesText: () => true });
      const screen = new t.Screen({ body });
      console.log(await screen.run({ keys: { "ctrl+c": () => screen.stop("bound") } }));`),
  );
  await shell.waitFor("up");
  shell.press("ctrl+c");
  expect(await shell.finished()).toEqual({ status: 0, lines: ["bound"], terminal: RESTORED });
});

it("keeps what was clicked under the pointer, in a split that follows its end", async () => {
  const details = new Label({ text: "row\n".repeat(200), visible: false });
  const heading = new Label({
    text: "heading",
    onEvent: ({ action }) => action === "press" && (details.hide(false) ?? true),
  });
  const { terminal } = await running(
    new Panel({
      scroll: true,
      follow: true,
      scrollbar: false,
      children: [new Label({ text: "a\nb\nc" }), heading, details],
    }),
    { rows: 3 },
  );
  await terminal.click(3, 2);
  expect(await terminal.screenLines()).toEqual(["b", "c", "heading"]);
});

it.each(["TextPanel", "split"])("lets a following %s wait until a drag has ended", async (kind) => {
  const add = (text) => (kind === "split" ? log.appendChild(new Label({ text })) : log.addLine(text));
  const log =
    kind === "split"
      ? new Panel({ scroll: true, follow: true, scrollbar: false, children: [] })
      : new TextPanel({ follow: true });
  for (const text of "abcd") add(text);
  const { terminal } = await running(log, { rows: 3, screen: { selectable: true } });
  await terminal.type("\x1b[<0;1;2M");
  add("e");
  expect(await terminal.screenLines()).toEqual(["b", "c", "d"]);
  await terminal.type("\x1b[<0;1;2m");
  expect(await terminal.screenLines()).toEqual(["c", "d", "e"]);
});
