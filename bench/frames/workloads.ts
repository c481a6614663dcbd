import { CJK, EMOJI, oneOf, type Pick, seeded, times, WORDS, words, ZWJ } from "../lib/content.js";
import { COLS, type Frame, type Line, RGB, ROWS, type Scene, type Span, toAnsi } from "./scene.js";

const COLORS = [39, 75, 114, 141, 173, 179, 203, 215];
const GREY = 188;
const LOG_ROWS = ROWS - 2;

const span = (text: string, fg: number, width = text.length): Span => ({ text, fg, width });
const line = (id: number, spans: Span[]): Line => ({
  id,
  spans,
  width: spans.reduce((sum, { width }) => sum + width, 0),
});
const number = (pick: Pick): Span => span(String(pick(1e6)).padStart(6).padEnd(7), oneOf(pick, COLORS));

function asciiLine(id: number, seed = id): Line {
  const pick = seeded(seed);
  return line(id, [span(oneOf(pick, WORDS).padEnd(9), oneOf(pick, COLORS)), number(pick), span(words(pick, 32), GREY)]);
}

const wide = (pick: Pick, glyphs: string[], count: number, fg: number): Span =>
  span([...times(count, () => oneOf(pick, glyphs)), " "].join(""), fg, 2 * count + 1);

function unicodeLine(id: number, seed: number): Line {
  const pick = seeded(seed);
  const start = [wide(pick, EMOJI, 1, GREY), wide(pick, CJK, 6, oneOf(pick, COLORS)), number(pick)];
  return line(id, [...start, wide(pick, CJK, 6 + pick(4), GREY), wide(pick, EMOJI, 1, GREY)]);
}

function clusterLine(id: number, seed: number): Line {
  const pick = seeded(seed);
  const plain = `${words(pick, 24)} `;
  const accented = plain.replace(/[aeo]/g, (vowel) => vowel + oneOf(pick, ["\u0301", "\u0308", ""]));
  return line(id, [
    wide(pick, ZWJ, 2, GREY),
    number(pick),
    span(accented, oneOf(pick, COLORS), plain.length),
    wide(pick, ZWJ, 1, GREY),
  ]);
}

function styledLine(id: number, seed: number): Line {
  const plain = asciiLine(id, seed);
  // By way of bytes, so that it is one flat string, as a line read from a program is.
  return { ...plain, styled: Buffer.from(toAnsi(plain)).toString() };
}

type Recipe = Omit<Scene, "name">;

const PANELS = ["Services", "Queues", "Storage", "Network"].map((title, at) => ({
  x: at * 50,
  y: 0,
  w: 50,
  h: ROWS,
  title,
}));
const fillPanels = (make: (id: number) => Line): Frame =>
  times(4, (panel) => times(48, (row) => make(panel * 48 + row)));

function idle(): Recipe {
  const still = fillPanels(asciiLine);
  return { regions: PANELS, maxFrames: 2000, frame: () => still };
}

function counter(handsOverAll: boolean): Recipe {
  const still = fillPanels(asciiLine);
  const frame = (count: number) => {
    const next = handsOverAll ? fillPanels(asciiLine) : still.with(1, still[1].slice());
    next[1][20] = line(68, [span("counter  ", 114), span(String(100_000 + count), 215)]);
    return next;
  };
  return { regions: PANELS, maxFrames: 2000, frame };
}

function allNew(make: (id: number, seed: number) => Line): Recipe {
  return { regions: PANELS, maxFrames: 300, frame: (count) => fillPanels((id) => make(id, count * 256 + id + 1e6)) };
}

