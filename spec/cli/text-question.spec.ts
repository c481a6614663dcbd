import { describe, expect, it } from "vitest";
import { askingInSmallWindow } from "../support/prompts.js";

describe("prompt", () => {
  it("edits with the real cursor at the caret, wraps, and leaves one line", async () => {
    const { terminal, answer } = await askingInSmallWindow("prompt", { value: "日本 abc" }, { cols: 16 });
    await terminal.press("ctrl+left", "delete");
    expect(await terminal.screenCursor()).toEqual({ row: 1, col: 11, visible: true });
    await terminal.type("0123456789");
    expect(await terminal.screenLines()).toEqual(["◇ Q? 日本 012345", "6789bc"]);
    await terminal.press("enter");
    expect(await answer).toBe("日本 0123456789bc");
    expect([await terminal.screenLines(), await terminal.activeModes()]).toEqual([["◆ Q? 日本 01234…"], []]);
  });

  it("never submits on a paste, and keeps to maxLength", async () => {
    const { terminal, answer } = await askingInSmallWindow("prompt", { maxLength: 5 });
    await terminal.paste("a\r\nb\x1b[2J\n");
    await terminal.type("cdef");
    expect(await terminal.screenLines()).toEqual(["◇ Q? a bcd"]);
    await terminal.press("enter");
    expect(await answer).toBe("a bcd");
  });

  it("shows its default, and has history and completion", async () => {
    const complete = async (start) => ["apricot", "april"].filter((word) => word.startsWith(start));
    const { terminal, answer } = await askingInSmallWindow("prompt", {
      default: "none",
      history: ["a", "b"],
      complete,
    });
    expect(await terminal.screenText()).toBe("◇ Q? none");
    await terminal.press("up", "up", "tab");
    expect(await terminal.screenLines()).toEqual(["◇ Q? apri", "  apricot  april"]);
    await terminal.press("tab", "tab");
    expect(await terminal.screenText()).toContain("Q? april");
    await terminal.press("down", "down", "enter");
    expect(await answer).toBe("none");
  });

  it("stays open until the answer is valid, and can be left while that is checked", async () => {
    const validate = async (value) => (value === "" ? "Say something" : new Promise(() => {}));
    const { terminal, answer } = await askingInSmallWindow("prompt", { validate });
    await terminal.press("enter");
    expect(await terminal.screenLines()).toEqual(["◇ Q?", "! Say something"]);
    await terminal.press("x", "enter");
    expect(await terminal.screenLines()).toEqual(["◇ Q? x", "Checking..."]);
    await terminal.press("enter", "escape");
    expect([await answer, await terminal.screenLines()]).toEqual([undefined, ["◇ Q? cancelled"]]);
    expect(await terminal.input.read({ timeout: 0 })).toBeUndefined();
  });

  it("takes several lines, and scrolls when they outgrow the window", async () => {
    const { terminal, answer } = await askingInSmallWindow("prompt", { multiline: true }, { rows: 5 });
    await terminal.paste("1\n2\n3");
    await terminal.press("shift+enter", "4", "up", "!");
    expect(await terminal.screenLines({ scrollback: true })).toEqual(["◇ Q?", "3!", "4", "Alt+Enter adds a line"]);
    await terminal.press("enter");
    expect(await answer).toBe("1\n2\n3!\n4");
  });
});

it.each([{}, { env: { ACCESSIBLE: "1" } }])("leaves nothing of a password, with %j", async (profile) => {
  const { terminal, answer } = await askingInSmallWindow("password", {}, profile);
  await terminal.type("hunter2\r");
  expect(await answer).toBe("hunter2");
  expect(terminal.takeOutput()).not.toContain("hunter");
  expect(await terminal.screenText()).toMatch(/^(◆ )?Q\?$/);
});
