import {
  Bar,
  BarChart,
  cli,
  Form,
  KeyBar,
  Label,
  List,
  Panel,
  parseAnsi,
  renderToString,
  Sparkline,
  Table,
  TextInput,
  TimeSeriesGraph,
} from "termstack";
import { Diff, Markdown } from "termstack/documents";
import { checkReadability, createVirtualTerminal, toSvg } from "termstack/testing";
import { formatTheme, looks, parseTheme, themes } from "termstack/themes";
import { describe, expect, it } from "vitest";
import { running } from "../support/screens.js";

const HEX = Array.from({ length: 16 }, (_, index) => `0011${String(index).padStart(2, "0")}`);
const NAMES = "black red green yellow blue magenta cyan white".split(" ");
const rgb = (hex) => [...Buffer.from(hex, "hex")];
const WANTED = { foreground: rgb("eeeeee"), background: rgb("101010"), ansi: HEX.map(rgb), dark: true };
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

const FILES = {
  kitty: `# mine\nfont_size 11\nforeground  #EEEEEE\nbackground #101010\ncursor none\n${lines(16, (at) => `color${at} #${HEX[at]}`)}`,
  Ghostty: `font-family = x\nbackground = 101010\nforeground = "#eee"\n${lines(16, (at) => `palette = ${at}=#${HEX[at]}`)}`,
  WezTerm: `[colors] # mine\nforeground = "#eeeeee"\nbackground = "rgb:10/10/10"\nansi = ${JSON.stringify(HEX.slice(0, 8))}\nbrights = ${JSON.stringify(HEX.slice(8))}`,
  "WezTerm's Lua": `config.colors = {\n-- foreground = 'red',\nforeground = '#eeeeee', background = '#101010',\nansi = { "${HEX.slice(0, 8).join('","')}" },\nbrights = { "${HEX.slice(8).join('","')}" } }`,
  Alacritty: `[window]\nopacity = 1\n[colors.primary]\nforeground = "0xeeeeee"\nbackground = "#101010"\n[colors.cursor]\ncursor = "CellForeground"\n[colors.normal]\n${lines(8, (at) => `${NAMES[at]} = "#${HEX[at]}"`)}\n[colors.bright]\n${lines(8, (at) => `${NAMES[at]} = "#${HEX[at + 8]}"`)}`,
  "Alacritty's YAML": `colors:\n  primary:\n    foreground: #eeeeee\n    background: 101010\n  normal:\n${lines(8, (at) => `    ${NAMES[at]}: ${HEX[at]}`)}\n  bright:\n${lines(8, (at) => `    ${NAMES[at]}: '0x${HEX[at + 8]}'`)}`,
  "Windows Terminal": `// settings\n{ "$help": "https://a.b", /* x */ "schemes": [{ "foreground": "#EEEEEE", "background": "#101010",\n${lines(16, (at) => `"${at > 7 ? "bright" : ""}${NAMES[at % 8].replace("magenta", "purple")}": "#${HEX[at]}",`)} },], }`,
  litmus: `[colors]\nforeground = "#eeeeee"\nbackground = "#101010"\n[colors.ansi]\n${lines(16, (at) => `${at > 7 ? "bright_" : ""}${NAMES[at % 8]} = "#${HEX[at]}"`)}`,
};

describe("parseTheme", () => {
  it.each(Object.entries(FILES))("reads %s, however it is saved", (_, text) => {
    const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
    for (const source of [
      text,
      windows,
      Buffer.from(windows),
      Buffer.from(windows, "utf16le"),
      Buffer.from(windows, "utf16le").swap16(),
    ])
      expect(parseTheme(source)).toEqual(WANTED);
  });

  it("reads base16 with unquoted digits, and takes no bright colour from its greys", () => {
    const theme = parseTheme(`scheme: Mine\n${lines(16, (at) => `base0${at.toString(16).toUpperCase()}: ${HEX[at]}`)}`);
    expect([theme.name, theme.background, theme.ansi[1], theme.ansi[9]]).toEqual([
      "Mine",
      rgb(HEX[0]),
      rgb(HEX[8]),
      rgb(HEX[8]),
    ]);
  });

  it.each([
    [FILES.kitty.replace("color3 #001103", "color3 #00110"), '"color3" on line 9 is no colour: "#00110"'],
    [FILES.litmus.replace(/^red.*/m, ""), 'litmus theme has no colour "colors.ansi.red"'],
    ["[colors]\nforeground = ", "at line 2"],
    ["hello", "No colours were found"],
  ])("names what is wrong: %#", (text, message) => {
    expect(() => parseTheme(text)).toThrow(message);
  });

  it.each(["kitty", "wezterm", "alacritty", "ghostty"])("reads back what is written for %s", (format) => {
    for (const theme of Object.values(themes)) {
      const full = { ...theme, cursor: [1, 2, 3], selectionBackground: [4, 5, 6], selectionForeground: [7, 8, 9] };
      expect(parseTheme(formatTheme(full, format))).toEqual(full);
    }
  });
});

it("draws a panel as a terminal with its theme would", () => {
  const { nord } = themes;
  const hex = (color) => `#${Buffer.from(color).toString("hex")}`;
  const spans = parseAnsi(
    renderToString(new Label({ theme: nord, text: "a\x1b[31mb" }), { width: 2, fidelity: "trueColor" }),
  )[0];
  const shown = spans.map(({ attr }) =>
    [attr.fg, attr.bg].map((color) => (typeof color === "string" ? color : hex(color))),
  );
  expect(shown).toEqual([
    [hex(nord.foreground), hex(nord.background)],
    [hex(nord.ansi[1]), hex(nord.background)],
  ]);
});

