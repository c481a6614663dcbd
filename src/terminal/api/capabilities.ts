import type { Fidelity } from "../../color/fidelity.js";
import type { WidthProfile } from "../../text/widths.js";
import type { Core } from "../core.js";

/** What the terminal can do. The values are live: they start as sound defaults, and follow its answers. */
export interface Capabilities {
  /** `"kitty"` with that keyboard protocol, `"dumb"` when the terminal cannot be asked or told anything. */
  readonly inputMode: "kitty" | "legacy" | "dumb";
  /** `"dumb"` for `TERM=dumb` and for what is not a terminal: no sequence moves the cursor there. */
  readonly outputMode: "ansi" | "dumb";
  /** How much styling is sent. */
  readonly fidelity: Fidelity;
  /** The name and version that the terminal gives, if it does. */
  readonly name: string | undefined;
  /** Whether the terminal has answered a query. */
  readonly responsive: boolean;
  /** False where the locale is set and is not UTF-8. */
  readonly unicode: boolean;
  /** Whether frames are shown whole (mode 2026). */
  readonly synchronizedOutput: boolean;
  /** Whether the cursor moves by grapheme cluster (mode 2027). */
  readonly graphemes: boolean;
  /** Whether theme changes are reported (mode 2031). */
  readonly themeReports: boolean;
  /** Whether `text.scaled` enlarges. */
  readonly scaledText: boolean;
  /** Whether `desktop.progress` shows. */
  readonly taskbar: boolean;
  /** Whether the theme is dark; true until it is known. */
  readonly dark: boolean;
  /** The width of each class of character. */
  readonly widths: WidthProfile;
}

export function createCapabilities(core: Core): Capabilities {
  const getters: { [Name in keyof Capabilities]: () => Capabilities[Name] } = {
    inputMode: () =>
      core.info.facts.kittyKeys
        ? "kitty"
        : core.connection.sendsEscapes && core.reader.isInteractive
          ? "legacy"
          : "dumb",
    outputMode: () => (core.connection.sendsEscapes ? "ansi" : "dumb"),
    fidelity: () => core.info.palette.fidelity,
    name: () => core.info.facts.name,
    responsive: () => core.reader.hasAnswered,
    unicode: () => core.widths.unicode,
    synchronizedOutput: () => core.info.facts.synchronized === true,
    graphemes: () => core.info.facts.graphemes !== undefined,
    themeReports: () => core.info.facts.themeReports === true,
    scaledText: () => core.info.facts.scaledText === true,
    taskbar: () => core.connection.sendsEscapes && core.info.traits.taskbar,
    dark: () => core.info.theme.current.dark,
    widths: () => ({ ...core.widths.profile }),
  };
  const capabilities = {};
  for (const [name, get] of Object.entries(getters))
    Object.defineProperty(capabilities, name, { get, enumerable: true });
  // So that console.log shows the values, and not "[Getter]".
  return Object.defineProperty(capabilities as Capabilities, Symbol.for("nodejs.util.inspect.custom"), {
    value: () => ({ ...capabilities }),
  });
}
