export function loadStringWidth(): (text: string, options: { ambiguousIsNarrow: boolean }) => number;
export function loadCulori(): typeof import("culori", { with: { "resolution-mode": "import" }});
