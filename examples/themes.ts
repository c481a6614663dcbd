// Compares two themes on sample output, with how readable each is. It also takes theme files.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { color, createStyle, KeyBar, Label, Panel, parseAnsi, Screen, Select, type Theme } from "termstack";
import { Diff } from "termstack/documents";
import { looks, parseTheme, themes } from "termstack/themes";

const style = createStyle({ fidelity: "ansi" });
const NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const PATCH = "@@ -1,2 +1,2 @@\n const port = 8080;\n-listen(port);\n+listen(port, host);\n";
const SAMPLE = [
  `${style.green("me@box")} ${style.blue("~/atlas")} ${style.magenta("(main)")} $ ls`,
  `${style.bold.blue("src")}  ${style.green("build.sh")}  ${style.cyan("latest")}  ${style.red("old.zip")}  notes.txt`,
  "",
  `${style.gray("12:00:01")} ${style.green("INFO ")} listening on ${style.cyan(":8080")}`,
  `${style.gray("12:00:07")} ${style.yellow("WARN ")} slow upstream`,
  `${style.gray("12:00:09")} ${style.red("ERROR")} tile 9/447 failed`,
].join("\n");

/** The share of the sample's characters that can be read, by each measure. */
function scores(theme: Theme): string {
  const inks = parseAnsi(SAMPLE)
    .flat()
    .map(({ text, attr: { fg } }) => {
      const index = NAMES.indexOf(String(fg).replace("bright", "").toLowerCase());
      return {
        count: text.replaceAll(" ", "").length,
        rgb: fg === undefined ? theme.foreground : theme.ansi[index + (String(fg).startsWith("bright") ? 8 : 0)],
      };
    });
  const share = (passes: (ink: Theme["foreground"]) => boolean) => {
    const sum = (some: typeof inks) => some.reduce((total, { count }) => total + count, 0);
    return `${Math.round((100 * sum(inks.filter(({ rgb }) => passes(rgb)))) / sum(inks))}%`.padStart(4);
  };
  const { background } = theme;
  const seenWith = (["protanopia", "deuteranopia", "tritanopia"] as const).map(
    (vision) =>
      `${share((ink) => color.contrast(color.simulate(ink, vision), color.simulate(background, vision)) >= 4.5)}  the same with ${vision}`,
  );
  const apca = share((ink) => Math.abs(color.contrast(ink, background, { method: "apca" })) >= 45);
  return [
    `${apca}  reach APCA's Lc 45`,
    `${share((ink) => color.contrast(ink, background) >= 4.5)}  reach WCAG 2's 4.5`,
    ...seenWith,
  ].join("\n");
}

function readTheme(path: string): Theme {
  try {
    return { name: basename(path), ...parseTheme(readFileSync(resolve(process.env.INIT_CWD ?? ".", path))) };
  } catch (error) {
    console.error(`${path}: ${(error as Error).message}`);
    process.exit(1);
  }
}

const own = process.argv.slice(2).map(readTheme);
const choices = [...own, ...Object.values(themes)].map((value) => ({
  label: value.name ?? "",
  value,
  hint: value.author,
}));

function column(value: Theme): Panel {
  const partsFor = (theme: Theme) => [
    new Panel({
      theme,
      padding: 1,
      gap: 1,
      children: [new Label({ text: SAMPLE }), new Diff({ patch: PATCH, focusable: false })],
    }),
    new Label({ text: scores(theme), border: { title: "Readable characters" } }),
  ];
  const shown = new Panel({ children: partsFor(value) });
  const select = new Select({ border: {}, choices, value, onChange: (theme) => shown.setChildren(partsFor(theme)) });
  return new Panel({ children: [select, shown] });
}

const children = [...own, themes.tokyoNight, themes.solarizedLight].slice(0, 2).map(column);
const screen = new Screen({
  look: looks.crisp,
  body: new Panel({ orientation: "horizontal", gap: 1, children }),
  footer: new KeyBar(),
});
await screen.run({ keys: { escape: { desc: "Quit", run: () => screen.stop() } } });
