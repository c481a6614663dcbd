// A prompt below a full window of history moves nothing, loses nothing and leaves one line.
import { expectRows, PRINT_HISTORY, PRINT_SHELL_PROMPT, rowsAfterHistory, SHELL_PROMPT } from "../history.mjs";
import { program } from "../shell.mjs";

async function belowHistory(window) {
  window.shell.start(`${PRINT_HISTORY}; ${program("prompt")}; ${PRINT_SHELL_PROMPT}`);
  await window.rowsWith("Name");
  window.press("a", "d", "a");
  const open = rowsAfterHistory(await window.rowsWith("ada"), window.terminal);
  expectRows(open, [/^\S+ Name\W+ada$/], "junk around the open prompt");

  window.press("Return");
  await window.noted("ada");
  const answered = rowsAfterHistory(await window.rowsWith(SHELL_PROMPT), window.terminal);
  expectRows(answered, [/^\S+ Name\W+ada$/, /^shell\$$/], "junk after the answer");
}

export default { "below history": belowHistory };
