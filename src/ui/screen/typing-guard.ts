import { type InputEvent, isCancelKey, isTyped, type KeyEvent, type PasteEvent } from "../../input/events.js";

/** A user who typed this recently, in milliseconds, is probably still typing. */
const STILL_TYPING = 1000;
/** After a pause this long, the user has seen what appeared. */
const TIME_TO_NOTICE = 500;

/** Hands a key to the field that was being typed in. */
type Forward = (event: KeyEvent | PasteEvent) => void;

/**
 * Prevents keys that were meant for a field from answering a prompt, dialog or popup that has just appeared. Text is
 * forwarded to the field and Enter is dropped, until the user pauses or shows that they have seen the question.
 */
export class TypingGuard {
  #typing: { forward: Forward; at: number } | undefined;
  #guard: { forward: Forward; until: number } | undefined;

  /** Call when a field is about to take a key as text. */
  noteTyping(forward: Forward): void {
    this.#typing = { forward, at: performance.now() };
  }

  /** Call when a question appears. Returns a function to call when the question has closed. */
  arm(): () => void {
    const [typing, now] = [this.#typing, performance.now()];
    if (typing === undefined || now - typing.at > STILL_TYPING) return () => {};
    const guard = { forward: typing.forward, until: now + TIME_TO_NOTICE };
    this.#guard = guard;
    return () => {
      if (this.#guard === guard) this.#guard = undefined;
    };
  }

  /**
   * Called with every event before any panel. Returns whether the event was meant for the field, and so must not reach
   * the question.
   */
  intercepts(event: InputEvent): boolean {
    if (!isTyped(event) && !(event.type === "mouse" && event.action === "press")) return false;
    const [guard, now] = [this.#guard, performance.now()];
    const showsAwareness =
      !isTyped(event) ||
      isCancelKey(event) ||
      (event.type === "key" && /^(up|down|left|right|(shift\+)?tab)$/.test(event.name));
    if (guard === undefined || now > guard.until || showsAwareness) {
      this.#guard = this.#typing = undefined;
      return false;
    }
    if (event.type === "paste" || event.text !== undefined || event.name === "backspace") {
      guard.until = now + TIME_TO_NOTICE;
      guard.forward(event);
    }
    return true;
  }
}
