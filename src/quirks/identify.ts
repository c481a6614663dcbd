import type { Env } from "../base/env.js";
import { TERMINALS } from "./terminals.js";
import { type Traits, UNKNOWN } from "./traits.js";

/** How a terminal has identified itself. */
export interface Identity {
  /** Whether the terminal has been queried and has answered. */
  probed?: boolean;
  /** The terminal's reply to XTVERSION. */
  name?: string;
  /** The parameters of the terminal's reply to DA2. */
  model?: string;
}

/** Returns a terminal's traits, based on how it identified itself, or on the environment if it has not. */
export function traitsOf(env: Env, { probed, name, model }: Identity = {}): Traits {
  const rows = Object.values(TERMINALS);
  const guessed = rows.find((row) => row.env?.(env, env.TERM ?? ""));
  const told = rows.find((row) => (name === undefined ? row.model?.test(model ?? "") : row.name?.test(name)));
  // Many programs embed xterm.js, and only the environment variables tell those programs apart.
  const isVague = name === undefined && (told === undefined || told === TERMINALS["xterm.js"]);
  const traits = { ...UNKNOWN, ...(isVague ? (guessed ?? told) : told) };
  // A wrong reflow setting erases scrollback, so a guess is dropped once the terminal has answered. ConPTY may have
  // turned reflow off.
  if (probed) traits.reflow = told?.reflow ?? UNKNOWN.reflow;
  if (env.OS === "Windows_NT") traits.reflow = UNKNOWN.reflow;
  return traits;
}

/** Whether Node passes on mouse reports and paste markers. On Windows, it does so only from versions 22.17 and 24.2. */
export function nodeReadsReports(platform: string, version: string): boolean {
  const [major, minor] = version.split(".").map(Number);
  return platform !== "win32" || major > 24 || (major === 24 && minor >= 2) || (major === 22 && minor >= 17);
}
