// The props of components are typed from the widgets' options.
import { createRef } from "react";
import * as widgets from "termstack";
import { Markdown as MarkdownWidget } from "termstack/documents";
import { component, List, Select, Table, TextInput } from "termstack/react";

const Markdown = component(MarkdownWidget);
const GenericList = component(widgets.List);

export const elements = [
  <Table key={0} rows={[{ bytes: 1 }]} columns={[{ title: "Size", value: (file) => file.bytes.toFixed() }]} />,
  <List key={1} items={[1, 2]} onActivate={(item) => item.toFixed()} />,
  <GenericList key={2} items={[1, 2]} onActivate={(item) => item.toFixed()} />,
  <Select key={3} choices={["a", "b"]} defaultValue="a" onChange={(choice: "a" | "b") => choice} />,
  <TextInput key={4} ref={createRef<widgets.TextInput>()} defaultValue="" />,
  <Markdown key={5} text="" />,
  // @ts-expect-error: the text is a string
  <Markdown key={6} text={1} />,
  // @ts-expect-error: that is no choice
  <Select key={7} choices={["a", "b"]} onChange={(choice: "c") => choice} />,
];
