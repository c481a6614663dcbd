/** A key was pressed. With the `keyReleases` option, this event also reports repeats and releases. */
export interface KeyEvent {
  /** Identifies the kind of event. */
  type: "key";
  /**
   * The key's name: a character (`"a"`, `"A"`, `"é"`) or a word (`"enter"`, `"f1"`). Modifiers come first, in the order
   * `ctrl+alt+shift+super+`.
   */
  name: string;
  /** The text that the key types, if it types any. */
  text?: string | undefined;
  /** What the terminal sent. */
  raw: string;
  /** Whether the key was repeated or released. Absent for a key press. */
  action?: "repeat" | "release" | undefined;
}

/** The mouse was used. */
export interface MouseEvent {
  /** Identifies the kind of event. */
  type: "mouse";
  /** What the mouse did. `"drag"` is movement with a button held down, and `"move"` is movement with no button held. */
  action: "press" | "release" | "drag" | "move" | "wheel";
  /**
   * The button. It is `"none"` for a move, and for a release on a terminal that does not report which button was
   * released.
   */
  button:
    | "left"
    | "middle"
    | "right"
    | "none"
    | "wheelUp"
    | "wheelDown"
    | "wheelLeft"
    | "wheelRight"
    | "back"
    | "forward";
  /** The screen row, from 1. */
  row: number;
  /** The screen column, from 1. */
  col: number;
  /** Whether Ctrl was held. */
  ctrl: boolean;
  /** Whether Alt was held. */
  alt: boolean;
  /** Whether Shift was held. */
  shift: boolean;
}

/** Text was pasted. */
export interface PasteEvent {
  /** Identifies the kind of event. */
  type: "paste";
  /** The whole pasted text, with every line ending converted to `"\n"`. */
  text: string;
}

/** The window changed size. */
export interface ResizeEvent {
  /** Identifies the kind of event. */
  type: "resize";
  /** The new height. */
  rows: number;
  /** The new width. */
  cols: number;
}

/** The window gained or lost the focus. */
export interface FocusEvent {
  /** Identifies the kind of event. */
  type: "focus";
  /** Whether the window has the focus now. */
  focused: boolean;
}

/** The terminal's colours changed. */
export interface ThemeEvent {
  /** Identifies the kind of event. */
  type: "theme";
  /** Whether the new theme is dark. */
  dark: boolean;
}

/** Input went past a limit, and the excess was dropped. */
export interface OverflowEvent {
  /** Identifies the kind of event. */
  type: "overflow";
  /**
   * The limit that was exceeded. `"sequence"` is an escape sequence over 64 KiB. `"paste"` is a paste over 32 MiB.
   * `"queue"` is more than 100,000 events or 64 MiB of unread input.
   */
  limit: "sequence" | "paste" | "queue";
}

/** Any event that `input.read` can return. */
export type InputEvent = KeyEvent | MouseEvent | PasteEvent | ResizeEvent | FocusEvent | ThemeEvent | OverflowEvent;

/** Whether the event is a paste, a key press or a key repeat. */
export const isTyped = (event: InputEvent): event is KeyEvent | PasteEvent =>
  event.type === "paste" || (event.type === "key" && event.action !== "release");

/** A well-formed sequence that is not an input event. It may be the reply to a query. */
export interface Reply {
  type: "reply";
  raw: string;
}

/** Two presses within this time are a double click. */
export const DOUBLE_CLICK = 400;

/** The rows that one notch of the wheel scrolls. */
export const WHEEL_ROWS = 3;

/** How far a wheel event scrolls down; 0 for any other event. */
export function wheelRows({ button }: MouseEvent, step = WHEEL_ROWS): number {
  return button === "wheelDown" ? step : button === "wheelUp" ? -step : 0;
}

/**
 * How far a wheel event scrolls to the right. A horizontal wheel scrolls sideways, and so does the wheel with Shift.
 */
export function wheelColumns(event: MouseEvent, step: number): number {
  if (event.button === "wheelRight" || event.button === "wheelLeft")
    return event.button === "wheelRight" ? step : -step;
  return event.shift ? wheelRows(event, step) : 0;
}

/**
 * Counts quick consecutive presses on one cell: 2 for a double click and 3 for a triple click. The count then starts
 * again.
 */
export function clickCounter(): (press: MouseEvent) => number {
  let last = { row: 0, col: 0, time: 0, count: 0 };
  return ({ row, col }) => {
    const time = performance.now();
    const repeats = row === last.row && col === last.col && time - last.time < DOUBLE_CLICK;
    last = { row, col, time, count: repeats ? (last.count % 3) + 1 : 1 };
    return last.count;
  };
}

/** Ctrl-C arrives as a key only if it does not raise a signal: on a socket, or with `disableSigint`. */
export const isCancelKey = (event: InputEvent): boolean =>
  event.type === "key" && event.action !== "release" && (event.name === "escape" || event.name === "ctrl+c");
