// A coding agent's client with a scripted model, inline or with --full-screen: mentions, paste chips and a diff to approve.
import {
  Bar,
  Collapsible,
  Dialog,
  KeyBar,
  Label,
  Panel,
  Screen,
  Spinner,
  type Suggestions,
  style,
  TextInput,
} from "termstack";
import { Diff, Markdown } from "termstack/documents";
import { looks } from "termstack/themes";
import { FILES, type ModelEvent, replyTo } from "./support/scripted-model.js";

const COMMANDS = [
  { label: "/help", hint: "what this can do" },
  { label: "/quit", hint: "leave" },
];
const HELP =
  "Ask anything for a **scripted** reply. `@` mentions a file, `Ctrl+J` adds a line, and a long paste becomes a chip.";

const isFullScreen = process.argv.includes("--full-screen");
const margin = { bottom: 1 };
/** Inline, finished messages go to the terminal's own scrollback, and this holds only the tool that is running. */
const transcript = new Panel({
  orientation: "vertical",
  ...(isFullScreen && { scroll: true, follow: true, scrollbar: true, padding: { left: 1, top: 1 } }),
});
const busy = new Spinner({ label: "Working (Escape interrupts)", visible: false });
const field = new TextInput({
  border: {},
  prefix: "> ",
  placeholder: "Ask something, or type @ or /",
  newlineOn: ["ctrl+j", "shift+enter", "alt+enter"],
  wordWrap: true,
  maxHeight: 8,
  history: [],
  suggest,
  onPaste: (value) => {
    const lines = value.trimEnd().split("\n").length;
    return lines > 3 ? { label: `[${lines} pasted lines]`, value } : value;
  },
  onSubmit: send,
});
const screen = new Screen({
  look: looks.crisp,
  ...(isFullScreen
    ? { selectable: true, header: new Bar({ left: "Agent", right: "~/shop" }) }
    : { inline: true, clear: true }),
  body: new Panel({ children: [transcript, busy, field] }),
  footer: new KeyBar(),
});
let reply: AbortController | undefined;
let lastTool: Collapsible | undefined;

function suggest(text: string, _signal: AbortSignal, caret: number): Suggestions {
  if (/^\/\w*$/.test(text)) return COMMANDS.filter(({ label }) => label.startsWith(text));
  const mention = /(?<!\S)@(\S*)$/.exec(text.slice(0, caret));
  const files = mention ? FILES.filter((file) => file.includes(mention[1])) : [];
  return files.map((file) => ({ label: file, value: `@${file} `, from: mention?.index }));
}

function show(message: Panel): void {
  if (isFullScreen) transcript.appendChild(message);
  else screen.print(message);
}

function showMarkdown(text: string, streaming = false): Markdown {
  const onLink = (address: string) => screen.toast(`This would open ${address}`);
  const message = new Markdown({ text, streaming, size: "content", margin, onLink });
  show(message);
  return message;
}

async function handle(event: ModelEvent, signal: AbortSignal): Promise<void> {
  if (event.type === "text") {
    const message = showMarkdown("", true);
    for await (const word of event.words) message.append(word);
    message.end();
  } else if (event.type === "tool") {
    const lines: string[] = [];
    const output = new Label();
    const tool = new Collapsible({ title: event.title, body: output, open: true, margin });
    transcript.appendChild(tool);
    lastTool = tool;
    for await (const line of event.lines) {
      lines.push(line.startsWith("FAIL") ? style.red(line) : line);
      output.setText(lines.join("\n"));
    }
    tool.setOptions({ title: `${event.title}  ${style.dim(lines.at(-1) ?? "")}`, open: false });
    if (isFullScreen) return;
    transcript.removeChild(tool);
    screen.print(tool);
  } else {
    const diff = new Diff({ patch: event.patch, size: "content", focusable: false, margin: { top: 1 } });
    const dialog = new Dialog({ prompt: `Change ${event.file}?`, body: diff, buttons: "yesNo", minWidth: 80 });
    event.isApproved = (await dialog.run(screen, { signal })) === "yes";
    if (event.isApproved) show(new Diff({ patch: event.patch, size: "content", margin }));
  }
}

async function send(text: string): Promise<void> {
  if (text === "/quit") return screen.stop();
  if (reply || text.trim() === "") return;
  field.setValue("");
  transcript.scrollToEnd();
  show(new Label({ text: style.bold(`> ${text}`), margin }));
  if (text === "/help") return void showMarkdown(HELP);
  reply = new AbortController();
  const { signal } = reply;
  busy.hide(false);
  for (const event of replyTo(text, signal)) if (!signal.aborted) await handle(event, signal);
  if (signal.aborted) showMarkdown("*Interrupted*");
  busy.hide();
  reply = undefined;
}

/** What has gone to the scrollback cannot unfold there, so inline the output is printed again. */
function toggleTool(): void {
  if (lastTool === undefined) return;
  const isInScrollback = lastTool.parent === undefined;
  lastTool.setOpen(isInScrollback || !lastTool.isOpen());
  if (isInScrollback) show(lastTool);
}

field.focus();
await screen.run({
  keys: {
    escape: { desc: "Interrupt", run: () => reply?.abort() },
    "ctrl+o": { desc: "Tool output", run: toggleTool },
    "ctrl+q": { desc: "Quit", run: () => screen.stop() },
  },
});
reply?.abort();
