import fc from "fast-check";
import { Checkbox, defineWidget, Label, List, Panel, Select, Spinner, TextInput, TextPanel } from "termstack";
import { expect, it, onTestFinished, vi } from "vitest";
import { encodeKey } from "../../../src/emulation/encode-key.js";
import { running, shown } from "../../support/screens.js";

const KEYS = ["tab", "shift+tab", "down", "up", "space", "enter", "escape", "a", "pagedown"];

/** A widget that holds a resource from `onMount` to `onUnmount`. */
function tracked(widget, live) {
  defineWidget(widget, {
    onMount: () => void live.push(widget),
    onUnmount: () => void live.splice(live.indexOf(widget), 1),
  });
  return widget;
}

const LEAVES = [
  () => new Label({ text: "some text that wraps in a narrow window" }),
  () => new List({ items: ["one", "two", "three"], border: {} }),
  () => new Select({ choices: ["red", "green"] }),
  () => new TextInput({ suggest: () => ["apple", "apricot"] }),
  () => new Checkbox({ label: "tick", margin: 1 }),
  () => new TextPanel({ lines: ["a", "b", "c"] }),
];
const SPLITS = [
  {},
  { orientation: "horizontal" },
  { scroll: true, gap: 1 },
  { orientation: "horizontal", wrapChildren: true, border: {} },
];

const step = fc.oneof(
  fc.record({ insert: fc.nat(), into: fc.nat(), before: fc.nat() }),
  fc.record({ insert: fc.nat(), into: fc.nat(), before: fc.nat() }),
  fc.record({ remove: fc.nat() }),
  fc.record({ toggle: fc.nat() }),
  fc.record({ key: fc.constantFrom(...KEYS) }),
  fc.record({ rows: fc.integer({ min: 1, max: 14 }), cols: fc.integer({ min: 1, max: 40 }) }),
);

it("stays right while panels are inserted, moved, hidden and removed between keys and resizes", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 40, size: "max" }), async (steps) => {
      const live = [];
      const splits = SPLITS.map((options) => new Panel({ children: [], ...options }));
      const panels = [...splits.slice(1), ...LEAVES.map((make) => tracked(make(), live))];
      const { terminal, screen, frame } = shown(splits[0], 14, 40);
      const done = screen.run();
      await terminal.waitFor(() => terminal.capabilities.responsive);
      const ancestorsOf = (panel) => (panel ? [panel, ...ancestorsOf(panel.parent)] : []);
      const isOnScreen = (panel) => ancestorsOf(panel).includes(screen);
      for (const { insert, into, before, remove, toggle, key, rows, cols } of steps) {
        const panel = panels[(insert ?? remove ?? toggle) % panels.length];
        const split = splits[into % splits.length];
        if (insert !== undefined && !ancestorsOf(split).includes(panel))
          split.insertBefore(panel, split.children[before % (split.children.length + 1)]);
        if (remove !== undefined) panel.parent?.removeChild(panel);
        if (toggle !== undefined) panel.hide(panel.visible());
        if (key) terminal.input.push(encodeKey(key));
        if (rows) terminal.input.push({ type: "resize", rows, cols });
        await Promise.race([done, new Promise((resolve) => setTimeout(resolve, key === "escape" ? 60 : 0))]);

        const updated = await frame();
        screen.calculateLayout();
        expect(await frame()).toEqual(updated);
        const focused = screen.getFocused();
        expect(focused === undefined || defineWidget(focused).isShown).toBe(true);
        expect(new Set(live)).toEqual(new Set(panels.slice(3).filter(isOnScreen)));
        expect(live.length).toBe(new Set(live).size);
        // A popup needs its field.
        const owners = panels.filter(
          (other) => (other instanceof Select || other instanceof TextInput) && defineWidget(other).isShown,
        );
        if (owners.length === 0) expect(updated.lines.join()).not.toMatch(/apricot|green/);
      }
      screen.stop();
      await done;
      expect(live).toEqual([]);
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 6) },
  );
});

it("keeps a panel mounted and focused when it moves, and mounts it again when it comes back", async () => {
  const calls = [];
  const field = new TextInput();
  defineWidget(field, { onMount: () => calls.push("mount"), onUnmount: () => calls.push("unmount") });
  defineWidget(field, { onMount: () => calls.push("once") });
  const [left, right] = [new Panel({ children: [field] }), new Panel({ children: [new TextInput()] })];
  const { terminal } = await running(new Panel({ orientation: "horizontal", children: [left, right] }));
  await terminal.type("ab");
  left.removeChild(field);
  right.appendChild(field);
  await terminal.type("c");
  expect([calls, field.getValue()]).toEqual([["mount", "once"], "abc"]);
  right.removeChild(field);
  await terminal.screenText();
  left.appendChild(field);
  await terminal.screenText();
  expect(calls).toEqual(["mount", "once", "unmount", "mount"]);
});

it("leaves no timer of a spinner that has been removed", async () => {
  const spinner = new Spinner({ stepsize: 60_000 });
  const split = new Panel({ children: [spinner] });
  const [set, cleared] = [vi.spyOn(globalThis, "setTimeout"), vi.spyOn(globalThis, "clearTimeout")];
  onTestFinished(() => vi.restoreAllMocks());
  const { terminal } = await running(split);
  await terminal.waitFor(/\S/);
  const timers = set.mock.results.map(({ value }) => value).filter((timer) => !timer._destroyed && !timer.hasRef());
  split.removeChild(spinner);
  await terminal.screenText();
  expect(timers.length).toBeGreaterThan(0);
  expect(cleared.mock.calls.flat()).toEqual(expect.arrayContaining(timers));
});
