import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it } from "vitest";

const ROWS = ["aaaaa", "bbbbb", "ccccc", "ddddd"];

/** A 4 x 6 window full of letters, with the cursor on row 2, column 3. */
function filled() {
  const t = createVirtualTerminal({ rows: 4, cols: 6 });
  t.output.write(ROWS.join("\n"));
  t.cursor.position.set(2, 3);
  return t;
}

describe("cursor.position", () => {
  it.each([
    ["set", [3, 4], 3, 4],
    ["set", [-1, -2], 4, 5],
    ["set", [99, 0], 4, 1],
    ["set", [2.9, 1.5], 2, 1],
    ["row", [-1], 4, 3],
    ["column", [-1], 2, 6],
    ["up", [], 1, 3],
    ["up", [0], 2, 3],
    ["down", [2], 4, 3],
    ["left", [], 2, 2],
    ["right", [2], 2, 5],
    ["vertical", [-1], 1, 3],
    ["horizontal", [-2], 2, 1],
    ["move", [1, -1], 3, 2],
    ["nextLine", [], 3, 1],
    ["previousLine", [], 1, 1],
  ])("%s(%j) goes to %i, %i, and its twin gives the same bytes", async (name, args, row, col) => {
    const t = filled();
    t.takeOutput();
    t.cursor.position[name](...args);
    expect(t.takeOutput()).toBe(t.cursor.position[`${name}Seq`](...args));
    expect(await t.cursor.position.get()).toEqual({ row, col });
  });

  it("comes back through its stack, and stays put when that has run out", async () => {
    const t = filled();
    await t.cursor.position.push(4, 4);
    await t.cursor.position.push(1, 1);
    t.cursor.position.pop();
    expect(await t.screenCursor()).toMatchObject({ row: 4, col: 4 });
    t.cursor.position.pop();
    t.cursor.position.pop();
    expect(await t.screenCursor()).toMatchObject({ row: 2, col: 3 });
  });

  it("is undefined on a silent terminal, where a pop does nothing", async () => {
    const t = createVirtualTerminal({ replyDelay: Infinity });
    expect(await t.cursor.position.get({ timeout: 5 })).toBeUndefined();
    await t.cursor.position.push(2, 2, { timeout: 5 });
    expect(t.cursor.position.popSeq()).toBe("");
  });
});

describe("clear and scroll", () => {
  it.each([
    ["clear", "screen", [], []],
    ["clear", "top", [], ["", "   bb", "ccccc", "ddddd"]],
    ["clear", "bottom", [], ["aaaaa", "bb"]],
    ["clear", "line", [], ["aaaaa", "", "ccccc", "ddddd"]],
    ["clear", "bol", [], ["aaaaa", "   bb", "ccccc", "ddddd"]],
    ["clear", "eol", [], ["aaaaa", "bb", "ccccc", "ddddd"]],
    ["clear", "box", [2, 2], ["aaaaa", "bb  b", "cc  c", "ddddd"]],
    ["clear", "box", [0, 2], ROWS],
    ["scroll", "up", [], ["bbbbb", "ccccc", "ddddd"]],
    ["scroll", "up", [0], ROWS],
    ["scroll", "down", [2], ["", "", "aaaaa", "bbbbb"]],
    ["scroll", "vertical", [-3], ["ddddd"]],
  ])("%s.%s(%j)", async (module, name, args, lines) => {
    const t = filled();
    t[module][name](...args);
    expect(await t.screenLines()).toEqual(lines);
  });

  it("clears the scrollback", async () => {
    const t = filled();
    t.cursor.position.set(-1, -1);
    t.output.write("\neeeee");
    t.clear.scrollback();
    expect(await t.screenLines({ scrollback: true })).toEqual([...ROWS.slice(1), "eeeee"]);
  });

  it("scrolls only inside the region on top of the stack", async () => {
    const t = filled();
    t.scroll.push(2, -2);
    t.scroll.up();
    expect(await t.screenLines()).toEqual(["aaaaa", "ccccc", "", "ddddd"]);
    t.scroll.pop(9);
    expect(await t.activeModes()).toEqual([]);
  });
});

describe("stacks", () => {
  it("lays attributes over each other, and never pops the base", async () => {
    const t = createVirtualTerminal();
    t.text.push({ fg: "red", bold: true });
    t.output.write("a");
    t.text.push({ fg: "default", underline: true });
    t.output.write("b");
    t.text.pop();
    t.text.color.back(208);
    t.output.write("c");
    t.text.apply();
    t.output.write("d");
    t.text.pop(5);
    t.output.write("e");
    expect((await t.screenSpans())[0]).toEqual([
      { text: "a", attr: { fg: "red", bold: true } },
      { text: "b", attr: { bold: true, underline: true } },
      { text: "c", attr: { fg: "red", bg: 208, bold: true } },
      { text: "d", attr: { fg: "red", bold: true } },
      { text: "e", attr: {} },
    ]);
  });

  it("nests the cursor's visibility and shape", async () => {
    const t = createVirtualTerminal();
    t.cursor.visible.push(false);
    t.cursor.visible.push(false);
    t.cursor.shape.push("bar");
    t.cursor.visible.pop();
    expect(await t.activeModes()).toEqual(["cursorShape", "hiddenCursor"]);
    t.cursor.visible.pop();
    t.cursor.shape.pop();
    expect(await t.activeModes()).toEqual([]);
  });

  it.each([
    [(t) => t.text.push({ bold: true, fg: "reddish" }), /"reddish"/],
    [(t) => t.text.push({ fg: 256 }), /256/],
    [(t) => t.text.push({ blod: true }), /"blod".*"bold"/],
    [(t) => t.text.push({ brightness: "loud" }), /"loud".*"dim"/],
    [(t) => t.cursor.shape.push("beam"), /"beam".*"barBlink"/],
    [(t) => t.scroll.push("1", 2), /"1"/],
    [(t) => t.cursor.position.up(-1), /-1.*at least 0/],
    [(t) => t.cursor.position.set(Number.NaN, 1), /NaN/],
  ])("throws for bad input, and changes nothing: %s", (call, message) => {
    const t = createVirtualTerminal();
    const tops = () => t.text.applySeq() + t.cursor.shape.applySeq() + t.scroll.applySeq();
    const before = tops();
    expect(() => call(t)).toThrow(message);
    expect(tops()).toBe(before);
    expect(t.takeOutput()).toBe("");
  });
});
