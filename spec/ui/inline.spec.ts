import fc from "fast-check";
import {
  cli,
  defineWidget,
  Label,
  List,
  Panel,
  progress,
  Screen,
  Spinner,
  TaskList,
  TextInput,
  TextPanel,
} from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, vi } from "vitest";
import { node, RESTORED, runInPty, sleep } from "../support/pty.js";
import { running } from "../support/screens.js";

const inline = (body, options = {}) => running(body, { ...options, screen: { inline: true, ...options.screen } });
const history = (terminal) => terminal.screenLines({ scrollback: true });
const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

/** A user's widget that grows by lines, of which the last is unfinished. */
class Feed extends Panel {
  lines = [];
  hasEnded = false;
  constructor(options = {}) {
    super(options);
    defineWidget(this, {
      contentHeight: () => this.lines.length,
      finishedRows: () => (this.hasEnded ? undefined : Math.max(0, this.lines.length - 1)),
    });
  }
  change(changes) {
    Object.assign(this, changes).invalidate();
  }
  paint(view) {
    for (let row = view.firstVisibleRow; row <= view.lastVisibleRow; row++)
      view.text(row, 1, this.lines[row - 1] ?? "");
  }
}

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

it("sends the finished rows of a growing panel to the scrollback, with later prints after it", async () => {
  const { terminal, screen } = await inline(new Label({ text: ">" }), { rows: 5, cols: 9 });
  const feed = new Feed({ border: {} });
  screen.print(feed);
  feed.change({ lines: [...numbered(8), "draft"] });
  terminal.output.print("later");
  const boxed = (lines) => ["┌───────┐", ...lines.map((line) => `│${line.padEnd(7)}│`), "└───────┘", "later", ">"];
  expect(await history(terminal)).toEqual(boxed([...numbered(8), "draft"]));
  feed.change({ lines: numbered(12), hasEnded: true });
  expect(await history(terminal)).toEqual(boxed(numbered(12)));
});

it.each([{ tty: false }, { env: { CI: "1" } }])("only appends with %j", async (profile) => {
  const terminal = createVirtualTerminal(profile);
  const label = new Label({ text: "first" });
  const screen = new Screen({ terminal, inline: true, body: label });
  const done = screen.run();
  const feed = new Feed();
  screen.print(feed);
  screen.print(new List({ items: ["x"] }));
  for (const lines of [["dra"], ["a", "b"]]) await sleep(20).then(() => feed.change({ lines }));
  feed.change({ hasEnded: true });
  label.setText("last");
  await terminal.waitFor("x");
  screen.stop();
  await done;
  expect(await history(terminal)).toEqual(["a", "b", "x", "last"]);
  expect(terminal.takeOutput()).not.toMatch(/\x1b\[\d*[AJ]/);
});

it("reads out the row that has the focus to a screen reader", async () => {
  const body = new Panel({ children: [new TextInput({ prefix: "> " }), new List({ items: ["a", "b"] })] });
  const { terminal } = await inline(body, { env: { ACCESSIBLE: "1" } });
  await terminal.press("h", "i", "tab", "down");
  expect(await history(terminal)).toEqual([">", "a", "b", "> hi", "a", "b"]);
});

it("prints what a full Screen was given once it ends", async () => {
  const { terminal, screen, done } = await running(new TextPanel({ lines: ["body"] }));
  screen.print(new Label({ text: "kept" }));
  expect(await terminal.screenText()).toBe("body");
  screen.stop();
  await done;
  expect(await history(terminal)).toEqual(["kept"]);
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

describe("prompts and tasks during a Screen", () => {
  it("asks in a dialog on a full one, whose keys wait", async () => {
    const onEvent = vi.fn();
    const field = new TextInput();
    const { terminal } = await running(new Panel({ children: [field, new Panel()] }), {
      rows: 5,
      cols: 16,
      run: { onEvent },
    });
    const answer = cli.prompt({ message: "Name", terminal });
    await terminal.type("Ada");
    expect(await terminal.screenLines()).toEqual(["", "┏━━━━━━━━━━━━━━┓", "┃ ◇ Name Ada   ┃", "┗━━━━━━━━━━━━━━┛"]);
    await terminal.press("f2", "enter", "x");
    expect([await answer, await terminal.screenLines(), onEvent.mock.calls]).toEqual(["Ada", ["x"], []]);
  });

  it("asks in place in an inline one, below the tasks", async () => {
    const { terminal } = await inline(new TextInput({ value: "field" }));
    const answer = progress.task("Work", () => cli.confirm({ message: "Sure?", terminal }), {
      terminal,
      sprites: ["", "*"],
    });
    await terminal.waitFor("* Work\n◇ Sure?\n│  ● Yes\n└  ○ No\nfield");
    await terminal.press("n", "enter", "!");
    expect([await answer, await history(terminal)]).toEqual([false, ["◆ Sure? No", "✓ Work", "field!"]]);
  });

  it("ends a dialog's prompt with its Screen", async () => {
    const { terminal, screen } = await running(new Panel());
    const answer = cli.confirm({ message: "Sure?", terminal });
    await terminal.waitFor("Sure?");
    screen.stop();
    expect(await answer).toBeUndefined();
  });

  it.each([true, false])("shows tasks in a TaskList and nowhere else, with inline %s", async (isInline) => {
    const body = new Panel({ children: [new Label({ text: "top" }), new TaskList()] });
    const { terminal } = await running(body, { screen: { inline: isInline } });
    await terminal.screenText();
    const seen = await progress.task("Work", () => terminal.screenLines(), {
      terminal,
      sprites: ["", "*"],
      clear: true,
    });
    expect([seen, await terminal.screenLines()]).toEqual([["top", "* Work"], ["top"]]);
  });
});

it("moves a spinner only while it shows", async () => {
  const spinner = new Spinner({ label: "Busy", sprites: ["", "a", "b"], stepsize: 30 });
  const content = vi.fn();
  const { terminal } = await inline(new Panel({ children: [spinner, new Panel({ content })] }));
  await terminal.waitFor("a Busy");
  await terminal.waitFor("b Busy");
  spinner.hide();
  await sleep(80);
  content.mockClear();
  await sleep(100);
  expect(content).not.toHaveBeenCalled();
});
