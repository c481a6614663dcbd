// A tour of attributes, the palette, each fidelity and the terminal's theme.
import { type AnsiColor, color, createStyle, type Fidelity, type StyleName, size, style, text } from "termstack";

const HUES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"] as const;
const width = Math.min(72, size().cols - 12);
const heading = (title: string) => console.log(`\n${style.bold(title)}`);
const bright = (hue: string) => `bright${hue[0].toUpperCase()}${hue.slice(1)}` as AnsiColor;

const theme = await color.queryTheme();

heading("Attributes");
const attributes: StyleName[] = ["bold", "dim", "italic", "underline", "curlyUnderline", "reverse", "strikethrough"];
console.log(attributes.map((name) => style[name](name)).join(" "), style.link("https://example.com")("link"));

heading("Palette");
for (let row = 0; row < 3; row++) {
  const indexes = Array.from({ length: 72 }, (_, col) => 16 + row * 72 + col);
  console.log(indexes.map((index) => style.bg(index)(" ")).join(""));
}
console.log(Array.from({ length: 24 }, (_, step) => style.bg(232 + step)("   ")).join(""));

heading("One gradient at each fidelity");
const colorAt = color.interpolate(["tomato", "gold", "mediumseagreen", "royalblue", "orchid"]);
for (const fidelity of ["trueColor", "eightBit", "ansi", "noColor"] satisfies Fidelity[]) {
  const paint = createStyle({ fidelity: style.fidelity === "plain" ? "plain" : fidelity });
  const cells = Array.from({ length: Math.max(2, width) }, (_, col) => col / Math.max(1, width - 1));
  console.log(text.pad(fidelity, 10), cells.map((position) => paint.fg(colorAt(position))("█")).join(""));
}

heading(
  theme ? `This ${theme.dark ? "dark" : "light"} theme, and its contrasts` : "No theme was reported, so this is VGA",
);
const swatch = (name: AnsiColor) => {
  const contrast = color.contrast(name, "default").toFixed(1).padStart(4);
  return `${style.bg(name)("   ")} ${text.pad(name, 14)}${color.toHex(name)} ${contrast}:1`;
};
for (const hue of HUES) console.log(`${swatch(hue)}     ${swatch(bright(hue))}`);
