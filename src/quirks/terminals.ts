import type { Env } from "../base/env.js";
import type { Traits } from "./traits.js";

/** How one terminal is recognised, and which of its traits differ from the defaults. */
export interface KnownTerminal extends Partial<Traits> {
  /** Matches the terminal's reply to XTVERSION. */
  name?: RegExp;
  /** Matches the parameters of the terminal's reply to DA2. */
  model?: RegExp;
  env?(env: Env, term: string): unknown;
}

const UNDERLINES = { shapedUnderlines: true, underlineColors: true };
const BASIC = { links: false, ignoresUnknown: false };
const CONSOLE = { ...BASIC, controlStrings: false };
const SCREEN = { ignoresUnknown: false, relaysQueries: true, longestString: 250 };
/** Zellij draws its own interface in 256 colours, so the outer terminal must support 256 colours. */
const ZELLIJ = { ...UNDERLINES, colors: "eightBit" } as const;
const GHOSTTY = { ...UNDERLINES, colors: "trueColor", notifications: true, images: "kitty" } as const;
const GHOSTTY_WITH_TASKBAR = /^ghostty (1\.([2-9]|\d\d)|[2-9])/i;

const program = (env: Env): string => `${env.TERM_PROGRAM} ${env.TERM_PROGRAM_VERSION ?? ""}`;

/**
 * The known terminals. When matching by environment variables, the first matching entry wins. A terminal that is
 * started from another terminal inherits the variables. So multiplexers come first, and then the terminals that set
 * their own `TERM`. An entry has a `reflow` only if that behaviour was measured.
 */
export const TERMINALS: Readonly<Record<string, KnownTerminal>> = {
  "tmux 3.3": {
    name: /^tmux 3\.3/,
    reflow: "wraps",
    swapsSize: true,
    clipboard: "tmux",
    sixelOffer: "tmux",
    ...UNDERLINES,
  },
  tmux: {
    name: /^tmux/,
    model: /^84;/,
    env: (env, term) => env.TMUX || /^tmux/.test(term),
    clipboard: "tmux",
    sixelOffer: "tmux",
    reflow: "wraps",
    ...UNDERLINES,
  },
  // Zellij reports its version as one number: 0.45.1 is 4501.
  "Zellij from 0.45": { name: /^Zellij\((4[5-9]\d\d|[5-9]\d{3}|\d{5,})\)/, ...ZELLIJ },
  // Zellij draws the cells itself. It forwards neither notifications nor the outer terminal's graphics protocols.
  Zellij: { name: /^Zellij/, env: (env) => env.ZELLIJ !== undefined, sixelOffer: "unreliable", ...ZELLIJ },
  "GNU screen": {
    model: /^83;/,
    env: (env) => env.STY !== undefined,
    ...SCREEN,
    links: false,
    garblesTrueColor: true,
    needsPassthrough: true,
    reflow: "wraps",
  },
  "either of those, over ssh": { env: (_, term) => /^screen/.test(term), ...SCREEN },
  "Linux console": { env: (_, term) => /^linux/.test(term), ...CONSOLE, keys: { "\x1b\t": "shift+tab" } },
  "other consoles": { env: (_, term) => /^(vt\d|ansi|cons)/.test(term), ...CONSOLE },
  st: {
    env: (_, term) => /^st(term)?(-|$)/.test(term),
    // biome-ignore format: a table
    keys: {
      "\x1b[P": "delete", "\x1b[M": "ctrl+delete", "\x1b[2K": "shift+delete",
      "\x1b[4h": "insert", "\x1b[L": "ctrl+insert", "\x1b[4l": "shift+insert",
      "\x1b[J": "ctrl+end", "\x1b[K": "shift+end", "\x1b[2J": "shift+home",
    },
  },
  // urxvt rewraps rows on a resize, but leaves the cursor on the first part of the cursor's row.
  urxvt: { model: /^85;/, env: (_, term) => /^rxvt/.test(term), savesAltScreen: true },
  mlterm: { model: /^24;279;/, env: (_, term) => /^mlterm/.test(term) },
  pterm: { model: /^0;136;0$/, env: (_, term) => /^putty/.test(term) },
  mosh: { model: /^1;10;0$/ },
  kitty: {
    name: /^kitty/,
    env: (_, term) => /^xterm-kitty/.test(term),
    images: "kitty",
    ...UNDERLINES,
    colors: "trueColor",
    reflow: "wraps",
    notifications: true,
  },
  foot: {
    name: /^foot/,
    env: (_, term) => /^foot/.test(term),
    colors: "trueColor",
    reflow: "wraps",
    notifications: true,
  },
  Alacritty: {
    model: /^0;\d{4};1$/,
    env: (_, term) => /^alacritty/.test(term),
    ...UNDERLINES,
    colors: "trueColor",
    reflow: "wraps",
  },
  "Ghostty from 1.2": {
    name: GHOSTTY_WITH_TASKBAR,
    env: (env) => GHOSTTY_WITH_TASKBAR.test(program(env)),
    ...GHOSTTY,
    taskbar: true,
  },
  Ghostty: {
    name: /^ghostty/i,
    env: (env, term) => /^xterm-ghostty/.test(term) || env.TERM_PROGRAM === "ghostty",
    ...GHOSTTY,
  },
  "Contour and Rio": {
    name: /^(contour|rio)/i,
    env: (_, term) => /^(contour|rio)/.test(term),
    ...UNDERLINES,
    colors: "trueColor",
  },
  WezTerm: {
    name: /^WezTerm/,
    env: (env, term) => /^wezterm/.test(term) || env.TERM_PROGRAM === "WezTerm",
    images: "iterm",
    ...UNDERLINES,
    colors: "trueColor",
    notifications: true,
  },
  // In xterm, a curly underline turns the text black.
  xterm: { name: /^XTerm\(/, env: (env) => env.XTERM_VERSION !== undefined, colors: "eightBit", links: false },
  "Terminal.app": {
    model: /^1;95;0$/,
    env: (env) => env.TERM_PROGRAM === "Apple_Terminal",
    clipboard: "none",
    ...BASIC,
    colors: "eightBit",
  },
  iTerm2: {
    name: /^iTerm2/,
    env: (env) => env.TERM_PROGRAM === "iTerm.app",
    images: "iterm",
    shapedUnderlines: true,
    colors: "trueColor",
    notifications: true,
    savesAltScreen: true,
  },
  Warp: { name: /^Warp/, env: (env) => env.TERM_PROGRAM === "WarpTerminal", colors: "trueColor" },
  // VS Code and Hyper.
  "xterm.js": {
    name: /^xterm\.js/,
    model: /^0;276;0$/,
    env: (env) => env.TERM_PROGRAM === "vscode" || env.TERM_PROGRAM === "Hyper",
    ...UNDERLINES,
    colors: "trueColor",
    reflow: "xterm.js",
  },
  "Windows Terminal": { env: (env) => env.WT_SESSION, colors: "trueColor", taskbar: true },
  ConEmu: { env: (env) => env.ConEmuANSI === "ON", colors: "trueColor", taskbar: true },
  Konsole: { name: /^Konsole/, env: (env) => Number(env.KONSOLE_VERSION) >= 221200, ...UNDERLINES, images: "kitty" },
  VTE: {
    name: /^VTE/,
    model: /^6[15];\d{4};1$/,
    env: (env) => Number(env.VTE_VERSION) >= 5200,
    ...UNDERLINES,
    reflow: "wraps",
  },
  "Windows console": { env: (env, term) => env.OS === "Windows_NT" && term === "", colors: "trueColor" },
};
