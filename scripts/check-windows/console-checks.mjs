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
