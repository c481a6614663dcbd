import { aString, invalid } from "../../base/check.js";
import { isOn } from "../../base/env.js";
import { type LookSource, lookResolver } from "../../draw/look.js";
import { isAppendOnly } from "../../render/live-area.js";
import { styledOnStack } from "../../terminal/api/text.js";
import { coreOf, processTerminal, type Terminal } from "../../terminal/terminal.js";
import { guardAgainstTypeAhead } from "../../terminal/unseen-keys.js";
import { clean } from "../../text/measure.js";
import { splitLines } from "../../text/wrap.js";
import { printQueueOf } from "../print/print-queue.js";
import { Printout } from "../print/printout.js";
import { declareOptions } from "../tree/declaration.js";
import { defineOptions } from "../tree/define-options.js";
import { option } from "../tree/option-rules.js";
import type { WidgetOptions } from "../tree/options.js";
import type { Overlay, OverlayOptions } from "../tree/overlay.js";
import { applyOptions, nodeOf, Panel, panelOf } from "../tree/panel.js";
import { AccessibleDisplay } from "./accessible/accessible-display.js";

import { AppendDisplay } from "./append-display.js";
import { showHelp, showPalette } from "./commands.js";
import type { Display } from "./display.js";
import { FullDisplay } from "./full-display.js";
import { InlineDisplay } from "./inline-display.js";
import { Run, type RunOptions } from "./run.js";
import { Stage } from "./stage.js";
import { type ToastOptions, Toasts } from "./toasts.js";

/** Options of `Screen`. */
export interface ScreenOptions extends WidgetOptions {
  /**
   * The panel above the body. A header without a size of its own gets an equal share of the height. A `Bar` has its own
   * size.
   */
  header?: Panel | undefined;
  /** The main panel, between the header and the footer. */
  body: Panel;
  /** The panel below the body. */
  footer?: Panel | undefined;
  /** Changes the default appearance of all the widgets on this Screen. */
  look?: LookSource | undefined;
  /** The terminal to run on. Default: the process's terminal. */
  terminal?: Terminal | undefined;
  /**
   * Draws below the shell's output instead of on the alternate screen. An inline Screen is as tall as its content, up
   * to the height of the window.
   */
  inline?: boolean | undefined;
  /** Erases an inline Screen when it stops. Otherwise its last frame stays visible. */
  clear?: boolean | undefined;
  /**
   * Lets the user select text in widgets by dragging, double-clicking or triple-clicking. Releasing the button copies
   * the selection. On an inline Screen, this option also turns on mouse reporting.
   */
  selectable?: boolean | undefined;
  /**
   * Turns on screen reader mode, which prints plain lines that describe the focused widget and each change. Default:
   * true if the `ACCESSIBLE` environment variable is set.
   */
  accessible?: boolean | undefined;
}

function aPanel(panel: Panel, name: string): Panel {
  if (panel instanceof Panel) return panel;
  throw invalid(name, panel, "a Panel");
}

const screenOptions = () =>
  declareOptions(
    "Screen",
    {
      header: option.custom(undefined, "layout", aPanel),
      body: option.required("layout", aPanel),
      footer: option.custom(undefined, "layout", aPanel),
      look: option.custom(undefined, "nothing", (look: LookSource) => {
        lookResolver(look);
        return typeof look === "function" ? look : { ...look };
      }),
      terminal: {
        ...option.custom(processTerminal, "nothing", (terminal: Terminal) => coreOf(terminal) && terminal),
        depth: 0,
      },
      inline: option.flag(false, "nothing"),
      clear: option.flag(false, "nothing"),
      selectable: option.flag(false, "nothing"),
      accessible: option.oneOf<boolean | undefined>(undefined, "nothing", [true, false]),
    },
    { panel: () => ({ orientation: "vertical" }) },
  );

/**
 * The root panel of an app. A Screen fills the window or runs inline. `Result` is the type of the value that you pass
 * to `stop` and that `run` resolves to.
 */
export class Screen<Result = unknown> extends Panel<ScreenOptions> {
  readonly #options = defineOptions(this, screenOptions, (changed) => this.#apply(changed));
  readonly #stage: Stage;
  #parts: Panel[] = [];
  #display: Display | undefined;
  #run: Run | undefined;
  /** Set when the current run was stopped only to restart it with different options. */
  #restarts = false;
  /** The result of a `stop` that came while the run was restarting. */
  #stopped: { result: Result | undefined } | undefined;
  #toasts: Toasts | undefined;

