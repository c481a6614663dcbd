// Scrolls the middle one of three panels up and down, which is done between margins where the terminal has them.
import { setTimeout as sleep } from "node:timers/promises";
import { Panel, Screen, TextPanel } from "termstack";
import { noteShown } from "./note.mjs";

const children = [..."abc"].map(
  (name) => new TextPanel({ lines: Array.from({ length: 99 }, (_, index) => `${name}${index + 1}`.repeat(3)) }),
);
const footer = new TextPanel({ size: 1, lines: ["wait"] });
const screen = new Screen({ body: new Panel({ orientation: "horizontal", children }), footer });
const running = screen.run({ keys: { q: () => screen.stop() } });
await sleep(400);
for (const position of [2, 3, 6, 9, 8, 5, 7]) {
  children[1].setPosition(position);
  await sleep(30);
}
footer.setLines(["scrolled".padEnd(50, ".")]);
noteShown();
await running;
