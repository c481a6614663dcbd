import { Panel, TextInput } from "termstack";
import { TerminalPane, type TerminalPaneOptions } from "termstack/pane";
import { describe, expect, it, vi } from "vitest";
import { running } from "../support/screens.js";

const numbered = (from: number, to: number): string =>
  Array.from({ length: to - from + 1 }, (_, at) => `line ${from + at}\r\n`).join("");

/** A focused pane without a command, and what it has sent since the last look. */
async function display(options: TerminalPaneOptions = {}, setup: Parameters<typeof running>[1] = {}) {
  const data: string[] = [];
  const pane = new TerminalPane({ onData: (chunk) => void data.push(chunk), ...options });
  const app = await running(pane, { rows: 5, cols: 20, ...setup });
  const show = async (output: string) => {
    await pane.write(output);
    app.screen.render();
    return app.terminal.screenLines();
  };
  await show("");
  return { ...app, pane, show, sent: () => data.splice(0).join("") };
}

describe("output", () => {
  it("shows colours and moves, and leaves the alternate screen as it found the normal one", async () => {
    const { terminal, show } = await display();
    expect(await show("one\r\n\x1b[1;31mtwo\x1b[m\x1b[1;10Hx")).toEqual(["one      x", "two"]);
    expect((await terminal.screenSpans())[1]).toEqual([{ text: "two", attr: { fg: "red", bold: true } }]);
    expect(await show("\x1b[?1049h\x1b[Hfull")).toEqual(["full"]);
    expect(await show("\x1b[?1049l")).toEqual(["one      x", "two"]);
  });

  it.each(["graphemes", "codePoints"] as const)("keeps columns after emoji on a terminal of %s", async (widths) => {
    const { terminal, show } = await display({}, { widths });
    await show("日👩‍💻❤️🇳🇱e\u0301\x1b[15G|");
    expect(terminal.emulator.buffer.active.getLine(0)?.getCell(14)?.getChars()).toBe("|");
  });

  it("keeps the program's sequences inside, and answers its queries", async () => {
    const { terminal, show, sent } = await display();
    terminal.takeOutput();
    await show("\x1b]52;c;aGk=\x07\x1b]2;title\x07\x1b[?1003h\x1b[?1004lab\x1b[6n\x1b[18t\x1b]11;?\x07");
    expect(terminal.takeOutput()).not.toMatch(/52;|title|1003|1004|6n|11;\?/);
    expect(sent()).toBe("\x1b[1;3R\x1b[8;5;20t\x1b]11;rgb:0000/0000/0000\x1b\\");
  });

  it("shows the cursor's shape until the Screen stops", async () => {
    const { terminal, show, screen, done } = await display();
    await show("\x1b[6 q");
    await expect.poll(() => terminal.activeModes()).toContain("cursorShape");
    screen.stop();
    await done;
    expect(await terminal.activeModes()).toEqual([]);
  });

  it("wraps again after a resize, and takes new options", async () => {
    const { terminal, pane, show } = await display();
    await show(`${"a".repeat(25)}\r\n`);
    await terminal.resize(5, 30);
    expect(await show("")).toEqual(["a".repeat(25)]);
    pane.setOptions({ scrollback: 2, convertEol: true });
    await show("1\n2\n3\n4\n5\n6\n7\n8");
    expect(pane.getText()).toBe("2\n3\n4\n5\n6\n7\n8");
    expect(() => pane.setOptions({ prefixKey: "Ctrl-A" })).toThrow("key name");
  });
});

describe("input", () => {
  it("encodes keys, pastes and the mouse in the program's modes", async () => {
    const { terminal, show, sent } = await display({ border: {} });
    await terminal.press("ctrl+c", "ctrl+z", "tab", "escape", "up", "alt+b", "shift+tab", "f1", "delete", "é");
    expect(sent()).toBe("\x03\x1a\t\x1b\x1b[A\x1bb\x1b[Z\x1bOP\x1b[3~é");
    await show("\x1b[?1;2004;1000;1006h");
    await terminal.press("up");
    await terminal.paste("a\nb");
    await terminal.click(3, 4);
    expect(sent()).toBe("\x1bOA\x1b[200~a\rb\x1b[201~\x1b[<0;3;2M\x1b[<0;3;2m");
  });

  it("gives the app the one key after the prefix", async () => {
    const quit = vi.fn();
    const { terminal, sent } = await display({}, { run: { keys: { q: quit } } });
    await terminal.press("q", "ctrl+]", "q", "q", "ctrl+]", "ctrl+]");
    expect([sent(), quit.mock.calls.length]).toEqual(["qq\x1d", 1]);
  });

  it("moves the focus with the prefix and Tab", async () => {
    const field = new TextInput();
    const pane = new TerminalPane({ onData() {}, prefixKey: "ctrl+a" });
    const { terminal } = await running(new Panel({ children: [pane, field] }));
    await terminal.press("tab", "x", "ctrl+a", "tab", "y");
    expect(field.getValue()).toBe("y");
  });
});

describe("scrollback", () => {
  it("stays on the same lines while older ones are dropped, until the user types", async () => {
    const { terminal, show, sent } = await display({ scrollback: 20 });
    await show(numbered(1, 40));
    await terminal.press("ctrl+]", "pageup", "up");
    expect((await show(numbered(41, 45)))[0]).toBe("line 31");
    await terminal.press("x");
    expect([(await show(""))[0], sent()]).toEqual(["line 42", "x"]);
  });

  it("finds a word that is wrapped", async () => {
    const { terminal, show, sent } = await display();
    await show(`${"-".repeat(17)}needle\r\n${numbered(1, 30)}`);
    await terminal.press("ctrl+]", "/", ..."needle", "enter");
    expect((await show("")).slice(0, 2)).toEqual([`${"-".repeat(17)}nee`, "dle"]);
    await terminal.press("escape");
    expect([(await show(""))[0], sent()]).toEqual(["line 27", ""]);
  });

  it("copies a wrapped line as one", async () => {
    const { terminal, show } = await display({}, { screen: { selectable: true } });
    await show(`${"-".repeat(17)}needle`);
    await terminal.drag({ row: 1, col: 18 }, { row: 2, col: 3 });
    expect(terminal.takeOutput()).toContain(btoa("needle"));
  });
});

it("reads each new line to a screen reader once", async () => {
  const { terminal, pane, show } = await display({ scrollback: 10 }, { screen: { accessible: true } });
  const said = async () => (await terminal.screenText({ scrollback: true })).match(/^line \d+$/gm);
  for (let from = 1; from < 30; from += 6) await show(numbered(from, from + 5));
  await pane.write("end\r\n");
  await expect.poll(said, { timeout: 5000 }).toEqual(numbered(1, 30).trim().split("\r\n"));
});

it("gives the process id of its program", async () => {
  const pane = new TerminalPane({ command: "sh", args: ["-c", "echo pid $$ end; read line"] });
  const { terminal } = await running(pane);
  await terminal.waitFor(" end");
  expect((await terminal.screenLines())[0]).toBe(`pid ${pane.pid} end`);
});
