import fc from "fast-check";
import { Label, List, Panel, Screen, TextInput } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { Feed } from "../../support/feed.js";
import { node, RESTORED, runInPty } from "../../support/pty.js";
import { running } from "../../support/screens.js";

const inline = (body, options = {}) => running(body, { ...options, screen: { inline: true, ...options.screen } });

const history = (terminal) => terminal.screenLines({ scrollback: true });

it("sits below what is printed, grows and shrinks, and leaves its last frame", async () => {
  const label = new Label({ text: "a" });
  const { terminal, screen, done } = await inline(new Panel({ children: [label, new TextInput()] }), { rows: 6 });
  screen.print("one\x1b[2J");
  terminal.output.print("two");
  label.setText("a\nb\nc");
  await terminal.type("hi");
  expect([await history(terminal), await terminal.screenCursor()]).toEqual([
    ["one", "two", "a", "b", "c", "hi"],
    { row: 6, col: 3, visible: true },
  ]);
  expect(await terminal.activeModes()).toEqual(["modifyOtherKeys", "paste"]);
  label.setText("last");
  screen.stop(1);
  expect([await done, await history(terminal), await terminal.activeModes()]).toEqual([
    1,
    ["one", "two", "last", "hi"],
    [],
  ]);
});

it("leaves nothing when asked, and grows to hold a popup", async () => {
  const field = new TextInput({ suggest: () => ["one", "two"] });
  const { terminal, screen, done } = await inline(field, { screen: { clear: true } });
  await terminal.type("o");
  expect(await terminal.screenLines()).toEqual(["o", "┌─────┐", "│ one │", "│ two │", "└─────┘"]);
  await terminal.press("tab");
  expect(await terminal.screenLines()).toEqual(["one"]);
  screen.stop();
  await done;
  expect(await history(terminal)).toEqual([]);
});

it("takes the mouse when asked, wherever it has come to be", async () => {
  const list = new List({ items: [..."abc"] });
  const { terminal, screen } = await inline(list, { run: { mouse: true } });
  screen.print("1\n2");
  await terminal.click(5, 1);
  await expect.poll(() => list.getSelected()).toBe("c");
});

it("comes back after suspend, and after a full Screen", async () => {
  const { terminal } = await inline(new TextInput({ value: "live" }));
  await terminal.suspend(async () => {
    expect(await terminal.screenLines()).toEqual([]);
    terminal.output.print("child");
  });
  const pager = new Screen({ terminal, body: new Label({ text: "pager" }) });
  const paging = pager.run({ keys: { q: () => pager.stop() } });
  await terminal.waitFor("pager");
  await terminal.press("x", "q");
  await paging;
  await terminal.type("!");
  expect(await history(terminal)).toEqual(["child", "live!"]);
});

it("keeps exactly what was printed, under any prints and changes of height", async () => {
  const step = fc.oneof(
    fc.record({ print: fc.integer({ min: 1, max: 9 }) }),
    fc.record({ height: fc.nat(9) }),
    fc.record({ grow: fc.nat(7) }),
    fc.constant({ end: true }),
  );
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 2, max: 7 }), fc.array(step, { maxLength: 14 }), async (rows, steps) => {
      const terminal = createVirtualTerminal({ rows, cols: 12 });
      const label = new Label();
      const screen = new Screen({ terminal, inline: true, clear: true, body: label });
      const parts = [];
      let feed = null;
      let count = 0;
      const next = (length) => Array.from({ length }, () => `line ${count++}`);
      for (const { print, height, grow, end } of steps) {
        if (print) screen.print(parts[parts.push({ lines: next(print) }) - 1].lines.join("\n"));
        if (height !== undefined) label.setText(Array(height).fill("live").join("\n"));
        if (end) feed?.change({ hasEnded: true });
        if (grow && (!feed || feed.hasEnded)) {
          feed = Object.assign(new Feed(), { lines: next(1) });
          screen.print(parts[parts.push(feed) - 1]);
        }
        if (grow) feed.change({ lines: [...feed.lines, ...next(grow)] });
        screen.render();
      }
      feed?.change({ hasEnded: true });
      screen.render();
      screen.stop();
      expect(await history(terminal)).toEqual(parts.flatMap(({ lines }) => lines));
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 2) },
  );
});

it("gives the terminal back on Ctrl-C, and loses nothing that was waiting", async () => {
  const shell = runInPty(
    node(`const screen = new t.Screen({ inline: true, body: new t.Label({ text: "live" }) });
      const growing = new t.Label({ text: "unfinished" });
      t.defineWidget(growing, { finishedRows: () => 0 });
      const done = screen.run();
      console.log("before");
      screen.print(growing);
      console.log("after");
      await done;`),
  );
  await shell.waitFor("live");
  shell.press("ctrl+c");
  expect(await shell.finished()).toEqual({
    status: 130,
    lines: ["before", "unfinished", "after", "live"],
    terminal: RESTORED,
  });
});

it.each([{}, { tty: false }])("prints all of a last frame that is taller than the window, with %j", async (profile) => {
  const lines = Array.from({ length: 30 }, (_, at) => `row ${at}`);
  const terminal = createVirtualTerminal({ rows: 10, ...profile });
  const screen = new Screen({ terminal, inline: true, body: new Label({ text: lines.join("\n") }) });
  const done = screen.run();
  await terminal.screenText();
  screen.stop();
  await done;
  expect(await terminal.screenLines({ scrollback: true })).toEqual(lines);
});

it("sends only the cells that have changed, also without a caret", async () => {
  const counter = new Label({ text: "count 1" });
  const steady = Array.from({ length: 18 }, (_, at) => new Label({ text: `a steady row, number ${at}` }));
  const { terminal } = await inline(new Panel({ children: [counter, ...steady] }));
  await terminal.waitFor("number 17");
  terminal.takeOutput();
  counter.setText("count 2");
  await terminal.waitFor("count 2");
  expect(terminal.takeOutput().length).toBeLessThan(50);
});
