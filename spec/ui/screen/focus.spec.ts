import { List, Panel, TextInput } from "termstack";
import { expect, it } from "vitest";
import { running } from "../../support/screens.js";

const sideBySide = (children, options) => new Panel({ orientation: "horizontal", children, ...options });

it("moves the focus with Tab and a click, and shows it without colour", async () => {
  const lists = [new List({ border: { title: "A" } }), new List({ border: {} })];
  const { terminal, screen, reversed } = await running(sideBySide(lists), { rows: 3, cols: 14, fidelity: "noColor" });
  expect(await reversed()).toEqual(["A"]);
  await terminal.press("shift+tab");
  expect([(await terminal.screenLines())[0], await reversed()]).toEqual(["┌─┤A├─┐┏━━━━━┓", []]);
  await terminal.click(2, 2);
  expect(screen.getFocused()).toBe(lists[0]);
});

it("tells panels when the focus comes and goes", async () => {
  const heard = [];
  const told = (name) => ({ onFocus: () => heard.push(`+${name}`), onBlur: () => heard.push(`-${name}`) });
  const group = new Panel({ ...told("group"), children: [new TextInput(told("a")), new TextInput(told("b"))] });
  await (await running(new Panel({ children: [group, new List(told("c"))] }))).terminal.press("tab", "tab");
  expect(heard.join(" ")).toBe("+a +group -a +b -b -group +c");
});

it("focuses a hidden panel only if the panel is shown before the next frame", async () => {
  const [first, second] = [new TextInput(), new TextInput({ visible: false })];
  const { terminal, screen } = await running(new Panel({ children: [first, second] }));
  second.focus();
  await terminal.press();
  second.setOptions({ visible: true });
  await terminal.press();
  expect(screen.getFocused()).toBe(first);

  second.hide();
  second.focus();
  second.setOptions({ visible: true });
  await terminal.type("x");
  expect([first.getValue(), second.getValue()]).toEqual(["", "x"]);
});
