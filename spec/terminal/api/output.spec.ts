import { PassThrough, Writable } from "node:stream";
import { createTerminal, sequence } from "termstack";
import { createVirtualTerminal } from "termstack/testing";
import { expect, it } from "vitest";

function recording(options = {}, stream = {}) {
  const chunks: string[] = [];
  const write = (chunk, _encoding, done) => {
    chunks.push(String(chunk));
    setImmediate(done);
  };
  const output = Object.assign(new Writable({ write, highWaterMark: 4 }), stream);
  return { chunks, t: createTerminal({ input: new PassThrough(), output, env: {}, ...options }) };
}

it("keeps everything in order on a slow stream, until flush resolves", async () => {
  const { t, chunks } = recording();
  const numbers = Array.from({ length: 500 }, (_, n) => n);
  for (const n of numbers) t.output.print(n, "x");
  await t.output.flush();
  expect(chunks.join("")).toBe(numbers.map((n) => `${n}\tx\n`).join(""));
});

it("makes one write of a batch, also when it throws", async () => {
  const { t, chunks } = recording();
  const work = () => {
    t.output.write("a");
    t.output.batch(() => t.output.write("b"));
    throw new Error("stop");
  };
  expect(() => t.output.batch(work)).toThrow("stop");
  expect(chunks).toEqual(["ab"]);
});

it("runs a sequence's functions each time it is written", async () => {
  const t = createVirtualTerminal();
  let count = 0;
  const counter = sequence(
    () => t.text.pushSeq({ bold: true }),
    () => ++count,
    t.text.popSeq,
  );
  t.output.write(counter, " ", counter.concat("!"));
  expect((await t.screenSpans())[0]).toEqual([
    { text: "1 2", attr: { bold: true } },
    { text: "!", attr: {} },
  ]);
});

it("ends lines with CR LF where no line discipline does", async () => {
  const { t, chunks } = recording({ tty: true });
  t.output.write("a\nb\r\nc\r");
  t.output.write("\n");
  await t.output.flush();
  expect(chunks.join("")).toBe("a\r\nb\r\nc\r\n");
});

it.each([
  [{}, { isTTY: true, rows: 30, columns: 100 }, { rows: 30, cols: 100 }],
  [
    { LINES: "10", COLUMNS: "40" },
    { isTTY: true, rows: 0, columns: 0 },
    { rows: 10, cols: 40 },
  ],
  [{ COLUMNS: "wide" }, {}, { rows: 24, cols: 80 }],
])("finds the size from %j and %j", (env, stream, size) => {
  expect(recording({ env }, stream).t.size()).toEqual(size);
});

it.each([[{ tty: false }], [{ env: { TERM: "dumb" } }]])("sends no escape sequence with %j", async (options) => {
  const t = createVirtualTerminal(options);
  await t.initialize({ altScreen: true, mouse: true });
  t.text.push({ fg: "red" });
  t.cursor.position.set(3, 3);
  t.clear.screen();
  t.draw.box(2, 4);
  await t.shutdown();
  expect(t.takeOutput().replaceAll("\r", "")).toBe("┌──┐\n└──┘\n");
  expect(t.capabilities).toMatchObject({ inputMode: "dumb", outputMode: "dumb" });
});
