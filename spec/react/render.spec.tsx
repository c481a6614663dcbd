import { Component, createContext, StrictMode, Suspense, startTransition, use, useEffect, useState } from "react";
import {
  Box,
  Newline,
  render,
  renderToString,
  Spacer,
  Static,
  Text,
  TextInput,
  useApp,
  useInput,
} from "termstack/react";
import { createVirtualTerminal } from "termstack/testing";
import { describe, expect, it, vi } from "vitest";
import { mounted } from "../support/react.js";

const column = (names: string[]) => (
  <Box flexDirection="column">
    {names.map((name) => (
      <Text key={name}>{name}</Text>
    ))}
  </Box>
);

it("inserts, moves and removes keyed children, also inside a Text", async () => {
  const { terminal, app, lines } = await mounted(column(["a", "b", "c"]));
  app.rerender(column(["c", "x", "a"]));
  await terminal.waitFor("x");
  expect(await lines()).toEqual(["c", "x", "a"]);
  const row = (names: string) => (
    <Text>
      {[...names].map((name) => (
        <Text key={name} bold>
          {name}
        </Text>
      ))}
    </Text>
  );
  app.rerender(row("abc"));
  app.rerender(row("cxa"));
  await terminal.waitFor("cxa");
});

it("has Spacer and Newline", () => {
  const row = (
    <Box>
      <Text>
        a<Newline />b
      </Text>
      <Spacer />
      <Text>c</Text>
    </Box>
  );
  expect(renderToString(row, { width: 5 })).toBe("a   c\nb");
});

it("nests styles, and changes them", async () => {
  const text = (color) => (
    <Text color={color} bold>
      a
      <Text color="blue" dimColor>
        b
      </Text>
      c
    </Text>
  );
  const { terminal, app } = await mounted(text("red"));
  app.rerender(text("green"));
  await terminal.press("x");
  const [[a, b, c]] = await terminal.screenSpans();
  expect([a.attr, b.attr, c.attr]).toMatchObject([{ fg: "green", bold: true }, { fg: "blue", dim: true }, a.attr]);
});

it("shows the end of a frame that is taller than the window, and prints all of it at exit", async () => {
  const rows = Array.from({ length: 30 }, (_, at) => `row ${at}`);
  const { terminal, app, done, lines } = await mounted(column([...rows.slice(0, 5), rows.slice(5).join("\n")]));
  expect(await terminal.screenLines()).toEqual(rows.slice(-9));
  app.unmount();
  await done;
  expect(await lines()).toEqual(rows);
});

it("is read out under ACCESSIBLE=1", async () => {
  const { lines } = await mounted(<TextInput defaultValue="hi" />, {}, { env: { ACCESSIBLE: "1" } });
  expect((await lines()).at(-1)).toBe("text field, hi");
});

it("leaves the last state on the screen, cleans up and resolves to the result", async () => {
  const cleanUp = vi.fn();
  function App() {
    const [text, setText] = useState("working");
    const { exit } = useApp();
    useEffect(() => {
      setTimeout(() => {
        setText("done");
        exit(7);
      }, 20);
      return cleanUp;
    }, [exit]);
    return <Text>{text}</Text>;
  }
  const { terminal, done, lines } = await mounted(<App />);
  expect(await done).toBe(7);
  expect(await lines()).toEqual(["done"]);
  expect(cleanUp).toHaveBeenCalledOnce();
  expect(await terminal.activeModes()).toEqual([]);
});

it("shows an app that is unmounted before its first frame", async () => {
  const terminal = createVirtualTerminal();
  const app = render(<Text>brief</Text>, { terminal });
  app.unmount();
  await app.waitUntilExit();
  expect(await terminal.screenLines()).toEqual(["brief"]);
});

it("has context, Suspense and transitions, and keeps a hidden widget's state", async () => {
  const Name = createContext("");
  let [finish, load] = [(_: string) => {}, (_: Promise<string> | undefined) => {}];
  const Loaded = ({ promise }) => <Text>{promise ? use<string>(promise) : use(Name)}</Text>;
  function App() {
    const [promise, setPromise] = useState<Promise<string>>();
    load = setPromise;
    return (
      <Suspense fallback={<Text>loading</Text>}>
        <Loaded promise={promise} />
        <TextInput defaultValue="" />
      </Suspense>
    );
  }
  const pending = () => new Promise<string>((resolve) => (finish = resolve));
  const { terminal, lines } = await mounted(
    <Name value="first">
      <App />
    </Name>,
  );
  await terminal.type("kept");
  startTransition(() => load(pending()));
  await terminal.press("end");
  expect(await lines()).toEqual(["first", "kept"]);
  finish("second");
  await terminal.waitFor("second");
  load(pending());
  await terminal.waitFor("loading");
  expect(await lines()).toEqual(["loading"]);
  finish("third");
  await terminal.waitFor("third");
  expect(await lines()).toEqual(["third", "kept"]);
});

describe("errors", () => {
  function Fragile() {
    const [isBroken, setBroken] = useState(false);
    useInput(() => setBroken(true));
    if (isBroken) throw new Error("boom");
    return <Text>fine</Text>;
  }
  class Boundary extends Component<{ children }> {
    state = { error: undefined };
    static getDerivedStateFromError = (error) => ({ error });
    render = () => (this.state.error ? <Text>caught {String(this.state.error)}</Text> : this.props.children);
  }

  it.each([false, true])("restores, prints the component stack and rejects (fullScreen %s)", async (fullScreen) => {
    const { terminal, done, lines } = await mounted(<Fragile />, { fullScreen }, { rows: 10, cols: 200 });
    await terminal.press("x");
    await expect(done).rejects.toThrow("boom");
    expect((await lines()).join("\n")).toMatch(/Error: boom.*Component stack:\s+at Fragile/s);
    expect(await terminal.activeModes()).toEqual([]);
  });

  it("lets a boundary catch a render error, and a wrong prop in an update", async () => {
    const { terminal } = await mounted(
      <Boundary>
        <Fragile />
      </Boundary>,
    );
    await terminal.press("x");
    await terminal.waitFor("caught Error: boom");
    const field = (maxLength) => (
      <Boundary>
        <TextInput maxLength={maxLength} />
      </Boundary>
    );
    const second = await mounted(field(3));
    second.app.rerender(field("three"));
    await second.terminal.waitFor(/caught.*maxLength/s);
  });

  it("names what is misplaced", () => {
    expect(() => renderToString(<Box>bare</Box>)).toThrow('"bare" must be inside a <Text>');
    expect(() =>
      renderToString(
        <Text>
          <Box />
        </Text>,
      ),
    ).toThrow("<Box> cannot be inside a <Text>");
    expect(() => renderToString(<div />)).toThrow("<div>");
  });
});

describe("Static", () => {
  const log = (items: string[]) => (
    <StrictMode>
      <Static items={items}>{(item) => <Text key={item}>{item}</Text>}</Static>
      <Text>{items.length} so far</Text>
    </StrictMode>
  );

  it("prints each item once and in order, also when it is taller than the window", async () => {
    const tall = Array.from({ length: 25 }, (_, at) => `row ${at}`);
    const { terminal, app, lines } = await mounted(log(["a"]));
    app.rerender(log(["a", tall.join("\n")]));
    app.rerender(log(["a", tall.join("\n"), "b", "c"]));
    await terminal.waitFor("4 so far");
    expect(await lines()).toEqual(["a", ...tall, "b", "c", "4 so far"]);
  });

  it("comes first in a string", () => {
    expect(renderToString(log(["a", "b"]), { columns: 20 })).toBe("a\nb\n2 so far");
  });
});
