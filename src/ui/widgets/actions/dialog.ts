import type { Extent } from "../../../render/view.js";
import type { Terminal } from "../../../terminal/terminal.js";
import {
  applyOptions,
  type Control,
  check,
  controlOf,
  declareOptions,
  defineOptions,
  defineWidget,
  type InputEvent,
  type MarkName,
  option,
  Panel,
  TextTools,
  type View,
} from "../../kit/index.js";
import { Screen } from "../../screen/screen.js";
import { Form } from "../controls/form.js";
import { TextPanel } from "../text/text-panel.js";
import {
  anId,
  ButtonBar,
  type ButtonOptions,
  type Buttons,
  buttonRules,
  checkButtons,
  checkedButtons,
} from "./button-bar.js";
import type { ResponseId } from "./responses.js";
import { TypeAhead } from "./type-ahead.js";

/** Options of {@link Dialog}. A dialog has a border by default. */
export interface DialogOptions<Id = ResponseId> extends ButtonOptions {
  /** The question to show. Long lines are word-wrapped. */
  prompt: string | readonly string[];
  /**
   * A panel to show between the question and the buttons. The body has the focus when the dialog opens. If the body is
   * a `Form`, the default button submits it. A form, or a panel whose `size` is `"content"`, is as tall as its content.
   * Any other panel gets its minimum height.
   */
  body?: Panel | undefined;
  /** The buttons: the name of a predefined set, or an array of your own. Default `"ok"`. */
  buttons?: Buttons<Id> | undefined;
  /** The id of the button that is selected when the dialog opens. Default: the first button. */
  default?: NoInfer<Id> | undefined;
  /**
   * Whether Escape closes the dialog. The result is then the id of the button that has `cancel` set, or `undefined` if
   * there is no such button. Default true.
   */
  cancellable?: boolean | undefined;
  /** The terminal to use when the dialog runs without a Screen. Default: the process's terminal. */
  terminal?: Terminal | undefined;
}

/** A dialog's text. When the text does not fit, its first and last rows say how many more rows there are. */
class Prose extends TextPanel {
  constructor() {
    super({ lineFormatter: "wordWrap", focusable: false, size: "content" });
  }

  /** A page is shorter than the height, because the overflow indicators cover two rows. */
  turnPage(step: 1 | -1): void {
    this.setPosition(this.getPosition() + step * Math.max(1, this.innerHeight - 2));
  }

  protected override paint(view: View): void {
    super.paint(view);
    const above = this.getPosition() - 1;
    const below = this.getLineCount() - above - view.height;
    const sign = (row: number, name: MarkName, count: number) => {
      const mark = new TextTools(this).mark(name);
      const text = `${mark} ${count + 1}${view.width > 12 ? " more" : ""}`;
      if (view.height > 2) view.label(row, text, { attr: this.look.muted });
      else view.text(row, view.width - view.measure(mark) + 1, mark, this.look.accent);
    };
    if (above > 0) sign(1, "up", above);
    if (below > 0) sign(view.height, "down", below);
  }
}

function checkedTerminal(terminal: Terminal): Terminal {
  if (typeof terminal.size === "function") return terminal;
  throw check.invalid("terminal", terminal, "one made by createTerminal()");
}

const dialogOptions = <Id>() =>
  declareOptions(
    "Dialog",
    {
      prompt: option.required("layout", (prompt: DialogOptions["prompt"]) =>
        (typeof prompt === "string" ? [prompt] : check.array("prompt", prompt)).map((line) =>
          check.string("prompt", line),
        ),
      ),
      body: option.custom(undefined, "layout", (body: Panel) => {
        if (body instanceof Panel) return body as Panel;
        throw check.invalid("body", body, "a Panel");
      }),
      buttons: { ...option.custom(checkedButtons<Id>("ok"), "layout", checkedButtons<Id>), depth: 2 },
      default: anId<Id>(),
      cancellable: option.flag(true, "nothing"),
      terminal: { ...option.custom(undefined, "nothing", checkedTerminal), depth: 0 },
      ...buttonRules(),
    },
    {
      panel: () => ({ border: {}, padding: { left: 2, right: 2 }, orientation: "vertical" }),
      check: (values, changed) => checkButtons(values, values.buttons, changed.default),
    },
  );

