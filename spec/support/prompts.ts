import { cli } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { onTestFinished } from "vitest";

/** Opens the prompt `cli[kind]`, and waits until the prompt shows. The default message is "Q?". */
export async function asking(kind, options, profile = {}) {
  const terminal = createVirtualTerminal(profile);
  const answer = cli[kind]({ message: "Q?", terminal, ...options });
  onTestFinished(() => terminal.shutdown());
  await terminal.waitFor(options?.message === undefined ? "Q?" : /\S/);
  return { terminal, answer };
}

/** Like `asking`, in a window of 8 rows and 40 columns. */
export const askingInSmallWindow = (kind, options, profile = {}) =>
  asking(kind, options, { rows: 8, cols: 40, ...profile });
