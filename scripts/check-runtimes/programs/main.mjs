// Runs the program that the last argument names. One file serves every check, so each way of shipping is built once.
import React from "react";
import * as root from "termstack";
import { cli } from "termstack/cli";
import { Markdown } from "termstack/documents";
import { Image } from "termstack/image";
import { TerminalPane } from "termstack/pane";
import { progress } from "termstack/progress";
import * as ui from "termstack/react";
import { style } from "termstack/style";
import { toSvg } from "termstack/testing";
import { formatTheme, parseTheme, themes } from "termstack/themes";
import * as kit from "termstack/widget";

const { Panel, Screen, TextInput } = root;
const GIF = "R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=";

function Counter() {
  const [count, setCount] = React.useState(0);
  const { exit } = ui.useApp();
  ui.useInput((input) => (input === "q" ? exit() : setCount((before) => before + 1)));
  return React.createElement(ui.Box, { borderStyle: "round" }, React.createElement(ui.Text, null, `count ${count}`));
}

function runScreen(body) {
  const screen = new Screen({ body });
  return screen.run({ keys: { "ctrl+g": () => screen.stop() } });
}

const programs = {
  entries() {
    class Own extends TextInput {}
    const facts = {
      shared: style === root.style && progress === root.progress && cli === root.cli,
      subclass: new Own({}) instanceof Panel && new TextInput({}).constructor === TextInput,
      widget: Object.keys(kit).length > 0,
      image: new Image({ source: Buffer.from(GIF, "base64") }) instanceof Panel,
      themes: parseTheme(formatTheme(themes.nord, "wezterm")).dark,
      testing: toSvg(root.parseAnsi("x")).includes("<svg"),
      width: root.text.width("👨‍👩‍👧") === 2,
      color: root.color.toHex("hwb(120 0% 0%)") === "#00ff00",
    };
    const wrong = Object.keys(facts).filter((name) => !facts[name]);
    console.log(wrong.length === 0 ? style.red("all loaded") : `wrong: ${wrong}`);
  },
  async task() {
    await progress.task("Working", async () => {
      console.log("logged");
      await new Promise((resolve) => setTimeout(resolve, 700));
    });
  },
  async prompt() {
    console.log(`Hello, ${await cli.prompt({ message: "Name" })}`);
  },
  screen: () => runScreen(new Panel({ border: { title: "Frame" }, children: [new TextInput({ value: "柿" })] })),
  markdown: () => runScreen(new Markdown({ text: "# Title\n\n```ts\nconst answer = 42;\n```" })),
  react: () => ui.render(React.createElement(Counter)).waitUntilExit(),
  pane() {
    const args = ["-c", 'echo ready; read word; echo "got $word"; read word'];
    const screen = new Screen({ body: new TerminalPane({ command: "sh", args, onExit: () => screen.stop() }) });
    return screen.run();
  },
};

// A CommonJS bundle cannot have a top-level `await`.
Promise.resolve(programs[process.argv.at(-1)]()).then(() => console.log("finished"));
