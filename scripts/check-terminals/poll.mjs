import { setTimeout as sleep } from "node:timers/promises";

/** The first truthy result of `attempt`, or undefined once the time is up. */
export async function poll(attempt, timeout = 8000) {
  const deadline = Date.now() + timeout;
  do {
    const result = await attempt();
    if (result) return result;
    await sleep(15);
  } while (Date.now() < deadline);
}

/** The same, for something that the run cannot go on without. */
export async function waitFor(what, attempt, timeout) {
  const result = await poll(attempt, timeout);
  if (!result) throw new Error(`timed out waiting for ${what}`);
  return result;
}
