import { Panel, type Screen } from "../index.js";
import { applyOptions, declareOptions, defineOptions, option, type WidgetOptions } from "../ui/kit/index.js";

interface FocusStopOptions extends WidgetOptions {
  isActive?: boolean | undefined;
}

const focusStopOptions = () =>
  declareOptions(
    "useFocus",
    { isActive: option.flag(true, "nothing") },
    { panel: ({ isActive }) => ({ focusable: isActive && "onRequest", size: 0, minHeight: 0 }) },
  );

/**
 * A placeholder panel that represents a component with `useFocus` in the Screen's focus order. The panel has no size.
 */
export class FocusStop extends Panel<FocusStopOptions> {
  readonly options = defineOptions(this, focusStopOptions);

  constructor(options: FocusStopOptions) {
    super();
    applyOptions(this, options);
  }
}

/**
 * The placeholder panels of an app's `useFocus` hooks. Tab reaches them after the widgets, in the order in which they
 * mounted.
 */
export class FocusStops {
  readonly #screen: Screen;
  readonly #stops: FocusStop[] = [];
  #isEnabled = true;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  get isInUse(): boolean {
    return this.#active().length > 0;
  }

  /** Returns the function that removes the stop. */
  add(stop: FocusStop, autoFocus: boolean): () => void {
    this.#stops.push(stop);
    stop.hide(!this.#isEnabled);
    this.#screen.appendChild(stop);
    if (autoFocus && stop.options.isActive && !this.#stops.some((other) => other.hasFocus())) stop.focus();
    return () => {
      this.#stops.splice(this.#stops.indexOf(stop), 1);
      this.#screen.removeChild(stop);
    };
  }

  readonly focus = (id: string): void => this.#screen.getPanel(id)?.focus();
  readonly focusNext = (): void => this.#step(1);
  readonly focusPrevious = (): void => this.#step(-1);
  readonly enableFocus = (): void => this.#setEnabled(true);
  readonly disableFocus = (): void => this.#setEnabled(false);

  /** Removes the focus from whichever placeholder has it. */
  blur(): void {
    this.#setEnabled(false);
    // Reading the focus makes the Screen move the focus to another panel, or clear it.
    this.#screen.getFocused();
    this.#setEnabled(true);
  }

  #active(): FocusStop[] {
    return this.#isEnabled ? this.#stops.filter(({ options }) => options.isActive) : [];
  }

  #step(step: 1 | -1): void {
    const active = this.#active();
    const at = active.findIndex((stop) => stop.hasFocus());
    active.at(at < 0 ? Math.min(0, step) : (at + step) % active.length)?.focus();
  }

  #setEnabled(isEnabled: boolean): void {
    this.#isEnabled = isEnabled;
    for (const stop of this.#stops) stop.hide(!isEnabled);
  }
}
