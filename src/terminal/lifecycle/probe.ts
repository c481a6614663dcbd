import { CSI, OSC, ST } from "../../ansi/sequences.js";
import { toOklab } from "../../color/nearest.js";
import type { Theme } from "../../color/theme.js";
import type { WidthProfile } from "../../text/widths.js";
import type { Connection } from "../connection.js";
import type { TerminalInfo } from "../info/info.js";
import { CURSOR_POSITION, colorQuery, KITTY_KEYS, MODEL, modeQuery, NAME, WINDOW_SIZE } from "../info/queries.js";
import type { Reader } from "../input/reader.js";
import type { WaitOptions } from "../input/wait.js";
import type { Modes } from "../modes/modes.js";
import { Survey } from "./survey.js";

/** Each sample text, with the range of widths that are plausible for it. */
const SAMPLES: Record<keyof WidthProfile, readonly [text: string, least: number, most: number]> = {
  ambiguous: ["¡", 1, 2],
  box: ["─", 1, 2],
  vs16: ["\u2764\ufe0f", 1, 2],
  zwj: ["\u{1f469}\u200d\u{1f4bb}", 2, 6],
  flag: ["\u{1f1f3}\u{1f1f1}", 1, 4],
  skinTone: ["\u{1f44d}\u{1f3fd}", 2, 4],
  keycap: ["1\ufe0f\u20e3", 1, 3],
};
/** With less room than this the right edge could stop the cursor, and a sample would seem narrower than it is. */
const LEAST_COLUMNS = 8;

/** Queries a terminal about itself, and records the answers in the terminal's `TerminalInfo`. */
export class Probe {
  readonly #connection: Pick<Connection, "settings" | "writer" | "send">;
  readonly #info: TerminalInfo;
  readonly #reader: Pick<Reader, "ask">;
  readonly #modes: Pick<Modes, "isOn" | "renegotiate">;

  constructor(connection: Connection, info: TerminalInfo, reader: Reader, modes: Modes) {
    this.#connection = connection;
    this.#info = info;
    this.#reader = reader;
    this.#modes = modes;
  }

  /** Learns everything in one round trip. */
  async all(options: WaitOptions): Promise<void> {
    const info = this.#info;
    const { settings, writer } = this.#connection;
    const { ignoresUnknown, controlStrings } = info.traits;
    const survey = new Survey(this.#modes);
    if (ignoresUnknown) this.#readFeatures(survey);
    if (!writer.stream.columns && !info.facts.size) {
      survey.add(WINDOW_SIZE, ({ rows, cols }) =>
        info.learn({ size: info.facts.size ?? (info.traits.swapsSize ? { rows: cols, cols: rows } : { rows, cols }) }),
      );
    }
    this.#readTheme(survey);
    if (settings.calibrateWidth) {
      // To need only one round trip, measure in grapheme mode before knowing whether the mode exists or was already on.
      const trying = ignoresUnknown && info.facts.graphemes === undefined;
      if (trying) survey.send(`${CSI}?2027h`);
      this.#measureWidths(survey);
      if (trying) survey.send(`${CSI}?2027l`);
      survey.conclude(() => trying && info.facts.graphemes === "on" && this.#connection.send(`${CSI}?2027h`));
    }
    // Ask this last, because a terminal that mistakes it for DA1 ends the batch with its reply.
    if (controlStrings) survey.add(MODEL, (model) => info.learn({ model }));
    survey.conclude(() => {
      info.learn({ probed: true });
      this.#modes.renegotiate();
      info.changed();
    });
    await survey.run(this.#reader, options);
  }

  /** Checks only whether the terminal answers queries. This check prints nothing. */
  async presence(options: WaitOptions): Promise<void> {
    await this.#reader.ask([], options);
  }

  async widths(options: WaitOptions): Promise<void> {
    const survey = new Survey(this.#modes);
    this.#measureWidths(survey);
    survey.conclude(() => this.#info.changed());
    await survey.run(this.#reader, options);
  }

  async theme(options: WaitOptions): Promise<Theme | undefined> {
    const info = this.#info;
    // On the alternate screen, the survey's gap would push the end of a row out of the window.
    const survey = new Survey(info.facts.tellsTheme || this.#modes.isOn("altScreen") ? undefined : this.#modes);
    let theme: Theme | undefined;
    this.#readTheme(survey, () => {
      theme = info.theme.current;
      info.changed();
    });
    await survey.run(this.#reader, options);
    return theme;
  }

  #readFeatures(survey: Survey): void {
    const info = this.#info;
    const switchable = (state: number) => state === 1 || state === 2;
    survey.add(NAME, (name) => info.learn({ name }));
    survey.add(KITTY_KEYS, (kittyKeys) => info.learn({ kittyKeys }));
    survey.add(modeQuery(69), (state) => info.learn({ margins: state === 2 }));
    survey.add(modeQuery(2026), (state) => info.learn({ synchronized: switchable(state) }));
    survey.add(modeQuery(2031), (state) => info.learn({ themeReports: switchable(state) }));
    survey.add(modeQuery(2048), (state) => info.learn({ resizeReports: switchable(state) }));
    // Keep the first result. Later, the mode may be on only because we turned it on.
    if (info.facts.graphemes === undefined) {
      survey.add(modeQuery(2027), (state) =>
        info.learn({ graphemes: state === 2 ? "off" : state % 2 === 1 ? "on" : undefined }),
      );
    }
  }

  #measureWidths(survey: Survey): void {
    const info = this.#info;
    if (!info.widths.unicode) return;
    const measured: Partial<WidthProfile> = {};
    let start = Infinity;
    const sample = (text: string, use: (width: number) => void) =>
      survey.add(CURSOR_POSITION, ({ col }) => start + LEAST_COLUMNS - 1 <= info.size().cols && use(col - start), text);
    survey.add(CURSOR_POSITION, ({ col }) => {
      start = col;
    });
    for (const [name, [text, least, most]] of Object.entries(SAMPLES)) {
      sample(text, (width) => {
        if (width >= least && width <= most) measured[name as keyof WidthProfile] = width;
      });
    }
    if (info.traits.ignoresUnknown) sample(`${OSC}66;w=2; ${ST}`, (width) => info.learn({ scaledText: width === 2 }));
    survey.conclude(() => info.widths.update(measured));
  }

  #readTheme(survey: Survey, onKnown: () => void = () => {}): void {
    const info = this.#info;
    // A reply that a multiplexer relays may arrive at any time, even after the shell has started reading.
    if (!info.traits.controlStrings || info.traits.relaysQueries) return;
    const found: Partial<Theme> = {};
    const ansi = [...info.theme.current.ansi];
    survey.add(colorQuery("10"), (foreground) => Object.assign(found, { foreground }));
    survey.add(colorQuery("11"), (background) => Object.assign(found, { background }));
    for (const index of ansi.keys()) survey.add(colorQuery(`4;${index}`), (rgb) => ansi.splice(index, 1, rgb));
    survey.conclude(() => {
      const { background } = found;
      if (background === undefined) return;
      const dark = toOklab(background)[0] < (found.foreground ? toOklab(found.foreground)[0] : 0.6);
      const foreground = found.foreground ?? (dark ? [255, 255, 255] : [0, 0, 0]);
      info.theme.current = { foreground, background, ansi, dark };
      info.learn({ tellsTheme: true });
      onKnown();
    });
  }
}
