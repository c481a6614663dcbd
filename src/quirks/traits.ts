/**
 * What a terminal does with rows that no longer fit after a resize. `"cuts"` truncates the rows. `"wraps"` rewraps the
 * rows, and the cursor follows its text. `"xterm.js"` does not rewrap the cursor's row, and moves the cursor down even
 * for rows that wrap below the cursor.
 */
export type Reflow = "cuts" | "wraps" | "xterm.js";

/** The differences between terminals that cannot be detected with a query. */
export interface Traits {
  /** The colours that the terminal supports even if `TERM` and `COLORTERM` do not say so. */
  colors: "ansi" | "eightBit" | "trueColor";
  /** The terminal garbles 24-bit colours, whatever an inherited `COLORTERM` says. */
  garblesTrueColor: boolean;
  reflow: Reflow;
  links: boolean;
  /** The terminal supports SGR `4:n`. Other terminals may read `4:3` as 43 (a background), or as 4 and 3 (italic). */
  shapedUnderlines: boolean;
  /** The terminal supports SGR 58. Other terminals may read its parameters as separate attributes. */
  underlineColors: boolean;
  /** The terminal ignores newer queries and modes that it does not know, instead of printing parts of them. */
  ignoresUnknown: boolean;
  /** The terminal accepts OSC strings. */
  controlStrings: boolean;
  /** The maximum length of a control string, in bytes. The terminal prints the rest of a longer string as text. */
  longestString: number;
  /** A sequence reaches the outer terminal only if it is wrapped in a DCS. */
  needsPassthrough: boolean;
  /**
   * The terminal answers the fence itself but forwards other queries to the outer terminal, so their replies arrive
   * after the fence's.
   */
  relaysQueries: boolean;
  /** The terminal reports its size with the columns before the rows. */
  swapsSize: boolean;
  /** Rows that scroll off the terminal's alternate screen may go to the scrollback. */
  savesAltScreen: boolean;
  /**
   * The graphics protocol that the terminal is known to support. Sixel is not listed, because DA1 reports sixel
   * support.
   */
  images?: "kitty" | "iterm";
  /**
   * Whether to trust a DA1 reply that lists sixel. A multiplexer may list sixel although the outer terminal cannot show
   * it. `"tmux"` means that tmux can be asked.
   */
  sixelOffer: "reliable" | "unreliable" | "tmux";
  /** How text reaches the clipboard. tmux ignores a program's OSC 52 unless its user has set `set-clipboard on`. */
  clipboard: "osc52" | "tmux" | "none";
  /** The terminal supports notifications (OSC 9). */
  notifications: boolean;
  /** The terminal supports taskbar progress (OSC 9;4). Other terminals may show a notification that says "4;1;50". */
  taskbar: boolean;
  /** The names of the keys whose sequences mean something else in other terminals. */
  keys: Readonly<Record<string, string>>;
}

/**
 * The safe defaults for a terminal that is not in the table. Assuming `"cuts"` for a terminal that wraps only leaves a
 * stale row, but the opposite mistake would erase scrollback. If a query prints any text, that text is erased.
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
