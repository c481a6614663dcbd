import { Readable } from "node:stream";
import { sh, text } from "termstack";
import { describe, expect, it } from "vitest";
import { isRunning } from "../support/pty.js";

const script = (source, options) => sh(process.execPath, ["-e", source], options);

it("captures both streams and the status, with input and variables", async () => {
  const source = "process.stdin.pipe(process.stdout); console.error(process.env.WORD); process.exitCode = 3";
  const result = await script(source, { input: "日本", env: { WORD: "hi" } });
  expect(result).toEqual({ status: 3, signal: undefined, stdout: "日本", stderr: "hi\n" });
});

it("gives lines as they come, and ends the child on abort", async () => {
  const stopper = new AbortController();
  const lines = [];
  const onLine = (...line) => lines.push(line) === 2 && stopper.abort();
  const result = await script("console.log('a\\r\\nb'); setInterval(() => {}, 1000)", {
    onLine,
    signal: stopper.signal,
  });
  expect([lines, result.signal]).toEqual([
    [
      ["a", "stdout"],
      ["b", "stdout"],
    ],
    "SIGTERM",
  ]);
});

it("ends what a shell has started too", async () => {
  const stopper = new AbortController();
  let pid = 0;
  const onLine = (line) => {
    pid = Number(line);
    stopper.abort();
  };
  await sh("sleep 60 & echo $!; wait", [], { shell: true, onLine, signal: stopper.signal });
  await expect.poll(() => pid > 0 && !isRunning(pid)).toBe(true);
});

it("fails with an async onLine that does", async () => {
  await expect(sh("sh", ["-c", "echo 1; sleep 60"], { onLine: async () => JSON.parse("{") })).rejects.toThrow(
    SyntaxError,
  );
});

it("keeps arguments as text, with a shell or without", async () => {
  const word = "$HOME; it's `x`";
  expect((await sh("printf", ["%s", word])).stdout).toBe(word);
  expect((await sh("true && printf %s", [word], { shell: true })).stdout).toBe(word);
});

it("says why it could not run, or with check why it failed", async () => {
  await expect(sh("no-such-command")).rejects.toThrow('Cannot run "no-such-command": command not found');
  await expect(sh("ls", [], { cwd: "no-such-folder" })).rejects.toThrow('no directory "no-such-folder"');
  await expect(script("console.error('why'); process.exit(2)", { check: true })).rejects.toThrow("status 2\nwhy");
  const onLine = () => JSON.parse("{");
  await expect(script("console.log(1); setInterval(() => {}, 1000)", { onLine })).rejects.toThrow(SyntaxError);
});

describe("a program's output", () => {
  it("comes from sh by lines, with coloured CRLF and a byte-order mark, and ends its error", async () => {
    const [lines, chunks] = [[], []];
    const script =
      'process.stdout.write("\\ufeff+a\\x1b[41m\\r\\x1b[m\\n1%\\r2%"); console.error("why"); process.exitCode = 1';
    const onLine = (line, stream) => stream === "stdout" && lines.push(text.strip(line));
    await expect(
      sh(process.execPath, ["-e", script], { check: true, onLine, onData: (chunk) => chunks.push(chunk) }),
    ).rejects.toThrow(/status 1\nwhy$/);
    expect([lines, chunks.join("")]).toEqual([["+a", "1%", "2%"], expect.stringContaining("1%\r2%")]);
  });
});

it("feeds a stream or an async iterable, closes what the child leaves unread, and fails with its source", async () => {
  const copy = ["-e", "process.stdin.pipe(process.stdout)"];
  async function* parts(failure) {
    yield "a";
    yield new Uint8Array([98]);
    if (failure) throw failure;
  }
  for (const input of [parts(), Readable.from(parts()), Readable.toWeb(Readable.from(parts()))])
    expect((await sh(process.execPath, copy, { input })).stdout).toBe("ab");
  await expect(sh(process.execPath, copy, { input: parts(new Error("broken")) })).rejects.toThrow("broken");
  const endless = new Readable({ read: () => endless.push("y\n") });
  expect((await sh(process.execPath, ["-e", ""], { input: endless })).status).toBe(0);
  await expect.poll(() => endless.destroyed).toBe(true);
});
