import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { ENV, programFile } from "./support/pty.js";

/** The packages that are loaded after `source` has run. */
function loadedBy(source) {
  const report = `const { cache } = (await import("node:module")).createRequire(import.meta.url);
    console.log(JSON.stringify(Object.keys(cache).flatMap((path) => /node_modules.([\\w-]+)/.exec(path)?.[1] ?? [])));`;
  return JSON.parse(execFileSync(process.execPath, [programFile(`${source};${report}`)], { env: ENV, stdio: "pipe" }));
}

it("loads no dependency on import", () => {
  expect(loadedBy("")).toEqual([]);
});

it("loads React only for termstack/react", () => {
  const others = ["documents", "widget", "themes"].map((entry) => `await import("termstack/${entry}")`).join(";");
  expect(loadedBy(others)).not.toContain("react");
  expect(loadedBy('await import("termstack/react")')).toContain("react-reconciler");
});

it("loads the pty package only for a pane that runs a command", () => {
  const display = `const { TerminalPane } = await import("termstack/pane");
    await new TerminalPane().write("text");
    const paths = Object.keys((await import("node:module")).createRequire(import.meta.url).cache);
    if (paths.some((path) => path.includes("node-pty"))) throw new Error("loaded")`;
  expect(() => loadedBy(display)).not.toThrow();
});

it("loads string-width only for a cluster that needs it", () => {
  const drawing = `t.draw.box(3, 20, { title: "日本語 한국어" });
    for (const frames of Object.values(t.progress.sprites)) frames.map(t.text.width);
    await t.progress.task("日本語", () => {})`;
  expect(loadedBy(drawing)).not.toContain("string-width");
  expect(loadedBy('t.text.width("👨‍👩‍👧")')).toContain("string-width");
});
