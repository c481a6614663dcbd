export function loadFuzzysort(): typeof import("fuzzysort", { with: { "resolution-mode": "import" }});
