// Prints steadily above a field, so that frames are drawn between a resize and the news of it.
import { setTimeout as sleep } from "node:timers/promises";
import { Screen, TextInput } from "termstack";
import { note } from "./note.mjs";

const screen = new Screen({ inline: true, clear: true, body: new TextInput({ border: {}, value: "field" }) });
const running = screen.run();
for (let item = 1; item <= 100; item++) {
  console.log(`item-${item}.`);
  if (item === 20) note("printing");
  await sleep(20);
}
screen.stop();
await running;
