// A dashboard that adapts to the window: the CPU, the memory, and a table of processes to filter and edit.
import os from "node:os";
import {
  Bar,
  Dialog,
  Form,
  KeyBar,
  Label,
  NumberInput,
  Panel,
  ProgressBar,
  Rule,
  Screen,
  Select,
  sh,
  style,
  Table,
  TextInput,
  TimeSeriesGraph,
} from "termstack";
import { looks } from "termstack/themes";

interface Process {
  pid: number;
  cpu: number;
  kilobytes: number;
  nice: number;
  user: string;
  command: string;
}

const gibibytes = (bytes: number) => (bytes / 2 ** 30).toFixed(1);
const cpuText = ({ cpu }: Process) => (cpu >= 20 ? style.yellow(cpu.toFixed(1)) : cpu.toFixed(1));

const graph = new TimeSeriesGraph({
  history: 120,
  min: 0,
  max: 100,
  series: [{ color: { light: "blue", dark: "cyan" }, name: "All cores" }],
});
const cpu = new Panel({
  weight: 2,
  border: { title: "CPU" },
  content: (view) => graph.paint(view, { format: "%d%% " }),
});
const load = new ProgressBar({ label: "Load  ", total: os.cpus().length });
const memory = new ProgressBar({ label: "Memory", total: os.totalmem() });
const facts = new Label();
const details = new Panel({ children: [new Rule({ title: "Now" }), facts], margin: { top: 1 } });
const system = new Panel({ border: { title: "System" }, children: [load, memory, details] });
const overview: Panel = new Panel({
  children: [cpu, system],
  onResize: (_height, width) => {
    const isWide = width >= 80;
    overview.setOptions({ orientation: isWide ? "horizontal" : "vertical", size: isWide ? 9 : 11 });
    details.hide(!isWide);
  },
});

const table = new Table({
  rows: await listProcesses(),
  identify: ({ pid }) => pid,
  scrollbar: true,
  sort: { column: 2, descending: true },
  onActivate: edit,
  columns: [
    { title: "PID", value: "pid", align: "right" },
    { title: "User", value: "user", priority: -2 },
    { title: "CPU %", value: "cpu", format: cpuText, align: "right" },
    {
      title: "Memory",
      value: "kilobytes",
      format: (row) => `${Math.round(row.kilobytes / 1024)} MiB`,
      align: "right",
      priority: -1,
    },
    { title: "Nice", value: "nice", align: "right", priority: -3 },
    { title: "Command", value: "command", weight: 1 },
  ],
});
const search = new TextInput({
  placeholder: "Filter",
  onChange: (filter) => table.setOptions({ filter }),
  keys: { enter: { desc: "Back to the table", run: () => table.focus() }, down: () => table.focus() },
});
const header = new Bar({ left: "Monitor" });
const screen = new Screen({
  look: looks.crisp,
  header,
  body: new Panel({ children: [overview, new Panel({ border: { title: "Processes" }, children: [search, table] })] }),
  footer: new KeyBar(),
});

let last = cpuTimes();

function cpuTimes(): { idle: number; all: number } {
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  const times = os.cpus().map((core) => core.times);
  return { idle: sum(times.map(({ idle }) => idle)), all: sum(times.flatMap(Object.values)) };
}

function sampleLoad(): void {
  const now = cpuTimes();
  graph.push(100 * (1 - (now.idle - last.idle) / (now.all - last.all)));
  last = now;
  const used = os.totalmem() - os.freemem();
  load.setOptions({ value: os.loadavg()[0] });
  memory.setOptions({ value: used });
  facts.setText(`${gibibytes(used)} of ${gibibytes(os.totalmem())} GiB in use\n${table.getRows().length} processes`);
  header.setRight(`load ${os.loadavg()[0].toFixed(2)}`);
}

async function listProcesses(): Promise<Process[]> {
  const { stdout } = await sh("ps", ["-A", "-o", "pid=,pcpu=,rss=,nice=,user=,args="], {
    check: true,
    env: { LC_NUMERIC: "C" },
  });
  const lines = stdout.trim().split("\n");
  return lines.map((line) => {
    const [pid, cpu, size, nice, user, ...words] = line.trim().split(/\s+/);
    return { pid: +pid, cpu: +cpu, kilobytes: +size, nice: +nice || 0, user, command: words.join(" ") };
  });
}

async function edit({ pid, nice, command }: Process): Promise<void> {
  const form = new Form({
    margin: { top: 1 },
    fields: {
      nice: {
        label: "Niceness",
        control: new NumberInput({ value: nice, min: -20, max: 19, integer: true }),
        hint: "Higher is slower",
      },
      signal: { label: "Signal", control: new Select({ choices: ["none", "SIGTERM", "SIGSTOP", "SIGCONT"] }) },
    },
    validate: (values) =>
      values.nice === nice && values.signal === "none" ? "Change something, or cancel" : undefined,
  });
  const dialog = new Dialog({
    border: { title: `Process ${pid}` },
    prompt: command,
    body: form,
    buttons: "okCancel",
    maxWidth: 60,
  });
  if ((await dialog.run(screen)) !== "ok") return;
  const wanted = form.getValues();
  try {
    if (wanted.nice !== nice) os.setPriority(pid, wanted.nice);
    if (wanted.signal !== "none") process.kill(pid, wanted.signal);
    screen.toast(`Changed process ${pid}`);
  } catch (error) {
    await new Dialog({ prompt: (error as Error).message }).run(screen);
  }
}

table.focus();
const timers = [setInterval(sampleLoad, 250), setInterval(async () => table.setRows(await listProcesses()), 2000)];
try {
  await screen.run({
    keys: {
      "/": { desc: "Filter", run: () => search.focus() },
      e: {
        desc: "Edit",
        run: () => {
          const selected = table.getSelected();
          return selected && edit(selected);
        },
      },
      q: { desc: "Quit", run: () => screen.stop() },
    },
  });
} finally {
  for (const timer of timers) clearInterval(timer);
}
