import {
  applyOptions,
  check,
  declareOptions,
  defineOptions,
  defineWidget,
  option,
  ScrollingText,
  type ScrollingTextOptions,
  textViewOf,
} from "../../ui/kit/index.js";
import { MarkdownText } from "./markdown-text.js";

/** Options of {@link Markdown}. */
export interface MarkdownOptions extends ScrollingTextOptions {
  /** The Markdown source: CommonMark, with GitHub's extensions. */
  text?: string | undefined;
  /**
   * Indicates that more text will arrive through `append`, until you call `end`. Incomplete Markdown syntax is hidden
   * in the meantime.
   */
  streaming?: boolean | undefined;
  /** Renders the HTML that GitHub allows in a README. By default, HTML is shown as source text. */
  html?: boolean | undefined;
  /** Keeps the line breaks within a paragraph, as chat apps do. */
  breaks?: boolean | undefined;
}

const markdownOptions = () =>
  declareOptions("Markdown", {
    text: option.string("", "layout"),
    streaming: option.flag(false, "layout"),
    html: option.flag(false, "layout"),
    breaks: option.flag(false, "layout"),
  });

/** Renders Markdown, either complete or streamed in chunks. It scrolls and searches like a `TextPanel`. */
export class Markdown extends ScrollingText<MarkdownOptions> {
  readonly #options = defineOptions(this, markdownOptions, (changed) =>
    this.#apply("html" in changed || "breaks" in changed),
  );
  readonly #view = textViewOf(this);
  readonly #context = defineWidget(this, {
    limits: () => ({ minHeight: 0 }),
    finishedRows: (width) => this.#document?.finishedRows(width),
  });
  #document: MarkdownText | undefined;
  /** The source that the document has been given. */
  #source = "";

  constructor(options: MarkdownOptions = {}) {
    super();
    applyOptions(this, options);
  }

  /** The source, as it was given. */
  getText(): string {
    return this.#source;
  }

  /**
   * Replaces the text, and scrolls to its start. A streaming widget keeps streaming. Throws while the widget is being
   * printed.
   */
  setText(text: string): void {
    this.#replace(check.string("text", text), true);
  }

  /** Appends a chunk of text. A chunk may end anywhere. The cost does not depend on how much text there is already. */
  append(chunk: string): void {
    check.string("text", chunk);
    this.#view.scroll.keepPosition();
    this.#document?.append(chunk);
    this.#source += chunk;
    this.#options.text = this.#source;
    this.invalidate();
  }

  /** Marks the streamed text as complete. If the widget is being printed, its last rows then move to the scrollback. */
  end(): void {
    this.#options.streaming = false;
    this.#document?.end();
    this.invalidate();
  }

  /** A `text` that extends the previous one is appended, so a growing option is as cheap as `append`. */
  #apply(hasNewDialect: boolean): void {
    const { text, streaming } = this.#options;
    const document = this.#document;
    // Reading a string that was built with `+` makes V8 copy all of it, which is slow only beyond 128 kB.
    // V8 compares two whole strings many times faster than `startsWith` does.
    const goesOn = text.slice(0, this.#source.length) === this.#source;
    if (document === undefined || hasNewDialect || (streaming && document.hasEnded) || !goesOn)
      this.#replace(text, false);
    else {
      document.append(text.slice(this.#source.length));
      this.#source = text;
      if (!streaming) document.end();
    }
  }

  #replace(text: string, restarts: boolean): void {
    if (this.#context.isPrinted) throw new Error("Markdown that is being printed can only be appended to");
    const { html, breaks } = this.#options;
    this.#document = new MarkdownText(this, { html, breaks });
    this.#document.append(text);
    if (!this.#options.streaming) this.#document.end();
    this.#source = this.#options.text = text;
    this.#view.setText(this.#document, restarts);
  }
}
