import * as t from "termstack";
import { Markdown } from "termstack/documents";
import { describe, expect, it } from "vitest";
import { running } from "../../../support/screens.js";

const HINT = "F7 repeats the position. F8 reads the screen.";

/** Runs `body` for a screen reader. `heard` gives the lines that have come since it was last called. */
async function reading(body, options = {}) {
  const run = await running(body, { cols: 120, rows: 20, screen: { accessible: true }, ...options });
  let count = 0;
  const heard = async (...keys: string[]) => {
    await run.terminal.press(...keys);
    const lines = await run.terminal.screenLines({ scrollback: true });
    const fresh = lines.slice(count);
    count = lines.length;
    return fresh;
  };
  return { ...run, heard };
}

const column = (...children) => new t.Panel({ children });

it("reads a full Screen under ACCESSIBLE=1, and then only appends plain lines", async () => {
  const fruit = new t.List({ border: { title: "Fruit" }, items: ["apple", "pear"] });
  const ripe = new t.Checkbox({ label: "Ripe" });
  const body = column(new t.Label({ text: "Shop", border: {} }), fruit, ripe, new t.Spinner({ label: "Loading" }));
  const { terminal, heard } = await reading(body, { env: { ACCESSIBLE: "1" }, screen: {} });
  expect(await heard()).toEqual([
    "Shop",
    "Ripe, checkbox, not checked",
    "Loading, busy",
    HINT,
    "Fruit, list, apple, 1 of 2",
  ]);
  expect(await terminal.activeModes()).not.toContain("altScreen");
  // A reader speaks the width samples, and parts of the sequences that it does not know.
  expect(terminal.takeOutput().replaceAll(/\x1b\[(c|\?2004h)/g, "")).toMatch(/^[ -~\r\n]+$/);
  expect(await heard("down", "tab", "space")).toEqual(["pear, 2 of 2", "Ripe, checkbox, not checked", "Ripe, checked"]);
  expect(await heard("f7")).toEqual(["Ripe, checkbox, checked"]);
  expect(await heard("f8")).toEqual([
    "Shop",
    "Fruit, list, pear, 2 of 2",
    "apple",
    "pear",
    "Ripe, checkbox, checked",
    "Loading, busy",
  ]);
  expect(terminal.takeOutput()).toMatch(/^[ -~\r\n]+$/);
});

it("echoes typing, names the fields of a form, tells its errors and never a secret", async () => {
  const form = new t.Form({
    border: { title: "Log in" },
    fields: {
      user: {
        label: "User",
        control: new t.TextInput(),
        hint: "Your name",
        validate: (name) => name.length > 2 || "Too short",
      },
      secret: { label: "Password", control: new t.TextInput({ mask: "*" }) },
    },
  });
  const { heard } = await reading(form);
  expect(await heard()).toEqual([
    "Log in, form",
    "Password, password field, empty",
    HINT,
    "User, text field, empty, Your name",
  ]);
  expect(await heard("a", "b", "x", "backspace", "tab")).toEqual([
    "abx",
    "ab",
    "User, invalid: Too short",
    "Password, password field, empty",
  ]);
  expect((await heard("4", "2", "f7", "f8")).join("\n")).not.toMatch(/42|\*/);
});

it("announces dialogs, toasts and what the app says, and returns to the focus", async () => {
  const { screen, heard } = await reading(new t.Button({ label: "Go", description: "Start the job" }));
  expect((await heard()).at(-1)).toBe("Start the job, button");
  screen.toast("Saved", { kind: "success" });
  screen.announce("Nearly there");
  void new t.Dialog({ prompt: "Really?", buttons: "yesNo" }).run(screen);
  expect(await heard()).toEqual(["Done: Saved", "Nearly there", "dialog", "Really?", "Yes, button, 1 of 2"]);
  expect(await heard("right", "enter")).toEqual(["No, button, 2 of 2", "Start the job, button"]);
});

it("reads the choices of a dropdown, and of suggestions", async () => {
  const select = new t.Select({ description: "Level", choices: ["info", "debug"] });
  const field = new t.TextInput({ description: "Tag", suggest: () => ["red", "rose"] });
  const { heard } = await reading(column(select, field));
  await heard();
  expect(await heard("space")).toContain("list, info, 1 of 2");
  expect(await heard("down", "enter")).toEqual(["list, debug, 2 of 2", "Level, select, debug, 2 of 2"]);
  expect(await heard("tab", "r", "down")).toEqual([
    "Tag, text field, empty",
    "r",
    "list, 2 suggested",
    "list, red, 1 of 2",
  ]);
});

it("reads a widget that has no describe as the text that it paints", async () => {
  let count = 0;
  const content = (view) => view.text(1, 1, `█ count ${count}`);
  const { heard } = await reading(
    new t.Panel({ border: { title: "Own" }, focusable: true, content, keys: { up: () => count++ } }),
  );
  expect((await heard()).at(-1)).toBe("Own, count 0");
  expect(await heard("up")).toEqual(["count 1"]);
});

describe("text that grows", () => {
  it("is read by whole sentences and lines, once", async () => {
    const reply = new Markdown({ streaming: true });
    const { heard, screen, terminal } = await reading(new t.Panel({ scroll: true, follow: true, children: [reply] }));
    await heard();
    const source =
      "It **works** well. Pi is 3.14 here! Next:\n\n1. one\n2. two\n\n| a | b |\n| - | - |\n| long cell | d |\n\nThe end";
    for (const chunk of source.match(/.{1,3}/gs)) {
      reply.append(chunk);
      screen.render();
    }
    reply.end();
    await terminal.waitFor("The end");
    expect(await heard()).toEqual([
      "It works well.",
      "Pi is 3.14 here!",
      "Next:",
      "1. one",
      "2. two",
      "a b",
      "long cell d",
      "The end",
    ]);
  });

  it("is read from a log that drops lines, from new messages out of view, and to its end when the Screen stops", async () => {
    const log = new t.TextPanel({ follow: true, maxLines: 3, size: 2 });
    const messages = new t.Panel({ scroll: true, follow: true, size: 1, children: [] });
    const { heard, screen, done, terminal } = await reading(column(log, messages));
    const lines = ["1", "2", "3", "4", "5", "6"];
    for (const line of lines) {
      log.addLine(line);
      screen.render();
    }
    await terminal.waitFor("6");
    for (const text of ["first", "second", "third"]) messages.appendChild(new t.Label({ text }));
    await terminal.waitFor("third");
    log.addLine("last");
    screen.stop();
    await done;
    expect(await heard()).toEqual([...lines, "first", "second", "third", "last"]);
  });

  it("can be read line by line", async () => {
    const { heard } = await reading(new t.TextPanel({ lines: ["one", "two", "three"] }));
    await heard("tab");
    expect(await heard("down", "end")).toEqual(["two, line 2 of 3", "three, line 3 of 3"]);
  });
});

it("does not read every tick of a clock, but reads its last state", async () => {
  const clock = new t.Label({ text: "tick 0" });
  const { heard, screen, done } = await reading(clock);
  for (let tick = 1; tick <= 12; tick++) {
    clock.setText(`tick ${tick}`);
    screen.render();
  }
  screen.stop();
  await done;
  const lines = await heard();
  expect(lines.length).toBeLessThan(5);
  expect(lines.at(-1)).toBe("tick 12");
});

it("prints panels without their borders, and asks prompts by lines", async () => {
  const { heard, screen, terminal } = await reading(new t.Label({ text: "app" }));
  screen.print(new t.Label({ text: "boxed", border: {} }));
  expect(await heard()).toEqual(["app", "boxed"]);
  const answer = t.cli.select({ message: "Pick", choices: ["a", "b"], terminal });
  await terminal.waitFor("2");
  await terminal.press("2", "enter");
  expect(await answer).toBe("b");
});

it.each([false, true])("outside that mode, rests the hidden cursor on the focused row (inline %s)", async (inline) => {
  const list = new t.List({ items: ["a", "b", "c"], border: {} });
  const status = new t.Label({ text: "x" });
  const { terminal } = await running(column(list, status), { screen: { inline } });
  await terminal.press("down");
  status.setText("changed");
  await terminal.waitFor("changed");
  expect(await terminal.screenCursor()).toMatchObject({ row: 3, col: 2, visible: false });
});
