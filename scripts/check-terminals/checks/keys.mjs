// Real key presses arrive under their names.
import { poll } from "../poll.mjs";
import { program } from "../shell.mjs";
import { Failure } from "../verdict.mjs";

/** Our name for a key, and xdotool's. */
const KEYS = {
  up: "Up",
  down: "Down",
  left: "Left",
  right: "Right",
  "ctrl+left": "ctrl+Left",
  "ctrl+right": "ctrl+Right",
  home: "Home",
  end: "End",
  pageup: "Prior",
  pagedown: "Next",
  insert: "Insert",
  delete: "Delete",
  "ctrl+delete": "ctrl+Delete",
  backspace: "BackSpace",
  tab: "Tab",
  "shift+tab": "shift+Tab",
  enter: "Return",
  escape: "Escape",
  space: "space",
  A: "shift+a",
  "alt+b": "alt+b",
  "ctrl+e": "ctrl+e",
  // By key code: given these names, xdotool may add a modifier.
  f2: "68",
  f5: "71",
};
const CAPS_LOCK = "66";
const CTRL_C = "ctrl+54";
const SEPARATOR = "x";

async function listen(window) {
  const job = window.shell.start(program("keys"));
  await window.rowsWith("listening");
  return job;
}

/** What one press arrives as. A letter follows it, to show a key that comes twice or swallows the next. */
async function arrivalOf(window, key) {
  const before = window.notes().length;
  const since = () => window.notes().slice(before);
  window.press(key);
  await poll(() => since().length > 0, 1500);
  for (let swallowed = 0; swallowed < 5; swallowed++) {
    window.press(SEPARATOR);
    if (await poll(() => since().includes(SEPARATOR), 1000)) {
      return `${since().slice(0, -1).join(" ") || "nothing"}${swallowed > 0 ? " and swallows keys" : ""}`;
    }
  }
  throw new Failure(`no key arrives after ${key}`);
}

async function names(window) {
  await listen(window);
  const wrong = [];
  for (const [name, key] of Object.entries(KEYS)) {
    const arrival = await arrivalOf(window, key);
    if (arrival !== name && arrival !== window.terminal.sameKeys?.[name]) wrong.push(`${name} is ${arrival}`);
  }
  if (wrong.length > 0) throw new Failure(wrong.join(", "));
}

async function interruptWithCapsLock(window) {
  const job = await listen(window);
  window.press(CAPS_LOCK, CTRL_C, CAPS_LOCK);
  const status = await job.status(3000);
  if (status === undefined) throw new Failure(`no interrupt, but ${window.notes().join(" ") || "nothing"}`);
  if (status !== 130) throw new Failure(`status ${status}`);
}

export default { names, "Ctrl-C with Caps Lock": interruptWithCapsLock };
