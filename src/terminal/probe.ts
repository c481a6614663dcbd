import { CSI, down, ERASE_LINE, INDEX, moveTo, OSC, RESTORE_CURSOR, SAVE_CURSOR, ST } from "../ansi/sequences.js";
import { isBasicTerminal, isConsole, isGnuScreen } from "../base/env.js";
import type { Rgb } from "../color/color.js";
import { toOklab } from "../color/nearest.js";
import type { Theme } from "../color/theme.js";
import { inert } from "../text/measure.js";
import type { WidthProfile } from "../text/widths.js";
import type { Core } from "./core.js";
import { CURSOR_POSITION, type Query } from "./queries.js";
import { ask, type WaitOptions } from "./waiting.js";

/** Questions that go out together, each with what to do with its answer. */
class Survey {
  readonly #queries: Query<unknown>[] = [];
  readonly #uses: ((answer: never) => void)[] = [];
  readonly #conclusions: (() => void)[] = [];
  #preamble = "";

  /** Sends `sequence` after the questions so far. */
  send(sequence: string): void {
    this.#preamble += sequence;
  }

  add<Answer>(query: Query<Answer>, use: (answer: Answer) => void): void {
    this.#queries.push({ ...query, request: this.#preamble + query.request });
    this.#uses.push(use);
    this.#preamble = "";
  }

  /** Runs once the answers have been used. */
  conclude(step: () => void): void {
    this.#conclusions.push(step);
  }

