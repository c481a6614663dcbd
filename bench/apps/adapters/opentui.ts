import {
  BoxRenderable,
  type CliRendererConfig,
  createCliRenderer,
  MarkdownRenderable,
  ScrollBoxRenderable,
  SyntaxStyle,
  TextareaRenderable,
  TextRenderable,
} from "@opentui/core";
import type { Streams } from "../../lib/moves.js";
import { type Apps, COLS, ROWS } from "../workloads.js";

async function started(streams: Streams, config: CliRendererConfig = {}) {
  const size = { width: COLS, height: ROWS };
  const quiet = { useMouse: false, consoleMode: "disabled", remote: false, maxFps: Infinity } as const;
  const renderer = await createCliRenderer({ ...streams, ...size, ...quiet, ...config });
  const present = () => {
    renderer.requestRender();
    return renderer.idle();
  };
  return { renderer, present };
}

const WHOLE = { width: "100%", height: "100%" } as const;

async function scrolling(streams: Streams, follows: boolean) {
  const { renderer, present } = await started(streams);
  const sticky = follows ? ({ stickyScroll: true, stickyStart: "bottom" } as const) : {};
  const box = new ScrollBoxRenderable(renderer, { ...WHOLE, ...sticky });
  box.verticalScrollBar.visible = false;
  renderer.root.add(box);
  return { renderer, present, box };
}

export const apps: Apps = {
  async markdown(streams) {
    const { renderer, present, box } = await scrolling(streams, true);
    const syntaxStyle = SyntaxStyle.fromStyles(
      { "markup.strong": { bold: true }, keyword: { bold: true } },
      renderer.nativeScene,
    );
    const reply = new MarkdownRenderable(renderer, { syntaxStyle, streaming: true });
    box.add(reply);
    return (chunk) => {
      reply.content += chunk;
      return present();
    };
  },
  async chat(streams, history) {
    const footer = { screenMode: "split-footer", footerHeight: 3, externalOutputMode: "capture-stdout" } as const;
    const { renderer, present } = await started(streams, footer);
    const box = new BoxRenderable(renderer, { ...WHOLE, border: true });
    const field = new TextareaRenderable(renderer, WHOLE);
    box.add(field);
    renderer.root.add(box);
    field.focus();
    for (let at = 0; at < history.length; at += 100) {
      streams.stdout.write(`${history.slice(at, at + 100).join("\n")}\n`);
      await present();
    }
  },
  async editor(streams, initialValue) {
    const { renderer, present } = await started(streams);
    const editor = new TextareaRenderable(renderer, { ...WHOLE, initialValue });
    renderer.root.add(editor);
    editor.focus();
    await present();
  },
  async resize(streams, texts) {
    const { renderer, present, box } = await scrolling(streams, false);
    for (const content of texts) box.add(new TextRenderable(renderer, { content, wrapMode: "word", flexShrink: 0 }));
    await present();
    return (width) => {
      renderer.resize(width, ROWS);
      return present();
    };
  },
  async overlay(streams, content) {
    const { renderer, present } = await started(streams);
    const log = new BoxRenderable(renderer, WHOLE);
    const rows = Array.from({ length: ROWS }, () => new TextRenderable(renderer, { height: 1, wrapMode: "none" }));
    for (const row of rows) log.add(row);
    const place = { position: "absolute", top: 15, left: 30, height: 9, width: 40, zIndex: 1 } as const;
    const box = new BoxRenderable(renderer, { ...place, border: true, backgroundColor: "#000000" });
    box.add(new TextRenderable(renderer, { content }));
    renderer.root.add(log);
    renderer.root.add(box);
    let count = 0;
    return (line) => {
      const row = rows[count++ % ROWS];
      row.content = line;
      log.add(row);
      return present();
    };
  },
};
