export function requireXterm(): typeof import("@xterm/headless");
