// How the cost of a change and its frame grows with the number of panels, nodes, lines and characters.
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { createTerminal, Label, Panel, Screen, Select, TextInput, Tree } from "termstack";
import { Code, Markdown } from "termstack/documents";
import { seeded, times, words } from "../lib/content.js";
import { inFreshProcess, type Settings } from "../lib/processes.js";
import { figure, median, printTable } from "../lib/report.js";
import { microseconds, milliseconds, screenOf } from "../lib/screens.js";
import { fakeStreams } from "../lib/streams.js";

type Change = (index: number) => unknown;

const pick = seeded(6);
const TEXTS = times(997, () => words(pick, 70));
const textAt = (index: number): string => TEXTS[index % TEXTS.length];

function column(count: number, change: (children: Panel[], body: Panel) => Change): Change {
  const children = times(count, (index) => new Label({ text: textAt(index), border: {}, size: "content" }));
  const body = new Panel({ scroll: true, follow: true, children });
  return framed(body, change(children, body));
}

function framed(body: Panel, change: Change): Change {
  const { screen } = screenOf(body);
  screen.render();
  return (index) => {
    change(index);
    screen.render();
  };
}

function streaming(length: number, start: string, line: (index: number) => string, asOption = false): Change {
  const text = start + times(Math.ceil((length + 50_000) / 60), line).join("");
  const reply = new Markdown({ streaming: true, follow: true, text: text.slice(0, length) });
  let soFar = reply.getText();
  if (asOption)
    return framed(reply, (index) => {
      soFar += text.slice(length + 20 * index, length + 20 * (index + 1));
      reply.setOptions({ text: soFar });
    });
  return framed(reply, (index) => reply.append(text.slice(length + 20 * index, length + 20 * (index + 1))));
}

const growingOption = (length: number): Change => streaming(length, "", (index) => `${textAt(index)} **so**\n\n`, true);

/** What any program pays to read one character of a string that it has just extended. */
function growingString(length: number): Change {
  let text = "x".repeat(length);
  return (index) => {
    text += textAt(index).slice(0, 20);
    return text.charCodeAt(0);
  };
}

function inline(count: number): Change {
  const { stdin, stdout } = fakeStreams(50, 200);
  const body = new Label({ border: {} });
  const screen = new Screen({ inline: true, body, terminal: createTerminal({ input: stdin, output: stdout }) });
  screen.render();
  for (let index = 0; index < count; index++) screen.print(textAt(index));
  return (index) => {
    body.setText(textAt(index));
    screen.render();
  };
}

