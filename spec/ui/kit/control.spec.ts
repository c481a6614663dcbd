import { cli, Panel, TextInput } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { defineControl } from "termstack/widget";
import { describe, expect, it } from "vitest";

class Pin extends Panel {
  #value = "";

  constructor(value) {
    super({ focusable: true, content: (view) => view.text(1, 1, "*".repeat(this.#value.length)) });
    this.#value = value;
  }

  getValue() {
    return this.#value;
  }

  setValue(value) {
    this.#value = value;
  }
}

class Starred extends TextInput {
  paint(view) {
    view.text(1, 1, "****");
  }
}

const SECRETS = {
  "a control of the user's": () => new Pin("4321"),
  "a subclass of TextInput": () => new Starred({ value: "4321" }),
};

describe.each(Object.keys(SECRETS))("%s that masks its value", (name) => {
  it.each(["form", "custom"])("is summed up by what it shows, in cli.%s", async (kind) => {
    const terminal = createVirtualTerminal();
    const control = SECRETS[name]();
    const answer = cli[kind]({
      message: "Pin",
      terminal,
      ...(kind === "form" ? { fields: { pin: { label: "Pin", control } } } : { control }),
    });
    await terminal.waitFor("****");
    await terminal.press("enter");
    expect(JSON.stringify(await answer)).toContain("4321");
    expect(await terminal.screenLines()).toEqual(["◆ Pin ****"]);
  });
});

it.each([{ tty: false }, { env: { ACCESSIBLE: "1" } }])(
  "does not echo a line for a control that masks it, with %j",
  async (profile) => {
    const terminal = createVirtualTerminal(profile);
    const answer = cli.custom({ message: "Pin", control: new Pin(""), terminal });
    await terminal.screenText();
    await terminal.type(profile.env ? "4321\r" : "4321\n");
    expect(await answer).toBe("4321");
    expect(terminal.takeOutput()).not.toContain("4321");
  },
);

it("lets a control say how it is read and summed up", async () => {
  const terminal = createVirtualTerminal({ tty: false });
  const control = new Pin("");
  defineControl(control, { valueText: () => "set", parseLine: (line) => ({ answer: line.trim() }) });
  const answer = cli.custom({ message: "Pin", control, terminal });
  await terminal.type(" 12 \n");
  expect([await answer, await terminal.screenLines()]).toEqual(["12", ["Pin set"]]);
});
