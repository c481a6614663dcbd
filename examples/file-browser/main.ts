// A file browser with a preview. Run: npm start [directory]
import { dirname, resolve } from "node:path";
import { Bar, capabilities, initwrap, input, Panel, progress, Screen, TextPanel } from "termstack";
import { addUp, type Entry, explain, formatBytes, listDirectory, printable, type Usage } from "./entries.js";
import { entryLabel, previewOf, style } from "./preview.js";

let directory: Buffer = Buffer.from(resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? "."));
let entries: Entry[] = [];
let selected = 0;
let showing = new AbortController();
let summary = "";
let usage: Usage | undefined;
let counting = false;

const format = capabilities.unicode ? "rounded" : "ascii";
const header = new Bar({ left: { text: "", truncation: "left" } });
const list = new TextPanel({ border: { format, title: "Files" }, focusable: false });
const preview = new TextPanel({ border: { format }, padding: { left: 1 }, scrollbar: true });
const spin = progress.spinner({ stepsize: 80 });
const status = new Panel({
  size: 1,
  content(view) {
    if (counting) spin();
    view.text(1, 3, usage ? `${formatBytes(usage.bytes)} in ${usage.files} files` : summary);
  },
});
const screen = new Screen({
  header,
  body: new Panel({
    children: [new Panel({ orientation: "horizontal", splitRatio: 0.3, children: [list, preview] }), status],
  }),
  footer: new Bar({ left: "arrows move   pageup/pagedown scroll   q quit" }),
});

async function select(index: number): Promise<void> {
  selected = Math.max(0, Math.min(entries.length - 1, index));
  list.setHighlight(selected, true);
  showing.abort();
  showing = new AbortController();
  const { signal } = showing;
  const entry = entries.at(selected);
  const shown = entry ? await previewOf(entry) : { lines: [], summary: "" };
  if (signal.aborted) return;
  preview.setTitle(entry?.label ?? "");
  preview.setLines(shown.lines);
  summary = shown.summary;
  counting = entry?.kind === "directory";
  usage = counting ? { bytes: 0, files: 0 } : undefined;
  if (!entry || !usage) return;
  const animation = setInterval(() => status.invalidate(), 80);
  await addUp(entry.path, usage, signal).finally(() => clearInterval(animation));
  if (!signal.aborted) counting = false;
  status.invalidate();
}

async function enter(path: Buffer): Promise<void> {
  const cameFrom = directory;
  entries = await listDirectory(path);
  directory = path;
  header.setLeft(printable(path.toString()));
  header.setRight(`${entries.length} items`);
  list.setLines(entries.map(entryLabel));
  void select(entries.findIndex((entry) => entry.path.equals(cameFrom)));
}

const go = (path: Buffer) =>
  enter(path).catch((error) => preview.setLines([style.red(`Cannot open this: ${explain(error)}`)]));
const open = () => entries[selected]?.kind === "directory" && go(entries[selected].path);
const goUp = () => go(Buffer.from(dirname(directory.toString("latin1")), "latin1"));

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

if (capabilities.outputMode === "dumb" || !input.isatty()) fail("The file browser needs a terminal.");
await enter(directory).catch((error) => fail(`Cannot open ${printable(directory.toString())}: ${explain(error)}`));
await initwrap(
  () =>
    screen.run({
      keys: {
        up: () => select(selected - 1),
        down: () => select(selected + 1),
        enter: open,
        right: open,
        left: goUp,
        q: () => screen.stop(),
      },
    }),
  { altScreen: true },
)();
showing.abort();
