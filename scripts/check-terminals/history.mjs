// Numbered lines stand for the user's history, so that a lost one can be named.
import { Failure } from "./verdict.mjs";

const LINES = 40;
export const PRINT_HISTORY = `seq ${LINES}`;

/** Stands for the shell's next prompt. It starts no row of its own, so it shows where a program left the cursor. */
export const SHELL_PROMPT = "shell$";
export const PRINT_SHELL_PROMPT = `printf '${SHELL_PROMPT}'`;

/** Fails unless `rows` start with the whole history, or with its end where nothing scrolls back. Gives what follows. */
export function rowsAfterHistory(rows, { noScrollback }) {
  const first = noScrollback && /^\d+$/.test(rows[0]) ? Number(rows[0]) : 1;
  const expected = Array.from({ length: LINES - first + 1 }, (_, index) => String(first + index));
  const lost = expected.filter((line) => !rows.includes(line));
  if (lost.length === LINES) throw new Failure("lost all history", rows);
  if (lost.length > 0) throw new Failure(`lost ${lost.length} of history`, rows);
  if (expected.some((line, index) => rows[index] !== line)) throw new Failure("history was moved", rows);
  return rows.slice(expected.length);
}

/** Fails unless there is exactly one row for each pattern. */
export function expectRows(rows, patterns, message) {
  if (rows.length !== patterns.length || patterns.some((pattern, index) => !pattern.test(rows[index]))) {
    throw new Failure(message, rows);
  }
}
