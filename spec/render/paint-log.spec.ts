import fc from "fast-check";
import { Label, Panel, Screen, TextPanel } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";
import { offerMargins } from "../support/margins.js";

const linesOf = (name) =>
  Array.from({ length: 200 }, (_, at) =>
    at % 7 === 3 ? "" : `${name} \x1b[3${at % 8}m${at ** 3}\x1b[m ${"日x".repeat(at % 9)}`,
  );

async function sideBySide(hasMargins) {
  const terminal = createVirtualTerminal({ rows: 16, cols: 61 });
  if (hasMargins) offerMargins(terminal);
  await terminal.initialize({ altScreen: true });
  const logs = ["left", "right"].map(
    (name) => new TextPanel({ border: {}, lines: linesOf(name), scrollbar: name === "left" }),
  );
  const body = new Panel({ orientation: "horizontal", children: logs });
  const screen = new Screen({ terminal, body, footer: new Label({ text: "日本語".repeat(4), size: 1 }) });
  screen.render();
  return { terminal, screen, logs };
}

it.each([true, false])("shows what a fresh paint would, however panels scroll (margins: %s)", async (hasMargins) => {
  const [kept, fresh] = [await sideBySide(hasMargins), await sideBySide(false)];
  const by = fc.integer({ min: -5, max: 5 });
  const step = fc.record({ moves: fc.tuple(by, by), togglesOverlay: fc.nat(9).map((n) => n === 0) });
  const overlays = new Map();
  const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
    for (const { moves, togglesOverlay } of steps) {
      for (const { screen, logs } of [kept, fresh]) {
        for (const [at, log] of logs.entries()) log.setPosition(Math.max(1, log.getPosition() + moves[at]));
        if (!togglesOverlay) continue;
        overlays.get(screen)?.close();
        overlays.set(
          screen,
          overlays.get(screen) ? undefined : screen.overlay(new Label({ text: "over 日", border: {} })),
        );
      }
      fresh.screen.calculateLayout();
      for (const { screen } of [kept, fresh]) screen.render();
      expect(await kept.terminal.screenText()).toBe(await fresh.terminal.screenText());
    }
  });
  await fc.assert(property);
});

it("scrolls one of two panels between margins, and lifts them within the frame", async () => {
  const frames = [];
  for (const hasMargins of [true, false]) {
    const { terminal, screen, logs } = await sideBySide(hasMargins);
    for (const _ of [1, 2]) {
      terminal.takeOutput();
      logs[1].scrollDown();
      screen.render();
    }
    frames.push(terminal.takeOutput());
  }
  expect(frames[0]).toMatch(/\[\?69h.*\[\?69l/s);
  expect(frames[1]).not.toContain("?69");
  expect(frames[0].length).toBeLessThan(frames[1].length / 3);
});

it("blanks what a panel no longer draws, also after it threw or was drawn on from outside", async () => {
  const terminal = createVirtualTerminal({ rows: 3, cols: 9 });
  let [words, kept] = [["a", "b"], undefined];
  const content = (view) => {
    kept = view;
    for (const [at, word] of words.entries()) view.text(1, 1 + 2 * at, word);
  };
  const screen = new Screen({ terminal, body: new Panel({ content }) });
  for (const _ of [1, 2, 3]) screen.render();
  kept.text(2, 1, "stray");
  words = ["a", 7];
  expect(() => screen.render()).toThrow("Invalid text");
  words = ["a"];
  screen.render();
  expect(await terminal.screenLines()).toEqual(["a"]);
});
