import type { Verdict } from "../../base/verdict.js";
import type { InputEvent, KeyEvent } from "../../input/events.js";
import type { CursorShape } from "../../terminal/api/cursor.js";
import type { KeyBindings } from "./bindings.js";

/** The inner size that a widget must have, whatever its options say. */
export interface WidgetLimits {
  /** The fewest rows. */
  minHeight?: number | undefined;
  /** The most rows. */
  maxHeight?: number | undefined;
  /** The fewest columns. */
  minWidth?: number | undefined;
}

/** The whole text of a document or a log, which a screen reader reads on as it grows. */
export interface DescribedText {
  /** The number of lines. */
  length: number;
  /** A line, which may be styled. */
  at(index: number): string;
  /** How many lines have been dropped from the start. */
  dropped?: number | undefined;
  /** Whether the last line is known to be unfinished. */
  isGrowing?: boolean | undefined;
}

/** A widget in words, for a screen reader and for the summary of a prompt. */
export interface WidgetDescription {
  /** The kind of widget, such as `"list"` or `"checkbox"`. */
  role?: string | undefined;
  /** What the widget is called. Default: the title of its border. */
  name?: string | undefined;
  /** What the widget holds, or its current item. This must never be a secret. */
  value?: string | undefined;
  /** Its state, such as `"checked"` or `"disabled"`. */
  state?: string | undefined;
  /** Where its current item is, such as `"2 of 5"`. */
  position?: string | undefined;
  /** For a document or a log, all of its text. `value` is then the current line. */
  text?: DescribedText | undefined;
}

/** What a widget tells whatever shows it. Sizes are those of the inner area, and are asked for again after `invalidate()`. */
export interface WidgetBehavior {
  /** The rows that all of the content takes in `width` columns. Counting may stop at `enough`. */
  contentHeight?(width: number, enough: number): number;
  /** The columns that the content takes when nothing is wrapped or cut. Counting may stop at `enough`. */
  contentWidth?(enough: number): number;
  /** The widget's own limits. */
  limits?(): WidgetLimits;
  /**
   * For content that grows after `screen.print`: how many of the first rows are final, or `undefined` once all are. The
   * rows that have been counted go to the scrollback, so they must go on counting as that many, even at another width.
   */
  finishedRows?(width: number): number | undefined;
  /** Whether the widget takes this event as text. Such an event goes to `handleEvent` before any binding. */
  takesText?(event: InputEvent): boolean;
  /**
   * Whether the widget keeps this key from the app. A captured key is never a signal, and its bindings are not listed.
   * A widget with this hook gets every key in `handleEvent` before any binding, and passes one on by returning false.
   */
  capturesKeys?(event: KeyEvent): boolean;
  /** The widget's own keys. Unlike those of `bindKeys`, they are asked for again after `invalidate()` and `setOptions`. */
  keys?(): KeyBindings;
  /** Called for a key that no binding or widget handled, while this widget has the focus. Returns whether it used the key. */
  onSpareKey?(name: string): boolean;
  /** Keys that work wherever the focus is, for as long as the widget is shown. The Screen's own keys come first. */
  screenKeys?(): KeyBindings;
  /** The cursor's shape while the widget has the focus, or `undefined` for the terminal's own. */
  cursorShape?(): CursorShape | undefined;
  /** The text that the user has selected in the widget, if the widget keeps a selection of its own. */
  selectedText?(): string;
  /** Called when the user presses the mouse in another panel, which ends that selection. */
  clearSelection?(): void;
  /**
   * Called when a Screen has first laid out the tree that the widget is in. If `onUnmount` is defined with it, it is
   * called again whenever the widget comes back.
   */
  onMount?(): void;
  /** Called when the widget has left its Screen, or the Screen has stopped. Stop timers and remove listeners here. */
  onUnmount?(): void;
  /** Called with the inner size after the first layout and whenever that size changes, before the frame is drawn. */
  onResize?(height: number, width: number): void;
  /**
   * Called after `setOptions`, with the options that changed. A widget with this hook also accepts option names that
   * nothing has declared. If the hook throws, the options are put back.
   */
  onOptions?(changed: Readonly<Record<string, unknown>>): void;
  /** Called when the focus enters the widget or a panel inside it. */
  onFocus?(): void;
  /** Called when the focus has left the widget and the panels inside it. */
  onBlur?(): void;
  /** Called before each frame while the widget is shown, so that it can notice a change elsewhere and call `invalidate()`. */
  beforeFrame?(): void;
  /** Called when a form inside the widget has been submitted with valid values. */
  onSubmitInside?(form: object): void;
  /** The widget in words. Without this hook, the text that the widget paints stands for it. A string is taken as the value, and `{}` says nothing. */
  describe?(): WidgetDescription | string;
  /**
   * For a split that shows one child at a time: that child's index, -1 for none or `undefined` for all. Call
   * `invalidateLayout()` when the answer changes.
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

/** How a hook joins the one that an earlier `defineWidget` call gave, usually a base class's. */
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
    // Without a hook that cleans up, a second `onMount` would start the same work twice.
    if (later && name === "onMount" && !added.onUnmount) later = once(later);
    const earlier = hooks[name];
    hooks[name] = earlier && later ? COMBINATIONS[name](earlier, later) : later;
  }
}

/** How a control is read and filled in as a line of text: in a form's summary, from a pipe or with a screen reader. */
export interface ControlBehavior<Value> {
  /** The value as the user would say it. Default: the value as a string, or Yes or No. */
  valueText?(): string;
  /** Reads a typed or piped line. `sawMenu` is false for a piped line, since nobody was shown the numbered choices. */
  parseLine?(line: string, sawMenu: boolean): Verdict<Value>;
  /** What is wrong with what the control holds, whatever a validator says. */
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
