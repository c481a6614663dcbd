import { aFlag, anArray, aString, knownOptions } from "../../../base/check.js";
import type { InputEvent } from "../../../input/events.js";
import type { Extent } from "../../../render/view.js";
import type { Terminal } from "../../../terminal/terminal.js";
import { Screen } from "../../screen/screen.js";
import { widgetOptions } from "../../tree/options.js";
import { Panel, type View } from "../../tree/panel.js";
import { defineWidget, type WidgetContext } from "../../tree/widget.js";
import { BUTTON_OPTIONS, ButtonBar, type ButtonOptions, type Buttons } from "../bars/button-bar.js";
import { type ResponseId, responsesOf } from "../bars/responses.js";
import { TypeAhead } from "../lists/type-ahead.js";
import { type MarkName, markFor, widthsOf } from "../marks.js";
import { TextPanel } from "../text/text-panel.js";

/** Options of {@link Dialog}. It has a border unless you give another. */
export interface DialogOptions<Id = ResponseId> extends ButtonOptions {
  /** The question, which is wrapped by word. */
  prompt: string | readonly string[];
  /** Goes between the question and the buttons, at its least height, and starts with the focus: a `TextInput`, say. */
  body?: Panel | undefined;
  /** Default `"ok"`. */
  buttons?: Buttons<Id> | undefined;
  /** The id of the button that starts selected. Default: the first. */
  default?: NoInfer<Id> | undefined;
  /** Whether Escape closes it, with the id of the button that cancels or else `undefined`. Default true. */
  cancellable?: boolean | undefined;
  /** Where it shows when it is run without a Screen. Default: the process's own. */
  terminal?: Terminal | undefined;
}

const SIDE_ROOM = 2;

/** A dialog's text. When it does not fit, its last row says how much more there is. */
class Prose extends TextPanel {
  #rows = Infinity;

