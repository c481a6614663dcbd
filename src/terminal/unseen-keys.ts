import { afterPolling } from "../base/system.js";
import { type InputEvent, isCancelKey, isTyped } from "../input/events.js";
import type { Core } from "./core.js";

/**
 * Prompts that follow each other within this many milliseconds form one series. A paste or a fast typist may answer
 * them in advance.
 */
const SERIES_GAP = 500;

class PromptHistory {
  lastEnded: { at: number; isAnsweredAhead: boolean } | undefined;
}

export function notePromptEnded(core: Core): void {
  core.attachments.get(PromptHistory).lastEnded = { at: performance.now(), isAnsweredAhead: core.reader.hasUnread };
}

/** A key that is pressed during a task is not an answer to the next prompt. */
export function noteTaskStarted(core: Core): void {
  const history = core.attachments.get(PromptHistory);
  if (!history.lastEnded?.isAnsweredAhead) history.lastEnded = undefined;
}

const isKey = (event: InputEvent, name: string): boolean => event.type === "key" && event.name === name;
const endsPrompt = (event: InputEvent): boolean =>
  isKey(event, "enter") || isKey(event, "ctrl+d") || isCancelKey(event);

/**
 * Call before a prompt takes over the terminal, and await the result before showing the prompt. Text that was typed
 * ahead is kept. Keys that would answer or cancel the unseen prompt are dropped.
 */
export function guardAgainstTypeAhead(core: Core, { isConsent }: { isConsent?: boolean }): () => Promise<void> {
  const { reader } = core;
  const last = core.attachments.get(PromptHistory).lastEnded;
  const inSeries = last !== undefined && performance.now() - last.at < SERIES_GAP;
  // Keys that arrived in one burst with the last answer come from a script. A second Enter that arrives later is an
  // accident.
  const guardsConsent = isConsent === true && !last?.isAnsweredAhead;
  // A terminal device buffers typed input where we cannot see it until we read.
  const mayHaveUnseen = reader.isDevice || reader.hasUnread;
  return async () => {
    if (!mayHaveUnseen) return;
    await afterPolling();
    let isFirst = true;
    let isCut = false;
    reader.keepUnread((event, wasPushed) => {
      if (wasPushed || !isTyped(event)) return true;
      isCut ||= inSeries ? guardsConsent && isFirst && isKey(event, "enter") : endsPrompt(event);
      isFirst = false;
      return !isCut;
    });
  };
}
