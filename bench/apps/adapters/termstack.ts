import { createTerminal, Label, Panel, Screen, TextInput, TextPanel } from "termstack";
import type { Streams } from "../../lib/moves.js";
import type { Apps } from "../workloads.js";

function started({ stdin, stdout }: Streams, body: Panel, inline = false): Screen {
  const screen = new Screen({ terminal: createTerminal({ input: stdin, output: stdout }), body, inline });
  screen.run();
  return screen;
}

export const apps: Apps = {
  async markdown(streams) {
    const { Markdown } = await import("termstack/documents");
    const reply = new Markdown({ streaming: true, follow: true });
    const screen = started(streams, reply);
    return (chunk) => {
      reply.append(chunk);
      screen.render();
    };
  },
  chat(streams, history) {
    const screen = started(streams, new TextInput({ border: {}, multiline: true, size: "content" }), true);
    for (const line of history) screen.print(line);
  },
  editor(streams, value) {
    started(streams, new TextInput({ multiline: true, value }));
  },
  resize(streams, texts) {
    const children = texts.map((text) => new Label({ text, size: "content" }));
    const screen = started(streams, new Panel({ scroll: true, scrollbar: false, children }));
    return () => screen.render();
  },
  overlay(streams, text) {
    const log = new TextPanel({ follow: true });
    const screen = started(streams, log);
    screen.overlay(new Label({ text, border: {} }), { height: 9, width: 40 });
    return (line) => {
      log.addLine(line);
      screen.render();
    };
  },
};
