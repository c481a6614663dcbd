import { cli, Panel, progress, TextInput } from "termstack";
import { describe, expect, it, vi } from "vitest";
import { running } from "../support/screens.js";

const inline = (body, options = {}) => running(body, { ...options, screen: { inline: true, ...options.screen } });

const history = (terminal) => terminal.screenLines({ scrollback: true });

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
});
