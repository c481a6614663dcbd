/**
 * What a terminal does with rows that no longer fit its window. It cuts them off, or wraps them again with the cursor
 * following its text. xterm.js leaves the cursor's row alone, and moves the cursor down for rows that wrap below it
 * too.
 */
export type Reflow = "cuts" | "wraps" | "xterm.js";

/** The ways in which terminals differ that no query reveals. */
export interface Traits {
  /** The colours that it has even where `TERM` and `COLORTERM` do not say so. */
  colors: "ansi" | "eightBit" | "trueColor";
  /** It garbles 24-bit colours, whatever an inherited `COLORTERM` says. */
  garblesTrueColor: boolean;
  reflow: Reflow;
  links: boolean;
  /** SGR `4:n`. Where that is unknown it may be read as 43, a background, or as 4 and 3, which is italic. */
  shapedUnderlines: boolean;
  /** SGR 58. Where that is unknown its parameters may be read as attributes of their own. */
  underlineColors: boolean;
  /** It ignores the newer queries and modes that it does not know, instead of printing parts of them. */
  ignoresUnknown: boolean;
  /** It takes OSC strings at all. */
  controlStrings: boolean;
  /** It prints the rest of a control string that is longer than this many bytes. */
  longestString: number;
  /** Only what is wrapped in a DCS reaches the terminal around it. */
  needsPassthrough: boolean;
  /**
   * The terminal answers the fence itself but forwards other queries to the outer terminal, so their replies arrive
   * after the fence's.
   */
  relaysQueries: boolean;
  /** It gives the columns before the rows when it is asked for its size. */
  swapsSize: boolean;
  /** Rows that scroll off its alternate screen may go to the scrollback. */
  savesAltScreen: boolean;
  /** The protocol for pictures that it is known to draw. Sixel is not listed, since DA1 tells of that. */
  images?: "kitty" | "iterm";
  /**
   * What sixel in its DA1 means. A multiplexer may offer sixel that the terminal around it cannot show, and tmux can be
   * asked.
   */
  sixelOffer: "reliable" | "unreliable" | "tmux";
  /** How text reaches the clipboard. tmux ignores a program's OSC 52 unless its user has set `set-clipboard on`. */
  clipboard: "osc52" | "tmux" | "none";
  /** OSC 9. */
  notifications: boolean;
  /** OSC 9;4. Elsewhere that pops up as a notification that says "4;1;50". */
  taskbar: boolean;
  /** The names of the keys whose sequences mean something else in other terminals. */
  keys: Readonly<Record<string, string>>;
}

/**
 * The safe defaults for a terminal that is not in the table. Assuming cut rows when they wrap only leaves a stale row,
 * while the opposite mistake would erase scrollback. Anything that a query prints is erased again.
 */
export const UNKNOWN: Readonly<Traits> = {
  colors: "ansi",
  garblesTrueColor: false,
  reflow: "cuts",
  links: true,
  shapedUnderlines: false,
  underlineColors: false,
  ignoresUnknown: true,
  controlStrings: true,
  longestString: Infinity,
  needsPassthrough: false,
  relaysQueries: false,
  swapsSize: false,
  savesAltScreen: false,
  sixelOffer: "reliable",
  clipboard: "osc52",
  notifications: false,
  taskbar: false,
  keys: {},
};
