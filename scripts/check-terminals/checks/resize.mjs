// A resize must never cost a line of history. Stale rows of our own are the accepted price, and are only counted.
import { PRINT_HISTORY, PRINT_SHELL_PROMPT, rowsAfterHistory, SHELL_PROMPT } from "../history.mjs";
import { program } from "../shell.mjs";
import { Failure, Unreadable } from "../verdict.mjs";
import { FULL_SIZE } from "../window.mjs";

const NARROWER = { cols: 36, rows: 24 };
const SMALLER = { cols: 36, rows: 12 };

/** The programs clear their rows, so all that is between the history and their last word is stale. */
async function staleRowsAfter(window, { command, lastRow, size, finish }) {
  if (window.terminal.cropsBottom && size.rows < FULL_SIZE.rows) throw new Unreadable("it drops the last rows itself");
  window.shell.start(`${PRINT_HISTORY}; ${command}; ${PRINT_SHELL_PROMPT}`);
  await window.rowsWith(lastRow);
  await window.letRest();
  await window.resize(size);
  await window.noted("resized");
  finish();

  const lines = rowsAfterHistory(await window.rowsWith(SHELL_PROMPT), window.terminal);
  // Some terminals give a wrapped row as one line. None of ours has a wide character.
  const rows = lines.flatMap((line) => line.match(new RegExp(`.{1,${size.cols}}`, "g")) ?? [""]);
  if (rows.at(-2) !== "finished" || rows.at(-1) !== SHELL_PROMPT) throw new Failure("no clean row afterwards", rows);
  return `${rows.length - 2} stale`;
}

const select = (size) => (window) =>
  staleRowsAfter(window, {
    command: program("select"),
    lastRow: "row-d",
    size,
    finish: () => window.press("Down", "Return"),
  });

const tasks = (size, count, lastRow) => (window) =>
  staleRowsAfter(window, { command: program("tasks", count), lastRow, size, finish: () => window.letFinish() });

// Only a caret takes the cursor off the top row, so only these depend on what the library knows of a terminal's reflow.
const prompt = (count) => (window) =>
  staleRowsAfter(window, {
    command: program("caret", count),
    lastRow: "row-z",
    size: NARROWER,
    finish: () => window.press("Return"),
  });

export const resizePrompt = { alone: prompt(0), "below two tasks": prompt(2) };

export const resizeSelect = { narrower: select(NARROWER), "and shorter": select(SMALLER) };

export const resizeTasks = {
  "one, narrower": tasks(NARROWER, 1, "row-a"),
  "four, narrower": tasks(NARROWER, 4, "row-d"),
  "four, and shorter": tasks(SMALLER, 4, "row-d"),
  "15 in 8 rows"(window) {
    if (window.terminal.noScrollback) throw new Unreadable("the history is out of view, and there is no scrollback");
    return tasks({ cols: 60, rows: 8 }, 15, "row-o")(window);
  },
};
