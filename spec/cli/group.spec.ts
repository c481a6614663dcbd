import { cli } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";

it("goes back a step, past one that asked nothing, and offers the earlier answers", async () => {
  const terminal = createVirtualTerminal();
  const steps = {
    name: () => cli.prompt({ message: "Name", terminal }),
    skipped: () => undefined,
    size: ({ name }) => cli.select({ message: `Size of ${name}`, choices: ["s", "m"], terminal }),
    sure: () => cli.number({ message: "Count", terminal }),
  };
  const answers = cli.group(steps);
  await terminal.waitFor("Name");
  await terminal.press("a", "enter", "down", "enter", "escape");
  await terminal.waitFor(/● m$/);
  await terminal.press("escape");
  await terminal.waitFor(/◇ Name a$/);
  await terminal.press("b", "enter", "enter", "1", "enter");
  expect(await answers).toEqual({ name: "ab", skipped: undefined, size: "m", sure: 1 });
  const cancelled = cli.group(steps);
  await terminal.waitFor(/◇ Name$/);
  await terminal.press("escape");
  expect(await cancelled).toBeUndefined();
});

it("keeps a password through a step back", async () => {
  const terminal = createVirtualTerminal();
  const answers = cli.group({
    token: () => cli.password({ message: "Token", terminal }),
    name: () => cli.prompt({ message: "Name", terminal }),
  });
  await terminal.waitFor("Token");
  await terminal.type("secret\r");
  await terminal.waitFor("Name");
  await terminal.press("escape");
  await terminal.waitFor("it stays as it was");
  await terminal.press("enter");
  await terminal.waitFor(/Name$/);
  await terminal.type("Ann\r");
  expect(await answers).toEqual({ token: "secret", name: "Ann" });
  expect(await terminal.screenLines()).toEqual(["◆ Token", "◇ Name back", "◆ Token", "◆ Name Ann"]);
});

it.each([
  ["select", ["down"], { id: "y" }],
  ["search", ["down"], { id: "y" }],
  ["multiSelect", ["down", "space"], [{ id: "y" }]],
])("offers the earlier answer of a %s whose values are made anew", async (kind, keys, wanted) => {
  const terminal = createVirtualTerminal();
  const made = () => ["x", "y"].map((id) => ({ label: `pick ${id}`, value: { id } }));
  const answers = cli.group({
    first: () =>
      cli[kind]({ message: "First", terminal, ...(kind === "search" ? { source: made } : { choices: made() }) }),
    second: () => cli.prompt({ message: "Second", terminal }),
  });
  await terminal.waitFor("pick y");
  await terminal.press(...keys, "enter");
  await terminal.waitFor(/Second$/);
  await terminal.press("escape");
  await terminal.waitFor(/back.*pick x/s);
  await terminal.press("enter");
  await terminal.waitFor(/Second$/);
  await terminal.press("enter");
  expect((await answers).first).toEqual(wanted);
});

describe("after going back and changing an answer", () => {
  async function changing(beforeSecond, ...secondKeys) {
    const terminal = createVirtualTerminal();
    const answers = cli.group({
      name: () => cli.prompt({ message: "Name", terminal }),
      folder: ({ name }) => {
        beforeSecond(terminal);
        return cli.prompt({ message: "Folder", default: `./${name}`, terminal });
      },
      last: () => cli.prompt({ message: "Last", terminal }),
    });
    await terminal.waitFor("Name");
    await terminal.press("a", "enter", ...secondKeys, "enter", "escape", "escape", "b", "enter", "enter", "enter");
    return { answers: await answers, lines: await terminal.screenLines() };
  }

  it("a later default follows it, and the abandoned rows go", async () => {
    expect(await changing(() => {})).toEqual({
      answers: { name: "ab", folder: "./ab", last: "" },
      lines: ["◆ Name ab", "◆ Folder ./ab", "◆ Last"],
    });
  });

  it("an answer that the user typed is still offered", async () => {
    expect((await changing(() => {}, "x")).answers.folder).toBe("x");
  });

  it("no line of the program's is erased", async () => {
    const { lines } = await changing((terminal) => terminal.output.print("mine"));
    expect(lines).toEqual([
      "◆ Name a",
      "mine",
      "◆ Folder ./a",
      "◇ Last back",
      "mine",
      "◆ Name ab",
      "mine",
      "◆ Folder ./ab",
      "◆ Last",
    ]);
  });
});
