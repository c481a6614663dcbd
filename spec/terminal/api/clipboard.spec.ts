import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { TextInput } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it, vi } from "vitest";
import { ENV, node, runInPty, scratchFolder } from "../../support/pty.js";
import { running } from "../../support/screens.js";

it.each([0, 1])(
  "copies through the tmux that it runs in, and tells whether that worked (status %i)",
  async (status) => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/tmux`, `#!/bin/sh\n{ echo "$@"; cat; } > "${folder}/got"; exit ${status}\n`);
    chmodSync(`${folder}/tmux`, 0o755);
    const env = { TMUX: "x", PATH: `${folder}:${ENV.PATH}` };
    const { lines } = await runInPty(node('console.log(String(t.desktop.copy("héllo")))'), { env }).finished();
    expect([lines, readFileSync(`${folder}/got`, "utf8")]).toEqual([[String(status === 0)], "load-buffer -w -\nhéllo"]);
  },
);

it.each([
  [{}, true],
  [{ TERM: "linux" }, false],
])("tells a Screen of each copy (%j)", async (env, wasSent) => {
  const onCopy = vi.fn();
  const { terminal } = await running(new TextInput({ value: "abc" }), { env, run: { onCopy } });
  await terminal.press("alt+a", "ctrl+c");
  expect(onCopy.mock.calls).toEqual([["abc", wasSent]]);
});

it("sends no notification or progress of the outer terminal from inside Zellij", () => {
  const env = { TERM_PROGRAM: "ghostty", TERM_PROGRAM_VERSION: "1.2.0" };
  const sent = (extra) => {
    const { desktop } = createVirtualTerminal({ env: { ...env, ...extra } });
    return desktop.notifySeq("hi") + desktop.progressSeq("normal", 0.5);
  };
  expect(sent({})).toContain("9;4;1;50");
  expect(sent({ ZELLIJ: "0" })).toBe("\x07");
});

it("asks for a window size", () => {
  const { desktop } = createVirtualTerminal();
  expect(desktop.resizeSeq(30, 100)).toBe("\x1b[8;30;100t");
  expect(() => desktop.resize(0, 100)).toThrow("rows");
});
