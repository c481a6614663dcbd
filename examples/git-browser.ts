// A git browser: the commits of a repository, by default the current one, and what each has changed.
import { resolve } from "node:path";
import { Bar, KeyBar, Panel, Screen, sh, Table } from "termstack";
import { Diff } from "termstack/documents";
import { looks } from "termstack/themes";

interface Commit {
  hash: string;
  date: string;
  subject: string;
}

const cwd = resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? ".");
const git = (args: string[], signal?: AbortSignal) => sh("git", args, { cwd, signal });

const log = await git(["log", "-n", "5000", "--format=%h %as %s"]);
if (log.status !== 0) {
  console.error(log.stderr.trim());
  process.exit(1);
}
const rows = [...log.stdout.matchAll(/^(\S+) (\S+) (.*)$/gm)].map(([, hash, date, subject]) => ({
  hash,
  date,
  subject,
}));

let loading = new AbortController();
let isSideBySide = false;

async function show({ hash }: Commit): Promise<void> {
  loading.abort();
  loading = new AbortController();
  const { signal } = loading;
  const { stdout, stderr } = await git(["show", "--first-parent", "--no-ext-diff", "--format=%B", hash], signal);
  if (signal.aborted) return;
  diff.setTitle(hash);
  diff.setPatch(stdout || stderr);
}

function toggleSides(): void {
  isSideBySide = !isSideBySide;
  diff.setSideBySide(isSideBySide);
}

const diff = new Diff({ border: {}, scrollbar: true, weight: 2 });
const commits = new Table<Commit>({
  border: { title: "Commits" },
  scrollbar: true,
  rows,
  columns: [
    { title: "Commit", value: "hash" },
    { title: "Date", value: "date" },
    { title: "Subject", value: "subject", weight: 1 },
  ],
  onSelect: show,
  onActivate: () => diff.focus(),
});
const screen = new Screen({
  look: looks.crisp,
  selectable: true,
  header: new Bar({ left: { text: cwd, truncation: "left" }, right: `${rows.length} commits` }),
  body: new Panel({ draggable: true, children: [commits, diff] }),
  footer: new KeyBar(),
});
await screen.run({
  keys: {
    s: { desc: "Side by side", run: toggleSides },
    "?": { desc: "Keys", run: () => screen.help() },
    q: { desc: "Quit", run: () => screen.stop() },
    escape: () => commits.focus(),
  },
});
loading.abort();
