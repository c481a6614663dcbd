import { createRef, useState } from "react";
import * as termstack from "termstack";
import { Markdown as MarkdownWidget } from "termstack/documents";
import * as components from "termstack/react";
import { expect, it, vi } from "vitest";
import { mounted } from "../support/react.js";

const { Box, Collapsible, component, Dialog, Label, List, PanelSet, TabStrip, Text, TextInput, Tree } = components;

it("has a component for every widget of the root entry", () => {
  const isWidget = (value) => value?.prototype instanceof termstack.Panel && value !== termstack.Screen;
  const names = Object.entries(termstack).flatMap(([name, value]) => (isWidget(value) ? [name] : []));
  expect(names.length).toBeGreaterThan(25);
  expect(names.filter((name) => !(name in components))).toEqual([]);
});

it("keeps the widget and the user's place when props change, and calls the latest handler", async () => {
  const ref = createRef();
  const [first, second] = [vi.fn(), vi.fn()];
  const { terminal, app } = await mounted(<List ref={ref} items={["a", "b"]} onActivate={first} />);
  const list = ref.current;
  await terminal.press("down");
  app.rerender(<List ref={ref} items={["new", "a", "b"]} onActivate={second} border={{}} />);
  await terminal.press("enter");
  expect(ref.current).toBe(list);
  expect(list).toBeInstanceOf(termstack.List);
  expect([first.mock.calls.length, second.mock.calls[0][0]]).toEqual([0, "b"]);
});

it("gives children to the widgets that hold others, and a function to Tree", async () => {
  function App() {
    const [page, setPage] = useState("One");
    return (
      <>
        <TabStrip items={["One", "Two"]} onSelect={setPage} />
        <PanelSet selected={page}>
          <Label name="One" text="first page" />
          <Collapsible name="Two" title="More" open>
            <Text>inside</Text>
            <Tree roots={["ab"]} open={() => true}>
              {(item) => (item.length > 1 ? [...item] : undefined)}
            </Tree>
          </Collapsible>
        </PanelSet>
      </>
    );
  }
  const { terminal } = await mounted(<App />);
  await terminal.waitFor("first page");
  await terminal.press("tab", "right");
  await terminal.waitFor(/More.*inside.*ab.*a.*b/s);
});

it("shows a Dialog above the app for as long as it is mounted", async () => {
  function App() {
    const [answer, setAnswer] = useState<string>();
    return answer ? (
      <Text>got {answer}</Text>
    ) : (
      <Dialog prompt="Sure?" buttons="okCancel" onClose={setAnswer}>
        <Text>the body</Text>
      </Dialog>
    );
  }
  const { terminal, lines } = await mounted(<App />);
  await terminal.waitFor(/Sure.*the body/s);
  await terminal.press("enter");
  await terminal.waitFor("got ok");
  expect(await lines()).toEqual(["got ok"]);
});

it("streams a growing text into one Markdown widget", async () => {
  const Markdown = component(MarkdownWidget);
  const { terminal, app, lines } = await mounted(<Markdown streaming text="Some **bo" />);
  app.rerender(<Markdown streaming text={"Some **bold** words\n\n- one"} />);
  await terminal.waitFor("one");
  expect(await lines()).toEqual(["Some bold words", "", "• one"]);
});

it("makes a widget anew if it reads its options only once", async () => {
  class Greeting extends termstack.Label {
    constructor({ to }) {
      super({ text: `Hello, ${to}` });
    }
  }
  const Hello = component(Greeting);
  const { terminal, app } = await mounted(<Hello to="Ada" />);
  app.rerender(<Hello to="Bo" />);
  await terminal.waitFor("Hello, Bo");
  expect(() => component(Date)).toThrow("expected a subclass of Panel");
});

