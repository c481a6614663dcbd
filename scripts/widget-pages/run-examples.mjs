// Runs each page's example, unchanged, on a virtual terminal, and takes a picture of the screen.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { transformSync } from "esbuild";
import * as termstack from "termstack";
import { createVirtualTerminal, themes, toSvg } from "termstack/testing";
import { looks } from "termstack/themes";

const ENTRIES = ["termstack", "termstack/documents", "termstack/image", "termstack/pane"];
const AsyncFunction = (async () => {}).constructor;

/** The working directory of the examples. The path is long, so that a FilePicker cuts off the part that varies. */
const PROJECT = "home/ada/projects/weather-station/packages/dashboard";
const PROJECT_FILES = ["README.md", "package.json", "spec/main.spec.ts", "src/main.ts", "src/sensors.ts"];

/** Runs a module's code. `load` gives the exports for each import. */
async function evaluate(code, loader, load) {
  const compiled = transformSync(code, { loader, jsx: "automatic" }).code;
  const body = compiled.replace(
    /^import \{([^}]*)\} from ("[^"]+");$/gm,
    (_, names, from) => `const {${names.replaceAll(" as ", ": ")}} = await __import(${from});`,
  );
  await new AsyncFunction("__import", "console", body)(load, { log() {} });
}

/** The parts of termstack that would use the process's terminal, changed to use `terminal` and the crisp look. */
function redirected(terminal) {
  const defaults = { terminal, look: looks.crisp };
  const { cli, progress, Screen } = termstack;
  const withDefaults = (name) => (first, options) =>
    typeof first === "string" ? cli[name](first, { ...defaults, ...options }) : cli[name]({ ...defaults, ...first });
  return {
    style: termstack.createStyle({ fidelity: "trueColor" }),
    Screen: new Proxy(Screen, { construct: (_, [options]) => new Screen({ ...defaults, ...options }) }),
    cli: { ...Object.fromEntries(Object.keys(cli).map((name) => [name, withDefaults(name)])), group: cli.group },
    progress: { ...progress, task: (label, work, options) => progress.task(label, work, { terminal, ...options }) },
  };
}

const withoutBlankEnd = (rows) =>
  rows.slice(0, rows.findLastIndex((spans) => spans.some(({ text }) => text.trim() !== "")) + 1);

const showsOnSpace = (attr) => attr.reverse || attr.underline || attr.strikethrough || attr.overline;

/** The text colour and weight of a space are invisible and depend on earlier frames, so a space joins the span before it. */
function withUniformSpaces(spans) {
  const result = [];
  for (const span of spans)
    for (const text of span.text.match(/ +|[^ ]+/g) ?? []) {
      const last = result.at(-1);
      let { attr } = span;
      if (text.startsWith(" ") && !showsOnSpace(attr))
        attr =
          last && isDeepStrictEqual(last.attr.bg, attr.bg) && !showsOnSpace(last.attr) ? last.attr : { bg: attr.bg };
      if (isDeepStrictEqual(last?.attr, attr)) last.text += text;
      else result.push({ text, attr });
    }
  return result;
}

async function photograph({ name, entry, example, isPrompt, picture: { rows, cols = 48, steps = [] } }) {
  const theme = themes.vscodeDark;
  const terminal = createVirtualTerminal({ rows, cols, theme });
  let widget;
  const load = async (from) => {
    const exports = { ...(await import(from)), ...(from === "termstack" && redirected(terminal)) };
    const construct = (Class, args) => {
      widget = new Class(...args);
      return widget;
    };
    if (from === entry && !isPrompt) exports[name] = new Proxy(exports[name], { construct });
    return exports;
  };
  const shoot = async () => {
    await terminal.waitFor(/\S/);
    for (const step of steps) {
      if (typeof step === "string") await terminal.press(step);
      else if (step.type) await terminal.type(step.type);
      else await terminal.waitFor(step.waitFor);
    }
    let [before, svg] = ["", undefined];
    while (svg !== before)
      [before, svg] = [
        svg,
        toSvg(withoutBlankEnd(await terminal.screenSpans()).map(withUniformSpaces), { theme, cols }),
      ];
    return svg;
  };
  const shot = shoot();
  const svg = await Promise.race([shot, evaluate(example, "ts", load).then(() => shot)]);
  return { svg, widget };
}

/** Renders the React form once, which throws for props that the widget refuses. */
async function tryReactForm({ reactExample }) {
  const react = await import("termstack/react");
  const load = (from) =>
    from === "termstack/react" ? { ...react, render: (node) => react.renderToString(node) } : import(from);
  await evaluate(reactExample, "tsx", load);
}

async function checkEveryWidgetHasSource(sources) {
  const names = Object.keys(termstack.cli)
    .filter((name) => !["intro", "note", "outro"].includes(name))
    .map((name) => `cli.${name}`);
  for (const entry of ENTRIES)
    for (const [name, value] of Object.entries(await import(entry)))
      if (value?.prototype instanceof termstack.Panel) names.push(name);
  const missing = names.filter((name) => !sources.some((source) => source.name === name));
  if (missing.length > 0) throw new Error(`scripts/widget-pages/sources has no page for ${missing.join(", ")}`);
}

/** Gives, for each source, the picture and the widget that its example made. */
export async function runExamples(sources) {
  await checkEveryWidgetHasSource(sources);
  const [home, scratch] = [process.cwd(), mkdtempSync(join(tmpdir(), "widget-pages-"))];
  for (const file of PROJECT_FILES) {
    const path = join(scratch, PROJECT, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, "");
  }
  // Animations choose their frame by the clock.
  Date.now = () => 0;
  process.chdir(join(scratch, PROJECT));
  const results = new Map();
  try {
    for (const source of sources) {
      try {
        results.set(source, await photograph(source));
        if (source.reactExample) await tryReactForm(source);
      } catch (cause) {
        throw new Error(`An example of ${source.name} failed`, { cause });
      }
    }
  } finally {
    process.chdir(home);
    rmSync(scratch, { recursive: true });
  }
  return results;
}
