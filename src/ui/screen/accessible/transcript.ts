import type { Printer } from "../../../terminal/output/printer.js";

/** Append-only output for a screen reader. Typed text is echoed on a line that has no line ending yet. */
export class Transcript {
  readonly #printer: Pick<Printer, "deliver">;
  /** The text that has been echoed on the unfinished line. */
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
