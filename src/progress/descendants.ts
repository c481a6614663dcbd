import type { ChildProcess } from "node:child_process";

/**
 * Sends SIGTERM to a child and all its descendants. A separate process group would be simpler, but the child would then
 * lose Ctrl-C and access to the terminal. If `ps` is not available, only the child gets the signal.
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
      // The process has already ended.
    }
  }
}
