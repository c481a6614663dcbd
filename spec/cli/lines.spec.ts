import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { ENV, programFile } from "../support/pty.js";

const piped = (source, input) =>
  spawnSync(process.execPath, [programFile(source)], { env: ENV, input, encoding: "utf8", detached: true });

it("reads piped UTF-16, and names an encoding that it cannot read", () => {
  const source = 'for (const message of "ab") console.log(await t.cli.prompt({ message }));';
  const little = Buffer.from("\ufeffJosé 上\r\n日本\r\n", "utf16le");
  for (const input of [little, Buffer.from(little).swap16()])
    expect(piped(source, input).stdout).toBe("José 上\n日本\n");
  expect(piped(source, Buffer.from("José\n", "latin1")).stderr).toContain("not valid UTF-8; it may be Windows-1252");
});

it("takes a piped line as the query of a search", () => {
  const source = `const source = (query) => ["pear", "peach"].filter((name) => name.includes(query));
    console.log(await t.cli.search({ message: "Fruit?", source }));`;
  expect(piped(source, "ach\n").stdout).toBe("peach\n");
  expect(piped(source, "pea\n")).toMatchObject({ stdout: "", status: 1 });
});