  /** The answers are used whenever they come, also after the wait has been given up. */
  async run(core: Core, options: WaitOptions): Promise<void> {
    let used = false;
    const use = (answers: unknown[]) => {
      if (used) return;
      used = true;
      for (const [at, answer] of answers.entries()) if (answer !== undefined) this.#uses[at](answer as never);
      for (const step of this.#conclusions) step();
    };
    const answers = await ask(core, this.#queries, { ...options, use, epilogue: this.#preamble });
    // A few terminals answer some questions but not the fence.
    if (!used && answers.some((answer) => answer !== undefined)) {
      use(answers);
      used = false;
    }
  }
}

/** Each sample, with the range of answers that make sense for it. */
const SAMPLES: Record<keyof WidthProfile, readonly [text: string, least: number, most: number]> = {
  ambiguous: ["¡", 1, 2],
  box: ["─", 1, 2],
  vs16: ["\u2764\ufe0f", 1, 2],
  zwj: ["\u{1f469}\u200d\u{1f4bb}", 2, 6],
  flag: ["\u{1f1f3}\u{1f1f1}", 1, 4],
  skinTone: ["\u{1f44d}\u{1f3fd}", 2, 4],
  keycap: ["1\ufe0f\u20e3", 1, 3],
};
/** In a narrower window a sample could wrap. */
const LEAST_COLUMNS = 8;

/** How to get a row that samples may be printed on, and how to leave everything as it was. */
function scratchRow(core: Core, screenIsBlank: boolean): readonly [enter: string, leave: string] {
  // Row 2, because a cursor report from row 1 looks like a function key.
  if (screenIsBlank) return [SAVE_CURSOR + moveTo(2, 1), ERASE_LINE + RESTORE_CURSOR];
  const hasAltScreen = !isGnuScreen(core.env) && !isConsole(core.env);
  if (hasAltScreen && !core.ledger.isOn(core.modes.altScreen))
    return [`${CSI}?1049h${moveTo(2, 1)}`, `${ERASE_LINE}${CSI}?1049l`];
  // Otherwise a row is inserted below the cursor and deleted again.
  return [`${INDEX}\x1bM${SAVE_CURSOR}${down(1)}${CSI}L`, `${CSI}M${RESTORE_CURSOR}`];
}

function measureWidths(core: Core, survey: Survey, screenIsBlank: boolean): void {
  if (!core.widths.unicode || core.size().cols < LEAST_COLUMNS) return;
  const [enter, leave] = scratchRow(core, screenIsBlank);
  const measured: Partial<WidthProfile> = {};
  const sample = (text: string, use: (width: number) => void) => {
    survey.send(`\r${ERASE_LINE}${text}`);
    survey.add(CURSOR_POSITION, ({ col }) => use(col - 1));
  };
  survey.send(`${enter}${CSI}8m`);
  for (const [name, [text, least, most]] of Object.entries(SAMPLES)) {
    sample(text, (width) => {
      if (width >= least && width <= most) measured[name as keyof WidthProfile] = width;
    });
  }
  if (!isBasicTerminal(core.env))
    sample(`${OSC}66;w=2; ${ST}`, (width) => Object.assign(core.facts, { scaledText: width === 2 }));
  survey.send(`${CSI}28m${leave}`);
  survey.conclude(() => core.widths.update(measured));
}

/** Asked with BEL, because some terminals end their reply to ST with a bare ESC. */
function colorQuery(selector: string): Query<Rgb> {
  const channel = (digits: string) => Math.round((Number.parseInt(digits, 16) / (16 ** digits.length - 1)) * 255);
  return {
    request: `${OSC}${selector};?\x07`,
    recognize: new RegExp(`^\\x1b\\]${selector};rgba?:([\\da-f]{1,4})/([\\da-f]{1,4})/([\\da-f]{1,4})`, "i"),
    parse: ([, red, green, blue]) => [channel(red), channel(green), channel(blue)],
  };
}

function readTheme(core: Core, survey: Survey, onKnown: () => void = () => {}): void {
  if (isConsole(core.env)) return;
  const found: Partial<Theme> = {};
  const ansi = [...core.theme.current.ansi];
  survey.add(colorQuery("10"), (foreground) => Object.assign(found, { foreground }));
  survey.add(colorQuery("11"), (background) => Object.assign(found, { background }));
  for (const index of ansi.keys()) survey.add(colorQuery(`4;${index}`), (rgb) => ansi.splice(index, 1, rgb));
  survey.conclude(() => {
    const { background } = found;
    if (background === undefined) return;
    const dark = toOklab(background)[0] < (found.foreground ? toOklab(found.foreground)[0] : 0.6);
    core.theme.current = {
      foreground: found.foreground ?? (dark ? [255, 255, 255] : [0, 0, 0]),
      background,
      ansi,
      dark,
    };
    onKnown();
  });
}

/** DECRQM: 0 is unknown, 1 set, 2 reset, 3 always set, 4 always reset. */
function modeQuery(mode: number): Query<number> {
  return {
    request: `${CSI}?${mode}$p`,
    recognize: new RegExp(`^\\x1b\\[\\?${mode};(\\d)\\$y$`),
    parse: ([, state]) => Number(state),
  };
}

const NAME: Query<string> = {
  request: `${CSI}>0q`,
  recognize: /^\x1bP>\|([^\x1b\x07]*)/,
  parse: ([, name]) => inert(name),
};
const KITTY_KEYS: Query<boolean> = { request: `${CSI}?u`, recognize: /^\x1b\[\?\d+u$/, parse: () => true };
const WINDOW_SIZE: Query<{ rows: number; cols: number }> = {
  request: `${CSI}18t`,
  recognize: /^\x1b\[8;(\d+);(\d+)t$/,
  parse: ([, rows, cols]) => ({ rows: Number(rows), cols: Number(cols) }),
};

function readFeatures(core: Core, survey: Survey): void {
  const { facts } = core;
  const switchable = (state: number) => state === 1 || state === 2;
  survey.add(NAME, (name) => Object.assign(facts, { name }));
  survey.add(KITTY_KEYS, (kittyKeys) => Object.assign(facts, { kittyKeys }));
  survey.add(modeQuery(2026), (state) => Object.assign(facts, { synchronized: switchable(state) }));
  survey.add(modeQuery(2031), (state) => Object.assign(facts, { themeReports: switchable(state) }));
  survey.add(modeQuery(2048), (state) => Object.assign(facts, { resizeReports: switchable(state) }));
  // What was found the first time counts: later on, it may be on because we switched it on.
  if (facts.graphemes === undefined) {
    survey.add(modeQuery(2027), (state) =>
      Object.assign(facts, { graphemes: state === 2 ? "off" : state % 2 === 1 ? "on" : undefined }),
    );
  }
}

/** Learns everything about the terminal in one round trip. */
export async function probe(core: Core, screenIsBlank: boolean, options: WaitOptions): Promise<void> {
  const { facts, modes, ledger } = core;
  const survey = new Survey();
  const modern = !isBasicTerminal(core.env);
  if (modern) readFeatures(core, survey);
  if (!core.writer.stream.columns) survey.add(WINDOW_SIZE, (size) => Object.assign(facts, { size }));
  readTheme(core, survey);
  if (core.settings.calibrateWidth) {
    // One round trip means measuring in grapheme mode before we know whether it exists, or whether it was on.
    const trying = modern && facts.graphemes === undefined;
    if (trying) survey.send(`${CSI}?2027h`);
    measureWidths(core, survey, screenIsBlank);
    if (trying) survey.send(`${CSI}?2027l`);
    survey.conclude(() => trying && facts.graphemes === "on" && core.send(`${CSI}?2027h`));
  }
  survey.conclude(() => {
    facts.probed = true;
    for (const mode of [modes.keyProtocol, modes.graphemes, modes.themeReports, modes.resizeReports])
      if (ledger.isOn(mode)) mode.on();
    core.changed();
  });
  await survey.run(core, options);
}

export async function calibrate(core: Core, options: WaitOptions): Promise<void> {
  const survey = new Survey();
  measureWidths(core, survey, false);
  survey.conclude(() => core.changed());
  await survey.run(core, options);
}

export async function queryTheme(core: Core, options: WaitOptions): Promise<Theme | undefined> {
  const survey = new Survey();
  let theme: Theme | undefined;
  readTheme(core, survey, () => {
    theme = core.theme.current;
    core.changed();
  });
  await survey.run(core, options);
  return theme;
}
