import type { Core } from "../core.js";

/**
 * The functions of `Calls`, plus a function `fSeq()` for each `f()`. `fSeq()` returns the string instead of writing it.
 */
export type WithSeq<Calls> = Calls & {
  [Name in keyof Calls as `${Name & string}Seq`]: Calls[Name] extends (...args: infer Args) => void
    ? (...args: Args) => string
    : never;
};

type Builders<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...args: infer Args) => void ? (...args: Args) => string : never;
};

/** Builds both `f()` and `fSeq()` for each call, from the function that returns the call's string. */
export function twins<Calls>(
  write: (text: string) => void,
  builders: Builders<Calls>,
  filter = (text: string): string => text,
): WithSeq<Calls> {
  const calls: Record<string, unknown> = {};
  for (const [name, build] of Object.entries<(...args: unknown[]) => string>(builders as never)) {
    calls[name] = (...args: unknown[]) => write(filter(build(...args)));
    calls[`${name}Seq`] = (...args: unknown[]) => filter(build(...args));
  }
  return calls as WithSeq<Calls>;
}

/**
 * Like `twins`, for calls that send only control sequences. Their strings are empty if the output does not accept
 * control sequences.
 */
export function controlTwins<Calls>(core: Core, builders: Builders<Calls>): WithSeq<Calls> {
  return twins<Calls>(
    (text) => core.printer.print(text),
    builders,
    (sequence) => core.printer.control(sequence),
  );
}

/** The functions that every stack has besides `push`. */
export interface StackCalls {
  /**
   * Removes `count` entries (default 1) from the stack, and applies the new top entry. The bottom entry is never
   * removed.
   */
  pop(count?: number): void;
  /** Applies the top entry again. */
  apply(): void;
}
