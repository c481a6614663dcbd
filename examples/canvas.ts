// Draws shapes in braille pixels, next to a moving graph of two series.
import { Bar, Canvas, Panel, type Point, Screen, TimeSeriesGraph, Viewport } from "termstack";
import { looks } from "termstack/themes";

const TURN = 2 * Math.PI;
const HISTORY = 160;
const BLUE = { light: "blue", dark: "cyan" };

const graph = new TimeSeriesGraph({
  history: HISTORY,
  min: 0,
  max: 100,
  series: [{ color: BLUE }, { color: "magenta" }],
});
let time = 0;
let [received, sent] = [0, 0];

function advance(): void {
  time++;
  received = 66 + 21 * Math.sin(time / 13) + 8 * Math.sin(time / 4.7);
  sent = 25 + 12 * Math.sin(time / 19 + 2) + 5 * Math.sin(time / 3.1);
  graph.push(received, sent);
}

/** The point at `angle` on a circle around the middle of a picture. */
const around = (radius: number, angle: number): Point => [50 + radius * Math.cos(angle), 50 + radius * Math.sin(angle)];

/** A panel with a picture of 100 x 100 units, as large as fits. */
const picture = (title: string, draw: (viewport: Viewport) => void) =>
  new Panel({
    border: { title },
    content(view) {
      const canvas = new Canvas({ width: view.width, height: view.height });
      draw(new Viewport({ canvas, width: 100, height: 100, scaleMode: "fit" }));
      canvas.paint(view);
    },
  });

const orbits = picture("Circles", (viewport) => {
  viewport.circle({ x: 50, y: 50, r: 13, fill: true, color: "yellow" });
  for (const [r, speed, color] of [
    [28, 0.05, "red"],
    [43, 0.024, BLUE],
  ] as const) {
    const [x, y] = around(r, time * speed + 1.5);
    viewport.circle({ x: 50, y: 50, r });
    viewport.circle({ x, y, r: 6, fill: true, color });
  }
});

const star = picture("Polygons", (viewport) => {
  const corner = (index: number) => around(index % 2 ? 20 : 48, (index / 10 - 0.25) * TURN + (time - HISTORY) / 50);
  viewport.polygon({ points: Array.from({ length: 10 }, (_, index) => corner(index)), fill: true, color: "green" });
  viewport.circle({ x: 50, y: 50, r: 8, fill: true, erase: true });
});

const dial = picture("Arcs and lines", (viewport) => {
  const angleOf = (percent: number) => (0.375 + (0.75 * percent) / 100) * TURN;
  for (const [from, to, color] of [
    [0, 50, "green"],
    [50, 80, "yellow"],
    [80, 100, "red"],
  ] as const) {
    viewport.arc({ x: 50, y: 50, rx: 48, ry: 48, angleStart: angleOf(from), angleEnd: angleOf(to), color });
    for (let percent = from; percent <= to; percent += 10) {
      const [x1, y1] = around(38, angleOf(percent));
      const [x2, y2] = around(47, angleOf(percent));
      viewport.line({ x1, y1, x2, y2, color });
    }
  }
  const [x2, y2] = around(32, angleOf(received));
  viewport.line({ x1: 50, y1: 50, x2, y2, color: BLUE });
  viewport.circle({ x: 50, y: 50, r: 6, fill: true, color: BLUE });
});

const traffic = new Panel({
  border: { title: "Traffic" },
  padding: { left: 1, right: 1 },
  content(view) {
    view.text(1, 6, `● received ${received.toFixed(0)}%`, { fg: BLUE });
    view.text(1, 23, `● sent ${sent.toFixed(0)}%`, { fg: "magenta" });
    graph.paint(view.sub(2, 1, view.height - 1, view.width), { format: "%d%% ", labelAttr: { dim: true } });
  },
});

const screen = new Screen({
  look: looks.crisp,
  header: new Bar({ left: "Canvas", right: "q quits" }),
  body: new Panel({ children: [new Panel({ orientation: "horizontal", children: [orbits, star, dial] }), traffic] }),
});

while (time < HISTORY) advance();
const timer = setInterval(() => {
  advance();
  traffic.invalidate();
}, 80);
try {
  await screen.run({ keys: { q: () => screen.stop() } });
} finally {
  clearInterval(timer);
}
