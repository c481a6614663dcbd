import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { FilePicker, Form } from "termstack";
import { expect, it, onTestFinished, vi } from "vitest";
import { runSteps, sorted } from "../../../../src/ui/widgets/controls/folder.js";
import { running } from "../../../support/screens.js";

function folderWith(names) {
  const root = mkdtempSync(join(tmpdir(), "picker-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of names)
    if (name.endsWith("/")) mkdirSync(join(root, name));
    else writeFileSync(join(root, name), "");
  return root;
}
const NAMES = ["src/", "src/main.ts", "b10.ts", "b9.ts", "A.md", ".env"];
const entriesOn = async (terminal) => (await terminal.screenLines()).slice(1);

it("lists folders first, browses them, and activates a file", async () => {
  const directory = folderWith(NAMES);
  const [onActivate, onChange] = [vi.fn(), vi.fn()];
  const picker = new FilePicker({ directory, onActivate, onChange });
  const { terminal } = await running(picker);
  expect(await terminal.screenLines()).toEqual([directory, "../", "src/", "A.md", "b9.ts", "b10.ts"]);
  await terminal.press("enter", "enter", "left");
  const main = join(directory, "src/main.ts");
  expect([onActivate.mock.calls, onChange.mock.calls.flat()]).toEqual([[[main]], [main, join(directory, "src")]]);
  await terminal.click(4, 2);
  await terminal.click(4, 2);
  expect([onActivate.mock.lastCall, picker.getDirectory()]).toEqual([[join(directory, "A.md")], directory]);
});

it("filters files, narrows by typing, and shows hidden entries after a dot", async () => {
  const picker = new FilePicker({ directory: folderWith(NAMES), filter: (path) => !path.endsWith(".md") });
  const { terminal } = await running(picker);
  expect(await entriesOn(terminal)).toEqual(["../", "src/", "b9.ts", "b10.ts"]);
  await terminal.type("b1");
  expect([await entriesOn(terminal), basename(picker.getValue())]).toEqual([["b10.ts"], "b10.ts"]);
  await terminal.press("backspace", "backspace", ".", "e");
  expect(await entriesOn(terminal)).toEqual([".env"]);
});

it("says why a folder cannot be read, and lets the user leave it", async () => {
  const root = folderWith(["gone/", "file"]);
  symlinkSync("loop", join(root, "loop"));
  const picker = new FilePicker({ directory: root });
  const { terminal } = await running(picker);
  rmSync(join(root, "gone"), { recursive: true });
  await terminal.press("enter");
  expect((await entriesOn(terminal)).join("\n")).toMatch(/^! ENOENT.*\n\.\.\/$/);
  await terminal.press("enter");
  expect(await entriesOn(terminal)).toEqual(["../", "file", "loop"]);
});

it("is a field of a form, and sees new files after refresh", async () => {
  const directory = folderWith(NAMES);
  const control = new FilePicker({ directory, value: "src/main.ts" });
  const onSubmit = vi.fn();
  const { terminal } = await running(new Form({ fields: { file: { label: "File", control } }, onSubmit }));
  writeFileSync(join(directory, "src/a.ts"), "");
  control.refresh();
  await terminal.press("up", "enter");
  expect(onSubmit.mock.calls).toEqual([[{ file: join(directory, "src/a.ts") }]]);
});

it("reads and sorts a large folder in steps, between which other work runs", async () => {
  const names = Array.from({ length: 5000 }, (_, at) => `f${at}`);
  const entries = names.toReversed().map((name) => ({ name, isFolder: false }));
  const pending = runSteps(sorted(entries), undefined, 0);
  expect(pending).toBeInstanceOf(Promise);
  expect((await pending).map(({ name }) => name)).toEqual(names);
  const picker = new FilePicker({ directory: folderWith(names) });
  const { terminal } = await running(picker);
  await terminal.waitFor("f10");
  await terminal.press("end");
  expect(basename(picker.getValue())).toBe("f4999");
});
