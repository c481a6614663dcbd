import type { Theme } from "../index.js";
import { themes as all } from "../themes/collection.js";

/** The names of the themes that come with the kit. */
export type ThemeName = `${"vscode" | "tango"}${"Dark" | "Light"}`;

/** Only the colours, as a terminal reports them. */
const reported = ({ foreground, background, ansi, dark }: Theme): Theme => ({ foreground, background, ansi, dark });

/** Common themes, for a virtual terminal to report and for `checkReadability`. `termstack/themes` has more. */
export const themes: Readonly<Record<ThemeName, Theme>> = {
  vscodeDark: reported(all.vscodeDark),
  vscodeLight: reported(all.vscodeLight),
  tangoDark: reported(all.tangoDark),
  tangoLight: reported(all.tangoLight),
};
