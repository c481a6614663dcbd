import { invalid } from "../base/check.js";
import type { Env } from "../base/env.js";
import { loadCrossSpawn } from "../base/lazy.cjs";

/** What the caller of `sh` wants to run. */
export interface Request {
  command: string;
  words: string[];
  shell: boolean;
  cwd: string | undefined;
  /** The child's whole environment. */
  env: Env;
}

/** A request, converted to the arguments of Node's `spawn`. */
export interface Launch {
  file: string;
  args: string[];
  options: { shell?: boolean; windowsVerbatimArguments?: boolean };
}

/**
 * Windows ignores the case of variable names. Given two spellings of a name, Node would pass on the one that sorts
 * first.
 */
export function mergeEnv(base: Env, changes: Env | undefined, platform: NodeJS.Platform): Env {
  if (platform !== "win32") return { ...base, ...changes };
  const variables = [...Object.entries(base), ...Object.entries(changes ?? {})];
  const lastOfEach = new Map(variables.map((variable) => [variable[0].toUpperCase(), variable]));
  return Object.fromEntries([...lastOfEach.values()].filter(([, value]) => value !== undefined));
}

const quoteForSh = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * cmd.exe expands this to nothing, which keeps a preceding `%` from starting a variable. Quotes do not prevent that.
 */
const EMPTY_EXPANSION = "%cd:~,%";

/**
 * Escapes with quotes instead of carets, because a batch file such as npm's makes cmd.exe parse its arguments a second
 * time. The program itself treats backslashes before a quote as escapes, so those backslashes are doubled.
 */
function quoteForCmd(word: string): string {
  if (/[\r\n]/.test(word)) throw invalid("argument", word, "one line, since cmd.exe drops the rest");
  const escaped = word.replace(/\\+/g, (run, at) => ((word[at + run.length] ?? '"') === '"' ? run + run : run));
  return `"${escaped.replaceAll('"', '""').replaceAll("%", `%${EMPTY_EXPANSION}`)}"`;
}

function throughCmd({ command, words }: Request): Launch {
  const line = [command, ...words.map(quoteForCmd)].join(" ");
  return {
    file: process.env.ComSpec || "cmd.exe",
    // These flags override the registry. `EMPTY_EXPANSION` must be expanded, and `!name!` must not be.
    args: ["/d", "/e:on", "/v:off", "/s", "/c", `"${line}"`],
    options: { windowsVerbatimArguments: true },
  };
}

/** Node by itself finds only .exe and .com files. npm and the commands that npm installs are batch files. */
function byWindowsLookup({ command, words, cwd, env }: Request): Launch {
  // cross-spawn's public functions do not reveal whether the file was found, so a private function is used. The
  // package's version is therefore pinned, and a spec checks this call.
  const { file, ...found } = loadCrossSpawn()._parse(command, words, { cwd, env });
  if (file !== undefined) {
    const { windowsVerbatimArguments } = found.options;
    return { file: found.command, args: found.args, options: { windowsVerbatimArguments } };
  }
  // cross-spawn would fall back to cmd.exe, whose error message would look like the child's output. Node reports
  // ENOENT, except for batch files.
  if (/\.(bat|cmd)[.\s]*$/i.test(command))
    throw Object.assign(new Error(`spawn ${command} ENOENT`), { code: "ENOENT" });
  return { file: command, args: words, options: {} };
}

export function planLaunch(request: Request, platform: NodeJS.Platform): Launch {
  const { command, words, shell } = request;
  if (platform === "win32") return shell ? throughCmd(request) : byWindowsLookup(request);
  if (shell) return { file: [command, ...words.map(quoteForSh)].join(" "), args: [], options: { shell } };
  return { file: command, args: words, options: {} };
}
