export function loadStringWidth(): (text: string, options: { ambiguousIsNarrow: boolean }) => number;
export function loadCulori(): typeof import("culori", { with: { "resolution-mode": "import" }});
export function loadEastAsianWidth(): typeof import("get-east-asian-width", { with: { "resolution-mode": "import" }});
export function loadSegmenter(): typeof import("unicode-segmenter/grapheme", { with: { "resolution-mode": "import" }});
export function loadSignalExit(): typeof import("signal-exit");
export function loadStripAnsi(): (text: string) => string;
