// The outer terminal's bytes may be in another protocol, so each event is encoded again in the program's modes.
import { CSI } from "../ansi/sequences.js";
import { encodeXtermKey } from "../emulation/encode-key.js";
import type { KeyEvent, MouseEvent } from "../ui/kit/index.js";
import type { InnerTerminal } from "./inner-terminal.js";

// biome-ignore format: a table
const BUTTONS: Record<MouseEvent["button"], number> = {
  left: 0, middle: 1, right: 2, none: 3, wheelUp: 64, wheelDown: 65, wheelLeft: 66, wheelRight: 67, back: 128, forward: 129,
};

const REPORTED_ACTIONS: Record<string, readonly MouseEvent["action"][] | undefined> = {
  x10: ["press"],
  vt200: ["press", "release", "wheel"],
  drag: ["press", "release", "wheel", "drag"],
  any: ["press", "release", "wheel", "drag", "move"],
};

const ARROWS_PER_NOTCH = 3;

export function encodeKeyEvent({ name, text }: KeyEvent, { xterm }: InnerTerminal): string {
  return text ?? encodeXtermKey(name, xterm.modes.applicationCursorKeysMode);
}

export function encodePaste(text: string, { xterm }: InnerTerminal): string {
  // An ESC in the text could end the bracketed paste early. The rest of the text would then run as typed commands.
  const safe = text.replaceAll("\n", "\r").replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g, "");
  return xterm.modes.bracketedPasteMode ? `${CSI}200~${safe}${CSI}201~` : safe;
}

/**
 * Encodes a mouse event, whose coordinates are relative to the pane. Returns `undefined` if the program does not use
 * the mouse.
 */
export function encodeMouse(event: MouseEvent, { xterm, hasSgrMouse }: InnerTerminal): string | undefined {
  const { action, button, row, col } = event;
  const actions = REPORTED_ACTIONS[xterm.modes.mouseTrackingMode];
  if (actions === undefined) {
    // The alternate screen has no scrollback, so the wheel sends arrow keys instead, which scroll a pager.
    const arrow = button === "wheelUp" ? "up" : button === "wheelDown" ? "down" : undefined;
    if (arrow === undefined || xterm.buffer.active.type === "normal") return undefined;
    return encodeXtermKey(arrow, xterm.modes.applicationCursorKeysMode).repeat(ARROWS_PER_NOTCH);
  }
  if (!actions.includes(action)) return "";
  const flags = (event.alt ? 8 : 0) + (event.ctrl ? 16 : 0) + (action === "drag" || action === "move" ? 32 : 0);
  if (hasSgrMouse) return `${CSI}<${BUTTONS[button] + flags};${col};${row}${action === "release" ? "m" : "M"}`;
  const values = [(action === "release" ? BUTTONS.none : BUTTONS[button]) + flags, col, row].map((value) => value + 32);
  // A larger value would reach the program as two bytes of UTF-8.
  return values.every((value) => value < 0x80) ? `${CSI}M${String.fromCharCode(...values)}` : "";
}
