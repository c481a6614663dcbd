import { fs } from "../../base/system.js";
import { descriptorOf, type InputStream, openControllingTerminal } from "../streams.js";

/** How long an answer of `isBackgroundJob` is reused. Reading /proc is cheap, and starting `ps` is not. */
const ANSWER_LIFETIME = process.platform === "linux" ? 50 : 1000;

interface Job {
  group: number;
  /** The terminal's foreground process group. It is 0 or less if there is none. */
  foreground: number;
  /** The device number of the controlling terminal, if the system reports it. */
  device?: number;
}

let hasBeenStopped = false;
let lastAnswer = { isBackground: false, at: -Infinity };

function jobFromProc(): Job | undefined {
  try {
    const status = fs().readFileSync("/proc/self/stat", "latin1");
    const [, , group, , device, foreground] = status
      .slice(status.lastIndexOf(")") + 2)
      .split(" ")
      .map(Number);
    return { group, foreground, device };
  } catch {
    return undefined;
  }
}

function jobFromPs(): Job {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { stdout } = spawnSync("ps", ["-o", "pgid=,tpgid=", "-p", String(process.pid)], { encoding: "utf8" });
  const [group, foreground] = (stdout ?? "").trim().split(/\s+/).map(Number);
  return { group, foreground };
}

/**
 * Whether this process is a background job, as after `bg`. Without /proc, this is checked only after the process has
 * been stopped.
 */
export function isBackgroundJob(): boolean {
  const now = performance.now();
  if (now - lastAnswer.at > ANSWER_LIFETIME) {
    const job = process.platform === "linux" ? jobFromProc() : hasBeenStopped ? jobFromPs() : undefined;
    lastAnswer = { isBackground: job !== undefined && job.foreground > 0 && job.foreground !== job.group, at: now };
  }
  return lastAnswer.isBackground;
}

/** Call when the process continues after a stop, because it may now be in the background. */
export function noteContinued(): void {
  hasBeenStopped = true;
  lastAnswer.at = -Infinity;
}

/**
 * Whether a signal key on this keyboard would signal our own job. It is false for another terminal, such as a serial
 * line.
 */
export function controlsOurJob(keyboard: InputStream): boolean {
  const controlling = process.platform === "win32" ? undefined : openControllingTerminal();
  if (controlling === undefined) return false;
  fs().closeSync(controlling);
  // With stdin a pipe, keys are read from the controlling terminal itself.
  if (!keyboard.isTTY) return true;
  const descriptor = descriptorOf(keyboard);
  const device = jobFromProc()?.device;
  if (descriptor === undefined || device === undefined) return keyboard === process.stdin;
  return fs().fstatSync(descriptor).rdev === device;
}
