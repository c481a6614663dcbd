import type { Editor, Motion } from "./editor.js";

function byKey<Value>(table: [Value, ...string[]][]): ReadonlyMap<string, Value> {
  return new Map(table.flatMap(([value, ...keys]) => keys.map((key) => [key, value])));
}

/** With Shift, each of these selects. */
export const MOTIONS = byKey<Motion>([
  ["left", "left", "ctrl+b"],
  ["right", "right", "ctrl+f"],
  ["wordLeft", "ctrl+left", "alt+left", "alt+b"],
  ["wordRight", "ctrl+right", "alt+right", "alt+f"],
  ["lineStart", "home", "ctrl+a"],
  ["lineEnd", "end", "ctrl+e"],
  ["start", "ctrl+home"],
  ["end", "ctrl+end"],
]);

export const EDITS = byKey<(editor: Editor) => unknown>([
  [(editor) => editor.erase("left"), "backspace", "shift+backspace", "ctrl+h"],
  [(editor) => editor.erase("right"), "delete", "ctrl+d"],
  [(editor) => editor.erase("wordLeft", true), "ctrl+w", "alt+backspace", "ctrl+backspace"],
  [(editor) => editor.erase("wordEnd", true), "alt+d", "ctrl+delete"],
  [(editor) => editor.erase("lineStart", true), "ctrl+u"],
  [(editor) => editor.erase("lineEnd", true), "ctrl+k"],
  [(editor) => Object.assign(editor, { text: "" }), "ctrl+l"],
  [(editor) => editor.yank(), "ctrl+y"],
  [(editor) => editor.undo(), "ctrl+_", "ctrl+/", "ctrl+-", "super+z"],
]);

/** These apply only where the program has not bound the key itself. */
export const SPARE_KEYS = byKey<"redo" | "selectAll" | "copy" | "cut">([
  ["redo", "ctrl+r", "alt+_", "ctrl+shift+z", "shift+super+z"],
  ["selectAll", "alt+a", "ctrl+shift+a", "super+a"],
  ["copy", "ctrl+c", "alt+w", "ctrl+insert", "super+c"],
  ["cut", "ctrl+x", "shift+delete", "super+x"],
]);
