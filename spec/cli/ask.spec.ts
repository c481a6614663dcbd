import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { ENV, node, programFile, RESTORED, runInPty } from "../support/pty.js";

/** Runs a program in a session of its own, where there is no terminal at all. */
async function withoutTerminal(source, input) {
  const child = spawn(process.execPath, [programFile(source)], { detached: true, env: ENV });
  child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  return { stdout, stderr, status };
}

const NAME = 'console.log(await t.cli.prompt({ message: "Name" }));';

it.each(["", "2>/dev/null", "2>&1 </dev/null"])("shows on the terminal inside x=$(program %s)", async (redirection) => {
  const shell = runInPty(`x=$(${node(NAME)} ${redirection}); echo "got [$x]"`);
  await shell.waitFor("◇ Name");
  shell.send("Ada\r");
  expect(await shell.finished()).toMatchObject({ lines: ["◆ Name Ada", "got [Ada]"], terminal: RESTORED });
});

it("is interrupted by Ctrl-C", async () => {
  const shell = runInPty(node(NAME));
  await shell.waitFor("◇ Name");
  shell.press("ctrl+c");
  expect(await shell.finished()).toMatchObject({ status: 130, lines: ["◇ Name"], terminal: RESTORED });
});

it("reads an endless pipe when the program opts in", async () => {
  const source = 'for (const message of ["A", "B"]) console.log(await t.cli.confirm({ message, piped: true }));';
  expect(await runInPty(`yes | ${node(source)}`).finished()).toMatchObject({
    status: 0,
    lines: ["A Yes", "true", "B Yes", "true"],
  });
});

it("reads piped lines without a terminal, and leaves the rest of stdin to the program", async () => {
  const source = `${NAME}
    console.log(await t.cli.select({ message: "Pick", choices: ["a", "b"] }));
    console.log(await t.cli.multiSelect({ message: "Some", choices: ["a", "b", "c"] }));
    console.log(await t.cli.password({ message: "Secret" }));
    process.stdin.pipe(process.stdout);`;
  expect(await withoutTerminal(source, "\ufeffAda\r\n2\nc, a\npw\nrest")).toEqual({
    status: 0,
    stdout: "Ada\nb\n[ 'a', 'c' ]\npw\nrest",
    stderr: "Name Ada\nPick b\nSome a, c\nSecret\n",
  });
});

it("ends by itself after a piped answer, though the pipe stays open", async () => {
  const child = spawn(process.execPath, [programFile(NAME)], { detached: true, env: ENV });
  onTestFinished(() => child.kill());
  child.stdin.write("Ada\n");
  expect(await text(child.stdout)).toBe("Ada\n");
});

it("uses the default when the lines run out, and otherwise throws, naming the prompt", async () => {
  const result = await withoutTerminal(
    `console.log(await t.cli.confirm({ message: "Sure", default: false })); ${NAME}`,
    "",
  );
  expect(result).toMatchObject({
    status: 1,
    stdout: "false\n",
    stderr: expect.stringContaining('"Name" needs an answer'),
  });
  const wrong = await withoutTerminal('await t.cli.confirm({ message: "Sure" });', "maybe\n");
  expect(wrong.stderr).toContain('"Sure" got a wrong answer: "maybe" is not a choice');
});

it("runs a select and a task in one program", async () => {
  const shell = runInPty(
    node(`const target = await t.cli.select({ message: "Deploy to", choices: ["staging", "production"] });
      await t.progress.task("Deploying to " + target, async (task) => {
        console.log("this line lands above the spinner");
        task.update({ value: 1, total: 2 });
      });`),
  );
  await shell.waitFor("production");
  shell.press("down", "enter");
  expect(await shell.finished()).toEqual({
    status: 0,
    lines: ["◆ Deploy to production", "this line lands above the spinner", "✓ Deploying to production"],
    terminal: RESTORED,
  });
});
