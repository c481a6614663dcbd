import { type InputEvent, isTyped } from "../input/events.js";
import { attrOf } from "../style/attr.js";
import type { Terminal } from "../terminal/terminal.js";
import { InlineDisplay } from "../ui/screen/inline-display.js";
import { InputTurn } from "../ui/screen/input-turn.js";
import { coveringRun, Run } from "../ui/screen/run.js";
import { Stage } from "../ui/screen/stage.js";
import { nodeOf, Panel } from "../ui/tree/panel.js";
import { defineWidget } from "../ui/tree/widget.js";
import type { Decor } from "./decor.js";

/** A prompt's interface to the screen that shows it. */
export interface PromptScreen {
  /** Resolves to the next key or paste. Other events are handled internally in the meantime. */
  read(): Promise<InputEvent | undefined>;
  /** Sends an event to the prompt's widgets. */
  dispatch(event: InputEvent): boolean;
  /** Whether one of the prompt's widgets has an open popup. Escape then goes to the popup. */
  readonly hasPopup: boolean;
}

export interface ShowOptions {
  decor: Decor;
  terminal: Terminal;
  signal: AbortSignal | undefined;
  beforeShowing(): Promise<void>;
  finalText(): string;
  onPrinted(text: string): void;
}

const DIALOG_WIDTH = 64;

function screenOf(run: Run, turn: InputTurn, root: Panel): PromptScreen {
  return {
    async read() {
      for (let event = await turn.read(); ; event = await turn.read()) {
        if (event === undefined || isTyped(event)) return event;
        if (event.type === "mouse") run.dispatch(event);
        // Key releases are not passed on, because they would reveal a password.
        else if (!("raw" in event)) run.handle(event);
      }
    },
    dispatch: (event) => run.dispatch(event),
    get hasPopup() {
      const top = run.stage.layers.findLast(({ options }) => options.modal || options.dismissable);
      return top !== undefined && top.root !== nodeOf(root);
    },
  };
}

/**
 * Shows a prompt's panels while `work` runs. If a full-window Screen is running, the panels appear as a dialog.
 * Otherwise they appear on a small inline Screen.
 */
export async function showPrompt(
  children: readonly Panel[],
  options: ShowOptions,
  work: (screen: PromptScreen) => Promise<void>,
): Promise<void> {
  const { decor, terminal, signal } = options;
  const host = coveringRun(decor.core);
  if (host) return showDialog(host, children, options, work);
  const { fg, bold, dim, italic } = attrOf(decor.core.printer.stacks.text.top);
  const root = new Panel({ children, attr: { fg, bold, dim, italic } });
  const stage = new Stage(nodeOf(root), terminal, decor.source, true);
  const run = new Run(stage, new InlineDisplay(stage, { ...options, kind: "prompt" }), { signal });
  await run.play((turn) => work(screenOf(run, turn, root)), options.beforeShowing).finally(() => stage.unmountAll());
}

async function showDialog(
  host: Run,
  children: readonly Panel[],
  options: ShowOptions,
  work: (screen: PromptScreen) => Promise<void>,
): Promise<void> {
  const root = new Panel({ children, size: "content", border: {}, padding: { left: 1, right: 1 } });
  defineWidget(root, { contentWidth: () => DIALOG_WIDTH });
  const ending = new AbortController();
  const end = () => ending.abort();
  const signals = [host.signal, options.signal];
  for (const signal of signals) signal?.addEventListener("abort", end);
  const turn = new InputTurn(host.stage.core, ending.signal);
  const overlay = host.stage.overlay(root, { modal: true });
  try {
    await options.beforeShowing();
    if (!signals.some((signal) => signal?.aborted)) await work(screenOf(host, turn, root));
  } finally {
    for (const signal of signals) signal?.removeEventListener("abort", end);
    overlay.close();
    turn.release();
  }
}
