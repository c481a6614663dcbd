import { inert } from "./measure.js";

/** An error in one line. It must not throw: that would hide the error that it describes. */
export function causeOf(error: unknown): string {
  try {
    return inert(String(error instanceof Error ? error.message : error).split("\n", 1)[0]);
  } catch {
    return "failed";
  }
}
