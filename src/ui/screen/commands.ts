// The command palette and the help overlay, both made from the bindings that have a description.
import { inert } from "../../text/measure.js";
import type { KeyBinding } from "../tree/bindings.js";
import type { OverlayOptions } from "../tree/overlay.js";
import { Panel } from "../tree/panel.js";
import { Picker } from "../widgets/controls/picker.js";
import { Label } from "../widgets/text/label.js";
import type { Stage } from "./stage.js";

interface Command {
  desc: string;
  names: string[];
  binding: KeyBinding;
}

/**
 * Keys with the same description and the same handler count as one command. With `joinsAlike`, the same description is
 * enough.
 */
function commandsOf(stage: Stage, joinsAlike: boolean): Command[] {
  const commands: Command[] = [];
  stage.settle();
  for (const [name, binding] of stage.bindings.active(true)) {
    const desc = inert(binding.desc ?? "");
    const same = commands.find((other) => other.desc === desc && (joinsAlike || other.binding.run === binding.run));
    if (same) same.names.push(name);
    else if (desc !== "") commands.push({ desc, names: [name], binding });
  }
  return commands;
}

/** Resolves when the panel has closed, which it also does when the Screen stops. */
function showUntilClosed(stage: Stage, make: (close: () => void) => Panel, place: OverlayOptions = {}): Promise<void> {
  return new Promise((resolve) => {
    const { signal } = stage;
    const close = () => overlay.close();
    const onClose = () => {
      signal?.removeEventListener("abort", close);
      resolve();
    };
    const overlay = stage.overlay(make(close), { ...place, modal: true, dismissable: true, onClose });
    signal?.addEventListener("abort", close);
  });
}

export function showPalette(stage: Stage): Promise<void> {
  const entries = commandsOf(stage, false).map((value) => ({ label: value.desc, hint: value.names.join(" "), value }));
  const make = (close: () => void) =>
    new Picker({
      entries,
      alignsHints: true,
      border: { title: "Commands" },
      minWidth: 44,
      onPick({ value: { binding, names } }) {
        close();
        stage.watch(binding.run({ type: "key", name: names[0], raw: "" }));
      },
    });
  return showUntilClosed(stage, make, { row: stage.isInline ? 1 : 3 });
}

export function showHelp(stage: Stage): Promise<void> {
  const commands = commandsOf(stage, true).map(({ desc, names }) => ({ desc, keys: names.join(" ") }));
  const size = commands.reduce((most, { keys }) => Math.max(most, stage.terminal.text.width(keys)), 0);
  const rows = commands.map(({ desc, keys }) => {
    const children = [new Label({ text: keys, size, attr: stage.metrics.look.key }), new Label({ text: desc })];
    return new Panel({ orientation: "horizontal", gap: 2, children });
  });
  const children = rows.length > 0 ? rows : [new Label({ text: "No key has a description" })];
  return showUntilClosed(stage, (close) => {
    const keys = Object.fromEntries(["enter", "q", "?", "f1"].map((name) => [name, close]));
    return new Panel({
      children,
      keys,
      scroll: true,
      size: "content",
      border: { title: "Keys" },
      padding: { left: 1 },
    });
  });
}
