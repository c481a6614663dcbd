// Stands in for a language model in the chat examples. Whatever it is asked, it finds and fixes the same bug.
import { setTimeout as sleep } from "node:timers/promises";

export type ModelEvent =
  | { type: "text"; words: AsyncIterable<string> }
  | { type: "tool"; title: string; lines: AsyncIterable<string> }
  | { type: "edit"; file: string; patch: string; isApproved?: boolean };

export const FILES = [
  "src/cart.ts",
  "src/cart.spec.ts",
  "src/checkout.ts",
  "src/prices.ts",
  "package.json",
  "README.md",
];

const DIAGNOSIS = `The loop in \`total()\` runs **one step too far**, so it adds \`undefined\` and gives \`NaN\`:

\`\`\`ts
for (let at = 0; at <= prices.length; at++) sum += prices[at];
\`\`\`

[Array.prototype.reduce](https://example.com/reduce) needs no index, so I would use that.`;

const PATCH = `--- a/src/cart.ts
+++ b/src/cart.ts
@@ -1,5 +1,3 @@
 export function total(prices: number[]): number {
-  let sum = 0;
-  for (let at = 0; at <= prices.length; at++) sum += prices[at];
-  return sum;
+  return prices.reduce((sum, price) => sum + price, 0);
 }
`;

const CASES = ["an empty cart", "one item", "several items", "a discount", "tax", "rounding"];

/** Gives the pieces one by one, and stops early when the signal aborts. */
async function* slowly(pieces: string[], delay: number, signal: AbortSignal): AsyncIterable<string> {
  for (const piece of pieces) {
    await sleep(delay);
    if (signal.aborted) return;
    yield piece;
  }
}

/** The events of one reply. The client sets `isApproved` on an edit before it asks for the next event. */
export function* replyTo(message: string, signal: AbortSignal): Iterable<ModelEvent> {
  const say = (text: string): ModelEvent => ({ type: "text", words: slowly(text.split(/(?<= )/), 25, signal) });
  const test = (failures: number): ModelEvent => {
    const lines = CASES.map((name, at) => `${at < failures ? "FAIL" : "ok  "} total of ${name}`);
    return {
      type: "tool",
      title: "npm test",
      lines: slowly([...lines, `${failures} of ${CASES.length} failed`], 120, signal),
    };
  };
  const mentioned = FILES.filter((file) => message.includes(`@${file}`)).map((file) => `\`${file}\``);
  const lineCount = message.split("\n").length;
  const sources = [...mentioned, ...(lineCount > 3 ? [`the ${lineCount} lines that you sent`] : [])];
  yield say(`${sources.length > 0 ? `I have read ${sources.join(" and ")}. ` : ""}I will run the tests first.`);
  yield test(3);
  yield say(DIAGNOSIS);
  const edit: ModelEvent = { type: "edit", file: "src/cart.ts", patch: PATCH };
  yield edit;
  if (!edit.isApproved) return yield say("I have left the file as it is.");
  yield test(0);
  yield say("Done. All **6** tests pass.");
}
