import { HIDE_CURSOR } from "../../ansi/sequences.js";
import { FullScreen } from "../../render/full-screen.js";
import { liveAreaOf } from "../../render/live-area.js";
import type { Needs } from "../../terminal/lifecycle/session.js";
import { type Mode, RANK } from "../../terminal/modes/ledger.js";
import { printQueueOf } from "../print/print-queue.js";
import type { Display, DisplayListener } from "./display.js";
import type { Stage } from "./stage.js";

/** Shows a Screen in the whole window, and while it runs on the alternate screen. */
export class FullDisplay implements Display {
  readonly #stage: Stage;
  #screen: FullScreen | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  open(listener: DisplayListener): Pick<Needs, "altScreen" | "modes"> {
    const { core } = this.#stage;
    if (!core.connection.sendsEscapes)
      throw new Error("A Screen needs a terminal, but its output (by default stderr) is not one, or TERM is dumb");
    if (core.printer.isCovered)
      throw new Error("A Screen is running on this terminal already: use an overlay, or suspend()");
    liveAreaOf(core).erase();
    return { altScreen: true, modes: ["hiddenCursor", this.#painting(listener)] };
  }

  render(): void {
    if (this.#screen === undefined || this.#screen.isStale) {
      this.#screen = new FullScreen(this.#stage.core);
      this.#stage.requestLayout();
    }
    this.#stage.paint(this.#screen);
    this.#screen.present();
  }

  close(): void {
    this.#screen = undefined;
  }

  closed(): void {
    printQueueOf(this.#stage.core).flush();
    liveAreaOf(this.#stage.core).update();
  }

  /** Keeps the program's own output off the screen, and repaints whenever the terminal is taken or changes. */
  #painting(listener: DisplayListener): Mode {
    const { core } = this.#stage;
    const startOver = () => {
      this.#screen = undefined;
      this.#stage.requestLayout();
    };
    const onText = (text: string) => {
      if (printQueueOf(core).holdsBack(text)) return;
      core.printer.hold(text);
      listener.onLog(text);
    };
    let undos: (() => void)[] = [];
    return {
      rank: RANK.painter,
      on() {
        undos = [core.printer.intercept(onText, "fullScreen"), core.info.watch(startOver)];
        startOver();
      },
      off(reason) {
        if (reason === "ended") core.printer.hold(printQueueOf(core).takeHeldLines());
        for (const undo of undos) undo();
        // A caret may have made the cursor visible, while other code still expects it to be hidden.
        if (reason === "released") core.connection.send(HIDE_CURSOR);
      },
    };
  }
}
