// Right values for every option of every widget. Each is a function, since a panel can be in only one place.
import * as t from "termstack";
import { Code, Diff, Markdown } from "termstack/documents";
import { Image } from "termstack/image";
import { themes } from "termstack/themes";

const values = (...all) => all.map((value) => () => value);
const flag = values(true, false);
const handler = values(
  () => {},
  () => {},
);
const attr = values({ fg: "red" }, { bg: "blue", bold: true });
const words = (count) => Array.from({ length: count }, (_, at) => `word ${at} ${"long ".repeat(at % 9)}`);
const labels =
  (count, named = false) =>
  () =>
    words(count).map((text, at) => new t.Label({ text, name: named ? `p${at}` : undefined }));
const upper = (item) => String(item).toUpperCase();
const pixels = (height, shade) => ({ width: 3, height, data: new Uint8Array(12 * height).fill(shade) });

export const COMMON = {
  name: values("a", "b"),
  visible: flag,
  size: values(3, "content", "50%"),
  weight: values(0, 3),
  grow: values(0, 2),
  shrink: values(0, 2),
  height: values(3, "50%"),
  width: values(12, "50%"),
  alignSelf: values("center", "end"),
  minHeight: values(0, 5),
  maxHeight: values(2, 6),
  minWidth: values(0, 12),
  maxWidth: values(9, 20),
  sizeMode: values("inner", "outer"),
  border: values({}, { title: "Title", format: "double" }),
  padding: values(1, { left: 2 }),
  margin: values(1, { top: 1, right: 3 }),
  attr,
  theme: values(...Object.values(themes).slice(0, 2)),
  focusable: flag,
  keys: values({ x: () => {} }, { y: { desc: "Why", run: () => {} } }),
  onEvent: handler,
  onFocus: handler,
  onBlur: handler,
  onResize: handler,
  description: values("one", "two"),
};

const inRow = { padding: values(0, 3) };
const strip = { ...inRow, prefix: values("<", ""), postfix: values(">", ""), selectedAttr: attr };
const buttons = { ...strip, buttonMinWidth: values(0, 6), buttonMaxWidth: values(6, 9), buttonAttr: attr };
const control = { disabled: flag, onChange: handler };
const rows = {
  selected: values(1, 25),
  onSelect: handler,
  onSelectionEmpty: handler,
  onActivate: handler,
  identify: values(upper, String),
  selectedAttr: attr,
  filter: values("a", "d 1", (item) => item.length % 2 === 0),
  emptyText: values("None", "Nothing here"),
  scrollbar: flag,
  onScroll: handler,
};
const checks = { ...rows, multiple: flag, onCheck: handler };
const scrolling = {
  follow: flag,
  scrollStep: values(1, 4),
  initialPosition: values(3, 100),
  textAttr: attr,
  highlightAttr: attr,
  onLink: handler,
  scrollbar: flag,
  onScroll: handler,
};
const choices = {
  ...control,
  choices: values(["a", "b"], ["c", { label: "b", hint: "bee" }, "a", ...words(20)]),
  value: values("a", "b"),
};
const menu = (label) => ({ label, items: [{ label: "Inner" }] });

