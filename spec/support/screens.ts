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

/** Shows `body` without running it. `frame` draws, and gives the cells and the cursor at once. */
export function shown(body: Panel, rows: number, cols: number, options: Partial<ScreenOptions> = {}) {
  const terminal = createVirtualTerminal({ rows, cols });
  const screen = new Screen({ body, terminal, ...options });
  const frame = async () => {
    screen.render();
    await new Promise<void>((resolve) => setImmediate(() => terminal.emulator.write("", resolve)));
    const { active } = terminal.emulator.buffer;
    const lines = Array.from({ length: rows }, (_, y) => active.getLine(y)?.translateToString(true).trimEnd());
    const styles = lines.map((_, y) =>
      Array.from({ length: cols }, (_, x) => {
        const cell = active.getLine(y)?.getCell(x);
        const isBlank = cell?.getChars().trim() === "" && !cell.isInverse() && !cell.isUnderline();
        const ink = isBlank
          ? []
          : [cell?.getFgColor(), cell?.isBold(), cell?.isDim(), cell?.isInverse(), cell?.isUnderline()];
        return [cell?.getBgColor(), ...ink].join(":");
      }).join(" "),
    );
    return { lines, styles };
  };
  return { terminal, screen, frame };
}

/** Runs a Screen in a window of 8 rows and 40 columns, and waits until the Screen shows some text. */
export async function runningInSmallWindow(body, profile = {}, options = {}) {
  const terminal = createVirtualTerminal({ rows: 8, cols: 40, ...profile });
  const screen = new Screen({ terminal, body, ...options });
  const done = screen.run();
  await terminal.waitFor(/\S/);
  return { terminal, screen, done };
}

/** Clicks `clicks` times in column 8 of `row`, and returns the text that the clicks selected. */
export async function selectedBy(clicks, body, row, cols = 40) {
  const { terminal, screen } = await running(body, { cols, screen: { selectable: true } });
  await terminal.waitFor(/\S/);
  terminal.input.push(`\x1b[<0;8;${row}M\x1b[<0;8;${row}m`.repeat(clicks));
  await terminal.screenText();
  return screen.getSelectedText();
}
