// A file browser that previews code, Markdown and pictures. It takes a directory, by default the current one.
import { dirname, resolve } from "node:path";
import * as t from "termstack";
import { looks } from "termstack/themes";
import { addUp, type Entry, explain, formatBytes, listDirectory, printable } from "./entries.js";
import { entryLabel, previewOf } from "./preview.js";

const HELP = "Tab or a click moves the focus. In the preview, / searches. Drag the line between the panes to resize.";

let directory: Buffer = Buffer.from(resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? "."));
let entries: Entry[] = [];
let showing = new AbortController();

const header = new t.Bar({ left: { text: "", truncation: "left" } });
const preview = new t.Panel({ border: {}, children: [new t.Panel()] });
const list = new t.List<Entry>({
  border: { title: "Files" },
  label: entryLabel,
  emptyText: "Nothing here",
  scrollbar: true,
  onSelect: showPreview,
  onActivate: open,
  keys: { right: { desc: "Open", run: open }, left: { desc: "Up", run: () => go(parent()) } },
});
const filter = new t.TextInput({ border: {}, placeholder: "Filter", onChange: showEntries });
const children = [new t.Panel({ children: [list, filter] }), preview];
const body = new t.Panel({ orientation: "horizontal", splitRatio: 0.3, draggable: true, children });
const screen = new t.Screen({ look: looks.crisp, selectable: true, header, body, footer: new t.KeyBar() });

async function showPreview(entry?: Entry): Promise<void> {
  showing.abort();
  showing = new AbortController();
  const { signal } = showing;
  const { panel, summary } = entry ? await previewOf(entry) : { panel: new t.Panel(), summary: "" };
  if (signal.aborted) return;
  preview.setTitle(entry?.label ?? "");
  preview.setChildren([panel]);
  header.setRight(summary);
  if (entry?.kind !== "directory") return;
  const usage = { bytes: 0, files: 0 };
  const frames = t.progress.sprites[t.capabilities.unicode ? "dot3Snake" : "spinner"].slice(1);
  const total = () => `${formatBytes(usage.bytes)} in ${usage.files} file${usage.files === 1 ? "" : "s"}`;
  const sumUp = (mark: string) => signal.aborted || header.setRight(`${mark} ${total()}`);
  const animation = setInterval(() => sumUp(frames[Math.floor(Date.now() / 80) % frames.length]), 80);
  await addUp(entry.path, usage, signal).finally(() => clearInterval(animation));
  sumUp("");
}

function showEntries(wanted: string): void {
  list.setItems(entries.filter(({ label }) => label.toLowerCase().includes(wanted.toLowerCase())));
  if (list.getSelected() === undefined) void showPreview();
}

async function enter(path: Buffer): Promise<void> {
  entries = await listDirectory(path);
  filter.setValue("");
  showEntries("");
  list.select(entries.findIndex((entry) => entry.path.equals(directory)));
  directory = path;
  header.setLeft(printable(path.toString()));
}

function open(): unknown {
  const entry = list.getSelected();
  return entry?.kind === "directory" ? go(entry.path) : preview.focus();
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const tell = (prompt: string) => new t.Dialog({ prompt }).run(screen);
const go = (path: Buffer) => enter(path).catch((error) => tell(`Cannot open this: ${explain(error)}`));
const parent = () => Buffer.from(dirname(directory.toString("latin1")), "latin1");

if (t.capabilities.outputMode === "dumb" || !t.input.isatty()) fail("The file browser needs a terminal.");
await enter(directory).catch((error) => fail(`Cannot open ${printable(directory.toString())}: ${explain(error)}`));
const keys = {
  "/": { desc: "Filter", run: () => filter.focus() },
  "?": { desc: "Help", run: () => tell(HELP) },
  q: { desc: "Quit", run: () => screen.stop() },
  escape: () => list.focus(),
  enter: () => list.focus(),
};
await t.initwrap(() => screen.run({ keys }), { altScreen: true })();
showing.abort();