  constructor(options: ScreenOptions) {
    super();
    applyOptions(this, options);
    const { terminal, look, inline, selectable } = this.#options;
    this.#stage = new Stage(nodeOf(this), terminal, look, inline);
    this.#stage.isSelectable = selectable;
  }

  /**
   * Finds a panel by name, also in overlays. The names `"header"`, `"body"` and `"footer"` find those parts of the
   * Screen.
   */
  override getPanel<Found extends Panel = Panel>(name: string): Found | undefined {
    const inOverlays = () => this.#stage.layers.slice(1).map(({ root }) => panelOf(root).getPanel<Found>(name));
    const part = name === "header" || name === "body" || name === "footer" ? this.#options[name] : undefined;
    return super.getPanel(name) ?? (part as Found | undefined) ?? inOverlays().find(Boolean);
  }

  /** Lays out the panels in a rectangle. Without arguments, the rectangle is the whole window. */
  override calculateLayout(...rect: [] | Parameters<Panel["calculateLayout"]>): void {
    this.#stage.requestLayout();
    this.#stage.settle();
    if (rect.length === 4) super.calculateLayout(...rect);
  }

  /** The panel that has the focus. */
  getFocused(): Panel | undefined {
    const focused = this.#stage.findFocused();
    return focused && panelOf(focused);
  }

