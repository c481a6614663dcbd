// The ways that a program ends in a console, and what it leaves there.
import { CannotShow, expectEqual, expectShown, expectThat } from "./verdict.mjs";

const CTRL_C = "\x03";
/** A Unix terminal has no Break key; Ctrl-\ is the nearest. */
const CTRL_BREAK = "\x1c";
const LAST_WORDS = "Grüße ⠋ 柿";

const screenThat = (onKey = "") => `
import { Screen, TextPanel } from "termstack";
const body = new TextPanel();
body.addLine("Ready");
await new Screen({ body }).run({ keys: { x: () => { ${onKey} } } });
report("went on");`;

function expectRestored(run) {
  const afterFrame = run.output.slice(run.output.lastIndexOf("Ready"));
  expectThat(afterFrame.includes("\x1b[?1049l"), `the alternate screen was not left (status ${run.status})`, run);
}

function expectInterrupted(run) {
  expectEqual(run.result, null, run);
  expectThat(![0, 124, null].includes(run.status), `ended with status ${run.status}`, run);
}

const showsLastWords = (ending) => async (wine) => {
  const run = await wine.runInConsole(`
    import { initialize, output } from "termstack";
    const say = () => output.write("${LAST_WORDS}\\n");
    await initialize();
    ${ending}`);
  expectShown(run, LAST_WORDS);
  expectEqual(run.status, 0, run);
};

export const endingChecks = {
  async "Ctrl-C ends a prompt"(wine) {
    const source = 'import { cli } from "termstack"; report(await cli.prompt({ message: "Name" }));';
    expectInterrupted(await wine.runInConsole(source, { after: "Name", keys: [CTRL_C] }));
  },

  async "Ctrl-C ends a Screen and restores"(wine) {
    const run = await wine.runInConsole(screenThat(), { after: "Ready", keys: [CTRL_C] });
    expectInterrupted(run);
    expectRestored(run);
  },

  async "Ctrl-C stops a blocking task"(wine) {
    const source = `
      import { progress } from "termstack";
      const work = () => { report("began"); for (const end = Date.now() + 10000; Date.now() < end; ); };
      await progress.task("Busy", work, { blocking: true });
      report("went on");`;
    const run = await wine.runInConsole(source, { after: "Busy", keys: [CTRL_C] });
    expectEqual(run.result, "began", run);
    expectThat(run.status !== null, "it hung", run);
  },

  async "Ctrl+Break restores and exits with 149"(wine) {
    const control = await wine.runInConsole(
      `process.on("SIGBREAK", () => { report(true); process.exit(); });
      process.stdin.setRawMode(true);
      console.log("Ready");
      setTimeout(() => {}, 2000);`,
      { after: "Ready", keys: [CTRL_BREAK] },
    );
    if (control.result !== true) throw new CannotShow("no key of its console raises SIGBREAK");
    const run = await wine.runInConsole(screenThat(), { after: "Ready", keys: [CTRL_BREAK] });
    expectRestored(run);
    expectEqual(run.status, 149, run);
  },

  async "an emitted SIGBREAK restores and exits with 149"(wine) {
    // With no listener Windows ends the process at once, and no exit handler runs.
    const source = screenThat('process.emit("SIGBREAK", "SIGBREAK") || process.kill(process.pid, "SIGKILL");');
    const run = await wine.runInConsole(source, { after: "Ready", keys: ["x"] });
    expectRestored(run);
    expectEqual(run.status, 149, run);
  },

  "text written just before process.exit": showsLastWords("say(); process.exit();"),
  "text written in an exit handler": showsLastWords('process.on("exit", say); process.exit();'),

  async "text left for the exit handler"(wine) {
    // What is logged behind a Screen is held back until that has gone.
    const source = screenThat(`console.error("${LAST_WORDS}"); process.exit();`);
    expectShown(await wine.runInConsole(source, { after: "Ready", keys: ["x"] }), LAST_WORDS);
  },
};
