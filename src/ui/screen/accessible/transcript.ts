import type { Printer } from "../../../terminal/output/printer.js";

/** Plain lines that are only ever added to. What the user types is echoed on a line that stays open. */
export class Transcript {
  readonly #printer: Pick<Printer, "deliver">;
  /** What the open line holds. */
  #echoed: string | undefined;

  constructor(printer: Pick<Printer, "deliver">) {
    this.#printer = printer;
  }

  say(lines: readonly string[]): void {
    const text = lines.map((line) => line && `${line}\n`).join("");
    if (text === "") return;
    this.endLine();
    this.#printer.deliver(text);
  }

  /**
   * Echoes the text of the field that the user is typing in. If the text extends the previous text, only the new part
   * is written.
   */
  echo(text: string): void {
    if (this.#echoed !== undefined && !text.startsWith(this.#echoed)) this.endLine();
    this.#printer.deliver(text.slice(this.#echoed?.length ?? 0));
    this.#echoed = text;
  }

  endLine(): void {
    if (this.#echoed !== undefined) this.#printer.deliver("\n");
    this.#echoed = undefined;
  }
}
