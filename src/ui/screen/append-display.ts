import { isOn } from "../../base/env.js";
import type { Needs } from "../../terminal/lifecycle/session.js";
import { RANK } from "../../terminal/modes/ledger.js";
import { strip } from "../../text/measure.js";
import { subColumns } from "../../text/slice.js";
import type { Display } from "./display.js";
import { Offscreen } from "./offscreen.js";
import type { Stage } from "./stage.js";

/**
 * Shows an inline Screen where nothing can be drawn again. A person, as with a screen reader, gets the first frame and
 * then the row that they are on whenever it changes. A log gets the last frame.
 */
export class AppendDisplay implements Display {
  readonly #stage: Stage;
  readonly #clears: () => boolean;
  readonly #offscreen: Offscreen;
  #hasBegun = false;
  #told = "";
  #isLineOpen = false;

  constructor(stage: Stage, clears: () => boolean) {
    this.#stage = stage;
    this.#clears = clears;
    this.#offscreen = new Offscreen(stage);
  }

  get #hasReader(): boolean {
    const { reader, connection } = this.#stage.core;
    return reader.isInteractive && connection.writer.isTerminal && !isOn(connection.env.CI);
  }

  open(): Pick<Needs, "modes"> {
    const { printer } = this.#stage.core;
    if (!this.#hasReader) return {};
    let undo = () => {};
    const onText = (text: string) => {
      this.#endLine();
      printer.deliver(text);
    };
    const on = () => {
      undo = printer.intercept(onText, "inline");
    };
    const off = () => {
      undo();
      this.#endLine();
    };
    return { modes: [{ rank: RANK.painter, harmless: true, on, off }] };
  }

  render(): void {
    const { core } = this.#stage;
    const { lines } = this.#offscreen.paint();
    if (!this.#hasReader) {
      this.#hasBegun = true;
      return;
    }
    const focused = this.#stage.findFocused();
    const { row = 1, col = 1, width = 0 } = focused?.place.inner ?? {};
    const line = subColumns(
      lines[row - 1 + (focused?.paint.activeRow ?? 0)] ?? "",
      col,
      col + width - 1,
      false,
      core.widths,
    );
    const text = strip(line).trim();
    if (!this.#hasBegun) core.printer.log(this.#offscreen.print(core.info.palette));
    else if (text !== this.#told && text !== "") {
      const goesOn = this.#isLineOpen && text.startsWith(this.#told);
      if (!goesOn) this.#endLine();
      core.printer.deliver(goesOn ? text.slice(this.#told.length) : text);
      this.#isLineOpen = true;
    }
    this.#hasBegun = true;
    this.#told = text;
  }

  close(): void {
    const { core } = this.#stage;
    const hasFrame = this.#hasBegun;
    this.#hasBegun = false;
    if (hasFrame && !this.#clears() && !this.#hasReader) core.printer.log(this.#offscreen.print(core.info.palette));
  }

  #endLine(): void {
    if (this.#isLineOpen) this.#stage.core.printer.deliver("\n");
    this.#isLineOpen = false;
  }
}
