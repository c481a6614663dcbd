import {
  Box,
  type Component,
  Container,
  Editor,
  type EditorTheme,
  Markdown,
  type MarkdownTheme,
  ScrollView,
  type Terminal,
  Text,
  TuiAltScreen,
  TuiMainScreen,
} from "@earendil-works/pi-tui";
import type { Streams } from "../../lib/moves.js";
import { type Apps, ROWS } from "../workloads.js";

function terminalOn({ stdin, stdout }: Streams): Terminal {
  const own = {
    rows: stdout.rows,
    get columns() {
      return stdout.columns;
    },
    kittyProtocolActive: false,
    write: (data: string) => stdout.write(data),
    start: (onInput: (data: string) => void) => stdin.setEncoding("utf8").on("data", onInput),
  };
  return new Proxy(own, { get: (target, name) => Reflect.get(target, name) ?? (() => {}) }) as unknown as Terminal;
}

const bold = (text: string) => `\x1b[1m${text}\x1b[22m`;
const EDITOR = { borderColor: bold, selectList: {} } as EditorTheme;
// biome-ignore format: a list
const PARTS = [
  "heading", "link", "linkUrl", "code", "codeBlock", "codeBlockBorder", "quote", "quoteBorder", "hr", "listBullet",
  "bold", "italic", "strikethrough", "underline",
];
const MARKDOWN = Object.fromEntries(PARTS.map((part) => [part, bold])) as unknown as MarkdownTheme;

function scrolling(streams: Streams, content: Component, follow?: "end"): TuiAltScreen {
  const tui = new TuiAltScreen(terminalOn(streams));
  tui.setLayoutRoot(new ScrollView(content, { follow, primary: true }));
  tui.start();
  return tui;
}

function withEditor(streams: Streams, history: string[], value: string): void {
  const tui = new TuiMainScreen(terminalOn(streams));
  const transcript = new Container();
  for (const line of history) transcript.addChild(new Text(line, 0, 0));
  const editor = new Editor(tui, EDITOR);
  editor.setText(value);
  tui.addChild(transcript);
  tui.addChild(editor);
  tui.setFocus(editor);
  tui.start();
}

export const apps: Apps = {
  markdown(streams) {
    const reply = new Markdown("", 0, 0, MARKDOWN);
    const tui = scrolling(streams, reply, "end");
    let text = "";
    return (chunk) => {
      text += chunk;
      reply.setText(text);
      tui.renderNow();
    };
  },
  chat: (streams, history) => withEditor(streams, history, ""),
  editor: (streams, value) => withEditor(streams, [], value),
  resize(streams, texts) {
    const column = new Container();
    for (const text of texts) column.addChild(new Text(text, 0, 0));
    const tui = scrolling(streams, column);
    return () => tui.renderNow();
  },
  overlay(streams, text) {
    let lines: string[] = [];
    const tui = scrolling(streams, { render: () => lines, invalidate() {} }, "end");
    const box = new Box(1, 4, bold);
    box.addChild(new Text(text, 0, 0));
    tui.showOverlay(box, { width: 40 });
    return (line) => {
      lines = [...lines.slice(1 - ROWS), line];
      tui.renderNow();
    };
  },
};
