import { execFileSync } from "node:child_process";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseAnsi, renderToString } from "termstack";
import { Diff } from "termstack/documents";
import { checkReadability, themes } from "termstack/testing";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../support/pty.js";
import { running } from "../support/screens.js";

const plain = (panel, width) => renderToString(panel, { width, fidelity: "plain" }).split("\n");

describe("Diff", () => {
  it("shows what git prints", () => {
    const cwd = scratchFolder();
    const git = (...args) =>
      execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], {
        cwd,
        encoding: "utf8",
        env: { PATH: process.env.PATH, HOME: cwd },
      });
    const save = (files) => Object.entries(files).map(([name, content]) => writeFileSync(join(cwd, name), content));
    git("init", "-q");
    save({ "a b": "-- x\r\nsame\nend", bin: "\0", old: "kept\n" });
    git("add", ".");
    git("commit", "-qm", "first");
    save({ "a b": "-- x\nsame\nend\n", bin: "\0\0" });
    renameSync(join(cwd, "old"), join(cwd, "日本"));
    git("add", ".");
    const rule = "─".repeat(36);
    for (const color of ["--color", "--no-color"]) {
      expect(plain(new Diff({ patch: git("diff", "--cached", color) }), 36)).toEqual([
        "a b",
        rule,
        "@@ -1,3 +1,3 @@",
        "1   - -- x^M",
        "  1 + -- x",
        "2 2   same",
        "3   - end",
        "\\ No newline at end of file",
        "  3 + end",
        "",
        "bin",
        rule,
        "Binary files a/bin and b/bin differ",
        "",
        "日本 (renamed from old)",
        rule,
      ]);
    }
  });

  it("marks the changed words, side by side too", () => {
    const patch = "@@ -1,2 +1,1 @@\n-let a = one;\n-gone\n+let a = two;\n";
    const marked = parseAnsi(renderToString(new Diff({ patch }), { fidelity: "noColor" }))
      .flat()
      .filter(({ attr }) => attr.reverse);
    expect(marked.map((span) => span.text)).toEqual(["one", "two"]);
    expect(plain(new Diff({ patch, sideBySide: true }), 35).slice(1)).toEqual([
      "1 - let a = one; │ 1 + let a = two;",
      "2 - gone         │",
    ]);
  });

  it("shows a malformed patch as text", () => {
    expect(plain(new Diff({ patch: "@@ -1 @@\n+a\n\x1b[2J" }), 20)).toEqual(["@@ -1 @@", "+a", "␛[2J"]);
  });
});

it("reads a merge, paths without prefixes, and shows what is invisible", () => {
  const plain = (patch) =>
    renderToString(new Diff({ patch }), { width: 30, fidelity: "plain" })
      .split("\n")
      .filter((line) => !/^(─|-)+$/.test(line));
  const merge =
    "diff --cc m.txt\nindex 1,2..3\n--- a/m.txt\n+++ b/m.txt\n@@@ -1,2 -1,2 +1,2 @@@\n  same\n- ours\n -theirs\n++both\n";
  expect(plain(merge)).toEqual([
    "m.txt (merge)",
    "@@@ -1,2 -1,2 +1,2 @@@",
    "1 1   same",
    "2   - ours",
    "    - theirs",
    "  2 + both",
  ]);
  const bare = "diff --git a/f a/f\n--- a/f\n+++ a/f\n@@ -1 +1 @@\n-admin\n+ad\u200bmin\n";
  expect(plain(bare)).toEqual(["a/f", "@@ -1 +1 @@", "1   - admin", "  1 + ad<U+200B>min"]);
});

it("reads a quoted path that git has ended with a tab", () => {
  const patch =
    'diff --git "a/f \\303\\251" "b/f \\303\\251"\n--- "a/f \\303\\251"\t\n+++ "b/f \\303\\251"\t\n@@ -1 +1 @@\n-a\n+b\n';
  expect(renderToString(new Diff({ patch }), { fidelity: "plain" })).toMatch(/^f é/);
});

const CODE =
  '--- a/x.ts\n+++ b/x.ts\n@@ -1,3 +1,2 @@\n-gone();\n-let a = 1; // c\n-f("b");\n+let a = 2; // c\n+f("d");\n';

it("names a file without its prefixes, and pairs lines by similarity", () => {
  expect(plain(new Diff({ patch: CODE }), 40)[0]).toBe("x.ts");
  const spans = parseAnsi(renderToString(new Diff({ patch: CODE }), { fidelity: "noColor" })).flat();
  expect(spans.filter(({ attr }) => attr.reverse).map(({ text }) => text)).toEqual(["1", "b", "2", "d"]);
});

it("shows a word diff as text", () => {
  const patch = "@@ -1,2 +1,2 @@\n- item\n- [-a-]{+b+}";
  expect(plain(new Diff({ patch }), 40)).toEqual(patch.split("\n"));
});

it("puts the note about a missing line end under its own side", () => {
  const patch = "@@ -1 +1 @@\n-a\n+b\n\\ No newline at end of file\n";
  expect(plain(new Diff({ patch, sideBySide: true }), 63)[2]).toMatch(/^ +│ \\ No newline at end of file$/);
});

it.each([
  [8, 'gone();\nlet a = 1; // c\nf("b");'],
  [40, 'let a = 2; // c\nf("d");'],
])("copies only the side under column %i", async (col, expected) => {
  const diff = new Diff({ patch: CODE, sideBySide: true });
  const { terminal, screen } = await running(diff, { cols: 60, screen: { selectable: true } });
  await terminal.waitFor(/gone/);
  await terminal.drag({ row: 4, col }, { row: 6, col });
  expect(screen.getSelectedText()).toBe(expected);
});

it.each(["trueColor", "eightBit"] as const)("tints rows readably in %s", (fidelity) => {
  for (const theme of Object.values(themes)) {
    const rows = parseAnsi(renderToString(new Diff({ patch: CODE, syntax: true, theme }), { fidelity })).slice(3);
    expect(new Set(rows.flat().map(({ attr }) => String(attr.bg))).size).toBe(4);
    expect(rows.flat().filter(({ attr }) => attr.reverse)).toEqual([]);
    expect(checkReadability(rows, theme)).toEqual([]);
  }
});

it("gives a changed phrase one unbroken background", () => {
  const patch =
    "--- a/a.txt\n+++ b/a.txt\n@@ -1 +1 @@\n-a long line with old words here\n+a long line with new terms here\n";
  const added = parseAnsi(renderToString(new Diff({ patch, syntax: true }), { width: 60, fidelity: "trueColor" })).at(
    -1,
  );
  expect(added.map(({ text }) => text)).toContain("new terms");
});