/**
 * The visible panels in `panel`, including `panel` itself. A form's fields are skipped, because the form handles them.
 */
function shownIn(panel: Panel | undefined): Panel[] {
  if (panel === undefined || !defineWidget(panel).isShown) return [];
  return panel instanceof Form ? [panel] : [panel, ...panel.children.flatMap(shownIn)];
}

const holdsForm = (panel: Panel): boolean => panel instanceof Form || panel.children.some(holdsForm);

/** Whether this panel is a control with invalid content, such as a number field that holds a word. */
function hasInvalidContent(panel: Panel): boolean {
  const { getValue, setValue } = panel as Partial<Control<unknown>>;
  if (typeof getValue !== "function" || typeof setValue !== "function") return false;
  const control = controlOf(panel as Control<unknown>);
  return control.isEditable() && control.problem() !== undefined && control.valueText() !== "";
}

/** A modal question with buttons: `await new Dialog({ prompt: "Delete it?", buttons: "yesNo" }).run(screen)`. */
export class Dialog<const Id = ResponseId> extends Panel<DialogOptions<Id>> {
  readonly #options = defineOptions(this, dialogOptions<Id>, (changed) => this.#apply(changed));
  readonly #text = new Prose();
  readonly #buttons = new ButtonBar<Id>({ items: "ok", onActivate: (id) => this.#press(id) });
  // In a short window, the blank rows are dropped first.
  readonly #blanks = [0, 1, 2].map(() => new Panel({ minHeight: 0, maxHeight: 1, weight: 0 }));
  /** Holds a form at the height of its content, so that the form does not stretch over the blank rows. */
  readonly #formHolder = new Panel({ orientation: "vertical", size: "content" });
  readonly #context = defineWidget(this, {
    describe: () => ({ role: "dialog" }),
    keys: () => this.#keys(),
    onSubmitInside: (form) => {
      const button = this.#options.buttons.find(({ id }) => id === this.#options.default && this.#submits(id as Id));
      const id = (button ?? this.#options.buttons.find(({ id }) => this.#submits(id as Id)))?.id;
      return id === undefined || this.#isSubmitting ? undefined : this.#press(id, form);
    },
  });
  #typeAhead = new TypeAhead([]);
  #shownDefault: Id | undefined;
  #isSubmitting = false;
  #close: ((answer: Id | undefined) => void) | undefined;

  constructor(options: DialogOptions<Id>) {
    super();
    applyOptions(this, options);
  }

  /** The id of the selected button. */
  getSelected(): Id {
    return this.#buttons.getSelected();
  }

  /**
   * The dialog is as wide as its text. The maximum is halfway between the width of the buttons and the width of the
   * window.
   */
  override preferredSize(_rows: number, cols: number): Extent {
    const { body } = this.#options;
    const least = this.getMinWidth();
    const { insets } = this.#context;
    const sides = insets.left + insets.right;
    const longest = body ? cols : new TextTools(this).widest(this.#text.getLines());
    const width = Math.min(cols, Math.max(least, Math.min((cols + least) >> 1, longest + sides)));
    const heightOf = (panel: Panel) => this.#context.measureHeight(panel, Math.max(1, width - sides));
    const fits = body !== undefined && (this.#context.fitsContent(body) || holdsForm(body));
    const bodyHeight = body === undefined ? 0 : fits ? heightOf(body) : body.getMinHeight();
    return { height: insets.top + heightOf(this.#text) + bodyHeight + 4 + insets.bottom, width };
  }

  /**
   * Shows the dialog above `screen`, or on a screen of its own if `screen` is omitted. Resolves to the id of the chosen
   * button. Resolves to `undefined` if the Screen stops or `signal` aborts before the user chooses.
   */
  async run(screen?: Screen, options: { signal?: AbortSignal | undefined } = {}): Promise<Id | undefined> {
    check.properties("dialog.run", options, ["signal"]);
    const host = screen ?? new Screen({ body: new Panel(), terminal: this.#options.terminal });
    const overlay = host.overlay(this, { modal: true });
    this.#buttons.select(this.#defaultId);
    this.#typeAhead.reset();
    const ownRun = this.#context.signal ? undefined : host.run();
    const signals = [options.signal, this.#context.signal];
    const giveUp = () => this.#close?.(undefined);
    try {
      return await new Promise<Id | undefined>((resolve, reject) => {
        // Close synchronously, so that the next key of a burst goes to the panel beneath.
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

  /** Typing a letter selects the button whose label starts with that letter. */
  protected override handleEvent(event: InputEvent): boolean {
    const index = event.type === "key" && event.text !== undefined ? this.#typeAhead.type(event.text) : undefined;
    return index !== undefined && this.#buttons.select(this.#options.buttons[index].id as Id);
  }

  get #defaultId(): Id {
    const { buttons, default: wanted } = this.#options;
    return (buttons.find(({ id }) => id === wanted) ?? buttons[0]).id as Id;
  }

  #apply(changed: object): void {
    const { prompt: lines, body, buttons, default: _, cancellable, terminal, ...buttonOptions } = this.#options;
    const selected = this.getSelected();
    const isChosen = selected !== this.#shownDefault && !("default" in changed);
    this.#text.setOptions({ lines });
    this.#buttons.setOptions({ ...buttonOptions, items: buttons });
    this.#shownDefault = this.#defaultId;
    if (!isChosen || !buttons.some(({ id }) => id === selected)) this.#buttons.select(this.#defaultId);
    if ("buttons" in changed) this.#typeAhead = new TypeAhead(buttons.map(({ label }) => label));
    const [top, middle, bottom] = this.#blanks;
    const hasForm = body !== undefined && holdsForm(body);
    this.#formHolder.setChildren(hasForm ? [body] : []);
    this.#context.setParts([
      top,
      this.#text,
      ...(hasForm ? [this.#formHolder] : body ? [body] : []),
      middle,
      this.#buttons,
      bottom,
    ]);
  }

  #keys() {
    const { body, buttons, cancellable } = this.#options;
    const cycle = (step: number) => () => {
      const index = buttons.findIndex(({ id }) => id === this.getSelected());
      this.#buttons.select(buttons.at((index + step) % buttons.length)?.id as Id);
    };
    const cancel = () => this.#close?.(this.#buttons.selectCancel() ? this.getSelected() : undefined);
    return {
      up: () => this.#text.scrollUp(),
      down: () => this.#text.scrollDown(),
      pageup: () => this.#text.turnPage(-1),
      pagedown: () => this.#text.turnPage(1),
      enter: () => this.#press(this.getSelected()),
      ...(!body && { tab: cycle(1), "shift+tab": cycle(-1) }),
      ...(cancellable && { escape: { desc: "Cancel", run: cancel } }),
    };
  }

  /**
   * Whether this button submits the body. The default button does, and so does the first button, which is OK or Yes. A
   * button that declines, such as Cancel, never does.
   */
  #submits(id: Id): boolean {
    const index = this.#options.buttons.findIndex((button) => button.id === id);
    return (index === 0 || id === this.#defaultId) && !this.#options.buttons[index].cancel && id !== "no";
  }

  /** `submitted` is a form that has just been submitted, and is not to be submitted again. */
  #press(id: Id, submitted?: object): Promise<void> | undefined {
    const panels = this.#submits(id) ? shownIn(this.#options.body) : [];
    const wrong = panels.find(hasInvalidContent);
    const forms = panels.filter((panel): panel is Form<unknown> => panel instanceof Form && panel !== submitted);
    if (wrong) wrong.focus();
    else if (forms.length === 0) this.#close?.(id);
    else if (!this.#isSubmitting) return this.#submit(forms, id);
    return undefined;
  }

  async #submit(forms: Form<unknown>[], id: Id): Promise<void> {
    const close = this.#close;
    this.#isSubmitting = true;
    try {
      for (const form of forms) if (!(await form.submit())) return;
      if (close === this.#close) close?.(id);
    } finally {
      this.#isSubmitting = false;
    }
  }
}
