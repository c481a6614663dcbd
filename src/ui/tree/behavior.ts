import type { Verdict } from "../../base/verdict.js";
import type { InputEvent, KeyEvent } from "../../input/events.js";
import type { CursorShape } from "../../terminal/api/cursor.js";
import type { KeyBindings } from "./bindings.js";

/** Limits on a widget's inner size. They apply regardless of the widget's options. */
export interface WidgetLimits {
  /** The minimum height, in rows. */
  minHeight?: number | undefined;
  /** The maximum height, in rows. */
  maxHeight?: number | undefined;
  /** The minimum width, in columns. */
  minWidth?: number | undefined;
}

/** The whole text of a document or a log. A screen reader reads the new lines as the text grows. */
export interface DescribedText {
  /** The number of lines. */
  length: number;
  /** Returns the line at `index`, which may be styled. */
  at(index: number): string;
  /** How many lines have been dropped from the start. */
  dropped?: number | undefined;
  /** Whether the last line is known to be unfinished. */
  isGrowing?: boolean | undefined;
}

/** A text description of a widget, for a screen reader and for the summary that a prompt prints. */
export interface WidgetDescription {
  /** The kind of widget, such as `"list"` or `"checkbox"`. */
  role?: string | undefined;
  /** What the widget is called. Default: the title of its border. */
  name?: string | undefined;
  /** What the widget holds, or its current item. This must never be a secret. */
  value?: string | undefined;
  /** The widget's state, such as `"checked"` or `"disabled"`. */
  state?: string | undefined;
  /** The position of the current item, such as `"2 of 5"`. */
  position?: string | undefined;
  /** For a document or a log, all of its text. `value` is then the current line. */
  text?: DescribedText | undefined;
}

/**
 * The hooks that a widget implements for the Screen or printout that shows it. All sizes refer to the inner area. The
 * size hooks are called again after `invalidate()`.
 */
export interface WidgetBehavior {
  /** Returns the number of rows that the whole content needs at `width` columns. Counting may stop at `enough`. */
  contentHeight?(width: number, enough: number): number;
  /**
   * Returns the number of columns that the content needs without wrapping or truncation. Counting may stop at `enough`.
   */
  contentWidth?(enough: number): number;
  /** Returns the widget's own size limits. */
  limits?(): WidgetLimits;
  /**
   * For content that keeps growing after `screen.print`. Returns how many rows at the top are final, or `undefined`
   * once all rows are final. Final rows move to the scrollback, so they must keep the same row count afterwards, even
   * at another width.
   */
  finishedRows?(width: number): number | undefined;
  /**
   * Returns whether the widget treats this event as text input. Such an event goes to `handleEvent` before any binding.
   */
  takesText?(event: InputEvent): boolean;
  /**
   * Returns whether the widget captures this key, so that the app does not get it. A captured key never raises a
   * signal, and its bindings are not listed. A widget with this hook gets every key in `handleEvent` before any
   * binding, and can return false there to pass the key on.
   */
  capturesKeys?(event: KeyEvent): boolean;
  /**
   * Returns the widget's own key bindings. Unlike bindings from `bindKeys`, these are read again after `invalidate()`
   * and `setOptions`.
   */
  keys?(): KeyBindings;
  /**
   * Called for a key that no binding or widget handled, while this widget has the focus. Returns whether it used the
   * key.
   */
  onSpareKey?(name: string): boolean;
  /**
   * Returns key bindings that work wherever the focus is, as long as the widget is shown. The Screen's own bindings
   * take priority.
   */
  screenKeys?(): KeyBindings;
  /** Returns the cursor's shape while the widget has the focus, or `undefined` for the terminal's default shape. */
  cursorShape?(): CursorShape | undefined;
  /** The text that the user has selected in the widget, if the widget keeps a selection of its own. */
  selectedText?(): string;
  /** Called when the user presses a mouse button in another panel. The widget should clear its selection. */
  clearSelection?(): void;
  /**
   * Called after a Screen first lays out the tree that contains the widget. If `onUnmount` is defined with it, it is
   * also called each time the widget returns to a Screen.
   */
  onMount?(): void;
  /** Called when the widget has left its Screen, or the Screen has stopped. Stop timers and remove listeners here. */
  onUnmount?(): void;
  /** Called with the inner size after the first layout and whenever that size changes, before the frame is drawn. */
  onResize?(height: number, width: number): void;
  /**
   * Called after `setOptions`, with the options that changed. A widget with this hook also accepts undeclared option
   * names. If the hook throws, the previous options are restored.
   */
  onOptions?(changed: Readonly<Record<string, unknown>>): void;
  /** Called when the focus enters the widget or a panel inside it. */
  onFocus?(): void;
  /** Called when the focus has left the widget and the panels inside it. */
  onBlur?(): void;
  /**
   * Called before each frame while the widget is shown, so that it can notice a change elsewhere and call
   * `invalidate()`.
   */
  beforeFrame?(): void;
  /** Called when a form inside the widget has been submitted with valid values. */
  onSubmitInside?(form: object): void;
  /**
   * Describes the widget for a screen reader. A string is used as the description's `value`. Return `{}` to say
   * nothing. Without this hook, the text that the widget paints is used.
   */
  describe?(): WidgetDescription | string;
  /**
   * For a split that shows one child at a time. Returns the index of the visible child, -1 to show no child, or
   * `undefined` to show all. Call `invalidateLayout()` when the result changes.
   */
  shownChild?(): number | undefined;
}

