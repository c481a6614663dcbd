import type { ReactNode } from "react";
import { isOn } from "../base/env.js";
import {
  createTerminal,
  type InputEvent,
  Panel,
  renderToString as panelToString,
  processTerminal,
  type RenderOptions,
  type RunOptions,
  Screen,
  type ScreenOptions,
  type TerminalOptions,
} from "../index.js";
import { coreOf } from "../terminal/terminal.js";
import { type App, AppContext, type Channel } from "./app.js";
import { boxOptions } from "./box-props.js";
import { FocusStops } from "./focus.js";
import { React } from "./peers.js";
import { asInput, Root, whenReactIsIdle } from "./reconciler.js";

/** Options of {@link render}: those of `Screen`, five options of `screen.run`, and a few more. */
export interface AppOptions
  extends Omit<ScreenOptions, "body" | "inline">,
    Pick<RunOptions, "onLog" | "onCopy" | "mouse" | "focus" | "signal"> {
  /** Takes the whole window, on the alternate screen. By default the app is inline. */
  fullScreen?: boolean | undefined;
  /** With `false`, Ctrl-C is an ordinary key for `useInput`. Default true. */
  exitOnCtrlC?: boolean | undefined;
  /** The stream to draw on, as an alternative to `terminal`. Default: stderr. */
  stdout?: TerminalOptions["output"] | undefined;
  /** The stream to read keys from, as an alternative to `terminal`. Default: stdin. */
  stdin?: TerminalOptions["input"] | undefined;
}

/** What {@link render} returns. */
export interface Instance {
  /** Renders another element, or the same with new props. */
  rerender(element: ReactNode): void;
  /** Ends the app and restores the terminal. */
  unmount(): void;
  /** Resolves to the argument of `exit`, once the terminal has been restored. Rejects after an uncaught error. */
  waitUntilExit(): Promise<unknown>;
  /** The Screen that shows the app. */
  screen: Screen;
}

type Listener = (event: InputEvent) => void;

const provided = (app: App, element: ReactNode): ReactNode => React.createElement(AppContext, { value: app }, element);

/** A running app, from its first render until the terminal has been restored. */
class RunningApp implements App {
  readonly isPrinted = false;
  readonly screen: Screen;
  readonly focusStops: FocusStops;
  readonly ended: Promise<unknown>;
  isAwaited = false;
  readonly #root: Root;
  readonly #listeners = new Map<Channel, Set<Listener>>();
  readonly #exitOnCtrlC: boolean;
  /** The last event that was passed to the hooks. Keys that a modal dialog receives are not passed to them. */
  #lastHookEvent: InputEvent | undefined;
  #outcome: { result: unknown } | { error: unknown; componentStack?: string } | undefined;

