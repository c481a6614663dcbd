import type { InputEvent, Screen } from "../index.js";
import { type Channel, useOwnApp } from "./app.js";
import { FocusStop } from "./focus.js";
import { inputOf, type Key } from "./keys.js";
import { React } from "./peers.js";
import { asInput } from "./reconciler.js";

/** What {@link useApp} returns. */
export interface AppControls {
  /** Ends the app. An `Error` rejects `waitUntilExit`, and any other value resolves it. */
  exit(errorOrResult?: unknown): void;
  /** The app's Screen, for toasts, overlays and its terminal. */
  screen: Screen;
}

/** Options of {@link useInput} and {@link usePaste}. */
export interface InputOptions {
  /** Whether the handler is called. Default true. */
  isActive?: boolean | undefined;
}

/** Options of {@link useInput}. */
export interface KeyInputOptions extends InputOptions {
  /** Leaves out the keys that a widget has handled, such as the letters that are typed into a text field. */
  skipHandled?: boolean | undefined;
}

/** Options of {@link useFocus}. */
export interface FocusOptions {
  /** Takes the focus on mounting, unless another `useFocus` component has it. */
  autoFocus?: boolean | undefined;
  /** `false` makes Tab skip the component. Default true. */
  isActive?: boolean | undefined;
  /** The name for `focus(id)`. */
  id?: string | undefined;
}

/** What {@link useFocus} returns. */
export interface FocusState {
  /** Whether the component has the focus. */
  isFocused: boolean;
  /** Gives the focus to the `useFocus` component with this `id`, or to the widget with this `name`. */
  focus(id: string): void;
}

/** What {@link useFocusManager} returns. */
export interface FocusManager extends Pick<FocusState, "focus"> {
  /** Moves the focus to the next `useFocus` component. */
  focusNext(): void;
  /** Moves the focus to the previous `useFocus` component. */
  focusPrevious(): void;
  /** Undoes `disableFocus`. */
  enableFocus(): void;
  /** Prevents all `useFocus` components from taking the focus. */
  disableFocus(): void;
}

/** What {@link useWindowSize} returns. */
export interface WindowSize {
  /** The width of the window. */
  columns: number;
  /** The height of the window. */
  rows: number;
}

/** Returns `exit` and the app's Screen. */
export function useApp(): AppControls {
  return useOwnApp();
}

function useEvents(type: Channel, isActive: boolean, listener: (event: InputEvent) => void): void {
  const app = useOwnApp();
  const latest = React.useEffectEvent(listener);
  React.useEffect(() => (isActive ? app.listen(type, (event) => latest(event)) : undefined), [app, type, isActive]);
}

/**
 * Calls `handler` for every key, also for those that a widget takes. A paste arrives as one `input`, unless a
 * `usePaste` hook is active. No key arrives while a modal dialog or a prompt is open.
 */
export function useInput(
  handler: (input: string, key: Key) => void,
  { isActive = true, skipHandled = false }: KeyInputOptions = {},
): void {
  const app = useOwnApp();
  useEvents(skipHandled ? "unhandled" : "key", isActive, (event) => {
    if (event.type === "key") handler(...inputOf(event));
    else if (event.type === "paste" && !app.hasListener("paste")) handler(...inputOf({ text: event.text }));
  });
}

/** Calls `handler` with the text of each paste. */
export function usePaste(handler: (text: string) => void, { isActive = true }: InputOptions = {}): void {
  useEvents("paste", isActive, (event) => event.type === "paste" && handler(event.text));
}

/** Lets Tab reach the component, and says whether the component has the focus. */
export function useFocus({ autoFocus = false, isActive = true, id }: FocusOptions = {}): FocusState {
  const { focusStops } = useOwnApp();
  const [isFocused, setFocused] = React.useState(false);
  const [stop] = React.useState(
    () =>
      new FocusStop({
        isActive,
        onFocus: () => asInput(() => setFocused(true)),
        onBlur: () => asInput(() => setFocused(false)),
        keys: { escape: () => focusStops.blur() },
      }),
  );
  React.useLayoutEffect(() => stop.setOptions({ isActive, name: id }), [stop, isActive, id]);
  React.useLayoutEffect(() => focusStops.add(stop, autoFocus), [focusStops, stop, autoFocus]);
  return { isFocused, focus: focusStops.focus };
}

/** Returns functions that move the focus among the `useFocus` components. */
export function useFocusManager(): FocusManager {
  return useOwnApp().focusStops;
}

/** The size of the window. The component renders again when the size changes. */
export function useWindowSize(): WindowSize {
  const app = useOwnApp();
  const subscribe = React.useCallback((onResize: () => void) => app.listen("resize", onResize), [app]);
  const columns = React.useSyncExternalStore(subscribe, () => app.size().cols);
  const rows = React.useSyncExternalStore(subscribe, () => app.size().rows);
  return React.useMemo(() => ({ columns, rows }), [columns, rows]);
}
