import { Menu, MenuBar, Panel, TextInput } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { running } from "../../../support/screens.js";

describe("menus", () => {
  const bar = (run) =>
    new MenuBar({
      items: [
        {
          label: "File",
          items: [
            { label: "Save", key: "ctrl+s", run: () => run("save") },
            "-",
            { label: "Recent", items: [{ label: "One", run: () => run("one") }] },
          ],
        },
        {
          label: "Edit",
          items: [
            { label: "Cut", disabled: true, key: "f2", run },
            { label: "Wrap", checked: true, run: () => run("wrap") },
          ],
        },
      ],
    });

  it("open by keys and the mouse, with submenus and shortcuts", async () => {
    const run = vi.fn();
    const { terminal } = await running(new TextInput(), { screen: { header: bar(run) } });
    await terminal.press("ctrl+s", "f2", "f10", "down", "right");
    expect(await terminal.screenLines()).toEqual([
      " File  Edit",
      "┌──────────────┐",
      "│ Save  ctrl+s │",
      "│ ──────────── │┏━━━━━━━┓",
      "│ Recent     › │┃ One   ┃",
      "└──────────────┘┗━━━━━━━┛",
    ]);
    await terminal.press("enter", "f10", "right", "enter");
    await terminal.click(1, 2);
    await terminal.click(3, 3);
    await terminal.type("x");
    expect([run.mock.calls.flat(), await terminal.screenLines()]).toEqual([
      ["save", "one", "wrap", "save"],
      [" File  Edit", "x"],
    ]);
  });

  it("end the run when a command fails", async () => {
    const { terminal, screen, done } = await running(new Panel());
    const overlay = screen.overlay(
      new Menu({
        items: [{ label: "a", run: () => Promise.reject(new Error("broken")) }],
        onChoose: () => overlay.close(),
      }),
      { modal: true },
    );
    await terminal.press("enter");
    await expect(done).rejects.toThrow("broken");
  });
});
