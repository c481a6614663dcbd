import type { Fidelity } from "../../color/fidelity.js";
import type { WidthProfile } from "../../text/widths.js";
import type { Core } from "../core.js";

/**
 * What the terminal supports. The values are live: they start as safe defaults, and are updated as the terminal answers
 * queries.
 */
export interface Capabilities {
  /**
   * How keys are read. `"kitty"` means kitty's keyboard protocol. `"dumb"` means that the terminal cannot be queried or
   * configured.
   */
  readonly inputMode: "kitty" | "legacy" | "dumb";
  /**
   * How output is written. It is `"dumb"` for `TERM=dumb` and for output that is not a terminal. In that mode, no
   * escape sequence moves the cursor.
   */
  readonly outputMode: "ansi" | "dumb";
  /** How much colour and styling is sent to the terminal. */
  readonly fidelity: Fidelity;
  /** The name and version that the terminal gives, if it does. */
  readonly name: string | undefined;
  /** Whether the terminal has answered a query. */
  readonly responsive: boolean;
  /** Whether Unicode characters can be used. False if the locale is set and is not UTF-8. */
  readonly unicode: boolean;
  /** Whether the terminal supports synchronized output (mode 2026), which shows each frame all at once. */
  readonly synchronizedOutput: boolean;
  /** Whether the cursor moves by grapheme cluster (mode 2027). */
  readonly graphemes: boolean;
  /** Whether theme changes are reported (mode 2031). */
  readonly themeReports: boolean;
  /** Whether the terminal can enlarge text with `text.scaled`. */
  readonly scaledText: boolean;
  /** Whether the terminal can show `desktop.progress`. */
  readonly taskbar: boolean;
  /** Whether the theme is dark. It is true until the theme is known. */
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