  constructor(lines: string[]) {
    super({ lines, lineFormatter: "wordWrap", focusable: false });
    defineWidget(this, { limits: () => ({ minHeight: 1, maxHeight: this.#rows }) });
  }

  setRows(rows: number): void {
    if (rows === this.#rows) return;
    this.#rows = rows;
    this.invalidateLayout();
  }

  /** Less than its height, since the signs cover two rows. */
  turnPage(step: 1 | -1): void {
    this.setPosition(this.getPosition() + step * Math.max(1, this.innerHeight - 2));
  }

  protected override paint(view: View): void {
    super.paint(view);
    const above = this.getPosition() - 1;
    const below = this.getLineCount() - above - view.height;
    const sign = (row: number, name: MarkName, count: number) => {
      const mark = markFor(name, widthsOf(this));
      const text = `${mark} ${count + 1}${view.width > 12 ? " more" : ""}`;
      if (view.height > 2) view.label(row, text, { attr: this.look.muted });
      else view.text(row, view.width - view.measure(mark) + 1, mark, this.look.accent);
    };
    if (above > 0) sign(1, "up", above);
    if (below > 0) sign(view.height, "down", below);
  }
}

/** A modal question with buttons: `await new Dialog({ prompt: "Delete it?", buttons: "yesNo" }).run(screen)`. */
export class Dialog<const Id = ResponseId> extends Panel {
  readonly #lines: string[];
  readonly #text: Prose;
  readonly #buttons: ButtonBar<Id>;
  readonly #body: Panel | undefined;
  readonly #ids: Id[];
  readonly #typeAhead: TypeAhead;
  readonly #default: Id;
  readonly #terminal: Terminal | undefined;
  readonly #context: WidgetContext;
  #close: ((answer: Id | undefined) => void) | undefined;

  constructor(options: DialogOptions<Id>) {
    const own = ["prompt", "body", "buttons", "default", "cancellable", "terminal", ...BUTTON_OPTIONS];
    const padding = { left: SIDE_ROOM, right: SIDE_ROOM };
    super({ border: {}, ...widgetOptions("Dialog", options, own), padding, orientation: "vertical" });
    const { prompt, buttons: items = "ok" } = options;
    const given = typeof prompt === "string" ? [prompt] : anArray("prompt", prompt);
    this.#text = new Prose(given.map((line) => aString("prompt", line)));
    this.#context = defineWidget(this);
    this.#lines = this.#text.getLines();
    const looks = Object.fromEntries(Object.entries(options).filter(([name]) => BUTTON_OPTIONS.includes(name)));
    this.#buttons = new ButtonBar<Id>({
      ...looks,
      items,
      selected: options.default,
      onActivate: (id) => this.#close?.(id),
    });
    this.#default = this.getSelected();
    this.#terminal = options.terminal;
    // In a low window, the blank rows go first.
    const blank = () => new Panel({ minHeight: 0, maxHeight: 1, weight: 0 });
    this.#body = options.body;
    this.setChildren([blank(), this.#text, ...(this.#body ? [this.#body] : []), blank(), this.#buttons, blank()]);
    const responses = responsesOf<Id>(items);
    this.#ids = responses.map(({ id }) => id);
    this.#typeAhead = new TypeAhead(responses.map(({ label }) => label));
    const cycle = (step: number) =>
      this.#buttons.select(this.#ids.at((this.#ids.indexOf(this.getSelected()) + step) % this.#ids.length) as Id);
    this.bindKeys({
      up: () => this.#text.scrollUp(),
      down: () => this.#text.scrollDown(),
      pageup: () => this.#text.turnPage(-1),
      pagedown: () => this.#text.turnPage(1),
      enter: () => this.#close?.(this.getSelected()),
    });
    if (!this.#body) this.bindKeys({ tab: () => cycle(1), "shift+tab": () => cycle(-1) });
    if (!aFlag("cancellable", options.cancellable, true)) return;
    this.bindKeys({
      escape: {
        desc: "Cancel",
        run: () => this.#close?.(this.#buttons.selectCancel() ? this.getSelected() : undefined),
      },
    });
  }

  /** The id of the selected button. */
  getSelected(): Id {
    return this.#buttons.getSelected();
  }

  /** As wide as its text, up to halfway between its buttons' width and the window's. */
  override preferredSize(_rows: number, cols: number): Extent {
    const { text } = this.terminal;
    const least = this.getMinWidth();
    const { insets } = this.#context;
    const sides = insets.left + insets.right;
    const longest = this.#lines.reduce((most, line) => Math.max(most, text.width(line)), this.#body ? cols : 0);
    const width = Math.min(cols, Math.max(least, Math.min((cols + least) >> 1, longest + sides)));
    const rows = this.#lines.reduce((sum, line) => sum + text.wrap(line, Math.max(1, width - sides)).length, 0);
    this.#text.setRows(rows);
    return { height: insets.top + Math.max(1, rows) + (this.#body?.getMinHeight() ?? 0) + 4 + insets.bottom, width };
  }

  /**
   * Shows it above `screen`, or on a screen of its own, and resolves to the id of the button that was chosen. It is
   * `undefined` when the Screen stops or `signal` aborts first.
   */
  async run(screen?: Screen, options: { signal?: AbortSignal | undefined } = {}): Promise<Id | undefined> {
    knownOptions("dialog.run", options, ["signal"]);
    const host = screen ?? new Screen({ body: new Panel(), terminal: this.#terminal });
    const overlay = host.overlay(this, { modal: true });
    this.#buttons.select(this.#default);
    this.#typeAhead.reset();
    const ownRun = this.#context.signal ? undefined : host.run();
    const signals = [options.signal, this.#context.signal];
    const giveUp = () => this.#close?.(undefined);
    try {
      return await new Promise<Id | undefined>((resolve, reject) => {
        // At once, so that the next key of a burst goes to what was beneath.
        this.#close = (answer) => {
          overlay.close();
          resolve(answer);
        };
        ownRun?.then(giveUp, reject);
        for (const signal of signals) signal?.addEventListener("abort", giveUp);
        if (signals.some((signal) => signal?.aborted)) giveUp();
      });
    } finally {
      for (const signal of signals) signal?.removeEventListener("abort", giveUp);
      overlay.close();
      if (ownRun) host.stop();
      await ownRun;
    }
  }

  /** A letter moves to the button that starts with it. */
  protected override handleEvent(event: InputEvent): boolean {
    const index = event.type === "key" && event.text !== undefined ? this.#typeAhead.type(event.text) : undefined;
    return index !== undefined && this.#buttons.select(this.#ids[index]);
  }
}
