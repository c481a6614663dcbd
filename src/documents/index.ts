/**
 * Markdown, source code and patches.
 *
 * @module termstack/documents
 */
export { Code, type CodeOptions, type HighlightOptions, highlight } from "./code.js";
export { Diff, type DiffOptions } from "./diff.js";
export { Markdown, type MarkdownOptions } from "./markdown/markdown.js";
