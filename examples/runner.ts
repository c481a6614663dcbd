// Runs several commands, each in a terminal pane of its own. It takes the commands as arguments.
import { KeyBar, List, Panel, PanelSet, Screen } from "termstack";
import { TerminalPane } from "termstack/pane";
import { looks } from "termstack/themes";

interface Job {
  command: string;
  status: string;
  pane: TerminalPane;
}

const given = process.argv.slice(2);
const commands = given.length > 0 ? given : ["while date; do sleep 1; done", "ls -l", "exit 3", "sh"];

const jobs = commands.map((command, index): Job => {
  const pane = new TerminalPane({
    name: String(index),
    border: { title: command },
    command: "sh",
    args: ["-c", command],
    onExit: ({ code, signal }) => setStatus(jobs[index], signal ?? (code === 0 ? "done" : `exit ${code}`)),
  });
  return { command, status: "running", pane };
});

const panes = new PanelSet({ children: jobs.map(({ pane }) => pane), selected: "0" });
const list: List<Job> = new List({
  size: "35%",
  border: { title: "Commands" },
  items: jobs,
  label: ({ command, status }) => `${status.padEnd(8)}${command}`,
  onSelect: (_job, index) => panes.select(String(index)),
  onActivate: ({ pane }) => pane.focus(),
});

function setStatus(job: Job, status: string): void {
  job.status = status;
  list.setItems(jobs);
}

function restart(job: Job | undefined): void {
  job?.pane.restart();
  if (job) setStatus(job, "running");
}

const body = new Panel({ orientation: "horizontal", children: [list, panes] });
const screen = new Screen({ look: looks.crisp, body, footer: new KeyBar(), selectable: true });
await screen.run({
  keys: {
    r: { desc: "Restart", run: () => restart(list.getSelected()) },
    x: { desc: "Stop", run: () => list.getSelected()?.pane.kill() },
    q: { desc: "Quit", run: () => screen.stop() },
  },
});
