export function loadMarkdownIt(): typeof import("markdown-it", { with: { "resolution-mode": "import" }}).default;
