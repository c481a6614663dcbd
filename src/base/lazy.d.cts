export function loadStringWidth(): (text: string, options: { ambiguousIsNarrow: boolean }) => number;
export function loadCrossSpawn(): {
  /** What cross-spawn would hand to Node's `spawn`, and the file that it found for the command. */
  _parse(
    command: string,
    args: string[],
    options: import("node:child_process").SpawnOptions,
  ): { command: string; args: string[]; options: import("node:child_process").SpawnOptions; file: string | undefined };
};
export function loadCulori(): Pick<
  typeof import("culori", { with: { "resolution-mode": "import" }}),
  | "clampGamut"
  | "clampRgb"
  | "converter"
  | "differenceEuclidean"
  | "filterDeficiencyDeuter"
  | "filterDeficiencyProt"
  | "filterDeficiencyTrit"
  | "getMode"
  | "inGamut"
  | "interpolate"
  | "lrgb"
  | "parse"
  | "rgb"
  | "wcagContrast"
>;
export function loadEastAsianWidth(): typeof import("get-east-asian-width", { with: { "resolution-mode": "import" }});
export function loadSegmenter(): typeof import("unicode-segmenter/grapheme", { with: { "resolution-mode": "import" }});
export function loadSignalExit(): typeof import("signal-exit");
export function loadStripAnsi(): (text: string) => string;
