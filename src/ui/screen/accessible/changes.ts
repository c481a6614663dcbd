// Decides what is said about a panel that has appeared or changed, and when.
import type { DescribedText } from "../../tree/behavior.js";
import { linesOf, TextReader } from "./text-reader.js";
import { type Description, fullPhrase, isField, phrase } from "./words.js";

/** Text that has not changed for this long is taken to be whole, and typing to have paused. */
export const QUIET_MS = 300;
/** A change within this time of a key is taken to be the answer to that key. */
const ANSWER_MS = 500;
/** A panel that keeps changing by itself, such as a clock, is read at most this often. */
const REPEAT_MS = 5000;
/** A document with more lines is not read out when it appears. */
const LONGEST_READ = 30;
/** These are read whenever they change. A list or a chart is read only after a key, or while it has the focus. */
const LIVE_ROLES = new Set([undefined, "text", "status", "progress bar", "tasks"]);

/** The circumstances of a frame. */
export interface Moment {
  now: number;
  lastKeyAt: number;
  /** Whether the last key changed the text of a field. */
  isTyping: boolean;
  /** Whether the last key moved to another item, so that a document that appears is probably a preview. */
  isBrowsing: boolean;
  /** Set when the Screen stops, so that nothing is kept for later. */
  isLast: boolean;
}

const textOf = ({ text, role, value, position }: Description): DescribedText | undefined =>
  text ?? (role === "text" && position === undefined ? linesOf(value ?? "") : undefined);

/** What has been said about one panel. */
export class PanelReport {
  /** When something that has been held back is to be said. */
  dueAt: number | undefined;
  #description: Description = {};
  #said = "";
  #saidAt = -Infinity;
  #changedAt = 0;
  #reader = new TextReader();

  /** The panel has come into view. With `readsAll`, a document of any length is read. */
  appeared(description: Description, moment: Moment, readsAll: boolean): string[] {
    const text = textOf(description);
    this.#reader = new TextReader();
    const isPreview = description.text !== undefined && moment.isBrowsing && moment.now - moment.lastKeyAt < ANSWER_MS;
    if (text === undefined || ((isPreview || text.length > LONGEST_READ) && !readsAll && !text.isGrowing)) {
      this.heard(description);
      return isField(description) ? [] : [this.#said];
    }
    [this.#description, this.#said] = [description, fullPhrase(description)];
    const lines = this.#reader.take(text, !text.isGrowing || moment.isLast);
    return lines.length > 0 ? [phrase(description.name), ...lines] : [];
  }

  /** Notes that the user knows the panel as it is now. With `keepsText`, text that is still to be read stays so. */
  heard(description: Description, keepsText = false): void {
    const text = textOf(description);
    [this.#description, this.#said] = [description, fullPhrase(description)];
    if (text && keepsText) return;
    this.dueAt = undefined;
    if (text) this.#reader.skip(text);
  }

  /** `description` is unset if the panel has not changed since the last call. */
  update(description: Description | undefined, moment: Moment, hasFocus: boolean): string[] {
    const before = this.#description;
    const current = description ?? before;
    this.#description = current;
    this.dueAt = undefined;
    if (description && (description.text || description.value !== before.value)) this.#changedAt = moment.now;
    // Validation errors never wait.
    if (isField(current) || current.role === "form")
      return current.state && current.state !== before.state ? [phrase(current.name, current.state)] : [];
    const text = textOf(current);
    if (text && !this.#reader.isReplacedBy(text)) return this.#readOn(text, moment);
    if (text === undefined && fullPhrase(current) === this.#said) return [];
    const answersKey = this.#changedAt - moment.lastKeyAt < ANSWER_MS || moment.now - moment.lastKeyAt < ANSWER_MS;
    const isPopup = current.role === "list" || current.role === "table" || current.role === "tree";
    if (!hasFocus && !LIVE_ROLES.has(current.role) && !(answersKey && isPopup)) {
      this.heard(current);
      return [];
    }
    const dueAt = answersKey ? this.#answerTime(moment) : this.#saidAt + REPEAT_MS;
    if (moment.now < dueAt && !moment.isLast) {
      this.dueAt = dueAt;
      return [];
    }
    this.#saidAt = moment.now;
    if (text && (current.text === undefined || text.isGrowing)) return this.appeared(current, moment, false);
    this.heard(current);
    return [this.#said];
  }

  /** One key may start a run of changes. The first is said at once, unless the user is typing, and the rest together. */
  #answerTime({ lastKeyAt, isTyping }: Moment): number {
    if (this.#saidAt > lastKeyAt) return this.#saidAt + 2 * ANSWER_MS;
    return isTyping ? lastKeyAt + QUIET_MS : 0;
  }

  #readOn(text: DescribedText, { now, isLast }: Moment): string[] {
    const isWhole = isLast || (!text.isGrowing && now - this.#changedAt >= QUIET_MS);
    if (!isWhole && !text.isGrowing) this.dueAt = this.#changedAt + QUIET_MS;
    return this.#reader.take(text, isWhole);
  }
}
