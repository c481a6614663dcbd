import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ENV, node, runInPty, scratchFolder } from "../support/pty.js";

const PROGRAM = `const { Image } = await import("termstack/image");
  const source = { width: 40, height: 10, data: Buffer.alloc(1600, 255) };
  await new t.Screen({ body: new Image({ source }) }).run();`;

/** The terminal gives the replies of tmux 3.6a, and the `tmux` command describes its client as `client`. */
function showInTmux(client: string) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "tmux"), `#!/bin/sh\necho '${client}'\n`, { mode: 0o755 });
  const shell = runInPty(node(PROGRAM), { rows: 50, cols: 200, env: { TMUX: "none", PATH: `${folder}:${ENV.PATH}` } });
  const { xterm } = shell.emulator;
  const reply = (id: { prefix?: string; final: string }, text: (first: number) => string) =>
    xterm.parser.registerCsiHandler(id, ([first]) => {
      xterm.input(text(Number(first)));
      return true;
    });
  xterm.options.windowOptions = { getCellSizePixels: true };
  reply({ prefix: ">", final: "q" }, () => "\x1bP>|tmux 3.6a\x1b\\");
  reply({ final: "c" }, () => "\x1b[?1;2;4c");
  reply({ final: "t" }, () => "\x1b[6;17;8t");
  reply({ prefix: "?", final: "S" }, (item) => (item === 1 ? "\x1b[?1;0;1024S" : "\x1b[?2;3;0S"));
  return shell;
}

it.each([
  ["8 clipboard,sixel,title XTerm(379)", 'q"1;1;1000;'],
  ["8 clipboard,sixel,title foot(1.13.1)", 'q"1;1;1600;'],
  ["8 clipboard,title XTerm(379)", "▀"],
  ["0 clipboard,sixel,title foot(1.13.1)", "▀"],
])("draws what the tmux client %s can show", async (client, expected) => {
  await expect.poll(showInTmux(client).raw, { timeout: 20_000 }).toContain(expected);
});
