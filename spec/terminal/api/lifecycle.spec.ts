import { Panel, Screen } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";

it("gives back every mode, and can be initialized again", async () => {
  const t = createVirtualTerminal({ kittyKeys: true });
  for (const _ of [1, 2]) {
    await t.initialize({ altScreen: true, mouse: "move", focus: true });
    t.cursor.visible.push(false);
    t.scroll.push(2, 5);
    expect(t.ready()).toBe(true);
    expect(await t.activeModes()).toEqual(
      "altScreen focus hiddenCursor kittyKeys mouse paste scrollRegion sgrMouse".split(" "),
    );
    await t.shutdown();
    expect(await t.activeModes()).toEqual([]);
    expect(t.ready()).toBe(false);
  }
});

it("falls back to modifyOtherKeys without kitty's protocol", async () => {
  const t = createVirtualTerminal();
  await t.initialize();
  expect(await t.activeModes()).toEqual(["modifyOtherKeys", "paste"]);
  expect(t.capabilities).toMatchObject({ inputMode: "legacy", responsive: true, synchronizedOutput: true });
});

it("refuses a second initialize and a wrong option", async () => {
  const t = createVirtualTerminal();
  await expect(t.initialize({ mouse: "all" })).rejects.toThrow(/"all".*"drag"/);
  await expect(t.initialize({ altscreen: true })).rejects.toThrow(/"altscreen".*"altScreen"/);
  await t.initialize();
  await expect(t.initialize()).rejects.toThrow("already initialized");
});

it("passes arguments, results and errors through initwrap", async () => {
  const t = createVirtualTerminal();
  expect(await t.initwrap((a: number, b: number) => [a + b, t.ready()])(1, 2)).toEqual([3, true]);
  await expect(t.initwrap(() => Promise.reject(new Error("boom")), { altScreen: true })()).rejects.toThrow("boom");
  expect(await t.activeModes()).toEqual([]);
});

it("counts nested use of the alternate screen", async () => {
  const t = createVirtualTerminal();
  await t.initialize({ altScreen: true });
  const screen = new Screen({ body: new Panel(), terminal: t });
  const done = screen.run({ keys: { q: () => screen.stop() } });
  await t.press("q");
  await done;
  expect(await t.activeModes()).toEqual(["altScreen", "modifyOtherKeys", "paste"]);
});

it.each([
  ["graphemes", {}, 1],
  ["ambiguousWide", {}, 2],
  ["ambiguousWide", { TERM: "linux" }, 2],
])("measures a %s terminal (%j) in one round trip, and leaves no mark", async (widths, env, ambiguous) => {
  const t = createVirtualTerminal({ rows: 3, cols: 20, widths, env });
  t.output.write("one\ntwo\nname: xyz");
  t.cursor.position.left(3);
  await t.initialize();
  expect(t.takeOutput().split("\x1b[c")).toHaveLength(2);
  expect(t.text.getAmbiguousWidth()).toBe(ambiguous);
  expect(await t.screenLines({ scrollback: true })).toEqual(["one", "two", "name: xyz"]);
  expect((await t.screenCursor()).col).toBe(7);
});

it("uses a late reply, which never shows as a key", async () => {
  const t = createVirtualTerminal({ widths: "ambiguousWide", replyDelay: 80 });
  await t.initialize({ queryTimeout: 1 });
  expect(t.text.getAmbiguousWidth()).toBe(1);
  await t.waitFor(() => t.text.getAmbiguousWidth() === 2);
  await t.press("x");
  expect(await t.input.read()).toMatchObject({ name: "x" });
});

it("restores the terminal around suspend, also when the work throws", async () => {
  const t = createVirtualTerminal();
  await t.initialize({ altScreen: true, mouse: true });
  const modes = await t.activeModes();
  expect(await t.suspend(() => t.activeModes())).toEqual([]);
  await expect(t.suspend(() => Promise.reject(new Error("no editor")))).rejects.toThrow("no editor");
  expect(await t.activeModes()).toEqual(modes);
});

it("lets suspended work read keys, while a read from elsewhere waits", async () => {
  const t = createVirtualTerminal();
  await t.initialize();
  const inside = t.suspend(() => t.input.read());
  const outside = t.input.read();
  await t.type("a");
  expect(await inside).toMatchObject({ name: "a" });
  await t.type("b");
  expect(await outside).toMatchObject({ name: "b" });
});

it("shares nothing between two terminals", async () => {
  const [wide, narrow] = [createVirtualTerminal({ widths: "ambiguousWide" }), createVirtualTerminal()];
  await Promise.all([wide.initialize({ altScreen: true }), narrow.initialize()]);
  wide.text.push({ bold: true });
  await wide.press("w");
  expect([wide.text.width("¡"), narrow.text.width("¡")]).toEqual([2, 1]);
  expect(narrow.text.applySeq()).toBe("\x1b[0m");
  expect(await narrow.input.read({ timeout: 0 })).toBeUndefined();
  expect(await narrow.activeModes()).not.toContain("altScreen");
});
