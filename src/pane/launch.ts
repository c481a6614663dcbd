import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import type { IPty } from "@lydell/node-pty";
import { loadOptionalPeers } from "../base/optional-peers.js";
import { mergeEnv } from "../progress/launch.js";
import { requirePty } from "./lazy-pty.cjs";

export interface Launch {
  command: string;
  args: readonly string[];
  cwd: string | undefined;
  env: NodeJS.ProcessEnv | undefined;
  rows: number;
  cols: number;
}

/** These variables describe the outer terminal, whose features the program must not count on. */
const OUTER_TERMINAL =
  /^(TMUX(_PANE)?|STY|WINDOW(ID)?|TERMCAP|COLUMNS|LINES|TERM_(PROGRAM.*|SESSION_ID)|LC_TERMINAL.*|VTE_VERSION|ZELLIJ.*|(KITTY|WEZTERM|ITERM|KONSOLE|GHOSTTY|ALACRITTY|WT)_.*)$/;

const loadPty = (): ReturnType<typeof requirePty> =>
  loadOptionalPeers(
    requirePty,
    '"termstack/pane" needs @lydell/node-pty to run a command. Install it with: npm install @lydell/node-pty@1.1',
  );

function isUsable(path: string, kind: "isFile" | "isDirectory"): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path)[kind]();
  } catch {
    return false;
  }
}

/**
 * The pty package reports these failures only as output and exit status 1, which would look like the program's own
 * failure.
 */
function findProblem(command: string, cwd: string, path = "/usr/bin:/bin"): string | undefined {
  if (!isUsable(cwd, "isDirectory")) return `there is no directory ${JSON.stringify(cwd)}`;
  if (process.platform === "win32") return undefined;
  if (command.includes("/")) return isUsable(resolve(cwd, command), "isFile") ? undefined : "no such executable file";
  const isFound = path.split(delimiter).some((folder) => isUsable(resolve(cwd, folder, command), "isFile"));
  return isFound ? undefined : "no such command on the PATH";
}

/** Starts a program in a new pty, or throws an error that says why that is impossible. */
export function launch({ command, args, cwd = ".", env: changes, rows, cols }: Launch): IPty {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_TERMINAL.test(name)));
  const merged = mergeEnv({ ...inherited, TERM: "xterm-256color", COLORTERM: "truecolor" }, changes, process.platform);
  const env = Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
  const problem = findProblem(command, resolve(cwd), env.PATH);
  if (problem) throw Object.assign(new Error(`Cannot run ${JSON.stringify(command)}: ${problem}`), { code: "ENOENT" });
  return loadPty().spawn(command, [...args], { cwd: resolve(cwd), env, rows, cols });
}
