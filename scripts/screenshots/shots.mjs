// What is photographed, and the made-up data that it shows.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** `keys` are xdotool's names, text to type after "=", or milliseconds to wait. */
export const SHOTS = [
  { example: "file-browser", rows: 22, args: ["atlas"], keys: ["End", "Up", "Up", "Up"] },
  { example: "monitor", preload: ["--import", "./scripts/screenshots/machine.mjs"], keys: ["Down"] },
  {
    example: "monitor",
    name: "dialog",
    preload: ["--import", "./scripts/screenshots/machine.mjs"],
    keys: ["Down", "e", "BackSpace", "=5"],
  },
  { example: "log-viewer", rows: 16, args: ["tiles.log"], keys: ["=/timeout", "Return"] },
  { example: "form", rows: 20, keys: ["=atlas", "Tab", "Tab", "=0000", "Tab", "Tab", "space"] },
  { example: "gallery", rows: 26 },
  {
    example: "chat",
    rows: 34,
    args: ["--full-screen"],
    keys: ["=Why is the total wrong in @ca", "Tab", "Return", 4000, "Return"],
    after: 2000,
  },
  { example: "git-browser", args: ["history"] },
  { example: "themes", rows: 24 },
  { example: "canvas" },
  { example: "tasks", rows: 7, wait: 2600 },
  { example: "wizard", rows: 14, keys: ["=atlas", "Return", "Return", "Return", "Down", "Down"] },
  { example: "colors" },
];

const ROUTE = `# Night trains

A route is a list of stops. Each keeps its name.

| stop   | local name | arrives |
| ------ | ---------- | ------- |
| Tokyo  | 東京       | 21:50   |
| Atami  | 熱海       | 23:21   |
| Himeji | 姫路       | 05:25   |
| Izumo  | 出雲市     | 10:00   |

## Drawing it

	atlas draw routes.md --zoom 7

Tiles come from the cache where they can.
A missing one is fetched once, and then kept.

## To do

- Show the time at each stop
- Mark the sleeper cars
`;

const PROCESSES = `#!/bin/sh
cat <<END
412 38.2 912000 0 maps tiles --workers 4 --cache /srv/tiles
977 21.5 2480000 0 db postgres: atlas atlas SELECT
415 12.9 344000 0 maps router --graph /srv/rail.graph
1203 6.4 128000 0 www nginx: worker process
1310 3.1 96000 0 maps geocoder --languages ja,en
978 1.8 1210000 0 db postgres: checkpointer
1204 0.9 121000 0 www nginx: worker process
88 0.4 31000 0 root journald
1533 0.2 18000 0 backup rsync -a /srv/tiles /mnt/spare
301 0.1 9000 0 root sshd
1 0.0 12000 0 root init
240 0.0 3000 0 root cron
END
`;

function log() {
  const events = [
    ["32mINFO ", "served tile 7/113/50 from the cache in 3 ms"],
    ["32mINFO ", "route 東京 to 出雲市 has 14 stops"],
    ["36mDEBUG", "cache holds 18,204 tiles"],
    ["32mINFO ", "served tile 7/111/50 from upstream in 212 ms"],
    ["33mWARN ", "upstream timeout, trying again"],
    ["32mINFO ", "geocoded 姫路 in 8 ms"],
    ["31mERROR", "tile 9/447/203 failed: timeout after 5 s"],
  ];
  const line = (_, at) => {
    const [level, message] = events[(at * 3 + (at >> 2)) % events.length];
    return `\x1b[2m${new Date(1.7e12 + at * 1370).toISOString().slice(11, 23)}\x1b[m \x1b[${level}\x1b[m ${message}\n`;
  };
  return Array.from({ length: 240 }, line).join("");
}

const MAIN = `import { draw } from "./map.js";

/** Draws each stop of a route. */
export function main(stops: string[], zoom = 5) {
  for (const stop of stops) draw(stop, zoom);
}
`;

function commit(cwd) {
  const date = "2024-05-01T12:00:00Z";
  const env = { PATH: process.env.PATH, HOME: cwd, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=atlas", "-c", "user.email=atlas@example.com", ...args], { cwd, env });
  git("init", "-q");
  const versions = {
    "Draw a route": MAIN,
    "Name the stops in Japanese too": MAIN.replace("draw(stop,", 'draw(stop, "ja",'),
    "Zoom in further, and skip empty stops": MAIN.replace("zoom = 5", "zoom = 7").replace(
      "draw(stop,",
      'if (stop) draw(stop, "ja",',
    ),
  };
  for (const [message, source] of Object.entries(versions)) {
    writeFileSync(join(cwd, "src/main.ts"), source);
    git("add", ".");
    git("commit", "-qm", message);
  }
}

/** Writes the data into a new folder, and returns that. */
export function makeUpData() {
  const root = join(tmpdir(), "termstack-demo");
  mkdirSync(root);
  const small = [
    "docs/guide.md",
    "src/main.ts",
    "tiles/0.png",
    "LICENSE",
    "package.json",
    "README.md",
    "stops.csv",
    "地図.svg",
    "時刻表.txt",
  ];
  const files = {
    ...Object.fromEntries(small.map((name) => [`atlas/${name}`, name])),
    "atlas/routes.md": ROUTE,
    "history/src/main.ts": "",
    "tiles.log": log(),
    "bin/ps": PROCESSES,
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content, { mode: 0o755 });
  }
  commit(join(root, "history"));
  return root;
}
