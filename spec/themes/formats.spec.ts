import { formatTheme, parseTheme, themes } from "termstack/themes";
import { expect, it } from "vitest";

const HEX = Array.from({ length: 16 }, (_, index) => `0011${String(index).padStart(2, "0")}`);
const NAMES = "black red green yellow blue magenta cyan white".split(" ");
const rgb = (hex: string) => [...Buffer.from(hex, "hex")];
const WANTED = { foreground: rgb("eeeeee"), background: rgb("101010"), ansi: HEX.map(rgb), dark: true };
const each = (line: (hex: string, at: number, name: string) => string) =>
  HEX.map((hex, at) => line(hex, at, NAMES[at % 8])).join("\n");
const plist = (name: string, hex: string) =>
  `<key>${name} Color</key>\n<dict>${["Red", "Green", "Blue"].map((part, at) => `<key>${part} Component</key><real>${rgb(hex)[at] / 255}</real>`).join("\n")}</dict>`;
const LUA = `foreground = "#eeeeee", background = "#101010", ansi = { "#${HEX.slice(0, 8).join('","#')}" }, brights = { "#${HEX.slice(8).join('","#')}" }`;

const FILES = {
  iTerm2: `<plist><dict>${plist("Foreground", "eeeeee")}${plist("Background", "101010")}${each((hex, at) => plist(`Ansi ${at}`, hex))}</dict></plist>`,
  Xresources: `! mine\n#define bg #101010\n#ifdef LIGHT\n#define bg #ffffff\n#endif\nURxvt*foreground: #eeeeee\n*foreground: red\n*.background: bg\nEmacs.background: red\n${each((hex, at) => `*color${at}: #${hex}`)}`,
  foot: `font=x:size=9\n[colors]\nforeground=eeeeee\nbackground=101010\n${each((hex, at) => `${at > 7 ? "bright" : "regular"}${at % 8}=${hex}  # a`)}\n[colors2]\nbackground=ffffff`,
  Rio: `[colors]\nforeground = '#eeeeee'\nbackground = '#101010'\n${each((hex, at, name) => `${at > 7 ? "light-" : ""}${name} = '#${hex}'`)}`,
  "VS Code": `{ // mine\n"workbench.colorCustomizations": { "terminal.foreground": "#eeeeee", "terminal.background": "#101010", "[Other]": { "terminal.background": "#fff" },\n${each((hex, at, name) => `"terminal.ansi${at > 7 ? "Bright" : ""}${name}": "#${hex}",`)} }, "workbench.colorTheme": "Nord" }`,
  "Lua with a tab bar": `local config = wezterm.config_builder()\nconfig.colors = { tab_bar = { background = "#ff0000" }, ${LUA} }\nreturn config`,
  "Lua with two schemes": `return { color_scheme = "B", color_schemes = { A = { ${LUA.replaceAll("0011", "ffff")} }, ["B"] = { ${LUA} } } }`,
  "Lua with a later change": `local c = { bg = "#101010" }\nconfig.colors = { ${LUA.replace("101010", "ff0000")} }\nconfig.colors.background = c.bg`,
};

it.each(Object.entries(FILES))("reads %s, however it is saved", (_, text) => {
  const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  for (const source of [text, Buffer.from(windows), Buffer.from(windows, "utf16le")])
    expect(parseTheme(source)).toEqual(WANTED);
});

it("gives base24 its own bright colours", () => {
  const text = Array.from(
    { length: 24 },
    (_, at) => `base${at.toString(16).padStart(2, "0")}: "${at.toString(16).padStart(6, "0")}"`,
  ).join("\n");
  expect(
    parseTheme(text)
      .ansi.map(([, , blue]) => blue)
      .slice(8),
  ).toEqual([3, 0x12, 0x14, 0x13, 0x16, 0x17, 0x15, 7]);
});

it("gives kitty's defaults to a file with eight colours, and X11's meaning to a name", () => {
  const { ansi } = parseTheme(
    `${HEX.slice(0, 8)
      .map((hex, at) => `color${at} #${hex}`)
      .join("\n")}\ncolor2 green`,
  );
  expect([ansi[1], ansi[2], ansi.slice(8)]).toEqual([rgb(HEX[1]), [0, 255, 0], themes.kitty.ansi.slice(8)]);
});

it("gives a VS Code theme its defaults, and mixes its selection with the background", () => {
  const colors = { "editor.background": "#000000", "terminal.selectionBackground": "#ffffff40" };
  expect(parseTheme(JSON.stringify({ type: "dark", colors }))).toMatchObject({
    ansi: themes.vscodeDark.ansi,
    selectionBackground: [64, 64, 64],
  });
});

it.each([
  ["font-size = 12\ntheme = Nord", /Ghostty.*"Nord".*list-themes/],
  ['theme = "nord"\n[window]\nwidth = 1', /Rio.*"nord"/],
  ["config.color_scheme = 'Batman'\nreturn config", /WezTerm.*"Batman"/],
  [`config.colors = { ${LUA} }\nif light then config.colors.background = "#fff" end`, /WezTerm.*running.*"background"/],
  ["color0 #000000\ninclude current-theme.conf", /kitty.*current-theme.conf/],
  ["include base.conf\ncolor0 #000000", /kitty.*base.conf/],
  ['[general]\nimport = ["nord.toml"]', /Alacritty.*nord.toml/],
  [`${FILES.Xresources}\nXTerm*foreground: blue`, /Xresources.*urxvt and xterm/],
  [FILES.foot.replace(/bright7.*/, ""), /foot.*"bright7"/],
  ["bplist00", /iTerm2.*plutil/],
])("names the format and the cause: %#", (text, message) => {
  expect(() => parseTheme(text)).toThrow(message);
});

it("writes the colour of WezTerm's bar cursor", () => {
  expect(formatTheme({ ...themes.nord, cursor: [1, 2, 3] }, "wezterm")).toContain('cursor_border = "#010203"');
});