describe.each(Object.keys(looks))("the look %s", (name) => {
  const app = () =>
    new Panel({
      children: [
        new Table({
          border: { title: "A" },
          columns: [{ title: "N", value: (row) => row }],
          rows: [1, 2, 3, 4],
          scrollbar: true,
        }),
        new List({ border: { title: "B" }, items: ["x"] }),
        new Form({ fields: { a: { label: "L", control: new TextInput({ placeholder: "hint" }) } } }),
        new Diff({ patch: "@@ -1 +1 @@\n-one cat\n+one dog\n", size: 3 }),
        new Markdown({ text: '`code`\n```ts\nconst a: number = f(1, "s").b; // c\n```', size: 4 }),
      ],
    });

  it.each(["trueColor", "eightBit", "ansi", "noColor"])("can be read on every theme in %s", async (fidelity) => {
    const problemsUnder = async (theme) => {
      const parts = {
        look: looks[name],
        header: new Bar({ left: "Bar" }),
        footer: new KeyBar({ items: [{ key: "k", desc: "d" }] }),
      };
      const { terminal, screen } = await running(app(), { rows: 24, cols: 30, theme, fidelity, screen: parts });
      screen.toast("toast");
      return checkReadability(await terminal.screenSpans(), theme).map(
        ({ text, contrast }) => `${theme.name} ${text.slice(0, 5)} ${contrast}`,
      );
    };
    expect((await Promise.all(Object.values(themes).map(problemsUnder))).flat()).toEqual([]);
  });

  it("takes its colours from the theme of a panel", async () => {
    const body = new Panel({
      theme: themes.vscodeLight,
      border: {},
      children: [new Markdown({ text: "# A\n```js\n'b'\n```" })],
    });
    const { terminal } = await running(body, { theme: themes.dracula, screen: { look: looks[name] } });
    expect(checkReadability(await terminal.screenSpans(), themes.dracula)).toEqual([]);
  });

  it("keeps its shape where the theme is not known, and follows one that changes", async () => {
    const { terminal } = await running(new List({ border: { title: "T" }, items: ["x"] }), {
      rows: 3,
      cols: 10,
      screen: { look: looks[name] },
    });
    expect(await terminal.screenLines()).toEqual(["╭─ T ────╮", "│ x      │", "╰────────╯"]);
    const told = await running(new List({ items: ["x"] }), { theme: themes.nord, screen: { look: looks[name] } });
    const before = await told.terminal.screenSpans();
    await told.terminal.setTheme(themes.gruvboxLight);
    expect(await told.terminal.screenSpans()).not.toEqual(before);
  });

  it("colours a prompt", async () => {
    const terminal = createVirtualTerminal({ theme: themes.nord });
    const answer = cli.prompt({ message: "Q", terminal, look: looks[name] });
    await terminal.waitFor("Q");
    expect((await terminal.screenSpans())[0][0].attr.fg).not.toBe("cyan");
    await terminal.press("enter");
    await answer;
  });
});

it("draws bars from zero, a sparkline with gaps, and a graph's legend", () => {
  const plain = (panel) => renderToString(panel, { width: 13, fidelity: "plain" }).split("\n");
  const bars = [
    { label: "a", value: 6 },
    { label: "b", value: -2 },
    { label: "c", value: 1.5 },
  ];
  expect(plain(new BarChart({ bars, format: (value) => value.toFixed() }))).toEqual([
    "a   ██████  6",
    "b ██       -2",
    "c   █▌      2",
  ]);
  expect(plain(new Sparkline({ values: [0, 7, Number.NaN, 4] }))).toEqual(["▁█ ▅"]);
  const graph = new TimeSeriesGraph({ series: [{ name: "in" }, { name: "out" }] });
  graph.push(1, 2);
  expect(graph.render({ rows: 3, cols: 20, print: true }).split("\n")[2].trim()).toBe("⠶⠶ in 1  ⠶⠶ out 2");
});

it("makes an SVG whose glyphs keep to their cells, and whose text is no markup", () => {
  const svg = toSvg(parseAnsi("日本\x1b[7m<b>&\x1b[0m"), { theme: themes.nord });
  expect([...svg.matchAll(/<tspan x="(\d+)" textLength="(\d+)"[^>]*>([^<]*)/g)].map((match) => match.slice(1))).toEqual(
    [
      ["12", "18", "日"],
      ["30", "18", "本"],
      ["48", "36", "&#60;b&#62;&#38;"],
    ],
  );
  expect(svg).toContain('<rect x="48" y="12" width="36" height="17" fill="#d8dee9"/>');
});

it("takes the scheme that Windows Terminal would, and X11's greys", () => {
  const colors = ["black", "red", "green", "yellow", "blue", "purple", "cyan", "white"];
  const keys = ["foreground", "background", ...colors, ...colors.map((name) => `bright${name}`)];
  const schemes = ["One", "Two"].map((name) => ({ name, ...Object.fromEntries(keys.map((key) => [key, "gray20"])) }));
  const read = (colorScheme) =>
    parseTheme(JSON.stringify({ defaultProfile: "{1}", profiles: { list: [{ guid: "{1}", colorScheme }] }, schemes }));
  expect(read("Two")).toMatchObject({ name: "Two", background: [51, 51, 51] });
  expect(read({ dark: "Two", light: "One" }).name).toBe("Two");
  expect(() => read("Campbell")).toThrow('its scheme "Campbell" is not in the file');
});
