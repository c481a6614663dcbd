import { PassThrough, Writable } from "node:stream";
import { createTerminal, Dialog, List, Panel, Screen, TextInput, TextPanel } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, vi } from "vitest";
import { node, RESTORED, runInPty, sleep } from "../support/pty.js";
import { running } from "../support/screens.js";

const sideBySide = (children, options) => new Panel({ orientation: "horizontal", children, ...options });

it("moves the focus with Tab and a click, and shows it without colour", async () => {
  const lists = [new List({ border: { title: "A" } }), new List({ border: {} })];
  const { terminal, screen, reversed } = await running(sideBySide(lists), { rows: 3, cols: 14, fidelity: "noColor" });
  expect(await reversed()).toEqual(["A"]);
  await terminal.press("shift+tab");
  expect([(await terminal.screenLines())[0], await reversed()]).toEqual(["┌─┤A├─┐┏━━━━━┓", []]);
  await terminal.click(2, 2);
  expect(screen.getFocused()).toBe(lists[0]);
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

it("lets a subclass do what the built-in widgets do", async () => {
  class Counter extends Panel {
    count = 0;
    constructor() {
      super({ focusable: true, cache: true });
      this.bindKeys({ "+": () => this.add() });
    }
    add() {
      this.count++;
      this.invalidate();
    }
    handleEvent(event) {
      if (event.action === "press") this.add();
      return event.type === "mouse";
    }
    paint(view) {
      view.text(1, 1, String(this.count), this.hasFocus() ? this.look.selection : {});
    }
  }
  const { terminal } = await running(new Counter(), { screen: { look: { selection: { fg: "red" } } } });
  await terminal.press("+");
  await terminal.click(1, 1);
  expect((await terminal.screenSpans())[0]).toEqual([{ text: "2", attr: { fg: "red" } }]);
});

describe("overlays", () => {
  it("awaits a dialog, which takes all keys, and restores what was beneath", async () => {
    const input = new TextInput({ value: "beneath" });
    const { terminal, screen } = await running(new Panel({ children: [input, new Panel()] }), { rows: 8, cols: 24 });
    const answer = new Dialog({ prompt: "Delete the whole thing?", buttons: "yesNo" }).run(screen);
    expect(await terminal.screenLines()).toEqual([
      "be┏━━━━━━━━━━━━━━━━━━┓",
      "  ┃                  ┃",
      "  ┃  Delete the      ┃",
      "  ┃  whole thing?    ┃",
      "  ┃                  ┃",
      "  ┃    [Yes] [No]    ┃",
      "  ┃                  ┃",
      "  ┗━━━━━━━━━━━━━━━━━━┛",
    ]);
    await terminal.type("x\x1b[C\r!");
    expect([await answer, await terminal.screenLines()]).toEqual(["no", ["beneath!"]]);
  });

  it.each([
    [{ buttons: "retryCancel" }, "cancel"],
    [{ buttons: "yesNo" }, undefined],
    [{ buttons: "yesNo", cancellable: false }, "yes"],
  ])("answers Escape and Enter in a dialog of its own with %j", async (options, wanted) => {
    const terminal = createVirtualTerminal({ rows: 4 });
    const answer = new Dialog({ prompt: "Sure?", terminal, ...options }).run();
    await terminal.waitFor(/Sure.*\n.*\[/);
    await terminal.press("escape", "enter");
    expect([await answer, await terminal.activeModes()]).toEqual([wanted, []]);
  });

  it.each([
    [["n"], "no"],
    [["n", "a", "y"], "no"],
    [["tab", "tab"], "yes"],
  ])("moves among a dialog's buttons with %j", async (keys, wanted) => {
    const { terminal, screen } = await running(new Panel());
    const answer = new Dialog({ prompt: "", buttons: "yesNo" }).run(screen);
    await terminal.press(...keys, "enter");
    expect(await answer).toBe(wanted);
  });

  it("asks for text with a field as a dialog's body", async () => {
    const { terminal, screen } = await running(new Panel(), { rows: 8, cols: 22 });
    const body = new TextInput({ value: "old" });
    const answer = new Dialog({ prompt: "Name:", body, buttons: "okCancel" }).run(screen);
    await terminal.type(" c");
    expect((await terminal.screenLines()).slice(2, 6)).toEqual([
      " ┃  Name:           ┃",
      " ┃  old c           ┃",
      " ┃                  ┃",
      " ┃  [OK] [Cancel]   ┃",
    ]);
    await terminal.press("enter");
    expect([await answer, body.getValue()]).toEqual(["ok", "old c"]);
  });

  it("gives the focus back to where it was, in whichever order things close or hide", async () => {
    const fields = [new TextInput(), new TextInput(), new TextInput()];
    const { screen } = await running(new Panel({ children: fields }));
    fields[1].focus();
    const overlays = [0, 1].map(() => screen.overlay(new TextInput(), { modal: true }));
    for (const overlay of overlays) overlay.close();
    expect(screen.getFocused()).toBe(fields[1]);
    fields[2].focus();
    fields[2].hide();
    expect(screen.getFocused()).toBe(fields[1]);
  });

  it("ends a dialog with its Screen", async () => {
    const { screen } = await running(new Panel());
    const answer = new Dialog({ prompt: "" }).run(screen);
    screen.stop();
    expect(await answer).toBeUndefined();
  });

  it("floats any panel without taking the keys", async () => {
    const { terminal, screen } = await running(new TextInput(), { rows: 1, cols: 10 });
    const overlay = screen.overlay(new TextPanel({ lines: ["hi"] }), { row: 1, col: -1, height: 1, width: 3 });
    await terminal.type("123456789");
    expect(await terminal.screenText()).toBe("1234567hi");
    overlay.close();
    expect(await terminal.screenText()).toBe("123456789");
  });
});

describe("running", () => {
  const fail = () => {
    throw new Error("broken");
  };

  it.each([
    ["a handler", () => [new Panel(), { x: fail }]],
    ["an async handler", () => [new Panel(), { x: () => sleep(5).then(fail) }]],
    ["a widget's callback", () => [new TextInput({ onChange: async () => fail() })]],
    ["content", (pressed = vi.fn()) => [new Panel({ content: () => pressed.mock.lastCall && fail() }), { x: pressed }]],
  ])("ends with an error in %s, once the terminal is restored", async (_, make) => {
    const [body, keys] = make();
    const { terminal, done } = await running(body, { run: { keys } });
    await terminal.press("x");
    await expect(done).rejects.toThrow("broken");
    expect(await terminal.activeModes()).toEqual([]);
  });

  it("gives Ctrl-C to a binding, in a real terminal too", async () => {
    const shell = runInPty(
      node(`const screen = new t.Screen({ body: new t.TextPanel({ lines: ["up"] }) });
        console.log(await screen.run({ keys: { "ctrl+c": () => screen.stop("bound") } }));`),
    );
    await shell.waitFor("up");
    shell.press("ctrl+c");
    expect(await shell.finished()).toEqual({ status: 0, lines: ["bound"], terminal: RESTORED });
  });

  it("draws once for a burst of changes, and not at all while nothing happens", async () => {
    const content = vi.fn();
    const log = new TextPanel();
    const { terminal } = await running(new Panel({ children: [log, new Panel({ content })] }));
    await terminal.screenText();
    content.mockClear();
    for (let line = 0; line < 100; line++) log.addLine("line");
    await terminal.waitFor("line");
    await sleep(100);
    expect(content).toHaveBeenCalledTimes(1);
  });

  it("draws once for a key", async () => {
    const content = vi.fn();
    const { terminal } = await running(new Panel({ children: [new TextInput(), new Panel({ content })] }));
    await sleep(100);
    content.mockClear();
    await terminal.type("x");
    await terminal.waitFor("x");
    await sleep(100);
    expect(content).toHaveBeenCalledTimes(1);
  });

  it("skips frames on a slow stream, and ends on the latest", async () => {
    const chunks = [];
    let [stalls, resume] = [false, () => {}];
    const write = (chunk, _, done) => {
      chunks.push(String(chunk));
      if (stalls) resume = done;
      else done();
    };
    const terminal = createTerminal({ input: new PassThrough(), output: new Writable({ write }), tty: true, env: {} });
    const log = new TextPanel({ lines: ["start"] });
    const screen = new Screen({ body: log, terminal });
    const done = screen.run();
    await expect.poll(() => chunks.join(""), { timeout: 10_000 }).toContain("start");
    stalls = true;
    chunks.length = 0;
    for (const letter of "ABCDEFG") await sleep(15).then(() => log.setLines([letter.repeat(5)]));
    stalls = false;
    resume();
    await expect.poll(() => chunks.join("")).toContain("GGGGG");
    expect(chunks.filter(Boolean)).toHaveLength(2);
    screen.stop();
    await done;
  });

  it("keeps what is printed meanwhile for afterwards", async () => {
    const onLog = vi.fn();
    const { terminal, screen, done } = await running(new TextPanel({ lines: ["body"] }), { run: { onLog } });
    terminal.output.print("logged");
    expect([await terminal.screenText(), onLog.mock.calls]).toEqual(["body", [["logged\n"]]]);
    screen.stop(7);
    expect([await done, await terminal.screenText()]).toEqual([7, "logged"]);
  });
});
