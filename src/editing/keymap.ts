import type { KeyEvent, PasteEvent } from "../input/events.js";
import type { Editor, Motion } from "./editor.js";

function byKey<Value>(table: [Value, ...string[]][]): ReadonlyMap<string, Value> {
  return new Map(table.flatMap(([value, ...keys]) => keys.map((key) => [key, value])));
}

/** The keys that move the caret. With Shift, each of them extends the selection. */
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

interface Edit {
  /** Whether the edit would change anything. */
  applies(editor: Editor): boolean;
  run(editor: Editor): unknown;
}

const erasing = (motion: Motion, kills = false): Edit => ({
  applies: (editor) => editor.canMove(motion === "lineEnd" ? "right" : motion),
  run: (editor) => editor.erase(motion, kills),
});

export const EDITS = byKey<Edit>([
  [erasing("left"), "backspace", "shift+backspace", "ctrl+h"],
  [erasing("right"), "delete", "ctrl+d"],
  [erasing("wordLeft", true), "ctrl+w", "alt+backspace", "ctrl+backspace"],
  [erasing("wordEnd", true), "alt+d", "ctrl+delete"],
  [erasing("lineStart", true), "ctrl+u"],
  [erasing("lineEnd", true), "ctrl+k"],
  [{ applies: ({ doc }) => doc.length > 0, run: (editor) => Object.assign(editor, { text: "" }) }, "ctrl+l"],
  [{ applies: ({ canYank }) => canYank, run: (editor) => editor.yank() }, "ctrl+y"],
  [{ applies: ({ canUndo }) => canUndo, run: (editor) => editor.undo() }, "ctrl+_", "ctrl+/", "ctrl+-", "super+z"],
]);

/** Applies a key or a paste to the editor. Returns whether the event was a movement, an edit or typed text. */
export function editWith(editor: Editor, event: KeyEvent | PasteEvent): boolean {
  const name = event.type === "key" ? event.name : "";
  const [motion, edit] = [MOTIONS.get(name), EDITS.get(name)];
  if (motion) editor.move(motion);
  else if (edit) edit.run(editor);
  else if (event.text !== undefined) editor.insert(event.text);
  else return false;
  return true;
}

/** These apply only where the program has not bound the key itself. */
export const SPARE_KEYS = byKey<"redo" | "selectAll" | "copy" | "cut">([
  ["redo", "ctrl+r", "alt+_", "ctrl+shift+z", "shift+super+z"],
  ["selectAll", "alt+a", "ctrl+shift+a", "super+a"],
  ["copy", "ctrl+c", "alt+w", "ctrl+insert", "super+c"],
  ["cut", "ctrl+x", "shift+delete", "super+x"],
]);
