// The consoles of Bun and Deno write from native code. They bypass `process.stdout` and `node:fs`, so no tap sees the
// bytes.
import { wrapMethod } from "../../base/system.js";

/**
 * Only the stateless methods are replaced. A timer, a counter or a group may have been started on the native console.
 */
const METHODS = ["log", "info", "debug", "warn", "error", "dir", "table", "trace", "assert"] as const;

/** Whether the runtime supplied a method. Deno 2.8 has its methods in JavaScript, where they call `#printFunc`. */
const isBuiltIn = (method: unknown): boolean => /\[native code\]|#printFunc/.test(String(method));

let users = 0;
let undos: (() => void)[] = [];

function wrapNativeMethods(): (() => void)[] {
  const { Console } = process.getBuiltinModule("node:console");
  const routed = new Console(process.stdout, process.stderr);
  // A method that the program has replaced may write somewhere else.
  return METHODS.filter((name) => isBuiltIn(console[name])).map((name) =>
    wrapMethod(console, name, (_, args) => Reflect.apply(routed[name], routed, args)),
  );
}

/**
 * Makes the global console write to `process.stdout` and `process.stderr`, as Node's console does. Returns a function
 * that undoes this.
 */
export function routeConsole(): () => void {
  if (!process.versions.bun && !process.versions.deno) return () => {};
  if (users++ === 0) undos = wrapNativeMethods();
  let isUndone = false;
  return () => {
    if (!isUndone && --users === 0) for (const undo of undos) undo();
    isUndone = true;
  };
}
