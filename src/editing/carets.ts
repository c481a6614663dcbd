import { clamp } from "../base/numbers.js";
import type { Editor } from "./editor.js";

/** A place in a text. */
export interface Caret {
  /** The index of the line. */
  line: number;
  /** The index into that line's string. */
  index: number;
}

export function caretIn(text: string, offset: number): Caret {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, index: lines[lines.length - 1].length };
}

/** The offset of the place in `text` that is nearest to `caret`. */
export function offsetIn(text: string, { line, index }: Caret): number {
  let start = 0;
  for (let count = 0; count < line && text.includes("\n", start); count++) start = text.indexOf("\n", start) + 1;
  const end = text.indexOf("\n", start);
  return clamp(start + index, start, end < 0 ? text.length : end);
}

/** Converts an offset in the editor's document to a position in the editor's value, where each chip is expanded. */
export function caretAt({ doc, chips }: Editor, offset: number): Caret {
  if (!chips.isEmpty) return caretIn(chips.expand(doc.sliceString(0, offset)), Infinity);
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, index: offset - from };
}

/** Converts a position in the editor's value to the nearest offset in the editor's document. */
export function offsetAt(editor: Editor, caret: Caret): number {
  const { doc, chips } = editor;
  if (!chips.isEmpty) {
    const held = doc.toString();
    return editor.boundaryAt(chips.collapseOffset(held, offsetIn(chips.expand(held), caret)));
  }
  const line = doc.line(clamp(caret.line + 1, 1, doc.lines));
  return editor.boundaryAt(line.from + clamp(caret.index, 0, line.length));
}

/**
 * Maps `offset` from the text `before` to the text `after`. An offset in or next to the unchanged start or end of the
 * text moves with that part.
 */
export function mappedOffset(offset: number, before: string, after: string): number {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (tail < shortest - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (offset <= head && offset < before.length) return offset;
  return offset >= before.length - tail
    ? after.length - (before.length - offset)
    : Math.min(offset, after.length - tail);
}
