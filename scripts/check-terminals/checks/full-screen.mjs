// A Screen's border lines up, and the shell goes on from a clean row.
import { PRINT_HISTORY, PRINT_SHELL_PROMPT, rowsAfterHistory, SHELL_PROMPT } from "../history.mjs";
import { poll } from "../poll.mjs";
import { program } from "../shell.mjs";
import { Failure } from "../verdict.mjs";
import { FULL_SIZE } from "../window.mjs";

/** Counted here, so that the library does not mark its own work. It knows only the characters of the samples. */
const widthOf = (row, { marksTakeCell }) =>
  row.replace(/\p{M}/gu, marksTakeCell ? "." : "").replace(/[柿の木😀]/gu, "..").length;

async function showFrame(window) {
  window.shell.start(`${PRINT_HISTORY}; ${program("screen")}; ${PRINT_SHELL_PROMPT}`);
  await window.noted("shown");
  return window.rowsWith(/[┘┛]/, window.terminal.readFrame);
}

async function border(window) {
  const frame = (await showFrame(window)).slice(-FULL_SIZE.rows);
  const edgesOf = (index) => {
    if (index === 0) return /^[┌┏].*Frame.*[┐┓]$/;
    return index === FULL_SIZE.rows - 1 ? /^[└┗][─━]+[┘┛]$/ : /^[│┃][^│┃]*[│┃]$/;
  };
  const bent = frame.findIndex(
    (row, index) => !edgesOf(index).test(row) || widthOf(row, window.terminal) !== FULL_SIZE.cols,
  );
  if (bent >= 0) throw new Failure(`row ${bent + 1} is out of line`, frame);
  if (frame.length < FULL_SIZE.rows) throw new Failure("rows are missing", frame);
}

async function quitting(window) {
  await showFrame(window);
  window.press("q");
  await poll(() => !window.shell.busy());
  const rows = await window.rowsWith(SHELL_PROMPT);
  if (rows.at(-1) !== SHELL_PROMPT) throw new Failure("the shell goes on inside the frame", rows);
  // Without an alternate screen the frame has taken the place of the history.
  if (!window.terminal.noAltScreen && rowsAfterHistory(rows, window.terminal).length > 1) {
    throw new Failure("junk above the shell", rows);
  }
}

async function scrolling(window) {
  const job = window.shell.start(program("logs"));
  await window.noted("shown");
  const frame = (await window.rowsWith("scrolled", window.terminal.readFrame)).slice(-FULL_SIZE.rows, -1);
  window.press("q");
  await job.status();
  const wanted = (y) =>
    [`a${y + 1}`, `b${y + 7}`, `c${y + 1}`]
      .map((word) => word.repeat(3).padEnd(20))
      .join("")
      .trimEnd();
  const wrong = frame.findIndex((row, y) => row !== wanted(y));
  if (wrong >= 0) throw new Failure(`row ${wrong + 1} is wrong`, frame);
}

export default { border, quitting, scrolling };
