// Each check is a column of the table: an object of named cases. A case is an async function of a Window, which is 60 by
// 24 and has just been reset. It throws a Failure, or passes and may return a remark.
import endings from "./endings.mjs";
import fullScreen from "./full-screen.mjs";
import inline from "./inline.mjs";
import keys from "./keys.mjs";
import prompt from "./prompt.mjs";
import { resizePrompt, resizeSelect, resizeTasks } from "./resize.mjs";

export const CHECKS = {
  prompt,
  "resize-prompt": resizePrompt,
  "resize-select": resizeSelect,
  "resize-tasks": resizeTasks,
  inline,
  "full-screen": fullScreen,
  keys,
  endings,
};