it("scrolls and follows in a Box, with a field below", async () => {
  const chat = (count: number) => (
    <Box flexDirection="column" height="100%">
      <Box flexDirection="column" flexGrow={1} scroll follow>
        {Array.from({ length: count }, (_, at) => `line ${at}`).map((line) => (
          <Text key={line}>{line}</Text>
        ))}
      </Box>
      <TextInput defaultValue="draft" />
    </Box>
  );
  const { terminal, app } = await mounted(chat(2), { fullScreen: true }, { rows: 4, cols: 20 });
  app.rerender(chat(50));
  await terminal.waitFor(/line 47.*\nline 48.*\nline 49.*\ndraft/);
});

it("takes elements as the controls of a Form in a Dialog, and keeps typing from the app's keys", async () => {
  const [seen, onSubmit] = [[], vi.fn()];
  function App() {
    const [name, setName] = useState("");
    const [answer, setAnswer] = useState<string>();
    components.useInput((input) => seen.push(input));
    const fields = {
      name: {
        label: "Name",
        control: <TextInput value={name} onChange={setName} />,
        validate: (text) => text !== "" || "Needed",
      },
      note: { label: "Note", control: <TextInput defaultValue="n" /> },
    };
    if (answer) return <Text>{answer}</Text>;
    return (
      <Dialog prompt={`Edit ${name}`} buttons="okCancel" onClose={setAnswer}>
        <components.Form fields={fields} onSubmit={onSubmit} />
      </Dialog>
    );
  }
  const { terminal } = await mounted(<App />, { fullScreen: true }, { rows: 14, cols: 40 });
  await terminal.waitFor("Note");
  await terminal.press("alt+enter");
  await terminal.waitFor("Needed");
  await terminal.press("tab", "q", "shift+tab", "a", "b", "alt+enter");
  await terminal.waitFor(/^ok/);
  expect([onSubmit.mock.calls[0][0], seen]).toEqual([{ name: "ab", note: "nq" }, []]);
});

it("shows the components that have type parameters, and a Panel with children", async () => {
  const { ButtonBar, Panel, RadioGroup, Select, Table } = components;
  const { lines } = await mounted(
    <Panel>
      <Table size="content" columns={[{ title: "Job", value: "name" }]} rows={[{ name: "build" }]} />
      <RadioGroup choices={["tea"]} />
      <Select choices={["milk"]} />
      <ButtonBar items="ok" />
    </Panel>,
  );
  expect((await lines()).join("|")).toMatch(/Job\|build\|.*tea\|milk.*\|.*OK/);
});

it("keeps the user's sorting when an equal object is passed again, and follows a different one", async () => {
  const ref = createRef();
  const columns = [
    { title: "A", value: "a" },
    { title: "B", value: "b" },
  ];
  const table = (descending) => <components.Table ref={ref} columns={columns} sort={{ column: 0, descending }} />;
  const { terminal, app } = await mounted(table(false));
  await terminal.press(">");
  app.rerender(table(false));
  expect(ref.current.getSort().column).toBe(1);
  app.rerender(table(true));
  expect(ref.current.getSort()).toEqual({ column: 0, descending: true });
});

it("starts with the focus on the widget that has autoFocus", async () => {
  const { terminal } = await mounted(
    <Box flexDirection="column">
      <TextInput placeholder="first" />
      <TextInput autoFocus />
    </Box>,
  );
  await terminal.type("x");
  expect(await terminal.screenLines()).toEqual(["first", "x"]);
});

it("focuses a field on the page that the same handler shows", async () => {
  const field = createRef();
  function App() {
    const [page, setPage] = useState("other");
    const search = () => {
      setPage("search");
      field.current.focus();
    };
    return (
      <PanelSet selected={page} keys={{ "/": search }}>
        <components.Panel name="search">
          <List items={["one"]} size={1} />
          <TextInput ref={field} />
        </components.Panel>
        <List name="other" items={["two"]} />
      </PanelSet>
    );
  }
  const { terminal } = await mounted(<App />);
  await terminal.type("/xy");
  expect(await terminal.screenLines()).toEqual(["one", "xy"]);
});
