// A system monitor: the CPU as a graph, the memory as a bar, and the processes in a table.
import os from "node:os";
import { Bar, Dialog, KeyBar, Panel, progress, Screen, sh, Table, TimeSeriesGraph } from "termstack";
import { looks } from "termstack/themes";

interface Process {
  pid: number;
  cpu: number;
  kilobytes: number;
  user: string;
  command: string;
}

const color = { light: "blue", dark: "cyan" };
const graph = new TimeSeriesGraph({ history: 120, min: 0, max: 100, series: [{ color, name: "All cores" }] });
const cpu = new Panel({ size: 9, border: { title: "CPU" }, content: (view) => graph.paint(view, { format: "%d%% " }) });
const used = new progress.Bar({
  label: "Memory",
  max: os.totalmem(),
  filledChar: "━",
  emptyChar: "─",
  filledAttr: { fg: color },
  emptyAttr: { dim: true },
  format: (bytes) => `${(bytes / 2 ** 30).toFixed(1)} of ${(os.totalmem() / 2 ** 30).toFixed(1)} GiB`,
});
const memory = new Panel({
  size: 1,
  padding: { left: 1, right: 1 },
  content: (view) => view.text(1, 1, used.render(view.width)),
});
const table = new Table<Process>({
  border: { title: "Processes" },
  identify: ({ pid }) => pid,
  scrollbar: true,
  sort: { column: 2, descending: true },
  columns: [
    { title: "PID", value: "pid", align: "right" },
    { title: "User", value: "user" },
    { title: "CPU %", value: "cpu", format: (row) => row.cpu.toFixed(1), align: "right" },
    { title: "Memory", value: "kilobytes", format: (row) => `${Math.round(row.kilobytes / 1024)} MiB`, align: "right" },
    { title: "Command", value: "command", weight: 1 },
  ],
});
const header = new Bar({ left: "Monitor" });
const screen = new Screen({
  look: looks.modern,
  header,
  body: new Panel({ children: [cpu, memory, table] }),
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
  used.set(os.totalmem() - os.freemem());
  header.setRight(`load ${os.loadavg()[0].toFixed(2)}`);
}

async function sampleProcesses(): Promise<void> {
  const args = ["-A", "-o", "pid=,pcpu=,rss=,user=,args="];
  const { stdout } = await sh("ps", args, { check: true, env: { LC_NUMERIC: "C" } });
  const fields = stdout.split("\n").map((line) => line.trim().split(/\s+/));
  table.setRows(
    fields
      .filter(([pid]) => pid !== "")
      .map(([pid, cpu, size, user, ...words]) => ({
        pid: +pid,
        cpu: +cpu,
        kilobytes: +size,
        user,
        command: words.join(" "),
      })),
  );
}

async function terminate(): Promise<void> {
  const target = table.getSelected();
  if (target === undefined) return;
  const prompt = [`Send SIGTERM to process ${target.pid}?`, target.command];
  if ((await new Dialog({ prompt, buttons: "yesNo", default: "no" }).run(screen)) !== "yes") return;
  try {
    process.kill(target.pid);
  } catch (error) {
    await new Dialog({ prompt: (error as Error).message }).run(screen);
  }
}

await sampleProcesses();
const timers = [setInterval(sampleLoad, 250), setInterval(sampleProcesses, 2000)];
try {
  await screen.run({
    keys: { k: { desc: "Terminate", run: terminate }, q: { desc: "Quit", run: () => screen.stop() } },
  });
} finally {
  for (const timer of timers) clearInterval(timer);
}
