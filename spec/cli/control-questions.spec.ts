import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { Checkbox, NumberInput, Select, Slider, TextInput } from "termstack";
import { describe, expect, it } from "vitest";
import { asking } from "../support/prompts.js";
import { ENV, programFile } from "../support/pty.js";

const piped = (source, input) =>
  spawnSync(process.execPath, [programFile(source)], { env: ENV, input, encoding: "utf8", detached: true });

it("asks with any control", async () => {
  const { terminal, answer } = await asking("custom", { control: new Slider(), validate: (value) => value > 0 });
  await terminal.press("enter", "right", "enter");
  expect([await answer, await terminal.screenText()]).toEqual([1, "◆ Q? 1"]);
});

describe("a form", () => {
  const fields = () => ({
    host: { label: "Host", control: new TextInput(), validate: (host) => host !== "" || "Type a name" },
    key: { label: "Key", control: new TextInput({ mask: "*" }) },
    port: { label: "Port", control: new NumberInput({ value: 443 }) },
    tls: { label: "TLS", control: new Checkbox({ value: true }) },
    level: { label: "Log", control: new Select({ choices: ["info", "debug"] }) },
  });
  const wanted = { host: "a", key: "secret", port: 443, tls: false, level: "debug" };

  it("is filled in live, where Escape closes a dropdown first", async () => {
    const { terminal, answer } = await asking("form", { fields: fields() });
    await terminal.type("a\rsecret\r\r \r ");
    await terminal.press("escape");
    await terminal.waitFor((text) => !text.includes("filter"));
    await terminal.press("space", "down", "enter", "enter");
    expect([await answer, await terminal.screenText()]).toEqual([wanted, "◆ Q? a, 443, No, debug"]);
  });

  it("is read line by line for a screen reader", async () => {
    const { terminal, answer } = await asking("form", { fields: fields(), accessible: true });
    await terminal.type("\ra\rsecret\r\rno\r2\r");
    expect(await answer).toEqual(wanted);
    expect(await terminal.screenText()).toMatch(/Type a name\nQ\?: Host a\nQ\?: Key\nQ\?: Port \(443\)/);
  });

  it("takes one piped line a field, and its defaults when they run out", () => {
    const source = `console.log(JSON.stringify(await t.cli.form({ message: "S", fields: {
      host: { label: "Host", control: new t.TextInput() }, port: { label: "Port", control: new t.NumberInput() },
      tls: { label: "TLS", control: new t.Checkbox({ value: true }) } } })));`;
    expect(piped(source, "a\r\n 80 \r\n").stdout).toBe('{"host":"a","port":80,"tls":true}\n');
    expect(piped(source, "a\n1,234\n").stderr).toContain('"S: Port" got a wrong answer: 1,234 can be read two ways');
  });
});

it("reads a Slider and a FilePicker from a pipe", () => {
  const source = `const fields = {
      level: { label: "Level", control: new t.Slider({ max: 10 }) },
      file: { label: "File", control: new t.FilePicker() },
    };
    const { level, file } = await t.cli.form({ message: "Set-up", fields });
    console.log(level, file);`;
  expect(piped(source, "7\nREADME.md\n").stdout).toBe(`7 ${resolve("README.md")}\n`);
  expect(piped(source, "7\nmissing.md\n").stderr).toContain("There is nothing at");
});
