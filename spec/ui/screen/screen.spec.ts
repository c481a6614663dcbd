import { Label, TextInput } from "termstack";
import { expect, it } from "vitest";
import { running } from "../../support/screens.js";

it("changes its parts and its look while it runs", async () => {
  const { terminal, screen } = await running(new Label({ text: "old" }), { rows: 4, cols: 8 });
  screen.setOptions({
    header: new Label({ text: "top" }),
    body: new Label({ text: "new", border: {} }),
    look: { borderFormat: "double" },
  });
  expect(await terminal.screenLines()).toEqual(["top", "╔══════╗", "║new   ║", "╚══════╝"]);
  expect(() => screen.setOptions({ header: undefined, body: undefined })).toThrow("a Panel");
  expect(screen.getPanel("header")?.visible()).toBe(true);
});

it("goes from inline to the whole window and back within one run", async () => {
  const field = new TextInput();
  const { terminal, screen, done } = await running(field, { screen: { inline: true } });
  await terminal.type("a");
  screen.setOptions({ inline: false });
  await terminal.type("b");
  expect(await terminal.activeModes()).toContain("altScreen");
  screen.setOptions({ inline: true });
  await terminal.type("c");
  screen.stop("result");
  expect([await done, await terminal.screenLines(), await terminal.activeModes()]).toEqual(["result", ["abc"], []]);
});
