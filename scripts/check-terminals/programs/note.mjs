// Programs talk to their check through files, which leaves the terminal to the library.
import { appendFileSync, existsSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const { HOME } = process.env;
writeFileSync(`${HOME}/pid`, String(process.pid));

export const note = (text) => appendFileSync(`${HOME}/notes`, `${text}\n`);

/** Resolves when the check calls `window.letFinish()`. */
export async function toldToFinish() {
  while (!existsSync(`${HOME}/finish`)) await sleep(15);
}

/** Nothing public says when a resize has been redrawn, so this allows it the time of a few frames. */
export function noteResizes() {
  process.on("SIGWINCH", () => setTimeout(note, 250, "resized"));
}

/** Alacritty 0.11 crashes if it changes screens while it is being read, so a check waits for this first. */
export const noteShown = () => setTimeout(note, 150, "shown");
