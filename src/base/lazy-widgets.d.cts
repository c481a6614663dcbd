export function loadText(): typeof import("@codemirror/state").Text;
export function loadFuzzysort(): typeof import("fuzzysort", { with: { "resolution-mode": "import" }});