/** For each widget: its class, the options that it needs, and the samples of its own options. */
export const WIDGETS = {
  "leaf Panel": [
    t.Panel,
    {},
    {
      content: values(
        (view) => view.fill("x"),
        (view) => view.text(1, 1, "other"),
      ),
      cache: flag,
      clearContent: values(true),
    },
  ],
  Panel: [
    t.Panel,
    { orientation: "vertical" },
    {
      children: [labels(2), labels(12), labels(0)],
      orientation: values("vertical", "horizontal"),
      splitRatio: values(0.2, 0.7),
      sharedBorders: flag,
      draggable: flag,
      gap: values(0, 2),
      scroll: flag,
      follow: flag,
      scrollbar: flag,
      onScroll: handler,
      justify: values("center", "end", "between", "around", "evenly"),
      alignChildren: values("start", "center", "end"),
      wrapChildren: flag,
      flex: flag,
      crossGap: values(0, 1),
      reverseChildren: flag,
    },
  ],
  Bar: [
    t.Bar,
    {},
    {
      ...inRow,
      left: values("L", { text: "left", attr: { fg: "red" } }),
      center: values("C", words(9)[8]),
      right: values("R", ""),
    },
  ],
  KeyBar: [
    t.KeyBar,
    {},
    {
      ...inRow,
      items: values(
        [{ key: "q", desc: "Quit" }],
        words(4).map((key) => ({ key })),
      ),
      rows: values(1, 2),
      separator: values(":", ""),
      keyAttr: attr,
      descAttr: attr,
    },
  ],
  TabStrip: [
    t.TabStrip,
    { items: ["a", "b"] },
    { ...strip, items: values(["b", "a"], ["a", ...words(6), "b"]), selected: values("a", "b"), onSelect: handler },
  ],
  ButtonBar: [
    t.ButtonBar,
    { items: "okCancel" },
    {
      ...buttons,
      items: values("okCancel", ["cancel", ...words(4), "ok"]),
      selected: values("ok", "cancel"),
      onActivate: handler,
    },
  ],
  Button: [t.Button, { label: "Go" }, { label: values("Save", words(9)[8]), disabled: flag, onActivate: handler }],
  Rule: [t.Rule, {}, { title: values("Part", words(9)[8]), align: values("left", "right"), vertical: flag }],
  Collapsible: [
    t.Collapsible,
    { title: "More" },
    {
      title: values("Less", words(9)[8]),
      body: [1, 9].map((count) => () => new t.Label({ text: words(count).join("\n") })),
      open: flag,
      onToggle: handler,
    },
  ],
  ProgressBar: [t.ProgressBar, {}, { label: values("Copy", words(9)[8]), value: values(1, 9), total: values(0, 4) }],
  FilePicker: [
    t.FilePicker,
    {},
    {
      ...control,
      directory: values("src", "spec/ui"),
      value: values("index.ts", "/none"),
      filter: values("json", (path) => path.endsWith(".md")),
      showHidden: flag,
      onActivate: handler,
    },
  ],
  Dialog: [
    t.Dialog,
    { prompt: "Sure?" },
    {
      ...buttons,
      prompt: values("Really?", words(12)),
      body: [() => new t.Label({ text: "body" }), () => new t.Label({ text: "other" })],
      buttons: values("okCancel", ["cancel", "ok"]),
      default: values("ok", "cancel"),
      cancellable: flag,
      terminal: values(t.processTerminal),
    },
  ],
  Menu: [
    t.Menu,
    { items: [] },
    { items: values([{ label: "One", key: "f2" }, "-", menu("Two")], words(20).map(menu)), onChoose: handler },
  ],
  MenuBar: [t.MenuBar, { items: [] }, { items: values([menu("File")], words(7).map(menu)) }],
  BarChart: [
    t.BarChart,
    {},
    {
      bars: values(
        [{ label: "a", value: 3 }],
        words(12).map((label, value) => ({ label, value })),
      ),
      max: values(5, 50),
      format: values(upper, (value) => `${value}%`),
    },
  ],
  Sparkline: [
    t.Sparkline,
    {},
    {
      values: values([1, 5, 2], [9, 8, 7, 6, 5]),
      min: values(-3, 1),
      max: values(5, 20),
      history: values(2, 50),
      barAttr: attr,
    },
  ],
  PanelSet: [t.PanelSet, {}, { children: [labels(2, true), labels(3, true)], selected: values("p0", "p1") }],
  Label: [
    t.Label,
    {},
    {
      text: values("", "short", words(9).join("\n")),
      align: values("center", "right"),
      wrapMode: values("hard", "truncateEnd", "truncateMiddle", "truncateStart"),
      textAttr: attr,
      onLink: handler,
    },
  ],
  TextPanel: [
    t.TextPanel,
    {},
    {
      ...scrolling,
      lines: values(["one"], words(30)),
      lineFormatter: values("wrap", "wordWrap", (line) => [line, "-"]),
      maxLines: values(30, 99),
      highlight: values(0, 4),
    },
  ],
  Markdown: [
    Markdown,
    {},
    {
      ...scrolling,
      text: values("# One", "# One\n\nand **more", words(20).join("\n\n")),
      streaming: flag,
      html: flag,
      breaks: flag,
    },
  ],
  Code: [
    Code,
    {},
    {
      ...scrolling,
      text: values("let a = 1;", words(30).join("\n")),
      language: values("ts", "py"),
      lineNumbers: flag,
      firstLine: values(0, 99),
      wrap: flag,
    },
  ],
  Diff: [
    Diff,
    {},
    {
      ...scrolling,
      patch: values("@@ -1 +1 @@\n-a\n+b", `@@ -1 +1,20 @@\n-a\n+${words(20).join("\n+")}`),
      sideBySide: flag,
      syntax: flag,
    },
  ],
  Image: [Image, {}, { source: values(pixels(2, 200), pixels(7, 255)), graphics: flag, onError: handler }],
  Spinner: [
    t.Spinner,
    {},
    { label: values("Wait", ""), sprites: values("moon", ["done", "a", "bb"]), stepsize: values(10, 500) },
  ],
  TaskList: [t.TaskList, {}, { emptyText: values("Idle", "") }],
  List: [
    t.List,
    {},
    { ...checks, items: values([], ["b", "a"], words(40), words(40).reverse()), label: values(upper, String) },
  ],
  Table: [
    t.Table,
    { columns: [{ title: "Word", value: upper }] },
    {
      ...checks,
      columns: values(
        [
          { title: "Size", value: "length" },
          { title: "Word", value: String, weight: 1 },
        ],
        [{ title: "Only", value: String }],
      ),
      rows: values([], ["b", "a"], words(40)),
      sort: values({ column: 0 }, { column: 0, descending: true }),
      onSort: handler,
      gap: values(0, 4),
    },
  ],
  Tree: [
    t.Tree,
    { roots: ["ab"], children: (item) => (item.length > 1 ? [item.slice(1)] : []) },
    {
      ...rows,
      roots: values([], ["cd", "ab"], words(9)),
      children: values(
        (item) => (item.length > 2 ? [item.slice(0, 2)] : []),
        () => [],
      ),
      label: values(upper, String),
      isLeaf: values(
        (item) => item.length < 3,
        () => false,
      ),
      open: values(
        (_, depth) => depth < 2,
        () => false,
      ),
    },
  ],
  TextInput: [
    t.TextInput,
    {},
    {
      ...control,
      value: values("", "let a = 1", words(14).join("\n"), words(9).join()),
      position: values(1, -3),
      maxLength: values(4, 500),
      wordDelimiters: values("o", " "),
      placeholder: values("Type", ""),
      multiline: flag,
      wordWrap: flag,
      mask: values("*", ""),
      textAttr: attr,
      scrollbar: flag,
      wrap: flag,
      prefix: values("> ", () => "$ "),
      suffix: values("!", () => "?"),
      lineNumbers: flag,
      highlight: values("ts", (line) => `\x1b[1m${line}\x1b[m`),
      readOnly: flag,
      submitOn: values("enter", "ctrl+s"),
      newlineOn: values([], ["ctrl+j"]),
      onPaste: handler,
      history: values([], ["old"]),
      suggest: values(
        () => [],
        () => ["x"],
      ),
      onSubmit: handler,
      onScroll: handler,
    },
  ],
  NumberInput: [
    t.NumberInput,
    {},
    {
      ...control,
      value: values(2, 7),
      min: values(0, 2),
      max: values(7, 99),
      integer: flag,
      step: values(1, 5),
      placeholder: values("Port", ""),
    },
  ],
  Checkbox: [t.Checkbox, {}, { ...control, value: flag, label: values("Tick", words(9)[8]) }],
  Slider: [
    t.Slider,
    {},
    {
      ...control,
      value: values(2, 7),
      min: values(-5, 2),
      max: values(7, 999),
      step: values(0.5, 5),
      format: values(upper, (value) => `${value}%`),
    },
  ],
  RadioGroup: [t.RadioGroup, { choices: ["b", "a"] }, choices],
  Select: [t.Select, { choices: ["b", "a"] }, choices],
  Form: [
    t.Form,
    () => ({ fields: { a: { label: "A", control: new t.Checkbox() } } }),
    {
      fields: [2, 12].map((count) => () => ({
        ...words(count).map((label) => ({ label, control: new t.Checkbox({ label }) })),
      })),
      gap: values(0, 2),
      validate: handler,
      onSubmit: handler,
      onScroll: handler,
    },
  ],
};
