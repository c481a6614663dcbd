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

const KITTY = `foreground #eeeeee\nbackground #101010\n${each((hex, at) => `color${at} #${hex}`)}`;
const GHOSTTY = `foreground = eeeeee\nbackground = 101010\n${each((hex, at) => `palette = ${at}=#${hex}`)}`;
const named = (prefix: string) =>
  Object.fromEntries(HEX.map((hex, at) => [`${prefix}${at > 7 ? "bright" : ""}${NAMES[at % 8]}`, `#${hex}`]));
const SCHEME = { name: "Mine", foreground: "#eeeeee", background: "#101010", ...named("") };
const TERMINAL = { "terminal.foreground": "#eeeeee", ...named("terminal.ansi") };
const json = JSON.stringify;

it.each([
  ["an include that one later colour follows", `${KITTY}\ninclude theme.conf\ncolor1 red`, /kitty.*theme.conf/],
  ["an include with a theme's own name", `${KITTY}\ninclude monkey.conf`, /kitty.*monkey.conf/],
  ["the first of two config files", `config-file = nord\nconfig-file = keys\n${GHOSTTY}`, /Ghostty.*"nord"/],
  ["foot's include", `${FILES.foot}\n[main]\ninclude=~/nord.ini`, /foot.*nord.ini/],
  ["an #include", `${FILES.Xresources}\n#include "nord"`, /Xresources.*"nord"/],
  ["a Ghostty file with no palette", "background = #101010", /Ghostty.*"foreground"/],
  ["eight digits in foot", FILES.foot.replace("=101010", "=ff101010"), /foot.*"background" on line 4/],
  ["an unknown X11 shade", `${KITTY}\ncolor4 SkyBlue2`, /kitty.*X11 shade.*SkyBlue2/],
  ["Rio's adaptive theme", `${FILES.Rio}\n[adaptive-theme]\ndark = "nord"\nlight = "day"`, /Rio.*"nord"/],
  ["underscores in Rio", FILES.Rio.replaceAll("light-", "light_"), /Rio ignores "light_black"/],
  ["a profile with no scheme", json({ defaultProfile: "{a}", schemes: [SCHEME] }), /Windows Terminal.*"Campbell"/],
  ["a list of schemes", json({ schemes: [SCHEME, SCHEME] }), /Windows Terminal.*2 schemes/],
  ["a missing comma", '/*\n*/ {\n"terminal.ansiRed": "#fff"\n"a": 1 }', /VS Code.*at line 4/],
  ["a theme with only token colours", json({ include: "./a.json", tokenColors: [] }), /VS Code.*a.json.*Generate/],
  ["settings that leave the background to a theme", json({ ...TERMINAL, "editor.background": "#000" }), /theme in use/],
  ["a background with nothing behind it", json({ ...TERMINAL, "terminal.background": "#0000" }), /translucent/],
  [
    "a list of assignments",
    `local a, b = "#ff0000", "#101010"\nreturn { colors = { ${LUA.replace('"#101010"', "b")} } }`,
    /WezTerm.*running.*"background"/,
  ],
  ["colours in a function", `function M.apply(c) c.colors = { ${LUA} } end`, /WezTerm.*not run/],
])("refuses %s", (_, text, message) => {
  expect(() => parseTheme(text)).toThrow(message);
});

it.each([
  ["an include before the colours", `include nord.conf\n${KITTY}`],
  ["an include of key bindings", `${KITTY}\ninclude conf/keybindings.conf`],
  ["foot's numbered colours", FILES.foot.replace("bright1=", "9=")],
  ["a closer resource before a looser one", `URxvt.background: #101010\nURxvt*background: red\n${FILES.Xresources}`],
  ["X's short colours, and a comment on a macro", FILES.Xresources.replace("#101010", "#111 ! grey")],
  ["a scheme that was copied with its comma", `${json(SCHEME)},\n`],
  [
    "a default profile in upper case",
    json({ defaultProfile: "{A}", profiles: [{ guid: "{a}", colorScheme: "Mine" }], schemes: [SCHEME] }),
  ],
  [
    "a scope with a wildcard",
    json({
      "workbench.colorTheme": "Night Owl",
      "workbench.colorCustomizations": {
        ...TERMINAL,
        "terminal.background": "#ff0000",
        "[Day][Night*]": { "terminal.background": "#101010" },
        "[*Night]": { "terminal.background": "#00ff00" },
      },
    }),
  ],
  [
    "a translucent background",
    json({ colors: { ...TERMINAL, "terminal.background": "#00000080", "editor.background": "#202020" } }),
  ],
])("reads %s", (_, text) => {
  expect(parseTheme(text)).toMatchObject(WANTED);
});
