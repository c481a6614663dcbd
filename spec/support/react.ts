import { render } from "termstack/react";
import { createVirtualTerminal } from "termstack/testing";
import { onTestFinished } from "vitest";

/** Runs a React app on a virtual terminal until the test ends. */
export async function mounted(element, options = {}, size = { rows: 10, cols: 40 }) {
  const terminal = createVirtualTerminal(size);
  const app = render(element, { terminal, ...options });
  const done = app.waitUntilExit();
  done.catch(() => {});
  onTestFinished(() => app.unmount());
  await terminal.waitFor(() => terminal.capabilities.responsive);
  await terminal.press();
  return { terminal, app, done, lines: () => terminal.screenLines({ scrollback: true }) };
}
