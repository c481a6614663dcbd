import { formatTheme, parseTheme, themes } from "termstack/themes";
import { describe, expect, it } from "vitest";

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
