import type { ChildProcess } from "node:child_process";

/**
 * Sends SIGTERM to a child and all that it has started. A process group of its own would be simpler, but would keep
 * Ctrl-C and the terminal from it. Where there is no `ps`, only the child is reached.
 */
export function terminateTree(child: ChildProcess): void {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
  const table =
    process.platform === "win32" ? "" : spawnSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" }).stdout;
  const pairs = [...(table ?? "").matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => ({
    pid: Number(pid),
    parent: Number(parent),
  }));
  const family = new Set([child.pid]);
  for (const member of family) for (const { pid, parent } of pairs) if (parent === member) family.add(pid);
  child.kill();
  for (const pid of [...family].slice(1)) {
    try {
      process.kill(pid);
    } catch {
      // It has ended meanwhile.
    }
  }
}
