import { checkHandlers, invalid, knownOptions } from "../../base/check.js";
import type { Verdict } from "../../base/verdict.js";
import { fold } from "../../text/fold.js";
import { inert, measure } from "../../text/measure.js";
import { parseNumber } from "../../text/parse-number.js";
import { paintedText } from "../print/painted-text.js";
import type { ControlBehavior } from "../tree/behavior.js";
import { nodeOf, Panel } from "../tree/panel.js";
import { widthsOf } from "./text-tools.js";

/** A widget with a value, for a `Form` or `cli.custom`. */
export interface Control<Value> extends Panel {
  /** Returns the current value. */
  getValue(): Value;
  /** Changes the value, without calling `onChange`. */
  setValue(value: Value): void;
}

const HOOKS = ["valueText", "parseLine", "problem", "menu", "isSecret", "isEditable"];

/**
 * Registers the hooks that forms and prompts use for a control. Every hook is optional. A later call replaces only the
 * hooks that it provides.
 */
export function defineControl<Value>(control: Control<Value>, behavior: ControlBehavior<Value>): void {
  knownOptions("defineControl", behavior, HOOKS);
  checkHandlers(behavior, HOOKS);
  const node = nodeOf(control);
  node.control = { ...node.control, ...behavior };
}

function parseLike(value: unknown, line: string): Verdict<unknown> {
  if (typeof value === "string") return { answer: line };
  if (typeof value === "number") return parseNumber(line, {});
  if (typeof value !== "boolean") return { problem: "This cannot be answered with a line of text" };
  const word = fold(line.trim());
  const answer = /^(y|yes|true|on|1)$/.test(word);
  return answer || /^(n|no|false|off|0)$/.test(word) ? { answer } : { problem: "Answer yes or no" };
}

/**
 * Returns `text` if the control displays it, and otherwise what the control does display. This keeps a masked value
 * masked.
 */
function asShown(control: Panel, text: string): string {
  const lines = text.split("\n").map(inert);
  const widths = widthsOf(control);
  const width = lines.reduce((most, line) => Math.max(most, measure(line, widths) + 20), 40);
  const painted = paintedText(nodeOf(control), control.terminal, width);
  const bare = (source: string) => source.replace(/\s/g, "");
  const shown = bare(painted);
  let at = 0;
  for (const line of lines) at = at < 0 ? at : shown.indexOf(bare(line), at);
  return at >= 0 ? text : painted.replace(/\s+/g, " ");
}

/** Tests whether a control without a description hides the text that it is given. */
function hidesText(control: Control<unknown>): boolean {
  const value = control.getValue();
  if (typeof value !== "string") return false;
  if (value !== "") return asShown(control, value) !== value;
  try {
    control.setValue("4719");
    const sample = String(control.getValue());
    return asShown(control, sample) !== sample;
  } catch {
    return false;
  } finally {
    if (control.getValue() !== value) control.setValue(value);
  }
}

/**
 * Returns a control's hooks, for use by a form or a prompt. A hook that the control has not defined gets a fallback
 * based on the type of the value. `valueText` never reveals more than the control itself shows. Throws if `control` is
 * not a control.
 */
export function controlOf<Value>(control: Control<Value>): Required<ControlBehavior<Value>> {
  if (!(control instanceof Panel) || typeof control.getValue !== "function" || typeof control.setValue !== "function")
    throw invalid("control", control, "a Panel with getValue and setValue, such as a TextInput");
  const own = (nodeOf(control).control ?? {}) as ControlBehavior<Value>;
  return {
    parseLine: (line) => parseLike(control.getValue(), line) as Verdict<Value>,
    problem: () => undefined,
    menu: () => [],
    ...own,
    isSecret: () => own.isSecret?.() || (own.valueText === undefined && hidesText(control)),
    isEditable: () => control.visible() && (own.isEditable?.() ?? true),
    valueText() {
      if (own.isSecret?.()) return "";
      if (own.valueText) return own.valueText();
      const value = control.getValue();
      if (typeof value === "boolean") return value ? "Yes" : "No";
      return String(value ?? "") && asShown(control, String(value));
    },
  };
}
