// React apps as processes of their own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { ENV, node, programFile, RESTORED, runInPty } from "../support/pty.js";

const PRELUDE = `import { createElement as h, useEffect, useState } from "react";
  import { List, render, Static, Text, useInput } from "termstack/react";`;

const counter = (extra = "") => `${PRELUDE}
  function App() {
    const [done, setDone] = useState([]);
    useEffect(() => void (done.length < 3 && setTimeout(() => setDone([...done, done.length]), 30)), [done]);
    return [h(Static, { key: 0, items: done }, (n) => h(Text, { key: n }, "step ", n)), h(Text, { key: 1 }, done.length, " done"), ${extra}];
  }
  await render(h(App)).waitUntilExit();
  console.error("after");`;

const STEPS = ["step 0", "step 1", "step 2", "3 done"];

it("ends by itself when it reads no keys and has nothing left to do", async () => {
  expect(await runInPty(node(counter())).finished()).toEqual({
    status: 0,
    lines: [...STEPS, "after"],
    terminal: RESTORED,
  });
});

it.each([
  ["an open pipe", "pipe", "", []],
  ["no input, though a widget has the focus", "ignore", 'h(List, { key: 2, items: ["item"] })', ["item"]],
])("prints Static items and the last frame without a terminal, with %s", async (_, stdin, extra, rows) => {
  const child = spawn(process.execPath, [programFile(counter(extra))], {
    env: { ...ENV, CI: "1" },
    stdio: [stdin, "pipe", "pipe"],
  });
  const [output, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([status, output.trimEnd().split("\n")]).toEqual([0, [...STEPS, ...rows, "after"]]);
});

it("waits for keys, and fails once after a render error that nobody awaits", async () => {
  const shell = runInPty(
    node(`${PRELUDE}
      function App() {
        const [key, setKey] = useState();
        useInput(setKey);
        if (key) throw new Error("pressed " + key);
        return h(Text, null, "ready");
      }
      render(h(App), { fullScreen: false });`),
    { cols: 200 },
  );
  await shell.waitFor("ready");
  shell.press("x");
  const { status, lines, terminal } = await shell.finished();
  expect([status, terminal]).toEqual([1, RESTORED]);
  expect(lines.filter((line) => line.includes("pressed x"))).toEqual(["Error: pressed x"]);
});
