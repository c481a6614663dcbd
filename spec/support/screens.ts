import { type Panel, type RunOptions, Screen, type ScreenOptions } from "termstack";
import { createVirtualTerminal, type VirtualTerminalOptions } from "termstack/testing";
import { onTestFinished } from "vitest";

/** The rows that `body` shows in a window of this size. */
export function rendered(body: Panel, rows: number, cols: number): Promise<string[]> {
  const terminal = createVirtualTerminal({ rows, cols });
  new Screen({ body, terminal }).render();
  return terminal.screenLines();
}

/** Runs a Screen until the test ends. */
export async function running(
  body: Panel,
  options: VirtualTerminalOptions & { run?: RunOptions; screen?: Partial<ScreenOptions> } = {},
) {
  const { run, screen: parts, ...profile } = options;
  const terminal = createVirtualTerminal(profile);
  const screen = new Screen({ body, terminal, ...parts });
  const done = screen.run(run);
  done.catch(() => {});
  onTestFinished(() => screen.stop());
  await terminal.waitFor(() => terminal.capabilities.responsive);
  /** The text that is in reverse video, row by row. */
  const reversed = async () =>
    (await terminal.screenSpans())
      .flat()
      .filter(({ attr }) => attr.reverse)
      .map(({ text }) => text.trim());
  return { terminal, screen, done, reversed };
}
