// However a Screen ends, the tty is as it was, and the terminal sends what it sent before.
import { poll, waitFor } from "../poll.mjs";
import { program } from "../shell.mjs";
import { Failure } from "../verdict.mjs";

const PASTED = "pasted";
const COPY_UP_TO_FULL_STOP = `while IFS= read -r -N 1 -t 5 byte && [ "$byte" != . ]; do printf %s "$byte"; done`;
const plainInput = new WeakMap();

function pasteWithMiddleClick({ desktop }, text) {
  desktop.setSelection("primary", text);
  desktop.xdotool("sleep", 0.05, "click", 2);
}

/** The bytes for a paste, a click and some keys, each of which some mode would change. */
async function sampleInput(window) {
  const { desktop, shell, terminal } = window;
  desktop.remove("input");
  const job = shell.start(`stty raw -echo; ${COPY_UP_TO_FULL_STOP} >"$HOME/input"`);
  await waitFor("the shell to read", () => desktop.read("input") !== undefined);
  desktop.xdotool("mousemove", "--window", window.id, 200, 100);
  (terminal.paste ?? pasteWithMiddleClick)(window, PASTED);
  await poll(() => desktop.read("input").includes(PASTED), 2000);
  desktop.xdotool("click", 1, "key", "Up", "shift+Return", "ctrl+e", "alt+b", "Escape", "x", "period");
  await job.status();
  await shell.run(`stty "$settings"`);
  return desktop.read("input");
}

const ending = (end, expectedStatus) => async (window) => {
  const { shell } = window;
  if (!plainInput.has(window)) plainInput.set(window, await sampleInput(window));
  const plain = plainInput.get(window);
  if (!plain.includes(PASTED) || !plain.includes("\x05"))
    throw new Error(`keys or a paste got lost: ${JSON.stringify(plain)}`);

  const settings = shell.settings();
  const job = shell.start(program("screen"));
  await window.noted("shown");
  await window.rowsWith("last sample", window.terminal.readFrame);
  if (shell.settings() === settings) throw new Error("stty does not show raw mode");
  end(window);
  const status = await job.status();
  if (status !== expectedStatus) throw new Failure(status === undefined ? "it goes on running" : `status ${status}`);
  if (shell.settings() !== settings) throw new Failure("stty -g differs");
  // Behind a multiplexer, the outer terminal has had every mode change once it shows this.
  await shell.run("echo; echo ended");
  await window.rowsWith("ended", window.terminal.noAltScreen ? window.terminal.readFrame : undefined);
  const input = await sampleInput(window);
  if (input !== plain)
    throw new Failure("a mode leaks", [`before: ${JSON.stringify(plain)}`, `after:  ${JSON.stringify(input)}`]);
};

export default {
  normal: ending((window) => window.press("q"), 0),
  throw: ending((window) => window.press("t"), 1),
  "Ctrl-C": ending((window) => window.press("ctrl+c"), 130),
  SIGTERM: ending((window) => window.signal("SIGTERM"), 143),
};
