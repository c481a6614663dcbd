// Finding, starting and stopping programs. Wine's cmd.exe is a rewrite, so it can differ from Microsoft's.
import { NPM } from "./setup.mjs";
import { CannotShow, expectResult } from "./verdict.mjs";

const files = {
  "words.mjs": "console.log(JSON.stringify(process.argv.slice(2)));",
  "relay.cmd": "@node words.mjs %*\r\n",
  // It ends by itself, in case nothing stops it.
  "linger.mjs": "console.log(String(process.pid)); setTimeout(() => {}, 8000);",
  "hold.cmd": "@node linger.mjs\r\n",
};
const WORDS = [
  "C:\\dir\\",
  "next",
  "",
  "two words",
  'say "hi"',
  '5" & up',
  'a\\"b',
  "a^b",
  "a&b|c<d>(e)",
  "!OS!",
  "柿",
];
const PERCENTS = ["%OS%", "100%", "a%%b"];

const withSh = (wine, source) => wine.run(`import { sh } from "termstack";${source}`, { files });

const arrives = (command, words, shell) => async (wine) => {
  const run = await withSh(
    wine,
    `const { stdout, stderr } = await sh(${JSON.stringify(command)}, ${JSON.stringify(words)}, { shell: ${shell} });
    report(stdout.trim() + stderr);`,
  );
  expectResult(run, JSON.stringify(words));
};

/** Without the package: whether a batch file passes on a percent sign that needs no escape at all. */
const PERCENT_CONTROL = `
import { execSync } from "node:child_process";
report(JSON.parse(execSync('relay "100%"', { stdio: ["ignore", "pipe", "pipe"] }))[0]);`;

const percentsReachBatchFile = (shell) => async (wine) => {
  const { result } = await wine.run(PERCENT_CONTROL, { files });
  if (result === "100") throw new CannotShow("its cmd.exe expands what %* gives a second time");
  await arrives("relay", PERCENTS, shell)(wine);
};

const IS_RUNNING = `const isRunning = async (pid) => {
  await new Promise((resolve) => setTimeout(resolve, 500));
  try { return process.kill(Number(pid), 0); } catch { return false; }
};`;

const TREE_CONTROL = `${IS_RUNNING}
import { spawn, spawnSync } from "node:child_process";
const child = spawn("node linger.mjs", { shell: true, stdio: ["ignore", "pipe", "ignore"] });
child.stdout.once("data", async (pid) => {
  spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
  report(await isRunning(pid));
  process.exit();
});`;

async function abortEnds(wine, command, args) {
  const source = `${IS_RUNNING}
    const stopper = new AbortController();
    let pid;
    const onLine = (line) => { pid = line; stopper.abort(); };
    const { status } = await sh("${command}", ${JSON.stringify(args)}, { signal: stopper.signal, onLine });
    report({ hasStarted: pid > 0, isRunning: await isRunning(pid), isSuccess: status === 0 });`;
  expectResult(await withSh(wine, source), { hasStarted: true, isRunning: false, isSuccess: false });
}

export const shChecks = {
  async "sh: npm --version"(wine) {
    // The last line, since Wine echoes the comment that npm.cmd starts with.
    const source = `const { stdout } = await sh("npm", ["--version"], { check: true });
      report(stdout.trim().split("\\n").at(-1));`;
    expectResult(await withSh(wine, source), NPM);
  },

  async "sh: a missing command or directory"(wine) {
    const run = await withSh(
      wine,
      `const why = (...call) => sh(...call).catch(({ code, message }) => code + " " + message);
      report([await why("absent"), await why("absent.cmd"), await why("npm", [], { cwd: "nowhere" })]);`,
    );
    expectResult(run, [
      'ENOENT Cannot run "absent": command not found',
      'ENOENT Cannot run "absent.cmd": command not found',
      'ENOENT Cannot run "npm": there is no directory "nowhere"',
    ]);
  },

  "sh: arguments, to a batch file": arrives("relay", WORDS, false),
  "sh: arguments, by the shell": arrives("node words.mjs", WORDS, true),
  "sh: arguments, by the shell to a batch file": arrives("relay", WORDS, true),
  "sh: percent signs, to a batch file": percentsReachBatchFile(false),
  "sh: percent signs, by the shell": arrives("node words.mjs", PERCENTS, true),
  "sh: percent signs, by the shell to a batch file": percentsReachBatchFile(true),

  async "sh: env in another case"(wine) {
    const run = await withSh(
      wine,
      `Object.assign(process.env, { FOO: "old", BAR: "old" });
      const env = { Foo: "new", bar: undefined };
      report((await sh("node", ["-p", "process.env.FOO + ' ' + process.env.BAR"], { env })).stdout.trim());`,
    );
    expectResult(run, "new undefined");
  },

  "sh: abort ends the child": (wine) => abortEnds(wine, "node", ["linger.mjs"]),

  async "sh: abort ends what a batch file has started"(wine) {
    if ((await wine.run(TREE_CONTROL, { files })).result === true)
      throw new CannotShow("its taskkill /t leaves them running");
    await abortEnds(wine, "hold", []);
  },
};
