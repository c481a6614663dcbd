import { check, declareOptions, option, type ScrollingTextOptions } from "../ui/kit/index.js";

/** How a pane's program ended. */
export interface PaneExit {
  /** The exit status. After a signal, this is 128 plus the signal's number, as in a shell. */
  code: number;
  /** The signal that ended the program, such as `"SIGINT"`. */
  signal: NodeJS.Signals | undefined;
}

/** Options of `TerminalPane`. A change of `command`, `args`, `cwd` or `env` restarts the program. */
export interface TerminalPaneOptions extends Omit<ScrollingTextOptions, "follow" | "initialPosition" | "onLink"> {
  /**
   * The program to run: a path, or a name on the `PATH`. No shell is used. Without a command, the pane only shows what
   * you `write` to it.
   */
  command?: string | undefined;
  /** The program's arguments. */
  args?: readonly string[] | undefined;
  /** The program's working directory. Default: that of this process. */
  cwd?: string | undefined;
  /** Variables to add to this process's environment. `undefined` removes a variable. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** The number of rows of scrollback to keep. Default 1000. */
  scrollback?: number | undefined;
  /** The prefix key. After it, the next key goes to the app instead of the program in the pane. Default `"ctrl+]"`. */
  prefixKey?: string | undefined;
  /** Makes `"\n"` also return to the first column, for output that has not come through a pty. */
  convertEol?: boolean | undefined;
  /**
   * Called when the program has ended and all of its output is in the pane. A restart or a removal does not call it.
   */
  onExit?: ((exit: PaneExit) => void) | undefined;
  /** Called when the program cannot be started. Without this handler, `screen.run()` rejects with the error. */
  onError?: ((error: Error) => void) | undefined;
  /** Called with what a terminal would send to the program: keys, pastes, mouse reports and answers to queries. */
  onData?: ((data: string) => void) | undefined;
}

/** A NUL would silently cut the string short on its way to the program. */
function checkedWord(value: unknown, name: string): string {
  const word = check.string(name, value);
  if (word.includes("\0")) throw check.invalid(name, value, "a string without NUL characters");
  return word;
}

const checkedArgs = (args: readonly string[], name: string): readonly string[] =>
  check.array(name, args).map((word) => checkedWord(word, "argument"));

function checkedEnv(env: NodeJS.ProcessEnv, name: string): NodeJS.ProcessEnv {
  if (typeof env !== "object" || Array.isArray(env)) throw check.invalid(name, env, "an object of strings");
  for (const [variable, value] of Object.entries(env)) checkedWord(value ?? "", `${name}.${variable}`);
  return { ...env };
}

export const paneOptions = () =>
  declareOptions(
    "TerminalPane",
    {
      command: option.custom(undefined, "paint", checkedWord),
      args: option.custom([], "nothing", checkedArgs),
      cwd: option.custom(undefined, "nothing", checkedWord),
      env: option.custom(undefined, "nothing", checkedEnv),
      scrollback: option.number(1000, "paint", { min: 0, max: 1_000_000, whole: true }),
      prefixKey: option.custom("ctrl+]", "paint", check.keyName),
      convertEol: option.flag(false, "nothing"),
      onExit: option.handler<TerminalPaneOptions["onExit"]>(),
      onError: option.handler<TerminalPaneOptions["onError"]>(),
      onData: option.handler<TerminalPaneOptions["onData"]>(),
    },
    { panel: () => ({ focusable: true }) },
  );
