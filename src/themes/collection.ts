import { toRgb } from "../color/color.js";
import type { Theme } from "../color/theme.js";
import { isDark } from "../color/tints.js";

/** The names of the themes that come with the package. */
export type PaletteName =
  | "catppuccinLatte"
  | "catppuccinMocha"
  | "dracula"
  | "gruvboxDark"
  | "gruvboxLight"
  | "kitty"
  | "nord"
  | "oneHalfDark"
  | "oneHalfLight"
  | "solarizedDark"
  | "solarizedLight"
  | "tangoDark"
  | "tangoLight"
  | "tokyoNight"
  | "tokyoNightDay"
  | "vscodeDark"
  | "vscodeLight";

/**
 * Builds a theme from hexadecimal colours: the foreground and the background, the normal colours, and the bright
 * colours.
 */
function theme(name: string, author: string, ...colors: string[]): Theme {
  const [foreground, background, ...ansi] = colors
    .join(" ")
    .split(" ")
    .map((hex) => toRgb(Number.parseInt(hex, 16)));
  return { name, author, foreground, background, ansi, dark: isDark(foreground, background) };
}

/** Well-known palettes, each with its `name` and its `author`. */
// biome-ignore format: a table
export const themes: Readonly<Record<PaletteName, Theme>> = {
  catppuccinLatte: theme("Catppuccin Latte", "Catppuccin", "4c4f69 eff1f5",
    "5c5f77 d20f39 40a02b df8e1d 1e66f5 ea76cb 179299 acb0be", "6c6f85 de293e 49af3d eea02d 456eff fe85d8 2d9fa8 bcc0cc"),
  catppuccinMocha: theme("Catppuccin Mocha", "Catppuccin", "cdd6f4 1e1e2e",
    "45475a f38ba8 a6e3a1 f9e2af 89b4fa f5c2e7 94e2d5 bac2de", "585b70 f38ba8 a6e3a1 f9e2af 89b4fa f5c2e7 94e2d5 a6adc8"),
  dracula: theme("Dracula", "Zeno Rocha", "f8f8f2 282a36",
    "21222c ff5555 50fa7b f1fa8c bd93f9 ff79c6 8be9fd f8f8f2", "6272a4 ff6e6e 69ff94 ffffa5 d6acff ff92df a4ffff ffffff"),
  gruvboxDark: theme("Gruvbox Dark", "Pavel Pertsev", "ebdbb2 282828",
    "282828 cc241d 98971a d79921 458588 b16286 689d6a a89984", "928374 fb4934 b8bb26 fabd2f 83a598 d3869b 8ec07c ebdbb2"),
  gruvboxLight: theme("Gruvbox Light", "Pavel Pertsev", "3c3836 fbf1c7",
    "fbf1c7 cc241d 98971a d79921 458588 b16286 689d6a 7c6f64", "928374 9d0006 79740e b57614 076678 8f3f71 427b58 3c3836"),
  kitty: theme("kitty", "Kovid Goyal", "dddddd 000000",
    "000000 cc0403 19cb00 cecb00 0d73cc cb1ed1 0dcdcd dddddd", "767676 f2201f 23fd00 fffd00 1a8fff fd28ff 14ffff ffffff"),
  nord: theme("Nord", "Sven Greb", "d8dee9 2e3440",
    "3b4252 bf616a a3be8c ebcb8b 81a1c1 b48ead 88c0d0 e5e9f0", "4c566a bf616a a3be8c ebcb8b 81a1c1 b48ead 8fbcbb eceff4"),
  oneHalfDark: theme("One Half Dark", "Son A. Pham", "dcdfe4 282c34",
    "282c34 e06c75 98c379 e5c07b 61afef c678dd 56b6c2 dcdfe4", "5d677a e06c75 98c379 e5c07b 61afef c678dd 56b6c2 dcdfe4"),
  oneHalfLight: theme("One Half Light", "Son A. Pham", "383a42 fafafa",
    "383a42 e45649 50a14f c18401 0184bc a626a4 0997b3 fafafa", "4f525e e06c75 98c379 e5c07b 61afef c678dd 56b6c2 ffffff"),
  solarizedDark: theme("Solarized Dark", "Ethan Schoonover", "839496 002b36",
    "073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5", "002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3"),
  solarizedLight: theme("Solarized Light", "Ethan Schoonover", "657b83 fdf6e3",
    "073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5", "002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3"),
  tangoDark: theme("Tango Dark", "The Tango Desktop Project", "d3d7cf 000000",
    "000000 cc0000 4e9a06 c4a000 3465a4 75507b 06989a d3d7cf", "555753 ef2929 8ae234 fce94f 729fcf ad7fa8 34e2e2 eeeeec"),
  tangoLight: theme("Tango Light", "The Tango Desktop Project", "555753 ffffff",
    "000000 cc0000 4e9a06 c4a000 3465a4 75507b 06989a d3d7cf", "555753 ef2929 8ae234 fce94f 729fcf ad7fa8 34e2e2 eeeeec"),
  tokyoNight: theme("Tokyo Night", "enkia and Folke Lemaitre", "c0caf5 1a1b26",
    "15161e f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff a9b1d6", "414868 f7768e 9ece6a e0af68 7aa2f7 bb9af7 7dcfff c0caf5"),
  tokyoNightDay: theme("Tokyo Night Day", "enkia and Folke Lemaitre", "3760bf e1e2e7",
    "e9e9ed f52a65 587539 8c6c3e 2e7de9 9854f1 007197 6172b0", "a1a6c5 f52a65 587539 8c6c3e 2e7de9 9854f1 007197 3760bf"),
  vscodeDark: theme("VS Code Dark", "Microsoft", "cccccc 1e1e1e",
    "000000 cd3131 0dbc79 e5e510 2472c8 bc3fbc 11a8cd e5e5e5", "666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db e5e5e5"),
  vscodeLight: theme("VS Code Light", "Microsoft", "333333 ffffff",
    "000000 cd3131 107c10 949800 0451a5 bc05bc 0598bc 555555", "666666 cd3131 14ce14 b5ba00 0451a5 bc05bc 0598bc a5a5a5"),
};
