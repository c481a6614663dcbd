import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";

const BREAKOUT = "a\x07\x1b\\\x1b[2J\x9cb";

it("cannot be broken out of by its text", async () => {
  const terminal = createVirtualTerminal({ env: { TERM: "xterm-kitty" } });
  terminal.output.write("kept ");
  terminal.desktop.title(BREAKOUT);
  terminal.desktop.notify(BREAKOUT);
  terminal.desktop.copy(BREAKOUT);
  terminal.text.link(`https://a.example/${BREAKOUT}`, BREAKOUT);
  terminal.text.scaled(BREAKOUT, 2);
  expect(await terminal.screenLines()).toEqual(["kept abab"]);
  expect(terminal.desktop.titleSeq(BREAKOUT)).toBe("\x1b]2;ab\x1b\\");
  expect(terminal.desktop.copySeq("é")).toBe("\x1b]52;c;w6k=\x1b\\");
});

it("falls back where the terminal is not known to have the feature", () => {
  const { desktop, text } = createVirtualTerminal({ env: { TERM: "linux" } });
  expect([desktop.notifySeq("x"), desktop.progressSeq("normal", 1), desktop.titleSeq("x")]).toEqual(["\x07", "", ""]);
  expect([text.linkSeq("https://a.example", "A"), text.scaledSeq("big", 2)]).toEqual(["A (https://a.example)", "big"]);
});

it("repeats a character", async () => {
  const terminal = createVirtualTerminal();
  await terminal.initialize();
  terminal.text.repeat("=", 20);
  terminal.text.repeat("日", 2);
  expect(await terminal.screenText()).toBe(`${"=".repeat(20)}日日`);
  await terminal.shutdown();
});

it("clears the taskbar at shutdown", async () => {
  const terminal = createVirtualTerminal({ env: { WT_SESSION: "1" } });
  terminal.desktop.progress("normal", 0.5);
  expect(await terminal.activeModes()).toEqual(["taskbar"]);
  await terminal.shutdown();
  expect(await terminal.activeModes()).toEqual([]);
});