/** The rows of a log from `first` on. An entry stays the same object for as long as it is in view. */
function log(textWidth: number): (first: number) => Line[] {
  const made = new Map<number, Line>();
  const make = (id: number) => {
    const pick = seeded(id + 5000);
    const level = pick(4);
    const time = span(new Date(1.7e12 + id * 137).toISOString().slice(11).padEnd(14), 103);
    const label = span(["INFO  ", "DEBUG ", "WARN  ", "ERROR "][level], [114, 75, 215, 203][level]);
    made.delete(id - 64);
    made.set(id, line(id, [time, label, span(words(pick, textWidth + pick(16)), GREY)]));
    return made.get(id) as Line;
  };
  return (first) => times(LOG_ROWS, (row) => made.get(first + row) ?? make(first + row));
}

function scrolling(step: number): Recipe {
  const header = [line(-1, [span("log viewer  ", 39), span("following service.log", GREY)])];
  const footer = [line(-2, [span("q quit  / search  f follow", 179)])];
  const rowsFrom = log(96);
  const regions = [
    { x: 0, y: 0, w: COLS, h: 1 },
    { x: 0, y: 1, w: COLS, h: LOG_ROWS, scrolls: step === 1 },
    { x: 0, y: ROWS - 1, w: COLS, h: 1 },
  ];
  return { regions, maxFrames: step === 1 ? 2000 : 600, frame: (count) => [header, rowsFrom(count * step), footer] };
}

function split(): Recipe {
  const still = times(LOG_ROWS, asciiLine);
  const rowsFrom = log(60);
  const regions = ["Services", "Log"].map((title, at) => ({
    x: at * 100,
    y: 0,
    w: 100,
    h: ROWS,
    title,
    scrolls: at === 1,
  }));
  return { regions, maxFrames: 600, frame: (count) => [still, rowsFrom(count)] };
}

function wheel(): Recipe {
  const { regions, frame } = scrolling(3);
  return { regions, maxFrames: 600, frame: (count) => frame(2000 - count) };
}

function scatter(): Recipe {
  const lines = fillPanels(asciiLine).flat();
  let done = 0;
  const frame = (count: number) => {
    for (; done < count; done++) {
      const pick = seeded(done + 7e6);
      for (const id of times(20, () => pick(lines.length))) lines[id] = asciiLine(id, done * 256 + id + 2e6);
    }
    return times(4, (panel) => lines.slice(panel * 48, (panel + 1) * 48));
  };
  return { regions: PANELS, maxFrames: 600, frame };
}

/** Even and odd frames draw from different letters and colours, so that every cell changes both. */
function everyCell(runOf: (pick: Pick) => number, colorOf: (pick: Pick) => number, maxFrames: number): Recipe {
  const frame = (count: number) => {
    const pick = seeded(count + 9e6);
    const rowOf = (y: number) => {
      const spans: Span[] = [];
      for (let x = 0; x < COLS; x += spans[spans.length - 1].width) {
        const codes = times(Math.min(runOf(pick), COLS - x), () => (count % 2 ? 65 : 97) + pick(26));
        spans.push(span(String.fromCharCode(...codes), colorOf(pick) + (count % 2)));
      }
      return line(y, spans);
    };
    return [times(ROWS, rowOf)];
  };
  return { regions: [{ x: 0, y: 0, w: COLS, h: ROWS }], maxFrames, frame };
}

const RECIPES = {
  idle,
  tick: () => counter(false),
  scroll: () => scrolling(1),
  churn: () =>
    everyCell(
      (pick) => 6 + pick(5),
      (pick) => 16 + 2 * pick(108),
      200,
    ),
  unicode: () => allNew(unicodeLine),
  repaint: () => counter(true),
  truecolor: () =>
    everyCell(
      () => 1,
      (pick) => RGB | (2 * pick(1 << 23)),
      60,
    ),
  sgr: () => allNew(styledLine),
  clusters: () => allNew(clusterLine),
  split,
  page: () => scrolling(LOG_ROWS),
  wheel,
  scatter,
};

export type Workload = keyof typeof RECIPES;
export const WORKLOADS = Object.keys(RECIPES) as Workload[];
export const makeScene = (name: Workload): Scene => ({ name, ...RECIPES[name]() });
