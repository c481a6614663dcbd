/** The same `progress` and `sh` as in the main entry point, but with fewer modules to load. */
export { type Progress, progress } from "../progress/index.js";
export type { TaskOptions, TaskUpdate } from "../progress/job.js";
export { type ShOptions, type ShResult, sh } from "../progress/sh.js";
export type { Task } from "../progress/task.js";
