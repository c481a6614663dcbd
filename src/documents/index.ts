/**
 * Markdown, source code and patches.
 *
 * @module termstack/documents
 */
export { registerLanguage } from "../syntax/languages.js";
export type { Grammar, GrammarRule, StreamMode, TokenKind } from "../syntax/rules.js";
export { Code, type CodeOptions, type HighlightOptions, highlight } from "./code.js";
export { Diff, type DiffOptions } from "./diff.js";
export { Markdown, type MarkdownOptions } from "./markdown/markdown.js";
