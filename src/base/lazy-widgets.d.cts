export function loadText(): typeof import("@codemirror/state").Text;
export function loadFuzzysort(): typeof import("fuzzysort", { with: { "resolution-mode": "import" }});
export function loadDiff(): typeof import("@jest/diff-sequences").default;
