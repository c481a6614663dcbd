// It has no Markdown and no editor. The field of its chat is the plainest that works.
import { Box, type RenderOptions, render, Static, Text, useInput } from "ink";
import { createElement as h, memo, useState } from "react";
import { type Apps, COLS, ROWS } from "../workloads.js";

const OPTIONS: RenderOptions = { maxFps: 0, incrementalRendering: true, patchConsole: false, interactive: true };

function Field() {
  const [value, setValue] = useState("");
  useInput((input) => setValue((before) => before + input));
  return h(Box, { borderStyle: "single" }, h(Text, null, value || " "));
}

const Paragraph = memo(({ text }: { text: string }) => h(Box, { flexShrink: 0 }, h(Text, null, text)));
const paragraphs = (texts: string[]) => texts.map((text) => h(Paragraph, { key: text, text }));

export const apps: Apps = {
  chat(streams, items) {
    const history = h(Static<string>, { items, children: (line) => h(Text, { key: line }, line) });
    render(h(Box, { flexDirection: "column" }, history, h(Field)), { ...streams, ...OPTIONS });
  },
  resize(streams, texts) {
    const column = { flexDirection: "column", height: ROWS - 1, overflow: "hidden" } as const;
    render(h(Box, column, paragraphs(texts)), { ...streams, ...OPTIONS });
    return () => streams.stdout.emit("resize");
  },
  overlay(streams, text) {
    const place = { position: "absolute", top: 15, left: 30, height: 9, width: 40 } as const;
    const box = h(Box, { ...place, borderStyle: "single", backgroundColor: "black" }, h(Text, null, text));
    let lines: string[] = [];
    const tree = () => h(Box, { flexDirection: "column", height: ROWS, width: COLS }, paragraphs(lines), box);
    const app = render(tree(), { ...streams, ...OPTIONS });
    return (line) => {
      lines = [...lines.slice(1 - ROWS), line];
      app.rerender(tree());
    };
  },
};
