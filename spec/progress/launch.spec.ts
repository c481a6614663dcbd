import { createRequire } from "node:module";
import { describe, expect, it } from "vitest";
import { mergeEnv, planLaunch } from "../../src/progress/launch.js";

const plan = (command, words, shell) =>
  planLaunch({ command, words, shell, cwd: undefined, env: process.env }, "win32");

describe("the environment", () => {
  it("has one spelling of each name on Windows", () => {
    const merged = mergeEnv({ FOO: "old", Path: "a", KEPT: "1" }, { Foo: "new", PATH: undefined }, "win32");
    expect(merged).toStrictEqual({ Foo: "new", KEPT: "1" });
  });

  it("keeps spellings apart elsewhere", () => {
    expect(mergeEnv({ FOO: "old" }, { Foo: "new" }, "linux")).toEqual({ FOO: "old", Foo: "new" });
  });
});

describe("on Windows", () => {
  it.each([
    ["", '""'],
    ["C:\\dir\\", '"C:\\dir\\\\"'],
    ['say "hi"', '"say ""hi"""'],
    ['a\\"b', '"a\\\\""b"'],
    ["a^b & c", '"a^b & c"'],
    ["%OS%", '"%%cd:~,%OS%%cd:~,%"'],
  ])("quotes %j for cmd.exe, and leaves the command alone", (word, quoted) => {
    const { args, options } = plan("cd %TEMP% && tool", [word], true);
    expect(args.at(-1)).toBe(`"cd %TEMP% && tool ${quoted}"`);
    expect(options).toEqual({ windowsVerbatimArguments: true });
  });

  it("refuses an argument that cmd.exe would cut short", () => {
    expect(() => plan("tool", ["a\nb"], true)).toThrow(/one line/);
  });

  it("does not hand a missing command to cmd.exe", () => {
    expect(plan("no-such-tool", ["a"], false)).toEqual({ file: "no-such-tool", args: ["a"], options: {} });
    expect(() => plan("no-such-tool.cmd", [], false)).toThrow(/ENOENT/);
  });
});

it("finds cross-spawn's private parser as it expects it, in the pinned version", () => {
  const require = createRequire(import.meta.url);
  expect(require("../../package.json").dependencies["cross-spawn"]).toBe(require("cross-spawn/package.json").version);
  const parsed = require("cross-spawn")._parse("node", ["-v"], {});
  expect(parsed).toMatchObject({ command: expect.stringContaining("node"), args: ["-v"], options: {} });
  expect(parsed).toHaveProperty("file");
});
