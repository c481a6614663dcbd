// Photographs the examples in xterm under Xvfb, on a dark and a light theme.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { color } from "termstack";
import { themes } from "termstack/testing";
import { makeUpData, SHOTS } from "./shots.mjs";

const MEDIA = "doc_topics/media";
const COLS = 90;
const THEMES = { dark: "vscodeDark", light: "vscodeLight" };
const FONTS = { "DejaVu Sans Mono": "fonts-dejavu-core", "WenQuanYi Micro Hei Mono": "fonts-wqy-microhei" };
const TOOLS = { Xvfb: "xvfb", xterm: "xterm", xdotool: "xdotool", import: "imagemagick", "fc-list": "fontconfig" };

const prints = (command, ...args) => Boolean(spawnSync(command, args).stdout?.length);
const missing = [
  ...Object.entries(TOOLS).filter(([tool]) => !prints("sh", "-c", `command -v ${tool}`)),
  ...Object.entries(FONTS).filter(([font]) => !prints("fc-list", font)),
];
if (missing.length > 0) {
  console.error(`Missing: ${missing.map(([name]) => name).join(", ")}.`);
  console.error(`On Debian: apt-get install ${missing.map(([, debian]) => debian).join(" ")}`);
  process.exit(1);
}

function xtermOptions({ foreground, background, ansi }, rows) {
  const [narrow, wide] = Object.keys(FONTS);
  const resources = [
    ...ansi.map((rgb, index) => `color${index}: ${color.toHex(rgb)}`),
    "boldColors: false",
    "faintIsRelative: true",
  ];
  return [
    ...[
      "-geometry",
      `${COLS}x${rows}+0+0`,
      "-u8",
      "-b",
      "10",
      "-bw",
      "0",
      "-hold",
      "-fa",
      narrow,
      "-fd",
      wide,
      "-fs",
      "11",
    ],
    ...["-fg", color.toHex(foreground), "-bg", color.toHex(background)],
    ...resources.flatMap((resource) => ["-xrm", `XTerm*${resource}`]),
  ];
}

async function photograph(
  { example, name = example, rows = 24, args = [], keys = [], wait = 3500, after = 600, preload = [] },
  shade,
  env,
) {
  const program = [process.execPath, "--import", "tsx", ...preload, "scripts/example.mjs", example, ...args];
  const xterm = spawn("xterm", [...xtermOptions(themes[THEMES[shade]], rows), "-e", ...program], {
    env,
    stdio: "ignore",
  });
  const run = (command, ...words) => execFileSync(command, words, { env, encoding: "utf8", timeout: 20_000 }).trim();
  const file = `${name}-${shade}.png`;
  try {
    const window = run("xdotool", "search", "--sync", "--onlyvisible", "--class", "xterm");
    run("xdotool", "windowfocus", window);
    await sleep(wait);
    for (const key of keys)
      if (typeof key === "number") await sleep(key);
      else run("xdotool", key.startsWith("=") ? "type" : "key", "--delay", "60", key.replace(/^=/, ""));
    await sleep(after);
    run("import", "-window", window, "+dither", "-colors", "200", "-strip", "-quality", "95", `PNG8:${MEDIA}/${file}`);
  } finally {
    if (xterm.kill()) await once(xterm, "exit");
  }
  const image = readFileSync(`${MEDIA}/${file}`);
  const size = { rows, cols: COLS, width: image.readUInt32BE(16), height: image.readUInt32BE(20), bytes: image.length };
  return { file, example, theme: THEMES[shade], size, sha256: createHash("sha256").update(image).digest("hex") };
}

const data = makeUpData();
const server = spawn(
  "Xvfb",
  ["-displayfd", "1", "-screen", "0", "1280x900x24", "-dpi", "96", "-nolisten", "tcp", "-noreset"],
  {
    stdio: ["ignore", "pipe", "ignore"],
  },
);
try {
  const [display] = await once(server.stdout, "data", { signal: AbortSignal.timeout(20_000) });
  const env = {
    DISPLAY: `:${String(display).trim()}`,
    PATH: `${data}/bin:${process.env.PATH}`,
    LANG: "C.UTF-8",
    // xterm takes 24-bit colours, but cannot be told from an older one that does not.
    FORCE_COLOR: "3",
    INIT_CWD: data,
  };
  mkdirSync(MEDIA, { recursive: true });
  const manifest = [];
  for (const shot of SHOTS) for (const shade of Object.keys(THEMES)) manifest.push(await photograph(shot, shade, env));
  writeFileSync(`${MEDIA}/manifest.json`, `${JSON.stringify(manifest, null, 2)}\n`);
  console.log(`Wrote ${manifest.length} pictures to ${MEDIA}`);
} finally {
  server.kill();
  rmSync(data, { recursive: true });
}
