import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { Emulator } from "../src/testing/emulator.js";
import { example, RESTORED, runInPty, scratchFolder } from "./support/pty.js";

function repository() {
  const cwd = mkdtempSync(join(tmpdir(), "termstack-git-"));
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], {
      cwd,
      env: { PATH: process.env.PATH, HOME: cwd },
    });
  git("init", "-q");
  git("commit", "-q", "--allow-empty", "-m", "A first commit");
  afterAll(() => rmSync(cwd, { recursive: true }));
  return cwd;
}

/** For each example: its arguments, what shows once it is up, and what ends it. */
const EXAMPLES = {
  canvas: ["", "Traffic", "q"],
  chat: ["", "Ask something", "/quit\r"],
  colors: ["", "brightWhite", ""],
  editor: ["", "Press e", "q"],
  "file-browser": ["src", "ansi/", "q"],
  form: ["", "Certificate", "\x1b"],
  gallery: ["", "Sparkline", "\x1b"],
  "git-browser": [repository(), "A first commit", "q"],
  keys: ["", "q quits", "q"],
  "log-viewer": ["LICENSE", "SOFTWARE", "q"],
  monitor: ["", /\d+ MiB/, "q"],
  "react-deploy": ["", "Release tag", "\x1b"],
  runner: ["", "exit 3  exit 3", "q"],
  server: ["", "Connect with", "\x03"],
  spinners: ["", "dot3Snake", "\x03"],
  ssh: ["", "Password", "\x03"],
  tasks: ["", "photos.tar", "\x03"],
  themes: ["", "Solarized Light", "\x1b"],
  widths: ["", "Measured on", "q"],
  wizard: ["", "Project name", "\r\r\r\r\r"],
};

it("lists every example", () => {
  const listing = execFileSync(process.execPath, ["scripts/example.mjs"], { encoding: "utf8" });
  expect(listing.match(/(?<=^ {2})\S+(?= +[A-Z])/gm)).toEqual(Object.keys(EXAMPLES));
});

it.each(Object.entries(EXAMPLES))("starts and quits %s", async (name, [args, sign, keys]) => {
  const shell = runInPty(`${example(name)} ${args}`, { rows: 30 });
  await shell.waitFor(sign);
  shell.send(keys);
  expect(await shell.finished()).toMatchObject({ status: keys === "\x03" ? 130 : 0, terminal: RESTORED });
});

it("shows every sample of the width tour in 24 rows", async () => {
  const shell = runInPty(example("widths"), { rows: 24 });
  await shell.waitFor("Measured on");
  expect(shell.text()).toContain("Thai");
  shell.send("q");
  await shell.finished();
});

it("deploys a service from the React console", async () => {
  const shell = runInPty(example("react-deploy"), { rows: 40 });
  await shell.waitFor("Release tag");
  shell.send("V2.5.0\r");
  await shell.waitFor(/Pull the image.*Switch the traffic.*roll back.*api +v2\.5\.0/s);
  shell.press("escape");
  expect(await shell.finished()).toMatchObject({ status: 0, terminal: RESTORED });
});

it("stops and restarts a command in the runner", async () => {
  const shell = runInPty(`${example("runner")} 'echo ready; read word; echo "got $word"; read word'`);
  await shell.waitFor(/│ ready/);
  shell.send("\rq\r");
  await shell.waitFor("got q");
  shell.send("\x1dx");
  await shell.waitFor("SIGHUP");
  shell.send("r");
  await shell.waitFor(/^(?!.*got q).*running.*│ ready/s);
  shell.send("\x1dq");
  expect(await shell.finished()).toMatchObject({ status: 0, terminal: RESTORED });
});

it("views a pipe, with keys from the terminal", async () => {
  const shell = runInPty(`seq 500 | ${example("log-viewer")}`);
  await shell.waitFor(/500 lines.* 500/s);
  shell.send("/123\r");
  await shell.waitFor(" 123 ");
  shell.send("q");
  expect(await shell.finished()).toMatchObject({ status: 0, terminal: RESTORED });
});

