import { invalid, knownOptions, whole } from "../base/check.js";
import type { Attr } from "../style/attr.js";
import { processTerminal, type Terminal } from "../terminal/terminal.js";
import { completeLook, type Look } from "./look.js";
import { nodeOf, Panel } from "./panel.js";
import { Run, type RunOptions } from "./run.js";
import { type OverlayOptions, Stage } from "./stage.js";

/** Options of `Screen`. */
export interface ScreenOptions {
  /** Goes above the body. Unless it has a size of its own, as a `Bar` does, it shares the height evenly. */
  header?: Panel;
  /** The main part. */
  body: Panel;
  /** Goes below the body. */
  footer?: Panel;
  /** For `getPanel`. */
  name?: string;
  /** What everything is drawn on top of. */
  attr?: Attr;
  /** Changes the default looks of all the widgets on this Screen. */
  look?: Partial<Look>;
  /** Default: the process's own. */
  terminal?: Terminal;
}

/** A panel that floats above a Screen. */
export interface Overlay {
  /** Takes it away, and gives the focus back. Harmless to repeat. */
  close(): void;
}

/** The inner workings of a Screen, for the widgets that open overlays. */
export let runOf: (screen: Screen) => Run | undefined;

/** The root of a full-screen program. `Result` is what `stop` hands to `run`. */
export class Screen<Result = unknown> extends Panel {
  readonly #stage: Stage;
  readonly #parts: Map<string, Panel | undefined>;
  #run: Run | undefined;

  static {
    runOf = (screen) => screen.#run;
  }

  constructor(options: ScreenOptions) {
    knownOptions("Screen", options, ["header", "body", "footer", "name", "attr", "look", "terminal"]);
    const { header, body, footer, name, attr, look = {}, terminal = processTerminal } = options;
    if (!(body instanceof Panel)) throw invalid("body", body, "a Panel");
    super({ name, attr, children: [...(header ? [header] : []), body, ...(footer ? [footer] : [])] });
    this.#parts = new Map(Object.entries({ header, body, footer }));
    this.#stage = new Stage(nodeOf(this), terminal, completeLook(look));
  }

  /** Also finds the header, the body and the footer by those words, and the panels of overlays. */
  override getPanel<Found extends Panel = Panel>(name: string): Found | undefined {
    const inOverlays = () => this.#stage.layers.slice(1).map(({ root }) => root.panel.getPanel<Found>(name));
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
    return this.#stage.focused?.panel;
  }

  /** Lays out if needed, paints, and sends what changed, at once and in one write. `run` does this by itself. */
  render(): void {
    this.#stage.render();
  }

  /**
   * Takes the alternate screen and handles events until `stop`, with or without `initialize`. Resolves to `undefined`
   * when the input ends or `signal` aborts. An error in a handler or in `content` is thrown once the terminal is restored.
   */
  async run(options: RunOptions = {}): Promise<Result | undefined> {
    if (this.#run) throw new Error("This Screen is running already");
    this.#run = this.#stage.loop = new Run(this.#stage, options);
    try {
      return (await this.#run.play()) as Result | undefined;
    } finally {
      this.#run = this.#stage.loop = undefined;
      this.#stage.startOver();
    }
  }

  /** Ends `run`, which resolves to `result`. */
  stop(result?: Result): void {
    this.#run?.stop(result);
  }

  /** Floats `panel` above everything else. A negative `row` or `col` places its far edge, so -1 is against the window's. */
  overlay(panel: Panel, options: OverlayOptions = {}): Overlay {
    knownOptions("overlay", options, ["modal", "row", "col", "height", "width"]);
    const checked = { ...options };
    for (const name of ["row", "col"] as const) checked[name] &&= whole(name, options[name]);
    for (const name of ["height", "width"] as const) checked[name] &&= whole(name, options[name], 0);
    return { close: this.#stage.open(nodeOf(panel), checked) };
  }
}
