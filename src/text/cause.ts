import { inert } from "./measure.js";

/** Describes an error in one line. This function must not throw, because that would hide the original error. */
export function causeOf(error: unknown): string {
  try {
    return inert(String(error instanceof Error ? error.message : error).split("\n", 1)[0]);
  } catch {
    return "failed";
  }
}
