/** The root's `progress` and `sh`, with less to load. */
export { type Progress, progress } from "../progress/index.js";
export type { TaskOptions, TaskUpdate } from "../progress/job.js";
export { type ShOptions, type ShResult, sh } from "../progress/sh.js";
export type { Task } from "../progress/task.js";