it("serves each client a Screen of its own", async () => {
  const shell = runInPty(example("server"));
  await shell.waitFor(/:\d+\n/);
  const clients = ["a", "b"].map((key) => {
    const socket = connect(Number(/:(\d+)\n/.exec(shell.text())[1]), "127.0.0.1");
    const emulator = new Emulator({}, (reply) => socket.write(reply));
    socket.on("data", (data) => emulator.write(data)).write(key);
    onTestFinished(() => socket.destroy());
    return {
      socket,
      emulator,
      keys: () =>
        emulator
          .lines()
          .join("")
          .match(/(?<=│ )\w+/g),
    };
  });
  await expect.poll(() => clients.map(({ keys }) => keys()), { timeout: 10_000 }).toEqual([["a"], ["b"]]);
  clients[0].socket.write("q");
  await expect.poll(() => clients[0].emulator.modes).toEqual([]);
  expect(clients[1].emulator.modes).toContain("altScreen");
  shell.press("ctrl+c");
  await shell.finished();
});

describe("the file browser", () => {
  it("previews files as people save them, filters, and walks the tree", async () => {
    const folder = scratchFolder();
    const files = [
      ["1 crlf", "\ufeffone\ttwo\r\nthree\r\n", /1 {2}one two .*\n.*2 {2}three /],
      ["2 utf16", Buffer.from("\ufeff日本語", "utf16le"), "1  日本語"],
      ["3 binary", Buffer.from([0, 0, 1, 2, 0xff]), "000000  0000 0102 ff"],
      ["4 escapes", "a\x1b[2Jb", "1  a␛[2Jb"],
      ["4a stray", Buffer.concat([Buffer.from("naïve café "), Buffer.from([0xff])]), "naïve café"],
      [
        "4b sjis",
        Buffer.from("82b182ea82cd93fa967b8cea82cc95b68fcd82c582b78142".repeat(3), "hex"),
        "これは日本語の文章です",
      ],
      ["4c gbk", Buffer.from("d5e2cac7d2bbb8f6d6d0cec4b5c4cec4bcfea1a3".repeat(3), "hex"), "这是一个中文的文件"],
      [
        "4d 1251",
        Buffer.from("ddf2ee20eff0eef1f2ee20f2e5eaf1f220ede020f0f3f1f1eaeeec20ffe7fbeae52e20".repeat(3), "hex"),
        "Это просто текст",
      ],
      ["4e.md", "# Title\n\n- item", "• item"],
      ["5 huge 🚀", "", "4.0 GiB, binary"],
    ];
    for (const [name, content] of files) writeFileSync(join(folder, name), content);
    truncateSync(join(folder, "5 huge 🚀"), 2 ** 32);
    symlinkSync("nowhere", join(folder, "6 broken"));
    mkdirSync(join(folder, "folder"));
    writeFileSync(join(folder, "folder", "inside"), "12345");

    const shell = runInPty(`${example("file-browser")} "${folder}"`);
    await shell.waitFor("5 B in 1 file");
    for (const [, , shown] of [...files, [0, 0, "Cannot read this: no such file"]]) {
      shell.press("down");
      await shell.waitFor(shown);
    }
    shell.send("/fold\r");
    await shell.waitFor("5 B in 1 file");
    shell.press("enter");
    await shell.waitFor("1  12345");
    shell.resize(2, 3);
    shell.press("left", "?");
    shell.resize(24, 80);
    await shell.waitFor(/1 crlf.*\[ OK \]/s);
    shell.send("\rq");
    expect(await shell.finished()).toMatchObject({ status: 0, terminal: RESTORED });
  });

  it("says in one line that it needs a terminal", async () => {
    const { status, lines } = await runInPty(`set -o pipefail; ${example("file-browser")} 2>&1 | cat`).finished();
    expect([status, lines]).toEqual([1, ["The file browser needs a terminal."]]);
  });
});
