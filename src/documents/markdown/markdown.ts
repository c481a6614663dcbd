import { aFlag, aString } from "../../base/check.js";
import { widgetOptions } from "../../ui/tree/options.js";
import { defineWidget } from "../../ui/tree/widget.js";
import {
  SCROLLING_TEXT_OPTIONS,
  ScrollingText,
  type ScrollingTextOptions,
  textViewOf,
} from "../../ui/widgets/text/scrolling-text.js";
import { MarkdownText } from "./markdown-text.js";

/** Options of {@link Markdown}. */
export interface MarkdownOptions extends ScrollingTextOptions {
  /** CommonMark, with GitHub's tables, task lists, strikethrough and autolinks. HTML shows as it is written. */
  text?: string | undefined;
  /** Says that more is to come by `append`, until `end`. Unfinished marks are hidden meanwhile. */
  streaming?: boolean | undefined;
}

/** Formatted text, whole or as it comes. It scrolls and searches as a `TextPanel` does. */
export class Markdown extends ScrollingText {
  readonly #view = textViewOf(this);
  #document = this.#view.text as MarkdownText;
  #text = "";

  constructor(options: MarkdownOptions = {}) {
    super(
      widgetOptions("Markdown", options, ["text", "streaming", ...SCROLLING_TEXT_OPTIONS]),
      options,
      (panel) => new MarkdownText(panel),
    );
    defineWidget(this, {
      limits: () => ({ minHeight: 0 }),
      finishedRows: (width) => this.#document.finishedRows(width),
    });
    this.append(options.text ?? "");
    if (!aFlag("streaming", options.streaming)) this.end();
    if (options.initialPosition !== undefined) this.setPosition(options.initialPosition);
  }

  /** The source, as it was given. */
  getText(): string {
    return this.#text;
  }

  /** Replaces the text, and scrolls to its start. One that was streaming goes on so. Throws while it is being printed. */
  setText(text: string): void {
    aString("text", text);
    const { hasEnded } = this.#document;
    if (this.#view.context.isPrinted) throw new Error("Markdown that is being printed can only be appended to");
    this.#document = new MarkdownText(this);
    this.#document.append(text);
    if (hasEnded) this.#document.end();
    this.#text = text;
    this.#view.show(this.#document);
  }

  /** Adds text, which may end anywhere. Its cost does not depend on how much there is already. */
  append(chunk: string): void {
    aString("text", chunk);
    this.#view.beforeAdding();
    this.#document.append(chunk);
    this.#text += chunk;
    this.invalidate();
  }

  /** Says that the text is whole. If it is being printed, its last rows then go to the scrollback. */
  end(): void {
    this.#document.end();
    this.invalidate();
  }
}
