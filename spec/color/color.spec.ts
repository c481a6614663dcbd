import { color, createStyle, Panel } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";
import { VGA } from "../../src/color/theme.js";
import { running } from "../support/screens.js";

const PAPER = { ...VGA, foreground: [0, 0, 0], background: [255, 255, 255], dark: false };

it.each([
  [true, { TERM: "xterm" }, "ansi"],
  [true, { TERM: "xterm-256color" }, "eightBit"],
  [true, { TERM: "xterm", COLORTERM: "truecolor" }, "trueColor"],
  [true, { TERM: "xterm-kitty" }, "trueColor"],
  [true, { TERM: "xterm", NO_COLOR: "1" }, "noColor"],
  [true, { TERM: "xterm", CLICOLOR: "0" }, "noColor"],
  [true, { TERM: "dumb" }, "plain"],
  [true, { COLORTERM: "truecolor", FORCE_COLOR: "1" }, "ansi"],
  [true, { CI: "true", GITHUB_ACTIONS: "true" }, "trueColor"],
  [false, { TERM: "xterm" }, "plain"],
  [false, { FORCE_COLOR: "0" }, "plain"],
  [false, { FORCE_COLOR: "2" }, "eightBit"],
  [false, { FORCE_COLOR: "3", NO_COLOR: "1" }, "trueColor"],
  [false, { CLICOLOR_FORCE: "1" }, "ansi"],
])("with isTTY %s and %j sends %s", (isTTY, env, fidelity) => {
  expect(createStyle({ stream: { isTTY }, env }).fidelity).toBe(fidelity);
  expect(createStyle({ stream: { isTTY }, env, fidelity: "eightBit" }).fidelity).toBe("eightBit");
});

it("matches the values that the prettypretty library publishes", () => {
  const mapped = color.convert("oklch(0.716 0.349 335)", "rgb");
  for (const [at, channel] of [1, 0.159, 0.922].entries()) expect(mapped[at]).toBeCloseTo(channel, 2);
  expect(color.downgrade([148, 23, 81], "eightBit")).toBe(89);
  expect(color.downgrade("#ffe06c", "ansi")).toBe("brightYellow");
  expect(color.downgrade("rgb(15% 15% 15%)", "ansi")).toBe("black");
  expect([color.parse(134), color.parse(250)]).toEqual([
    [175, 95, 215],
    [188, 188, 188],
  ]);
});

it("keeps a colour a colour, and a grey a grey, among 16", () => {
  const greys = ["black", "brightBlack", "white", "brightWhite"];
  for (let hue = 0; hue < 360; hue += 15) expect(greys).not.toContain(color.downgrade(`hsl(${hue} 60% 75%)`, "ansi"));
  for (let level = 0; level < 256; level += 15) expect(greys).toContain(color.downgrade([level, level, level], "ansi"));
});

it("measures and reaches contrast", () => {
  expect(color.contrast("#000", "#fff")).toBeCloseTo(21);
  expect(color.contrast("#888", "#fff", { method: "apca" })).toBeCloseTo(63.06, 1);
  expect(color.contrast("#fff", "#888", { method: "apca" })).toBeCloseTo(-68.54, 1);
  const reached = color.contrast(color.adjustContrast("#ffaa00", "#fff", 4.5), "#fff");
  expect(reached).toBeGreaterThanOrEqual(4.5);
  expect(reached).toBeLessThan(4.7);
});

it("interpolates, and simulates a deficiency", () => {
  expect(color.interpolate(["#000", "#fff"], { space: "rgb" })(0.2)).toEqual([51, 51, 51]);
  const [red, green] = color.simulate("#ff0000", "deuteranopia");
  expect(Math.abs(red - green)).toBeLessThan(60);
});

it("names a wrong colour", () => {
  expect(() => color.parse("reed")).toThrow('"reed"');
  expect(() => color.parse([0, 0, 256])).toThrow("[0,0,256]");
});

describe("the theme", () => {
  it("is asked for in one batch, and is undefined where the terminal does not say", async () => {
    expect(await createVirtualTerminal({ theme: PAPER }).color.queryTheme()).toEqual(PAPER);
    expect(await createVirtualTerminal().color.queryTheme()).toBeUndefined();
  });

  it("is followed by { light, dark } colours, with an event", async () => {
    const events = [];
    const body = new Panel({ content: (view) => view.text(1, 1, "x", { fg: { light: "blue", dark: "yellow" } }) });
    const { terminal } = await running(body, { theme: VGA, run: { onEvent: (event) => events.push(event) } });
    const ink = async () => (await terminal.screenSpans())[0][0]?.attr.fg;
    await expect.poll(ink).toBe("yellow");
    await terminal.setTheme(PAPER);
    await expect.poll(ink).toBe("blue");
    expect(events).toEqual([{ type: "theme", dark: false }]);
  });
});