const CASES: Record<string, [small: number, large: number, make: (size: number) => Change]> = {
  "`setTitle`, among panels that scroll": [
    100,
    1e4,
    (size) => column(size, (children) => (index) => children[size - 2].setTitle(String(index))),
  ],
  "scrolling them": [
    100,
    1e4,
    (size) => column(size, (children) => (index) => children[(size >> 1) - 45 + (index % 3) * 45].scrollIntoView()),
  ],
  "appending one": [
    100,
    1e4,
    (size) =>
      column(
        size,
        (_, body) => (index) => body.appendChild(new Label({ text: textAt(index), border: {}, size: "content" })),
      ),
  ],
  "`setOptions` on one of them": [
    100,
    1e4,
    (size) =>
      column(
        size,
        (children) => (index) =>
          children[size - 2].setOptions({ padding: { left: index % 3 }, border: { title: String(index) } }),
      ),
  ],
  "inserting one in the middle, and removing another": [
    100,
    1e4,
    (size) =>
      column(size, (children, body) => (index) => {
        const [old, fresh] = [children[size >> 1], new Label({ text: textAt(index), border: {} })];
        body.insertBefore(fresh, old);
        body.removeChild(old);
        children[size >> 1] = fresh;
      }),
  ],
  "`setOptions` of a text, among panels that do not scroll": [
    100,
    1e4,
    (size) => {
      const children = times(size, (index) => new Label({ text: textAt(index) }));
      return framed(new Panel({ children }), (index) => children[3].setOptions({ text: textAt(index) }));
    },
  ],
  "an inline frame, below printed lines": [100, 1e5, inline],
  "painting the middle of a Tree, by open nodes": [
    1e3,
    1e6,
    (size) => {
      const roots = times(size, (index) => index);
      const tree = new Tree({ roots, label: textAt, children: () => undefined });
      tree.select(size / 2);
      return framed(tree, () => tree.invalidate());
    },
  ],
  "a key in a TextInput, by lines": [
    100,
    1e5,
    (size) => {
      const field = new TextInput({ multiline: true, lineNumbers: true, value: times(size, textAt).join("\n") });
      return framed(field, (index) => field.replaceSelection(index % 60 ? "x" : "\n"));
    },
  ],
  "a Markdown chunk, by characters: paragraphs": [
    1e4,
    1e6,
    (size) => streaming(size, "", (index) => `${textAt(index)} **so**\n\n`),
  ],
  "the same through a growing `text` option, as from React": [1e4, 1e5, growingOption],
  "the same, beyond the size at which V8 copies a string slowly": [1e4, 1e6, growingOption],
  "of which V8's copy, without any widget": [1e4, 1e6, growingString],
  "one paragraph": [1e4, 1e6, (size) => streaming(size, "", (index) => `${textAt(index)} **so**\n`)],
  "one list": [1e4, 1e6, (size) => streaming(size, "", (index) => `- ${textAt(index)}\n`)],
  "one table": [
    1e4,
    1e6,
    (size) => streaming(size, "| a | b |\n| - | - |\n", (index) => `| ${index % 9} | ${textAt(index)} |\n`),
  ],
  "one fence": [1e4, 1e6, (size) => streaming(size, "```ts\n", (index) => `log("${textAt(index)}");\n`)],
};

export function timeCase(name: string, size: number): number {
  // Otherwise the large case would run on code that its own making has warmed up.
  microseconds(1000, CASES[name][2](CASES[name][0]));
  return microseconds(300, CASES[name][2](size));
}

/** The first screen of a file, and opening a dropdown and its slowest key, in milliseconds. */
export async function timeLarge(): Promise<number[]> {
  const text = times(1e5, (index) => `const line${index} = log("${textAt(index)}");`).join("\n");
  const code = await milliseconds(() =>
    screenOf(new Code({ text, language: "ts", lineNumbers: true })).screen.render(),
  );
  const { screen } = screenOf(
    new Select({ choices: times(1e5, (index) => `src/${textAt(index).slice(0, 30)}/${index}.ts`) }),
  );
  const running = screen.run();
  await sleep(1500);
  const spans: number[] = [];
  for (const key of " cache9ts\x7f\x7f") {
    await sleep(30);
    spans.push(
      await milliseconds(async () => {
        screen.terminal.input.push(key);
        await setImmediate();
        screen.render();
      }),
    );
  }
  screen.stop();
  await running;
  return [code, spans[0], Math.max(...spans.slice(1))];
}

export function run({ rounds }: Settings): void {
  const measure = (name: string, size: number) =>
    median(times(rounds, () => inFreshProcess<number>(import.meta.url, "timeCase", name, size)));
  printTable([
    ["a change and its frame", "size", "µs"],
    ...Object.entries(CASES).map(([name, [small, large]]) => {
      const [before, after] = [measure(name, small), measure(name, large)];
      return [
        name,
        `${figure(small)} → ${figure(large)}`,
        `${figure(before)} → ${figure(after)} (${(after / before).toFixed(1)}x)`,
      ];
    }),
  ]);
  const runs = times(rounds, () => inFreshProcess<number[]>(import.meta.url, "timeLarge"));
  const names = [
    "the first screen of 100,000 lines of Code",
    "opening a Select of 100,000 choices",
    "the slowest of ten keys in its fuzzy search",
  ];
  printTable([["from cold", "ms"], ...names.map((name, at) => [name, figure(median(runs.map((run) => run[at])))])]);
}
