import { errorCode } from "./system.js";

/** Loads optional peer dependencies. If a package is not installed, this throws an error with `messageIfMissing`. */
export function loadOptionalPeers<Loaded>(load: () => Loaded, messageIfMissing: string): Loaded {
  try {
    return load();
  } catch (cause) {
    if (errorCode(cause) !== "MODULE_NOT_FOUND") throw cause;
    throw new Error(messageIfMissing, { cause });
  }
}
