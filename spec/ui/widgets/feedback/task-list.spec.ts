import { Label, Panel, progress, TaskList } from "termstack";
import { describe, expect, it } from "vitest";
import { running } from "../../../support/screens.js";

describe("prompts and tasks during a Screen", () => {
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
