// What an inline Screen prints comes once and in order, below the whole history.
import { PRINT_HISTORY, PRINT_SHELL_PROMPT, rowsAfterHistory, SHELL_PROMPT } from "../history.mjs";
import { program } from "../shell.mjs";
import { Failure } from "../verdict.mjs";

const numbered = (length) => Array.from({ length }, (_, index) => `item-${index + 1}.`);

/** Without a scrollback, only the last of `texts` are still there. */
async function expectPrinted(window, texts, { allowsStale = false } = {}) {
  const { noScrollback } = window.terminal;
  const all = await window.rowsWith(SHELL_PROMPT);
  const rows = noScrollback ? all : rowsAfterHistory(all, window.terminal);
  const shown = rows.flatMap((row) => texts.filter((text) => row.includes(text)));
  // A resize may leave a copy of the rows that were still live.
  const found = allowsStale ? shown.filter((text, index) => shown.lastIndexOf(text) === index) : shown;
  const wanted = noScrollback ? texts.slice(-Math.max(1, found.length)) : texts;
  if (found.join() !== wanted.join()) throw new Failure("a line is lost, doubled or out of order", rows);
  if (rows.at(-1) !== SHELL_PROMPT) throw new Failure("no clean row afterwards", rows);
  return rows;
}

async function chat(window) {
  window.shell.start(`${PRINT_HISTORY}; ${program("chat")}; ${PRINT_SHELL_PROMPT}`);
  await window.rowsWith("Ask something");
  window.press("w", "h", "y", "Return");
  await window.rowsWith("Change src/cart.ts?");
  // A dialog ignores an Enter that comes right after typing.
  await window.letRest();
  window.press("Return");
  await window.rowsWith("tests pass");
  window.press("slash", "q", "u", "i", "t", "Return");
  const texts = ["> why", "run the tests first", "3 of 6 failed", "The loop in", "0 of 6 failed", "tests pass"];
  const rows = await expectPrinted(window, texts);
  if (rows.some((row) => /Ask something|Working/.test(row))) throw new Failure("a stale row", rows);
}

async function tallReply(window) {
  window.shell.start(`${PRINT_HISTORY}; ${program("reply")}; ${PRINT_SHELL_PROMPT}`);
  await window.rowsWith("item-30.");
  await window.letRest();
  await window.resize({ cols: 36, rows: 24 });
  await window.noted("resized");
  window.letFinish();
  const items = numbered(60);
  const rows = await expectPrinted(window, items, { allowsStale: true });
  return `${rows.length - 1 - items.filter((item) => rows.some((row) => row.includes(item))).length} stale`;
}

async function printing(window) {
  window.shell.start(`${PRINT_HISTORY}; ${program("printing")}; ${PRINT_SHELL_PROMPT}`);
  await window.noted("printing");
  for (const cols of [52, 44, 36]) await window.resize({ cols, rows: 24 });
  await expectPrinted(window, numbered(100), { allowsStale: true });
}

export default { "the chat example": chat, "a tall reply, narrowed": tallReply, "printing, narrowed thrice": printing };