  /**
   * Returns the selected text, without borders, line numbers or line breaks added by wrapping. The text of a masked
   * field is never included.
   */
  getSelectedText(): string {
    const [{ pressed }, focused] = [this.#stage, this.#stage.findFocused()];
    return (pressed?.isShown && pressed.behavior.selectedText?.()) || (focused?.behavior.selectedText?.() ?? "");
  }

  /**
   * Renders a frame immediately: lays out if needed, paints, and sends the changes in one write. `run` does this
   * automatically.
   */
  render(): void {
    if (this.#stage.isInline) printQueueOf(this.#stage.core).flush();
    this.#stage.resume();
    this.#shownOn().render();
  }

  /**
   * Takes over the terminal and handles events until `stop` is called. Calling `initialize` first is optional. Resolves
   * to the value passed to `stop`, or to `undefined` when the input ends or `signal` aborts. If a handler or a
   * `content` function throws, the terminal is restored and then the promise rejects with that error.
   */
  async run(options: RunOptions = {}): Promise<Result | undefined> {
    if (this.#run) throw new Error("This Screen is running already");
    try {
      for (;;) {
        this.#restarts = false;
        this.#run = new Run(this.#stage, this.#shownOn(), options);
        // A Screen that starts with a modal dialog is treated as a prompt.
        const { core, isModal } = this.#stage;
        const beforeShowing = isModal ? guardAgainstTypeAhead(core, { isConsent: true }) : undefined;
        const result = await this.#run.play(undefined, beforeShowing);
        if (!this.#restarts) return (this.#stopped ? this.#stopped.result : result) as Result | undefined;
        this.#move();
      }
    } finally {
      this.#run = this.#stopped = undefined;
      this.#move();
      this.#stage.unmountAll();
    }
  }

  /** Ends `run`, which resolves to `result`. */
  stop(result?: Result): void {
    if (this.#restarts) this.#stopped = { result };
    this.#restarts = false;
    if (this.#run) this.#run.stop(result);
    else if (this.#stage.isInline) this.#display?.close();
    if (!this.#run) this.#stage.unmountAll();
  }

  /**
   * Shows `panel` floating above everything else. A negative `row` or `col` positions the panel's bottom or right edge,
   * so -1 puts that edge against the edge of the window.
   */
  overlay(panel: Panel, options: OverlayOptions = {}): Overlay {
    return this.#stage.overlay(panel, options);
  }

  /**
   * Prints text or a panel above an inline Screen. Each item is printed once, in the order of the calls. A full-window
   * Screen prints the items when it stops. A panel that is still growing, such as streaming Markdown, keeps updating
   * until it ends, and later items wait below it.
   */
  print(content: string | Panel): void {
    const { core, terminal, look } = this.#stage;
    if (content instanceof Panel)
      printQueueOf(core).addPanel(new Printout(nodeOf(content), terminal, look, core.info.palette));
    else if (typeof content !== "string") throw invalid("content", content, "a string or a Panel");
    else {
      const lines = splitLines(content).map((line) => `${styledOnStack(core, clean(line, core.widths))}\n`);
      printQueueOf(core).addLines(lines.join(""));
    }
  }

  /**
   * Shows a temporary message in a corner, without taking the focus. At most three toasts are visible at once, and
   * further toasts wait in a queue.
   */
  toast(message: string, options: ToastOptions = {}): Overlay {
    this.#toasts ??= new Toasts(this.#stage, (text) => this.#shownOn().announce?.(text));
    this.#shownOn();
    return this.#toasts.add(message, options);
  }

  /** Says something to the user of a screen reader. Outside accessible mode, this does nothing. */
  announce(text: string): void {
    aString("text", text);
    this.#shownOn().announce?.(text);
  }

  /**
   * Opens a command palette, in which the user can search the key bindings that have a `desc` and run one. Resolves
   * when the palette closes.
   */
  palette(): Promise<void> {
    return showPalette(this.#stage);
  }

  /** Opens a list of the key bindings that have a `desc`. Resolves when the list closes. */
  help(): Promise<void> {
    return showHelp(this.#stage);
  }

  #apply(changed: Partial<ScreenOptions>): void {
    const { header, body, footer, look, selectable } = this.#options;
    const node = nodeOf(this);
    if ("header" in changed || "body" in changed || "footer" in changed) {
      const parts = [header, body, footer].filter((part) => part !== undefined);
      const others =
        this.#parts.length > 0 ? this.children.filter((child) => ![...this.#parts, ...parts].includes(child)) : [];
      node.setChildren([...parts, ...others].map((part) => nodeOf(part)));
      node.yielding = nodeOf(body);
      this.#parts = parts;
    }
    // In the constructor there is no stage yet.
    if (node.rootHost === undefined) return;
    const stage = this.#stage;
    if ("look" in changed) stage.setLook(look);
    stage.isSelectable = selectable;
    // Inline, `selectable` decides whether the mouse is on.
    const moves = ["terminal", "inline", "accessible"].some((name) => name in changed);
    if (!moves && !("selectable" in changed && stage.isInline)) return;
    if (this.#run === undefined) this.#move();
    else if (!this.#run.signal.aborted) {
      this.#restarts = true;
      this.#run.stop(undefined);
    }
  }

  /** Moves the stage to the terminal and the kind of display that the options name now. */
  #move(): void {
    const { terminal, inline } = this.#options;
    const stage = this.#stage;
    if (terminal === stage.terminal && inline === stage.isInline && this.#isAccessible() === stage.isAccessible) return;
    this.#display?.close();
    this.#display = undefined;
    this.#stage.moveTo(terminal, inline);
  }

  #isAccessible(): boolean {
    const { terminal, inline, accessible } = this.#options;
    const core = coreOf(terminal);
    const { env, writer, sendsEscapes } = core.connection;
    if (accessible !== undefined) return accessible;
    if (!inline) return isOn(env.ACCESSIBLE);
    // A person at a terminal that cannot redraw gets the screen reader output too. For a log, the last frame is more
    // useful.
    const hasPerson = core.reader.isInteractive && writer.isTerminal && !isOn(env.CI);
    return hasPerson && (isOn(env.ACCESSIBLE) || !sendsEscapes);
  }

  #shownOn(): Display {
    const stage = this.#stage;
    if (this.#display) return this.#display;
    const { accessible } = this.#options;
    const clears = () => this.#options.clear || this.#restarts;
    stage.isAccessible = this.#isAccessible();
    if (stage.isAccessible) this.#display = new AccessibleDisplay(stage, stage.isInline && accessible === undefined);
    else if (!stage.isInline) this.#display = new FullDisplay(stage);
    else if (isAppendOnly(stage.core, accessible)) this.#display = new AppendDisplay(stage, clears);
    else this.#display = new InlineDisplay(stage, { kind: "screen", finalText: () => (clears() ? "" : undefined) });
    return this.#display;
  }
}
