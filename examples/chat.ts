// An inline chat with a made-up reply: streaming Markdown, slash commands, and Escape to interrupt.
import { setTimeout as sleep } from "node:timers/promises";
import { cli, KeyBar, Panel, progress, Screen, Spinner, TextInput } from "termstack";
import { Diff, Markdown } from "termstack/documents";
import { looks } from "termstack/themes";

const COMMANDS = [
  { label: "/help", hint: "what this can do" },
  { label: "/quit", hint: "leave" },
];
const HELP = "Type anything for a **made-up** reply. `Alt+Enter` adds a line, and `Up` brings back what you sent.";
const PLAN = `## A plan

The function adds its numbers **one too far**, so it reads past the end:

\`\`\`ts
for (let at = 0; at <= prices.length; at++) total += prices[at];
\`\`\`

| step | what to do | risk |
| ---: | ---------- | ---- |
| 1 | Stop one earlier | none |
| 2 | Add a test for an empty list | none |
`;
const PATCH = `@@ -3,1 +3,1 @@
-for (let at = 0; at <= prices.length; at++) total += prices[at];
+for (let at = 0; at < prices.length; at++) total += prices[at];
`;

const look = looks.modern;
const busy = new Spinner({ label: "Thinking", visible: false });
const field = new TextInput({
  border: {},
  prefix: "> ",
  placeholder: "Ask something, or type /",
  multiline: true,
  wordWrap: true,
  submitOn: "enter",
  size: "content",
  maxHeight: 8,
  history: [],
  suggest: (text) => COMMANDS.filter(({ label }) => text !== "" && label.startsWith(text)),
  onSubmit: send,
});
const screen = new Screen({
  inline: true,
  clear: true,
  look,
  body: new Panel({ children: [busy, field] }),
  footer: new KeyBar(),
});
let replying: AbortController | undefined;

async function stream(text: string, signal: AbortSignal): Promise<void> {
  const reply = new Markdown({ streaming: true, padding: { bottom: 1 } });
  screen.print(reply);
  for (const word of text.split(/(?<= )/)) {
    if (signal.aborted) break;
    reply.append(word);
    await sleep(25);
  }
  reply.end();
}

async function answer(signal: AbortSignal): Promise<void> {
  await stream(PLAN, signal);
  if (!(await cli.confirm({ message: "Make this change?", look, signal }))) return;
  screen.print(new Diff({ patch: PATCH }));
  await progress.task("Pretending to run the tests", () => sleep(600), { look });
  await stream("\nDone. All **12** tests pass.", signal);
}

async function send(text: string): Promise<void> {
  if (text === "/quit") return screen.stop();
  if (replying || text.trim() === "") return;
  field.setValue("");
  screen.print(`> ${text}\n`);
  if (text === "/help") return screen.print(new Markdown({ text: HELP }));
  replying = new AbortController();
  busy.hide(false);
  await answer(replying.signal);
  if (replying.signal.aborted) screen.print("Interrupted");
  busy.hide();
  replying = undefined;
}

await screen.run({
  keys: {
    escape: { desc: "Interrupt", run: () => replying?.abort() },
    "ctrl+q": { desc: "Quit", run: () => screen.stop() },
  },
});
replying?.abort();
