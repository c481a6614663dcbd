/** Environment variables, as in `process.env`. */
export type Env = Readonly<Record<string, string | undefined>>;

/** Whether a switch such as `CI` is set to something that means yes. */
export function isOn(value: string | undefined): boolean {
  return value !== undefined && value !== "" && value !== "0" && value !== "false";
}

/** False only when a locale is set and names another encoding: with none set, UTF-8 is by far the likeliest. */
export function speaksUtf8(env: Env): boolean {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
  return !locale || /utf-?8/i.test(locale);
}

/** Terminals that print parts of the newer sequences (links, curly underlines, mode queries) instead of ignoring them. */
export function isBasicTerminal(env: Env): boolean {
  return isConsole(env) || env.TERM_PROGRAM === "Apple_Terminal" || isGnuScreen(env);
}

/** xterm itself, and not one of the many that borrow its `TERM`. `name` is what the terminal calls itself, if known. */
export function isXterm(env: Env, name?: string): boolean {
  return name === undefined ? env.XTERM_VERSION !== undefined && !env.TMUX && !env.STY : name.startsWith("XTerm(");
}

/** Whether links and shaped underlines can be sent. xterm has neither, and a curly underline turns its text black. */
export function takesExtras(env: Env, name?: string): boolean {
  return !isBasicTerminal(env) && !isXterm(env, name);
}

export function isGnuScreen(env: Env): boolean {
  return env.STY !== undefined && env.TMUX === undefined;
}

/** A kernel's console or a hardware terminal: no alternate screen, and no control strings. */
export function isConsole(env: Env): boolean {
  return /^(linux|vt\d|ansi|cons)/.test(env.TERM ?? "");
}