  constructor({ fullScreen = false, exitOnCtrlC = true, onLog, onCopy, mouse, focus, signal, ...options }: AppOptions) {
    this.#exitOnCtrlC = exitOnCtrlC;
    this.#root = new Root((error, componentStack) => this.#end({ error, componentStack }), !fullScreen);
    // With the option set, an inline Screen describes unnamed lists and fields in full.
    const accessible = options.accessible ?? (isOn(coreOf(options.terminal).connection.env.ACCESSIBLE) || undefined);
    this.screen = new Screen({ inline: !fullScreen, ...options, accessible, body: this.#root.panel });
    this.focusStops = new FocusStops(this.screen);
    const alwaysWaits = fullScreen || options.keys !== undefined || options.onEvent !== undefined;
    const running = this.screen.run({
      onLog,
      onCopy,
      mouse,
      focus,
      signal,
      keys: exitOnCtrlC ? {} : { "ctrl+c": () => {} },
      beforeEvent: (event) => this.#tell(event),
      onEvent: (event) => event === this.#lastHookEvent && this.#call(["unhandled"], event),
      waitsForInput: () =>
        alwaysWaits || this.#hasInputHook || this.focusStops.isInUse || this.screen.getFocused() !== undefined,
    });
    this.ended = running.then(
      (result) => this.#finish({ result }),
      (error) => this.#finish({ error }),
    );
    this.ended.catch((error) => {
      if (this.isAwaited) return;
      // A render error has already been printed. Any other error is printed here, because nothing else would report it.
      if (!(this.#outcome && "componentStack" in this.#outcome)) throw error;
      if (this.screen.terminal === processTerminal) process.exitCode = 1;
    });
  }

  readonly exit = (errorOrResult?: unknown): void =>
    this.#end(errorOrResult instanceof Error ? { error: errorOrResult } : { result: errorOrResult });

  render(element: ReactNode): void {
    this.#root.render(provided(this, element));
  }

  print(panel: Panel): void {
    this.screen.print(panel);
  }

  size(): { rows: number; cols: number } {
    return this.screen.terminal.size();
  }

  listen(type: Channel, listener: Listener): () => void {
    const listeners = this.#listeners.get(type) ?? new Set();
    this.#listeners.set(type, listeners.add(listener));
    this.#listenersChanged();
    return () => {
      listeners.delete(listener);
      this.#listenersChanged();
    };
  }

  hasListener(type: Channel): boolean {
    return Boolean(this.#listeners.get(type)?.size);
  }

  get #hasInputHook(): boolean {
    return this.hasListener("key") || this.hasListener("unhandled") || this.hasListener("paste");
  }

  /** As in ink, Ctrl-C ends an app that reads keys, and interrupts the process of an app that does not. */
  #listenersChanged(): void {
    const exits = this.#exitOnCtrlC && this.#hasInputHook;
    this.#root.panel.setOptions({ keys: exits ? { "ctrl+c": () => this.exit() } : undefined });
    this.screen.invalidate();
  }

  #tell(event: InputEvent): void {
    if (event.type === "key" && (event.action === "release" || (event.name === "ctrl+c" && this.#exitOnCtrlC))) return;
    this.#lastHookEvent = event;
    this.#call(event.type === "paste" ? ["paste", "key"] : [event.type], event);
  }

  #call(channels: Channel[], event: InputEvent): void {
    const listeners = channels.flatMap((channel) => [...(this.#listeners.get(channel) ?? [])]);
    asInput(() => {
      for (const listener of listeners) listener(event);
    });
  }

  #end(outcome: { result: unknown } | { error: unknown; componentStack?: string }): void {
    if (!(this.#outcome && ("error" in this.#outcome || "result" in outcome))) this.#outcome = outcome;
    whenReactIsIdle(() => {
      this.#root.unmount();
      this.screen.stop();
    });
  }

  #finish(ofScreen: { result: unknown } | { error: unknown }): unknown {
    if (this.#outcome === undefined || "error" in ofScreen) this.#outcome = ofScreen;
    this.#root.unmount();
    const outcome = this.#outcome;
    if ("result" in outcome) return outcome.result;
    const { error, componentStack } = outcome as { error: unknown; componentStack?: string };
    if (componentStack !== undefined)
      this.screen.print(
        `${(error instanceof Error && error.stack) || String(error)}\n\nComponent stack:${componentStack}`,
      );
    throw error;
  }
}

/**
 * Runs a React app, inline unless `fullScreen` is set. An inline app that reads no keys ends by itself, once the
 * process has nothing left to do.
 */
export function render(element: ReactNode, { stdin, stdout, ...options }: AppOptions = {}): Instance {
  if ((stdin || stdout) && options.terminal)
    throw new Error("Give render() a terminal, or stdin and stdout, but not both");
  const terminal = stdin || stdout ? createTerminal({ input: stdin, output: stdout }) : options.terminal;
  const app = new RunningApp({ ...options, terminal });
  app.render(element);
  return {
    rerender: (next) => app.render(next),
    unmount: () => app.exit(),
    waitUntilExit() {
      app.isAwaited = true;
      return app.ended;
    },
    screen: app.screen,
  };
}

/** Options of {@link renderToString}. */
export interface StringOptions extends RenderOptions {
  /** ink's name for `width`. */
  columns?: number | undefined;
}

/**
 * Renders an element once, and returns its `Static` items and its frame as text. An uncaught render error is thrown.
 */
export function renderToString(element: ReactNode, { columns, ...given }: StringOptions = {}): string {
  const options = { ...given, width: given.width ?? columns };
  const errors: unknown[] = [];
  const printed: string[] = [];
  const root = new Root((error) => errors.push(error));
  const screen = new Screen({ inline: true, body: new Panel(boxOptions({})) });
  const app: App = {
    screen,
    isPrinted: true,
    focusStops: new FocusStops(screen),
    exit() {},
    print: (panel) => printed.push(panelToString(panel, options)),
    size: () => ({ rows: process.stdout.rows || 24, cols: options.width ?? (process.stdout.columns || 80) }),
    listen: () => () => {},
    hasListener: () => false,
  };
  try {
    root.render(provided(app, element));
    if (errors.length > 0) throw errors[0];
    return [...printed, panelToString(root.panel, options)].filter((text) => text !== "").join("\n");
  } finally {
    root.unmount();
  }
}
