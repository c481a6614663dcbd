export function loadText(): typeof import("@codemirror/state").Text;
