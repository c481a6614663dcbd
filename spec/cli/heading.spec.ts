import { cli } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, onTestFinished } from "vitest";

const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

async function asking(kind, options, profile = {}) {
  const terminal = createVirtualTerminal(profile);
  const answer = cli[kind]({ message: "Q?", terminal, ...options });
  onTestFinished(() => terminal.shutdown());
  await terminal.waitFor(/\S/);
  return { terminal, answer };
}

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
