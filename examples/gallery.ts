// The widgets on one screen.
import * as t from "termstack";
import { Code } from "termstack/documents";
import { looks } from "termstack/themes";

const FOLDERS: Record<string, string[]> = {
  src: ["ui", "index.ts"],
  ui: ["panel.ts", "screen.ts"],
  docs: ["guide.md"],
};
const CITIES = [
  { name: "東京", people: 14.2 },
  { name: "Cairo", people: 10.2 },
  { name: "Lima", people: 9.9 },
  { name: "Oslo", people: 0.7 },
];
const COLORS = ["blue", "cyan", "green", "yellow"] as const;
const titled = (title: string) => ({ border: { title } });
const row = (children: t.Panel[], size?: number) => new t.Panel({ orientation: "horizontal", children, size });

const form = new t.Form({
  ...titled("Form"),
  fields: {
    name: { label: "TextInput", control: new t.TextInput({ value: "atlas" }) },
    port: { label: "NumberInput", control: new t.NumberInput({ value: 443 }) },
    tls: { label: "Checkbox", control: new t.Checkbox({ value: true, label: "Encrypt" }) },
    zone: { label: "Select", control: new t.Select({ choices: ["Europe", "Asia", "Africa"] }) },
    load: { label: "Slider", control: new t.Slider({ value: 60 }) },
    level: { label: "RadioGroup", control: new t.RadioGroup({ choices: ["info", "debug"] }) },
  },
});
const tree = new t.Tree({
  ...titled("Tree"),
  roots: ["src", "docs"],
  children: (name) => FOLDERS[name],
  isLeaf: (name) => !FOLDERS[name],
  open: () => true,
});
const table = new t.Table({
  ...titled("Table"),
  multiple: true,
  rows: CITIES,
  columns: [
    { title: "City", value: "name", weight: 1 },
    { title: "Millions", value: "people", align: "right" },
  ],
});
table.setChecked(CITIES.slice(0, 2));
const bars = new t.BarChart({
  ...titled("BarChart"),
  bars: CITIES.map(({ name, people }, at) => ({ label: name, value: people, color: COLORS[at] })),
});
const wave = new t.Sparkline({
  ...titled("Sparkline"),
  weight: 1,
  values: Array.from({ length: 120 }, (_, at) => 2.2 + Math.sin(at / 4) + Math.sin(at / 1.7)),
});
const code = new Code({
  ...titled("Code"),
  language: "ts",
  text: 'const body = new Label({ text: "Hi" });\n// Inline, or the whole window.\nawait new Screen({ body }).run();',
});

const quit = () => screen.stop();
const screen: t.Screen = new t.Screen({
  look: looks.crisp,
  header: new t.MenuBar({
    items: [
      {
        label: "File",
        items: [
          { label: "Toast", key: "f2", run: () => screen.toast("Saved", { kind: "success" }) },
          "-",
          { label: "Quit", key: "escape", run: quit },
        ],
      },
      { label: "Help", items: [{ label: "Commands", key: "ctrl+p", run: () => screen.palette() }] },
    ],
  }),
  body: new t.Panel({
    children: [
      row([form, tree], 9),
      row([table, bars], 7),
      row([code, wave]),
      new t.Spinner({ label: "Spinner", padding: { left: 1 } }),
    ],
  }),
  footer: new t.KeyBar(),
});
await screen.run();
