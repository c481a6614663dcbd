// Decides what is said about a panel that has appeared or changed, and when.
import type { DescribedText } from "../../tree/behavior.js";
import { linesOf, TextReader } from "./text-reader.js";
import { type Description, fullPhrase, isField, phrase } from "./words.js";

/** After this long without a change, a text counts as complete and typing counts as paused. */
export const QUIET_MS = 300;
/** A change within this time after a key press counts as the response to that key. */
const ANSWER_MS = 500;
/** A panel that keeps changing by itself, such as a clock, is read at most this often. */
const REPEAT_MS = 5000;
/** A document with more lines is not read out when it appears. */
const LONGEST_READ = 30;
/**
 * Panels with these roles are read whenever they change. A list or a chart is read only after a key press, or while it
 * has the focus.
 */
const LIVE_ROLES = new Set([undefined, "text", "status", "progress bar", "tasks"]);

/** What the user was doing when a frame was drawn. */
export interface Moment {
  now: number;
  lastKeyAt: number;
  /** Whether the last key changed the text of a field. */
  isTyping: boolean;
  /** Whether the last key moved to another item, so that a document that appears is probably a preview. */
  isBrowsing: boolean;
  /** Set when the Screen stops, so that no announcement is postponed. */
  isLast: boolean;
}

const textOf = ({ text, role, value, position }: Description): DescribedText | undefined =>
  text ?? (role === "text" && position === undefined ? linesOf(value ?? "") : undefined);

/** What has been said about one panel. */
export class PanelReport {
  /** The time at which a postponed announcement is due. */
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

  /** Records the panel's current state as already announced. With `keepsText`, unread text stays queued. */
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

  /**
   * One key may cause a series of changes. The first is announced immediately, unless the user is typing. The rest are
   * announced together.
   */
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
