import { aFlag, invalid, knownOptions } from "../../base/check.js";
import type { LookSource } from "../../draw/look.js";
import { isAppendOnly } from "../../render/live-area.js";
import type { Attr } from "../../style/attr.js";
import { styledOnStack } from "../../terminal/api/text.js";
import { processTerminal, type Terminal } from "../../terminal/terminal.js";
import { guardAgainstTypeAhead } from "../../terminal/unseen-keys.js";
import { clean } from "../../text/measure.js";
import { splitLines } from "../../text/wrap.js";
import { printQueueOf } from "../print/print-queue.js";
import { Printout } from "../print/printout.js";
import type { Overlay, OverlayOptions } from "../tree/overlay.js";
import { nodeOf, Panel, panelOf } from "../tree/panel.js";
import { AppendDisplay } from "./append-display.js";
import { showHelp, showPalette } from "./commands.js";
import type { Display } from "./display.js";
import { FullDisplay } from "./full-display.js";
import { InlineDisplay } from "./inline-display.js";
import { Run, type RunOptions } from "./run.js";
import { Stage } from "./stage.js";
import { type ToastOptions, Toasts } from "./toasts.js";

/** Options of `Screen`. */
export interface ScreenOptions {
  /** Goes above the body. Unless it has a size of its own, as a `Bar` does, it shares the height evenly. */
  header?: Panel | undefined;
  /** The main part. */
  body: Panel;
  /** Goes below the body. */
  footer?: Panel | undefined;
  /** For `getPanel`. */
  name?: string | undefined;
  /** What everything is drawn on top of. */
  attr?: Attr | undefined;
  /** Changes the default looks of all the widgets on this Screen. */
  look?: LookSource | undefined;
  /** Default: the process's own. */
  terminal?: Terminal | undefined;
  /** Shows below the shell's output, as tall as its content and at most the window, and not on the alternate screen. */
  inline?: boolean | undefined;
  /** Inline, leaves nothing behind, instead of its last frame. */
  clear?: boolean | undefined;
  /** Dragging, and a double or triple click, select text in a widget, and letting go copies it. Inline, it turns the mouse on. */
  selectable?: boolean | undefined;
}

/** The root of a program, in the whole window or inline. `Result` is what `stop` hands to `run`. */
export class Screen<Result = unknown> extends Panel {
  readonly #stage: Stage;
  readonly #parts: Map<string, Panel | undefined>;
  readonly #clears: boolean;
  #display: Display | undefined;
  #run: Run | undefined;
  #toasts: Toasts | undefined;

  constructor(options: ScreenOptions) {
    knownOptions("Screen", options, [
      "header",
      "body",
      "footer",
      "name",
      "attr",
      "look",
      "terminal",
      "inline",
      "clear",
      "selectable",
    ]);
    const { header, body, footer, name, attr, look, terminal = processTerminal } = options;
    if (!(body instanceof Panel)) throw invalid("body", body, "a Panel");
    super({ name, attr, children: [...(header ? [header] : []), body, ...(footer ? [footer] : [])] });
    this.#parts = new Map(Object.entries({ header, body, footer }));
    this.#clears = aFlag("clear", options.clear);
    nodeOf(this).yielding = nodeOf(body);
    this.#stage = new Stage(nodeOf(this), terminal, look, aFlag("inline", options.inline));
    this.#stage.isSelectable = aFlag("selectable", options.selectable);
  }

  /** Also finds the header, the body and the footer by those words, and the panels of overlays. */
  override getPanel<Found extends Panel = Panel>(name: string): Found | undefined {
    const inOverlays = () => this.#stage.layers.slice(1).map(({ root }) => panelOf(root).getPanel<Found>(name));
    return super.getPanel(name) ?? (this.#parts.get(name) as Found | undefined) ?? inOverlays().find(Boolean);
  }

  /** Without arguments, lays out for the whole window. */
  override calculateLayout(...rect: [] | Parameters<Panel["calculateLayout"]>): void {
    this.#stage.requestLayout();
    this.#stage.settle();
    if (rect.length === 4) super.calculateLayout(...rect);
  }

  /** The panel that has the focus. */
  getFocused(): Panel | undefined {
    const { focused } = this.#stage;
    return focused && panelOf(focused);
  }

  /** What is selected, without borders, line numbers or the breaks of wrapping. A masked field gives nothing. */
  getSelectedText(): string {
    const { pressed, focused } = this.#stage;
    return (pressed?.isShown && pressed.behavior.selectedText?.()) || (focused?.behavior.selectedText?.() ?? "");
  }

  /** Lays out if needed, paints, and sends what changed, at once and in one write. `run` does this by itself. */
  render(): void {
    if (this.#stage.isInline) printQueueOf(this.#stage.core).flush();
    this.#shownOn().render();
  }

  /**
   * Takes the terminal and handles events until `stop`, with or without `initialize`. Resolves to `undefined`
   * when the input ends or `signal` aborts. An error in a handler or in `content` is thrown once the terminal is restored.
   */
  async run(options: RunOptions = {}): Promise<Result | undefined> {
    if (this.#run) throw new Error("This Screen is running already");
    this.#run = new Run(this.#stage, this.#shownOn(), options);
    try {
      // One that opens with a dialog is a question.
      const { core, isModal } = this.#stage;
      const beforeShowing = isModal ? guardAgainstTypeAhead(core, { isConsent: true }) : undefined;
      return (await this.#run.play(undefined, beforeShowing)) as Result | undefined;
    } finally {
      this.#run = undefined;
    }
  }

  /** Ends `run`, which resolves to `result`. */
  stop(result?: Result): void {
    if (this.#run) this.#run.stop(result);
    else if (this.#stage.isInline) this.#display?.close();
  }

  /** Floats `panel` above everything else. A negative `row` or `col` places its far edge, so -1 is against the window's. */
  overlay(panel: Panel, options: OverlayOptions = {}): Overlay {
    return this.#stage.overlay(panel, options);
  }

  /**
   * Prints text or a panel above an inline Screen, once and in order; a full Screen prints it when it ends. A panel that
   * is still growing, such as streaming Markdown, goes on showing until it ends, and what is printed later waits below it.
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

  /** Shows a message in a corner for a while, without taking the focus. Three show at once, and the others wait. */
  toast(message: string, options: ToastOptions = {}): Overlay {
    this.#toasts ??= new Toasts(this.#stage);
    return this.#toasts.add(message, options);
  }

  /** Lets the user search the bindings that have a `desc`, and runs the one that is chosen. Resolves when it closes. */
  palette(): Promise<void> {
    return showPalette(this.#stage);
  }

  /** Lists the bindings that have a `desc`. Resolves when it closes. */
  help(): Promise<void> {
    return showHelp(this.#stage);
  }

  #shownOn(): Display {
    const stage = this.#stage;
    if (this.#display) return this.#display;
    if (!stage.isInline) this.#display = new FullDisplay(stage);
    else if (isAppendOnly(stage.core)) this.#display = new AppendDisplay(stage, this.#clears);
    else this.#display = new InlineDisplay(stage, { kind: "screen", lastWords: this.#clears ? () => "" : undefined });
    return this.#display;
  }
}
