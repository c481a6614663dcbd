export function loadMarkdownIt(): typeof import("markdown-it", { with: { "resolution-mode": "import" }}).default;
export function loadDiff(): typeof import("@jest/diff-sequences").default;
