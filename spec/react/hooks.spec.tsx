import { StrictMode, useState } from "react";
import {
  Checkbox,
  Text,
  TextInput,
  useFocus,
  useFocusManager,
  useInput,
  usePaste,
  useWindowSize,
} from "termstack/react";
import { expect, it } from "vitest";
import { mounted } from "../support/react.js";

function Keys({ seen, isActive = true }) {
  useInput((input, key) => seen.push([input, ...Object.keys(key).filter((name) => key[name])].join(" ")), { isActive });
  return <TextInput />;
}

it("gives useInput every key as ink names it, also beside a field", async () => {
  const seen: string[] = [];
  const { terminal, lines } = await mounted(<Keys seen={seen} />);
  await terminal.press("q", "Q", "up", "enter", "shift+tab", "ctrl+g", "alt+z");
  await terminal.paste("ab");
  expect(seen).toEqual(["q", "Q shift", " upArrow", "\r return", " tab shift", "g ctrl", "z meta", "ab"]);
  expect(await lines()).toEqual(["qQab"]);
});

it("leaves out the keys that a widget has handled, on request", async () => {
  const seen: string[] = [];
  function App() {
    useInput((input) => seen.push(input), { skipHandled: true });
    return (
      <>
        <TextInput />
        <Checkbox />
      </>
    );
  }
  const { terminal } = await mounted(<App />);
  await terminal.press("a", "tab", "space", "q");
  expect(seen).toEqual(["q"]);
});

it("renders between two keys of one burst", async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    useInput(() => setCount(count + 1));
    usePaste((text) => setCount(count + 100 * text.length));
    return <Text>{count}</Text>;
  }
  const { terminal, lines } = await mounted(<Counter />);
  terminal.input.push("x".repeat(30));
  await terminal.paste("ab");
  expect(await lines()).toEqual(["230"]);
});

it("ends on Ctrl-C, unless exitOnCtrlC is false", async () => {
  const seen: string[] = [];
  const kept = await mounted(<Keys seen={seen} />, { exitOnCtrlC: false });
  await kept.terminal.press("ctrl+c", "a");
  expect(seen).toEqual(["c ctrl", "a"]);
  const ended = await mounted(<Keys seen={seen} />);
  await ended.terminal.press("ctrl+c");
  expect(await ended.done).toBeUndefined();
  expect(seen).toHaveLength(2);
});

it("moves the focus with Tab, Escape and the manager", async () => {
  function Item({ id, ...options }) {
    const { isFocused } = useFocus({ id, ...options });
    return <Text>{isFocused ? `[${id}]` : id}</Text>;
  }
  function App() {
    const { focus, focusPrevious } = useFocusManager();
    useInput((input) => (input === "a" ? focus("a") : input === "p" && focusPrevious()));
    return (
      <>
        <Item id="a" />
        <Item id="b" autoFocus />
        <Item id="c" isActive={false} />
        <Item id="d" />
      </>
    );
  }
  const { terminal, lines } = await mounted(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  const after = async (...keys: string[]) => {
    await terminal.press(...keys);
    return (await lines()).join("");
  };
  expect(await after()).toBe("a[b]cd");
  expect(await after("tab")).toBe("abc[d]");
  expect(await after("a")).toBe("[a]bcd");
  expect(await after("p")).toBe("abc[d]");
  await terminal.press("escape");
  await terminal.waitFor(/^a\nb\nc\nd/);
});

it("turns the focus of its hooks off and on, and moves it forward", async () => {
  function App() {
    const { isFocused } = useFocus({ autoFocus: true });
    const { disableFocus, enableFocus, focusNext } = useFocusManager();
    useInput((input) => ({ d: disableFocus, e: enableFocus, n: focusNext })[input]());
    return <Text>{String(isFocused)}</Text>;
  }
  const { terminal } = await mounted(<App />);
  await terminal.press("d");
  await terminal.waitFor("false");
  await terminal.press("e", "n");
  await terminal.waitFor("true");
});

it("follows the size of the window", async () => {
  const Size = () => <Text>{Object.values(useWindowSize()).join("x")}</Text>;
  const { terminal } = await mounted(<Size />);
  await terminal.waitFor("40x10");
  await terminal.resize(12, 50);
  await terminal.waitFor("50x12");
});
