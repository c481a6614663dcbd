export function requirePty(): typeof import("@lydell/node-pty");
