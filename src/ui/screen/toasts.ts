import { aNumber, aString, knownOptions, lookUp } from "../../base/check.js";
import { isAppendOnly } from "../../render/live-area.js";
import type { Attr } from "../../style/attr.js";
import { inert } from "../../text/measure.js";
import { wrap } from "../../text/wrap.js";
import type { Overlay } from "../tree/overlay.js";
import { Panel, panelOf } from "../tree/panel.js";
import { Label } from "../widgets/text/label.js";
import type { Stage } from "./stage.js";

/** Options of `screen.toast`. */
export interface ToastOptions {
  /** The kind of message. Default `"info"`. The other kinds add a title and a colour. */
  kind?: "info" | "success" | "warning" | "error" | undefined;
  /**
   * How long the toast is visible, in milliseconds. Default 4000. With `Infinity`, it stays until it is clicked or
   * closed.
   */
  timeout?: number | undefined;
}

const KINDS: Record<NonNullable<ToastOptions["kind"]>, { title?: string; attr?: Attr }> = {
  info: {},
  success: { title: "Done", attr: { fg: "green" } },
  warning: { title: "Warning", attr: { fg: "yellow" } },
  error: { title: "Error", attr: { fg: "red" } },
};
const MOST_AT_ONCE = 3;
const WIDEST = 48;
const LONGEST_TIMER = 2 ** 31 - 1;

/** The toasts in a Screen's corner. Toasts that do not fit are queued, and their timeout starts when they appear. */
export class Toasts {
  readonly #stage: Stage;
  readonly #stack = new Panel({ children: [], size: "content", maxWidth: WIDEST });
  #toasts: { panel: Panel; message: string; start(): void }[] = [];
  #overlay: Overlay | undefined;

  readonly #announce: (text: string) => void;

  constructor(stage: Stage, announce: (text: string) => void) {
    this.#announce = announce;
    this.#stage = stage;
  }

  add(message: string, options: ToastOptions): Overlay {
    knownOptions("toast", options, ["kind", "timeout"]);
    const { kind = "info" } = options;
    const { title, attr: usual } = lookUp("kind of toast", kind ?? "info", KINDS);
    const attr = (kind !== "info" && this.#stage.metrics.look[kind]) || usual;
    const timeout = aNumber("timeout", options.timeout ?? 4000, 0, Infinity);
    const { core, isInline } = this.#stage;
    aString("message", message);
    const { isAccessible } = this.#stage;
    if (isAccessible || (isInline && isAppendOnly(core))) {
      const text = title ? `${title}: ${message}` : message;
      if (isAccessible) this.#announce(text);
      else core.printer.log(`${inert(text)}\n`);
      return { close() {} };
    }
    let timer: NodeJS.Timeout | undefined;
    const close = () => {
      clearTimeout(timer);
      this.#toasts = this.#toasts.filter((toast) => toast.panel !== panel);
      this.#show();
    };
    const panel = new Label({
      text: message,
      border: { title, attr, align: "left" },
      padding: { left: 1, right: 1 },
      onEvent: (event) => event.type === "mouse" && event.action === "press" && (close() ?? true),
    });
    const start = () => {
      if (timeout <= LONGEST_TIMER) timer ??= setTimeout(close, timeout).unref();
    };
    this.#toasts.push({ panel, message, start });
    this.#show();
    return { close };
  }

  /** How many toasts fit. The result is at least 1. */
  #countThatFits(): number {
    const { core, isInline, layers } = this.#stage;
    const { rows, cols } = core.info.size();
    let room = rows - 1 - (isInline ? layers[0].root.place.rect.height : 0);
    const fitting = this.#toasts.slice(0, MOST_AT_ONCE).filter(({ message }) => {
      room -= 2 + wrap(message, Math.max(1, Math.min(WIDEST, cols) - 4), core.widths).length;
      return room >= 0;
    });
    return Math.max(1, fitting.length);
  }

  #show(): void {
    const stage = this.#stage;
    const shown = this.#toasts.slice(0, this.#countThatFits());
    for (const { start } of shown) start();
    this.#stack.setChildren(shown.map(({ panel }) => panel));
    // Reopen the overlay, so that it is above any dialog that has opened in the meantime.
    this.#overlay?.close();
    const place = stage.isInline ? { anchor: panelOf(stage.layers[0].root) } : { row: -2, col: -2 };
    this.#overlay = shown.length > 0 ? stage.overlay(this.#stack, place) : undefined;
  }
}
