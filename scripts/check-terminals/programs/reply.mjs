// Streams a list that is taller than the window above a field, and waits half-way.
import { setTimeout as sleep } from "node:timers/promises";
import { Screen, TextInput } from "termstack";
import { Markdown } from "termstack/documents";
import { noteResizes, toldToFinish } from "./note.mjs";

noteResizes();
const screen = new Screen({ inline: true, clear: true, body: new TextInput({ border: {}, value: "field" }) });
const running = screen.run();
const reply = new Markdown({ streaming: true });
screen.print(reply);
for (let item = 1; item <= 60; item++) {
  reply.append(`- item-${item}.\n`);
  await (item === 30 ? toldToFinish() : sleep(5));
}
reply.end();
screen.stop();
await running;
