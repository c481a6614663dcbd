export function loadMarkdownIt(): typeof import("markdown-it", { with: { "resolution-mode": "import" }}).default;
export function loadCjkFriendly(): (parser: import("markdown-it").MarkdownIt) => void;
export function loadEmoji(): Readonly<Record<string, string>>;
export function loadHtmlParser(): typeof import("htmlparser2").Parser;
