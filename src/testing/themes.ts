import { toRgb } from "../color/color.js";
import type { Theme } from "../index.js";

/** The names of the themes that come with the kit. */
export type ThemeName = `${"vscode" | "tango"}${"Dark" | "Light"}`;

/** From the foreground, the background and the 16 colours, in hexadecimal. */
function theme(dark: boolean, colors: string): Theme {
  const [foreground, background, ...ansi] = colors.split(/\s+/).map((hex) => toRgb(Number.parseInt(hex, 16)));
  return { foreground, background, ansi, dark };
}

const TANGO = `000000 cc0000 4e9a06 c4a000 3465a4 75507b 06989a d3d7cf
  555753 ef2929 8ae234 fce94f 729fcf ad7fa8 34e2e2 eeeeec`;
const VSCODE_DARK = `000000 cd3131 0dbc79 e5e510 2472c8 bc3fbc 11a8cd e5e5e5
  666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db e5e5e5`;
const VSCODE_LIGHT = `000000 cd3131 107c10 949800 0451a5 bc05bc 0598bc 555555
  666666 cd3131 14ce14 b5ba00 0451a5 bc05bc 0598bc a5a5a5`;

/** Common themes, for a virtual terminal to report and for `checkReadability`. */
export const themes: Readonly<Record<ThemeName, Theme>> = {
  vscodeDark: theme(true, `cccccc 1e1e1e ${VSCODE_DARK}`),
  vscodeLight: theme(false, `333333 ffffff ${VSCODE_LIGHT}`),
  tangoDark: theme(true, `d3d7cf 000000 ${TANGO}`),
  tangoLight: theme(false, `555753 ffffff ${TANGO}`),
};
