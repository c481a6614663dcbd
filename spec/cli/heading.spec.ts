import { describe, expect, it } from "vitest";
import { asking } from "../support/prompts.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

describe("nothing is cut without a sign and a way to read it", () => {
  it("in a long message", async () => {
    const message = numbered(16).join("\n");
    expect((await (await asking("confirm", { message })).terminal.screenText()).match(/row \d+/g)).toEqual(
      numbered(16),
    );
    const { terminal } = await asking("confirm", { message }, { rows: 8 });
    expect(await terminal.screenText()).toMatch(/^↑ 12 more.*row 15\n.*Yes.*No$/s);
    await terminal.press(...Array(6).fill("alt+up"));
    expect(await terminal.screenText()).toContain("◇ row 0");
  });
});
