export function loadToml(): typeof import("smol-toml", { with: { "resolution-mode": "import" }});
export function loadYaml(): typeof import("yaml");
