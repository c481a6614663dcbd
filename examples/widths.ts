// Shows how wide this terminal draws each class of character, in a table that stays straight.
import { capabilities, initwrap, Panel, Screen } from "termstack";
import { looks } from "termstack/themes";

const SAMPLES = [
  ["ASCII", "abc"],
  ["Chinese, Japanese", "漢字かな"],
  ["combining accent", "e\u0301a\u0300"],
  ["ambiguous", "¡…"],
  ["box drawing", "├─┤"],
  ["emoji", "🚀"],
  ["emoji by VS16", "❤️"],
  ["ZWJ sequence", "👨‍👩‍👧"],
  ["flag", "🇳🇱"],
  ["skin tone", "👍🏽"],
  ["keycap", "1️⃣"],
  ["Devanagari", "नमस्ते"],
  ["Thai", "สวัสดี"],
];

const column = (title: string, size: number, lines: (measure: (text: string) => number) => string[]) =>
  new Panel({
    size,
    border: { title },
    padding: { left: 1 },
    maxHeight: SAMPLES.length + 2,
    content: (view) => {
      for (const [index, line] of lines((sample) => view.measure(sample)).entries()) view.text(index + 1, 1, line);
    },
  });

const table = new Panel({
  orientation: "horizontal",
  sharedBorders: true,
  children: [
    column("Class", 24, () => SAMPLES.map(([name]) => name)),
    column("Sample", 16, () => SAMPLES.map(([, sample]) => sample)),
    column("Columns", 16, (measure) => SAMPLES.map(([, sample]) => String(measure(sample)))),
  ],
});
const verdict = new Panel({
  size: 1,
  content(view) {
    const source = capabilities.responsive ? "Measured on" : "Assumed, with no answer from";
    view.text(1, 2, `${source} ${capabilities.name ?? "this terminal"}. q quits.`);
  },
});

const screen = new Screen({ look: looks.crisp, body: new Panel({ children: [table, verdict] }) });
await initwrap(() => screen.run({ keys: { q: () => screen.stop() } }))();
