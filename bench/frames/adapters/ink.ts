// Memoised panels and lines, incremental output, and no throttle.
import { Box, type Instance, render, Text } from "ink";
import { createElement as h, memo } from "react";
import { COLS, type Context, type Draw, type Line, type Region, ROWS, toAnsi, topBorder } from "../scene.js";

const Row = memo(({ line }: { line: Line }) => h(Text, { wrap: "truncate" }, toAnsi(line)));

const Area = memo(({ region, lines }: { region: Region; lines: Line[] }) => {
  const rows = lines.map((line) => h(Row, { key: line.id, line }));
  const size = { flexDirection: "column", flexShrink: 0, width: region.w, height: region.h } as const;
  if (!region.title) return h(Box, size, rows);
  // Its borders carry no title, so the top edge is a line of text.
  const rest = h(Box, { ...size, height: region.h - 1, borderStyle: "single", borderTop: false }, rows);
  return h(Box, size, h(Text, null, topBorder(region)), rest);
});

export function setup({ scene, stdout, stdin }: Context): Draw {
  const root = { width: COLS, height: ROWS, flexDirection: scene.regions[0].title ? "row" : "column" } as const;
  let app: Instance | undefined;
  return (frame) => {
    const tree = h(
      Box,
      root,
      scene.regions.map((region, key) => h(Area, { key, region, lines: frame[key] })),
    );
    if (app) app.rerender(tree);
    else
      app = render(tree, {
        stdout,
        stdin,
        maxFps: 0,
        incrementalRendering: true,
        patchConsole: false,
        interactive: true,
      });
  };
}
