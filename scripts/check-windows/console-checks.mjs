// What needs a console. Wine garbles frames, so these go by results and by single words.
import { CannotShow, expectEqual, expectResult } from "./verdict.mjs";

const [ENTER, DOWN] = ["\r", "\x1b[B"];

const RECORD_STDERR = `
let sent = "";
const write = process.stderr.write.bind(process.stderr);
process.stderr.write = (chunk, ...rest) => ((sent += chunk), write(chunk, ...rest));`;

/** Reports which of mouse tracking and bracketed paste were switched on. */
const MODES = `${RECORD_STDERR}
const { Screen, TextPanel } = await import("termstack");
const body = new TextPanel();
body.addLine("Ready");
const screen = new Screen({ body });
await screen.run({ mouse: "drag", keys: { q: () => screen.stop() } });
report({ mouse: /\\[\\?100[0236]h/.test(sent), paste: sent.includes("[?2004h") });`;

const switchesModes = async (wine, isOn) =>
  expectResult(await wine.runInConsole(MODES, { after: "Ready", keys: ["q"] }), { mouse: isOn, paste: isOn });

/** Gives a program that reports the first event of a type. */
const firstEvent = (type, fields) => `
import { initialize, input, output, shutdown } from "termstack";
await initialize({ mouse: true });
output.write("Ready\\n");
let event;
do event = await input.read({ timeout: 3000 });
while (event && event.type !== "${type}");
report(${JSON.stringify(fields)}.map((field) => event?.[field]));
await shutdown();`;

/** Without the package: what raw input brings, and whether a resize is noticed. */
const INPUT_CONTROL = `
const seen = { text: "", isResized: false };
process.stdin.setRawMode(true).on("data", (chunk) => (seen.text += chunk));
process.stdout.on("resize", () => (seen.isResized = true));
console.log("\\x1b[?2004hReady");
setTimeout(() => { report(seen); process.exit(); }, 2000);`;

/** Node makes the pipe, since Wine's cmd.exe would put a file in its place. */
function withPipedStdout(wine, source) {
  const parent = `
    import { spawnSync } from "node:child_process";
    process.exitCode = spawnSync(process.execPath, ["main.mjs"], { stdio: ["inherit", "pipe", "inherit"] }).status;`;
  return wine.runInConsole(source, { parent });
}

export const consoleChecks = {
  async "a blocking task's frames, on Node 20 and 22"(...wines) {
    const source = `
      import { progress } from "termstack";
      const work = () => { for (const end = Date.now() + 2500; Date.now() < end; ); };
      await progress.task("Busy", work, { blocking: true, sprites: ["+", "⠋", "⠙", "⠹"] });
      report(true);`;
    for (const wine of wines) {
      const run = await wine.runInConsole(source);
      expectResult(run, true);
      // The main thread draws one frame at most; the others are the worker's.
      expectEqual([...new Set(run.output.match(/[^\0-\x7f]/gu))].sort(), ["✓", "⠋", "⠙", "⠹"], run);
    }
  },

  async "a prompt"(wine) {
    const source = 'import { cli } from "termstack"; report(await cli.prompt({ message: "Name" }));';
    expectResult(await wine.runInConsole(source, { after: "Name", keys: ["Joséx", "\x7f", ENTER] }), "José");
  },

  async "a Screen"(wine) {
    const source = `
      import { List, Screen } from "termstack";
      const onActivate = (fruit) => { report(fruit); screen.stop(); };
      const screen = new Screen({ body: new List({ items: ["apple", "pear"], onActivate }) });
      await screen.run();`;
    expectResult(await wine.runInConsole(source, { after: "apple", keys: [DOWN, ENTER] }), "pear");
  },

  "mouse and paste stay off on Node 20": (_, oldWine) => switchesModes(oldWine, false),
  "mouse and paste go on on Node 22": (wine) => switchesModes(wine, true),

  async "a mouse report is decoded"(wine) {
    const source = firstEvent("mouse", ["row", "col"]);
    expectResult(await wine.runInConsole(source, { after: "Ready", keys: ["\x1b[<0;3;4M"] }), [4, 3]);
  },

  async "a paste arrives whole"(wine) {
    const setting = { after: "Ready", keys: ["\x1b[200~a\rb\x1b[201~"] };
    const { result } = await wine.runInConsole(INPUT_CONTROL, setting);
    if (result?.text === "a\rb") throw new CannotShow("its console drops the paste marks");
    expectResult(await wine.runInConsole(firstEvent("paste", ["text"]), setting), ["a\nb"]);
  },

  async "a resize is reported"(wine) {
    const setting = { after: "Ready", keys: [{ rows: 20, cols: 900 }] };
    const { result } = await wine.runInConsole(INPUT_CONTROL, setting);
    if (result?.isResized === false) throw new CannotShow("its console does not tell Node of one");
    expectResult(await wine.runInConsole(firstEvent("resize", ["rows", "cols"]), setting), [20, 900]);
  },

  async "a piped stdout turns tasks to plain lines"(wine) {
    const control = await withPipedStdout(wine, 'report([process.stderr.isTTY, "bytesWritten" in process.stdout]);');
    if (String(control.result) !== "true,true") throw new CannotShow("it cannot give a child a console and a pipe");
    const run = await withPipedStdout(
      wine,
      `${RECORD_STDERR}
      const { progress } = await import("termstack");
      const pause = () => new Promise((resolve) => setTimeout(resolve, 600));
      const spins = async () => { sent = ""; await pause(); return /[@#]/.test(sent); };
      await progress.task("Busy", async () => {
        const spinsBefore = await spins();
        console.log("data");
        report({ spinsBefore, spinsAfter: await spins() });
      }, { sprites: ["+", "@", "#"] });`,
    );
    expectResult(run, { spinsBefore: true, spinsAfter: false });
  },
};
