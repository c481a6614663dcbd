import type { Core } from "../core.js";

/** The listeners that are notified of each copy on a terminal. */
export class CopyListeners {
  readonly all = new Set<(text: string, wasSent: boolean) => void>();
}

const TMUX_TIMEOUT = 1000;

/** Puts the text in tmux's own buffer. From tmux 3.2, `-w` also passes the text to the outer terminal's clipboard. */
function copyThroughTmux(text: string, env: NodeJS.ProcessEnv): boolean {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const options = { input: text, env, timeout: TMUX_TIMEOUT };
  return spawnSync("tmux", ["load-buffer", "-w", "-"], options).status === 0;
}

/**
 * Sends `text` to the clipboard. `sequence` is the OSC 52 sequence for the text. Returns false if copying is known to
 * fail.
 */
export function copyText(core: Core, text: string, sequence: string): boolean {
  const { env, writer } = core.connection;
  const { clipboard } = core.info.traits;
  core.printer.deliver(sequence);
  // The `tmux` command can reach only the tmux that this process runs in, and not a tmux on a remote client.
  const isInTmux = clipboard === "tmux" && writer.isDevice && Boolean(env.TMUX);
  const wasSent = sequence !== "" && (isInTmux ? copyThroughTmux(text, env) : clipboard === "osc52");
  for (const listener of core.attachments.get(CopyListeners).all) listener(text, wasSent);
  return wasSent;
}
