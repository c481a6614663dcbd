// What the whole-app workloads show and do, and what the screen must then hold.
import { oneOf, type Pick, seeded, times, WORDS, words } from "../lib/content.js";
import type { Move, Streams } from "../lib/moves.js";

export const ROWS = 40;
export const COLS = 100;
const CHUNK = 20;

/** Changes something and draws a frame, before it returns or before its promise resolves. */
type Step<Change> = (change: Change) => unknown;
type Setup<Content, Result> = (streams: Streams, content: Content) => Result | Promise<Result>;

/** What a library has built. It leaves out what it has no widget for. */
export interface Apps {
  /** Markdown that fills the window and shows its end. */
  markdown?: Setup<undefined, Step<string>>;
  /** A focused field below these lines, which go to the scrollback. */
  chat?: Setup<string[], void>;
  /** A focused editor that fills the window. */
  editor?: Setup<string, void>;
  /** A wrapped panel for each text, in a column that scrolls. The stream has its new width before each step. */
  resize?: Setup<string[], Step<number>>;
  /** The last lines of a log, beneath a box with this text. */
  overlay?: Setup<string, Step<string>>;
}

export interface Workload {
  app: keyof Apps;
  /** Whether the steps are summed. Otherwise the first third warms up, and the median of the rest counts. */
  isTotal?: boolean;
  start(apps: Required<Apps>, streams: Streams): Promise<Move[]>;
}

const shows = (text: string) => (rows: string[]) => rows.some((row) => row.includes(text));

const sentence = (pick: Pick) =>
  `${words(pick, 40)} **${oneOf(pick, WORDS)}** ${words(pick, 30)} \`${oneOf(pick, WORDS)}\` ${words(pick, 20)}.`;

function section(pick: Pick, index: number): string {
  const blocks = [
    times(4, () => `- ${sentence(pick)}`).join("\n"),
    `\`\`\`ts\n${times(8, () => `const ${oneOf(pick, WORDS)} = await fetch("${words(pick, 20)}", ${pick(99)});`).join("\n")}\n\`\`\``,
    `| name | what |\n| --- | --- |\n${times(5, () => `| ${oneOf(pick, WORDS)} | ${words(pick, 40)} |`).join("\n")}`,
  ];
  return `## ${words(pick, 24)}\n\nmark${index}x ${times(3, () => sentence(pick)).join(" ")}\n\n${blocks[index % 3]}\n\n`;
}

function streamed(length: number, part: (pick: Pick, index: number) => string): Workload {
  return {
    app: "markdown",
    isTotal: true,
    async start(apps, streams) {
      const pick = seeded(11);
      let text = "";
      for (let index = 0; text.length < length; index++) text += part(pick, index);
      const append = await apps.markdown(streams, undefined);
      return times(Math.ceil(text.length / CHUNK), (index) => ({
        run: () => append(text.slice(index * CHUNK, (index + 1) * CHUNK)),
        // A library may hold back the line that is still coming.
        isRight: (rows) => {
          const marks = text.slice(0, (index + 1) * CHUNK).match(/mark\d+x(?=.*\n)/g) ?? [""];
          return marks.slice(-2).some((mark) => shows(mark)(rows));
        },
      }));
    },
  };
}

/** None of these is part of an escape sequence. */
const KEYS = "%&*+^";

function typing(): Move[] {
  const typed = times(90, (index) => KEYS[index % KEYS.length]).join("");
  return [...typed].map((key, index) => ({
    key,
    isRight: (rows) => rows.join("").split(/[%&*+^]/).length - 1 === index + 1,
  }));
}

const lines = (count: number, width: number) => {
  const pick = seeded(count);
  return times(count, (index) => `${index} ${words(pick, width)}`);
};

export const WORKLOADS: Record<string, Workload> = {
  markdown: streamed(100_000, section),
  "long-list": streamed(40_000, (pick, index) => `- mark${index}x ${sentence(pick)}\n`),
  chat: {
    app: "chat",
    async start(apps, streams) {
      await apps.chat(streams, lines(10_000, 70));
      return typing();
    },
  },
  editor: {
    app: "editor",
    async start(apps, streams) {
      await apps.editor(streams, `\n${lines(100_000, 60).join("\n")}\n`);
      return typing();
    },
  },
  resize: {
    app: "resize",
    async start(apps, streams) {
      const texts = lines(1000, 240);
      const resized = await apps.resize(streams, texts);
      return times(60, (index) => {
        const width = COLS - 1 - (index % 30);
        return {
          run: () => resized(Object.assign(streams.stdout, { columns: width }).columns),
          isRight: ([top]) =>
            texts[0].startsWith(top.trim()) && top.trim().length > width - 10 && top.trim().length <= width,
        };
      });
    },
  },
  overlay: {
    app: "overlay",
    async start(apps, streams) {
      const addLine = await apps.overlay(streams, "Really quit?");
      return lines(900, 80).map((line, index) => ({
        run: () => addLine(line),
        isRight: (rows) => shows("Really quit?")(rows) && (index < ROWS || shows(line)(rows)),
      }));
    },
  },
};
