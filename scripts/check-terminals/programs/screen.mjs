// A bordered Screen with the mouse on. q quits it, and t throws.
import { Panel, Screen } from "termstack";
import { noteShown } from "./note.mjs";

const SAMPLES = ["plain", "wide 柿の木", "accent e\u0301", "emoji 😀", "last sample"];
const body = new Panel({
  border: { format: "single", title: "Frame" },
  content(view) {
    noteShown();
    for (const [index, sample] of SAMPLES.entries()) view.text(index + 1, 1, sample);
  },
});
const screen = new Screen({ body });
await screen.run({
  keys: {
    q: () => screen.stop(),
    t() {
      throw new Error("thrown on purpose");
    },
  },
});