type Hook = (...args: unknown[]) => unknown;
type Combine = (earlier: Hook, later: Hook) => Hook;

const replace: Combine = (_, later) => later;

const callBoth: Combine =
  (earlier, later) =>
  (...args) => {
    const results = [earlier(...args), later(...args)];
    return results.some((result) => result instanceof Promise) ? Promise.all(results) : undefined;
  };

const laterFirst: Combine =
  (earlier, later) =>
  (...args) =>
    later(...args) || earlier(...args);

const asObject = (result: unknown) => (typeof result === "string" ? { value: result } : (result as object));
const merge: Combine = (earlier, later) => () => ({ ...asObject(earlier()), ...asObject(later()) });

/** How each hook is combined with the same hook from an earlier `defineWidget` call, usually a base class's. */
const COMBINATIONS: Record<keyof WidgetBehavior, Combine> = {
  contentHeight: replace,
  contentWidth: replace,
  finishedRows: replace,
  shownChild: replace,
  limits: merge,
  keys: merge,
  screenKeys: merge,
  describe: merge,
  takesText: laterFirst,
  capturesKeys: laterFirst,
  cursorShape: laterFirst,
  onSpareKey: laterFirst,
  selectedText: laterFirst,
  clearSelection: callBoth,
  onMount: callBoth,
  onUnmount: callBoth,
  onResize: callBoth,
  onOptions: callBoth,
  onFocus: callBoth,
  onBlur: callBoth,
  beforeFrame: callBoth,
  onSubmitInside: callBoth,
};

export const HOOK_NAMES = Object.keys(COMBINATIONS);

function once(hook: () => unknown): () => unknown {
  let isCalled = false;
  return () => {
    if (isCalled) return undefined;
    isCalled = true;
    return hook();
  };
}

/** Adds the hooks of `added` to `behavior`. A hook that is given as `undefined` is removed. */
export function addBehavior(behavior: WidgetBehavior, added: WidgetBehavior): void {
  const hooks = behavior as Record<string, Hook | undefined>;
  for (const name of Object.keys(added) as (keyof WidgetBehavior)[]) {
    let later = added[name] as Hook | undefined;
    // Without an `onUnmount` hook to clean up, a second call of `onMount` would start the same work twice.
    if (later && name === "onMount" && !added.onUnmount) later = once(later);
    const earlier = hooks[name];
    hooks[name] = earlier && later ? COMBINATIONS[name](earlier, later) : later;
  }
}

/**
 * Hooks that convert a control's value to and from a line of text. They are used for a form's summary, for piped input
 * and with a screen reader.
 */
export interface ControlBehavior<Value> {
  /** Returns the value as text for the user. Default: the value as a string, or Yes or No for a boolean. */
  valueText?(): string;
  /** Parses a typed or piped line. `sawMenu` is false for a piped line, because the numbered choices were not shown. */
  parseLine?(line: string, sawMenu: boolean): Verdict<Value>;
  /** Returns an error message if the control's content is invalid in itself, regardless of any validator. */
  problem?(): string | undefined;
  /** The lines that are printed before a line is read, such as numbered choices. */
  menu?(): string[];
  /** Whether the value must never be shown. */
  isSecret?(): boolean;
  /** Whether the user can change the value. A control that cannot be changed is neither asked for nor validated. */
  isEditable?(): boolean;
}

/** A place in a widget's text: the index of a line, and an offset into that line without its styles. */
export interface TextPoint {
  line: number;
  offset: number;
}

export type TextRange = readonly [from: TextPoint, to: TextPoint];
